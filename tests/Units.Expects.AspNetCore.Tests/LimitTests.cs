using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Units.Tests.Models;

namespace Units.Tests;

public sealed class LimitTests(LimitSite site) : IClassFixture<LimitSite>
{
    [Theory]
    [InlineData("mvc")]
    [InlineData("minimal")]
    public async Task An_argument_out_of_range_answers_400(string prefix)
    {
        Assert.Equal("5", await Get($"/{prefix}/wall?inner=1cm&outer=2cm").Text());
        Assert.Contains("more than inner", (await Get($"/{prefix}/wall?inner=2cm&outer=1cm").Refusals())["outer"]);
        Assert.Contains("not finite", (await Get($"/{prefix}/wall?inner=1e308km&outer=1cm").Refusals())["inner"]);
    }

    [Theory]
    [InlineData("mvc")]
    [InlineData("minimal")]
    public async Task So_does_a_plain_number(string prefix)
    {
        Assert.Equal("0.1000000000000000000001 5", await Get($"/{prefix}/plain?mass=0.1000000000000000000001").Text());
        Assert.Contains("too low", (await Get($"/{prefix}/plain?mass=0").Refusals())["mass"]);
        Assert.Contains("at most most", (await Get($"/{prefix}/plain?mass=6").Refusals())["mass"]);
    }

    [Fact]
    public async Task An_action_takes_a_quantity_for_any_type_of_number()
    {
        Assert.Equal("0.3 2000", await Get("/mvc/plain?mass=300g&most=2t").Text());
        Assert.Contains("not a whole number", (await Get("/mvc/plain?mass=300g&most=1.5").Refusals())["most"]);
    }

    [Theory]
    [InlineData("mvc")]
    [InlineData("minimal")]
    public async Task A_model_out_of_range_or_with_no_value_answers_400(string prefix)
    {
        Assert.Equal("2 kilogram", await Post($"/{prefix}/crate", new { mass = "2000 g" }).Text());
        Assert.Contains("too high", (await Post($"/{prefix}/crate", new { mass = "1 t" }).Refusals())["mass"]);
        Assert.Contains("required", (await Post($"/{prefix}/crate", new { }).Refusals())["mass"]);
        Assert.Equal("25 liter", await Post($"/{prefix}/drum", new { volume = "25 L" }).Text());
        Assert.Contains("too high", (await Post($"/{prefix}/drum", new { volume = "30 L" }).Refusals())["volume"]);
    }

    [Theory]
    [InlineData("mvc")]
    [InlineData("minimal")]
    public async Task The_frameworks_validation_applies_a_validator(string prefix)
    {
        Assert.Equal("100 pound", await Post($"/{prefix}/patient", new { weight = "100 lb" }).Text());
        Assert.Contains("too low", await Refusal(Post($"/{prefix}/patient", new { weight = "70 lb" })));
        Assert.Contains("too low", await Refusal(Get($"/{prefix}/dose?dose=0mg")));
        Assert.Contains("required", await Refusal(Get($"/{prefix}/dose")));

        static async Task<string> Refusal(Task<HttpResponseMessage> request)
        {
            using var response = await request;
            Assert.Equal(400, (int)response.StatusCode);
            return await response.Content.ReadAsStringAsync();
        }
    }

    [Fact]
    public void Options_are_validated_by_reflection_and_by_generated_code()
    {
        var settings = new ConfigurationBuilder().AddInMemoryCollection([new("Weight", "70 lb")]).Build();
        using var provider = new ServiceCollection().AddOptions<Patient>().Bind(settings).ValidateDataAnnotations().Services.BuildServiceProvider();

        Assert.Contains("too low", Assert.Throws<OptionsValidationException>(() => provider.GetRequiredService<IOptions<Patient>>().Value).Message);
        Assert.Contains("too low", new PatientValidator().Validate(name: null, settings.Get<Patient>()!).FailureMessage);
    }

    [Fact]
    public async Task OpenAPI_describes_the_limits_with_examples_that_meet_them()
    {
        var document = JsonNode.Parse(await Get("/openapi/v1.json").Text())!;
        var wall = document["paths"]!["/minimal/wall"]!["get"]!["parameters"]!;
        var mass = document["paths"]!["/minimal/plain"]!["get"]!["parameters"]![0]!;
        var schemas = document["components"]!["schemas"]!;

        Assert.EndsWith("It must be more than inner.", (string?)wall[1]!["description"]);
        Assert.Equal("0.5", await Get($"/minimal/wall?inner={wall[0]!["example"]}&outer={wall[1]!["example"]}").Text());
        Assert.Equal(0, (double?)mass["schema"]!["exclusiveMinimum"]);
        Assert.EndsWith("It must be at least 20 L and less than 30 L.", (string?)schemas["Drum"]!["properties"]!["volume"]!["description"]);
        Assert.Equal("mass", (string?)schemas["Crate"]!["required"]![0]);
        Assert.Equal(41, (double?)schemas["Patient"]!["properties"]!["weight"]!["examples"]![0]!["value"]);
    }

    private Task<HttpResponseMessage> Get(string route) => site.Client.GetAsync(route);

    private Task<HttpResponseMessage> Post(string route, object body) => site.Client.PostAsJsonAsync(route, body);
}

/// <summary>The same limits for a controller under "mvc" and for handlers under "minimal".</summary>
public sealed partial class LimitSite : IAsyncLifetime
{
    private WebApplication _app = null!;

    public HttpClient Client => _app.GetTestClient();

    public async Task InitializeAsync() =>
        _app = await Site.Start(Map, services => services.AddValidation().AddOpenApi().AddController<LimitController>());

    public async Task DisposeAsync() => await _app.DisposeAsync();

    [Expects("kg > 0 and <= most", "kg")]
    private static string Plain(decimal mass, int most = 5) => FormattableString.Invariant($"{mass} {most}");

    private static void Map(WebApplication app)
    {
        app.MapControllers();
        app.MapOpenApi();
        app.MapGet("/minimal/wall", [Expects("mm > 0", "mm > inner")] (Magnitude inner, Magnitude outer) => (outer - inner) / 2);
        app.MapGet("/minimal/plain", (Func<decimal, int, string>)Plain);
        app.MapGet("/minimal/dose", ([ValidQuantity("mg > 0")] Quantity dose) => $"{dose}");
        app.MapPost("/minimal/crate", (Crate crate) => $"{crate.Mass}");
        app.MapPost("/minimal/drum", (Drum drum) => $"{drum.Volume}");
        app.MapPost("/minimal/patient", (Patient patient) => $"{patient.Weight}");
    }

    [ApiController]
    [Route("mvc")]
    public sealed partial class LimitController : ControllerBase
    {
        [HttpGet("wall")]
        [Expects("mm > 0", "mm > inner")]
        public double Wall(Magnitude inner, Magnitude outer) => (outer - inner) / 2;

        [HttpGet("plain")]
        [Expects("kg > 0 and <= most", "kg")]
        public string Load(decimal mass, int most = 5) => Plain(mass, most);

        [HttpGet("dose")]
        public string Dose([ValidQuantity("mg > 0")] Quantity dose) => $"{dose}";

        [HttpPost("crate")]
        public string Pack(Crate crate) => $"{crate.Mass}";

        [HttpPost("drum")]
        public string Fill(Drum drum) => $"{drum.Volume}";

        [HttpPost("patient")]
        public string Admit(Patient patient) => $"{patient.Weight}";
    }
}
