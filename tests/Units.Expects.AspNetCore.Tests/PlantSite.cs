using System.ComponentModel.DataAnnotations;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.JsonPatch.SystemTextJson;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Units.Tests.Models;

namespace Units.Tests;

/// <summary>One application that takes models, as handlers under "minimal" and as a controller under "mvc".</summary>
public sealed class PlantSite : IAsyncLifetime
{
    private WebApplication _app = null!;

    public async Task InitializeAsync() =>
        _app = await Site.Start(Map, services => services.AddOpenApi().AddController<PlantController>().AddXmlSerializerFormatters());

    public async Task DisposeAsync() => await _app.DisposeAsync();

    public Task<HttpResponseMessage> Get(string route) => _app.GetTestClient().GetAsync(route);

    public Task<HttpResponseMessage> PostForm(string route, string body) => Post(route, body, "application/x-www-form-urlencoded");

    /// <summary>Posts a body, in which single quotes stand for double ones.</summary>
    public Task<HttpResponseMessage> Post(string route, string body, string type = "application/json") =>
        _app.GetTestClient().PostAsync(route, new StringContent(body.Replace('\'', '"'), Encoding.UTF8, type));

    private static string Describe(Plant plant) => string.Join(", ", plant.Depths.Concat(plant.Marks));

    private static string Apply(JsonPatchDocument<Plant> patch)
    {
        var plant = new Plant { Tanks = { ["a"] = new() { Level = Q(1, "m") } }, Depths = [Q(1, "m")] };
        patch.ApplyTo(plant);
        return $"{plant.Tanks["a"].Level}; {Describe(plant)}";
    }

    private static void Map(WebApplication app)
    {
        app.MapControllers();
        app.MapOpenApi();
        var routes = app.MapGroup("/minimal").DisableAntiforgery();
        routes.MapPost("plant", (Plant plant) => Describe(plant));
        routes.MapPost("plant-form", ([FromForm] Plant plant) => Describe(plant));
        routes.MapPost("boiler", (Boiler boiler) => $"{boiler.CutOut}");
        routes.MapPost("boiler-form", ([FromForm] Boiler boiler) => $"{boiler.CutOut}");
        routes.MapGet("boiler", ([AsParameters] Boiler boiler) => $"{boiler.CutOut}");
        routes.MapPost("blends", ([FromForm] List<Blend> blends) => blends.Count);
        routes.MapPost("blend", ([FromForm] Blend blend) => blend.Name);
        routes.MapPost("column", (Column column) => $"{column.Pressure}");
        routes.MapPost("column-form", ([FromForm] Column column) => $"{column.Pressure}");
        routes.MapPost("station", (Station station) => $"{station.Load}");
        routes.MapPost("weir", (Weir weir) => $"{weir.Crest}");
        routes.MapPost("mix", (Mix mix) => $"{mix.Share}");

        // OpenAPI throws for any validation attribute on a parameter of such a record.
        routes.MapGet("mix", ([AsParameters] Mix mix) => $"{mix.Share}").ExcludeFromDescription();
        routes.MapPost("patch", (JsonPatchDocument<Plant> patch) => Apply(patch));
        routes.MapPost("declined", (Plant plant) => Results.BadRequest());
        routes.MapGet("square", [Expects("=A", Returns = "=A^2")] (Quantity side) => side * side);
        routes.MapGet("flow/{flow}", [Expects("m^3/s")] (Magnitude flow) => $"{flow}").WithName("flow");
        routes.MapGet("number/{flow:double}", (double flow) => flow).WithName("number");
        routes.MapGet("link/{name}", [Expects(null, "L/min")] (string name, Magnitude flow, LinkGenerator links) =>
            links.GetPathByName(name, new { flow, peak = flow }));
    }

    /// <summary>With no <c>[ApiController]</c>, MVC runs an action even if binding has failed.</summary>
    [Route("mvc")]
    [ApiExplorerSettings(IgnoreApi = false)]
    public sealed class PlantController : ControllerBase
    {
        [HttpPost("plant")]
        public string PlantInBody([FromBody] Plant plant) => Describe(plant);

        [HttpPost("plant-form")]
        public string PlantInForm([FromForm] Plant plant) => Describe(plant);

        [HttpPost("boiler")]
        public string BoilerInBody([FromBody] Boiler boiler) => $"{boiler.CutOut}";

        [HttpGet("boiler"), HttpPost("boiler-form")]
        public string BoilerInText(Boiler boiler) => $"{boiler.CutOut}";

        [HttpPost("column")]
        public string ColumnInBody([FromBody] Column column) => $"{column.Pressure}";

        [HttpPost("station")]
        public string StationInBody([FromBody] Station station) => $"{station.Load}";

        [HttpPost("weir")]
        public string WeirInBody([FromBody] Weir weir) => $"{weir.Crest}";

        [HttpGet("range")]
        [Expects("m")]
        public string InRange([Range(typeof(Magnitude), "0 m", "100 m")] Magnitude depth) => $"{depth}";

        [HttpGet("tank")]
        public string TankInQuery(Tank tank) => $"{tank.Level}";

        [HttpPost("mix")]
        public string MixInBody([FromBody] Mix mix) => $"{mix.Share}";

        [HttpGet("mix")]
        public string MixInQuery(Mix mix) => $"{mix.Share}";

        [HttpPost("patch")]
        public string Patch([FromBody] JsonPatchDocument<Plant> patch) => Apply(patch);

        [HttpGet("square")]
        [Expects("=A", Returns = "=A^2")]
        public Quantity Square(Quantity side) => side * side;

        [HttpGet("flow/{flow}")]
        [Expects("m^3/s")]
        public string Flow(Magnitude flow) => $"{flow}";

        [HttpGet("created")]
        [Expects("L/min")]
        public IActionResult Create(Magnitude flow) => CreatedAtAction(nameof(Flow), new { flow }, value: null);
    }
}
