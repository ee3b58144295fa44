using Units;
using WebApi;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddOptions<Limits>().BindConfiguration("Limits").ValidateDataAnnotations().ValidateOnStart();
builder.Services.AddScoped<ITrips, Trips>();
builder.Services.AddControllers();
builder.Services.AddOpenApi();
builder.Services.AddUnitsForWeb();

var app = builder.Build();
app.MapControllers();

// GET /openapi/v1.json
app.MapOpenApi();

// GET /speed?distance=3.6km&time=2h
app.MapGet("/speed", [Expects("m >= 0", "s > 0", Returns = "m/s")] Quantity (Magnitude distance, Magnitude time) =>
    distance / time);

// GET /quickest/90km
app.MapGet("/quickest/{distance}", (Quantity distance, ITrips trips) => trips.QuickestTime(distance));

// POST /fuel {"distance": "250 km", "consumption": {"value": 6, "unit": "L/100km"}}
app.MapPost("/fuel", (Journey journey, ITrips trips) => trips.FuelAsync(journey.Distance, journey.Consumption));

app.Run();
