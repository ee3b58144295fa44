using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using PipeSurvey;
using Units;

using var services = new ServiceCollection()
    .AddSingleton<IHydraulics, Hydraulics>()
    .AddDbContext<SurveyContext>(options => options.UseSqlite("Data Source=:memory:"))
    .AddUnitChecking()
    .BuildServiceProvider();
var hydraulics = services.GetRequiredService<IHydraulics>();
var database = services.GetRequiredService<SurveyContext>();

// A database in memory lasts as long as its connection is open.
database.Database.OpenConnection();
database.Database.EnsureCreated();

var json = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "pipes.json"));
foreach (var pipe in JsonSerializer.Deserialize<Pipe[]>(json, JsonSerializerOptions.Web)!)
{
    database.Add(new Finding(pipe.Tag, pipe.Length, hydraulics.PressureLoss(pipe.Length, pipe.Bore, pipe.Speed)));
}

database.SaveChanges();

var limit = new Quantity(35, "ft");
Console.WriteLine($"Pipes longer than {limit:~P}:");
foreach (var row in database.Findings.AsNoTracking().Where(row => row.Length > limit).OrderBy(row => row.Loss))
{
    Console.WriteLine($"  {row.Tag}: {row.Length:~P}, losing {row.Loss:.1f~P}");
}

try
{
    const string Mistyped = """{"tag": "Drain", "length": "3 m", "bore": "50 mm", "flow": "2 kg/s"}""";
    JsonSerializer.Deserialize<Pipe>(Mistyped, JsonSerializerOptions.Web);
}
catch (DimensionalityError error)
{
    Console.WriteLine(error.Message);
}
