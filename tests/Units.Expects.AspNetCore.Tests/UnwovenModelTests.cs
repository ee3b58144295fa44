using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Units.Tests;

/// <summary>Virtual properties, which the build lets pass since a proxy could check them, in models that no proxy sees.</summary>
public class UnwovenModelTests
{
    [Fact]
    public Task A_body_stops_start_up() => RefusesHandler("Borehole.Depth", (List<Survey> surveys) => 0);

    [Fact]
    public Task A_derived_type_stops_start_up() => RefusesHandler("Shaft.Depth", (Opening opening) => 0);

    [Fact]
    public Task A_property_that_a_constructor_fills_stops_start_up() => RefusesHandler("Core.Length", (Core core) => 0);

    [Fact]
    public Task A_group_of_parameters_stops_start_up() => RefusesHandler("Borehole.Depth", ([AsParameters] Borehole hole) => 0);

    [Fact]
    public Task A_model_that_reads_itself_from_a_query_stops_start_up() => RefusesHandler("Borehole.Depth", (Filter filter) => 0);

    [Fact]
    public Task An_actions_query_model_stops_start_up() => RefusesController<QueryController>("Borehole.Depth");

    [Fact]
    public Task A_bound_model_of_a_controller_stops_start_up() => RefusesController<BoundModelController>("Borehole.Depth");

    [Fact]
    public Task A_bound_property_of_a_controller_stops_start_up() =>
        RefusesController<BoundPropertyController>("BoundPropertyController.Depth");

    [Fact]
    public async Task Options_stop_start_up()
    {
        var error = await Assert.ThrowsAsync<DeclarationError>(() => Site.Start(_ => { }, services => services.Configure<Borehole>(_ => { })));

        Assert.StartsWith("Borehole.Depth is bound from settings", error.Message);
    }

    [Fact]
    public async Task Options_may_be_handed_out_through_a_proxy()
    {
        await using var app = await Site.Start(_ => { }, services => services
            .Configure<Borehole>(hole => hole.Depth = Q(2, "km"))
            .AddSingleton(provider => provider.GetRequiredService<IOptions<Borehole>>().Value));

        AssertIs(2000, "m", app.Services.GetRequiredService<Borehole>().Depth);
    }

    [Fact]
    public async Task A_service_is_no_model()
    {
        await using var app = await Site.Start(
            site => site.MapGet("/", (Borehole hole) => $"{hole.Depth}"), services => services.AddSingleton<Borehole>());

        Assert.Equal("0 meter", await app.GetTestClient().GetAsync("/").Text());
    }

    private static Task RefusesHandler(string member, Delegate handler) => Refuses(member, Site.Start(site => site.MapPost("/", handler)));

    private static Task RefusesController<T>(string member) =>
        Refuses(member, Site.Start(site => site.MapControllers(), services => services.AddController<T>()));

    private static async Task Refuses(string member, Task start) =>
        Assert.StartsWith($"{member} is bound from requests", (await Assert.ThrowsAsync<DeclarationError>(() => start)).Message);

    public sealed record Survey(Borehole[] Boreholes);

    public class Borehole
    {
        [Expects("m")]
        public virtual Quantity Depth { get; set; }
    }

    [JsonDerivedType(typeof(Shaft), "shaft")]
    public class Opening;

    public class Shaft : Opening
    {
        [Expects("m")]
        public virtual Quantity Depth { get; set; }
    }

#pragma warning disable UNIT017 // The build warns of this one too.
    public class Core(Quantity length)
    {
        [Expects("m")]
        public virtual Quantity Length { get; } = length;
    }
#pragma warning restore UNIT017

    public sealed record Filter(Borehole Least)
    {
        public static ValueTask<Filter?> BindAsync(HttpContext context) => new(new Filter(new Borehole()));
    }

    public sealed class QueryController : ControllerBase
    {
        [HttpGet("/")]
        public string Get([FromQuery] Borehole hole) => $"{hole.Depth}";
    }

    public sealed class BoundModelController : ControllerBase
    {
        [BindProperty]
        public Borehole? Hole { get; set; }

        [HttpPost("/")]
        public string Post() => $"{Hole?.Depth}";
    }

    public class BoundPropertyController : ControllerBase
    {
        [FromQuery, Expects("m")]
        public virtual Quantity Depth { get; set; }

        [HttpGet("/")]
        public string Get() => $"{Depth}";
    }
}
