using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Units.Tests.Unwoven;

namespace Units.Tests;

/// <summary>What is particular to controllers, to handlers, or to how an application is put together.</summary>
public class ApplicationTests
{
    [Fact]
    public async Task An_action_with_plain_numbers_takes_quantities_and_numbers()
    {
        await using var app = await Site.Start(isWoven: false, "Production");
        var client = app.GetTestClient();

        Assert.Equal("2000.5", await client.GetAsync("/api/plain?depth=2 km&margin=50 cm").Text());
        Assert.Equal("2", await client.GetAsync("/api/plain?depth=2").Text());
        Assert.Equal(["depth", "margin"], (await client.GetAsync("/api/plain?depth=2 kg&margin=1 s").Refusals()).Keys);
    }

    [Fact]
    public async Task Controllers_may_be_services()
    {
        await using var app = await Site.Start(
            site => site.MapControllers(),
            services => services.AddControllers().AddApplicationPart(typeof(WellsController).Assembly).AddControllersAsServices());

        Assert.Equal(["depth"], (await app.GetTestClient().GetAsync("/api/route/2kg").Refusals()).Keys);
    }

    [Fact]
    public void A_generated_overload_is_no_action_even_without_the_package()
    {
        var overload = typeof(WellsController).GetMethod(nameof(WellsController.Plain), [typeof(Quantity), typeof(Quantity?)])!;

        Assert.True(overload.IsDefined(typeof(NonActionAttribute), inherit: false));
    }

    [Fact]
    public async Task A_controller_that_is_no_ApiController_does_not_run_with_bad_units()
    {
        await using var app = await Site.Start(isWoven: false, "Production");
        var client = app.GetTestClient();
        var form = new FormUrlEncodedContent([new("Level", "1 kg"), new("Volume", "1 s")]);

        Assert.Equal("2000 meter", await client.GetAsync("/pages/optional?d=2 km").Text());
        Assert.Contains("kilogram", (await client.GetAsync("/pages/optional?d=2 kg").Refusals())["d"]);
        Assert.Contains("metr", (await client.GetAsync("/pages/optional?d=2 metr").Refusals())["d"]);
        Assert.Equal(["Level", "Volume"], (await client.PostAsync("/pages/tank", form).Refusals()).Keys);
    }

    [Theory]
    [InlineData("Production", false)]
    [InlineData("Production", true)]
    [InlineData("Development", false)]
    public async Task A_refusal_in_middleware_answers_400(string environment, bool hasExceptionHandler)
    {
        await using var app = await Site.Start(Map, services => services.AddProblemDetails().AddScoped<IWells, Wells>(), environment);

        Assert.Contains("kilogram", (await app.GetTestClient().GetAsync("/").Refusals())["depth"]);

        void Map(WebApplication site) => (hasExceptionHandler ? site.UseExceptionHandler() : site).Run(context =>
            context.Response.WriteAsJsonAsync(context.RequestServices.GetRequiredService<IWells>().Deepen(Q(1, "kg"))));
    }

    [Fact]
    public async Task Handlers_keep_their_routes_names_and_own_answers()
    {
        await using var app = await Site.Start(site =>
        {
            site.UseRouting();
            site.MapGet("/", (LinkGenerator links) => links.GetPathByName("one", new { id = 7 }));
            site.MapGet("items/{id:int=3}", (int id) => id).WithName("one");
            site.MapGet("/never", [Expects("m")] (Magnitude depth) => Results.BadRequest());
            site.MapFallback(() => "fallback");
        });
        var client = app.GetTestClient();
        using var own = await client.GetAsync("/never?depth=1 m");

        Assert.Equal("/items/7", await client.GetAsync("/").Text());
        Assert.Equal("3", await client.GetAsync("/items").Text());
        Assert.Equal("fallback", await client.GetAsync("/items/many").Text());
        Assert.Equal((HttpStatusCode.BadRequest, ""), (own.StatusCode, await own.Content.ReadAsStringAsync()));
    }

    [Fact]
    public async Task A_filter_that_hides_an_unwoven_result_is_an_error_and_one_that_passes_it_on_is_not()
    {
        await using var app = await Site.Start(site =>
        {
            site.MapGet("/passed", Depth).AddEndpointFilter((call, next) => next(call));
            site.MapGet("/denied", Depth).AddEndpointFilter((_, _) => new(Results.NotFound("No such well.")));
            site.MapGet("/wrapped", Depth).AddEndpointFilter(async (call, next) => new { data = await next(call) });
        });
        var client = app.GetTestClient();

        Assert.Equal("""{"value":3,"unit":"m"}""", await client.GetAsync("/passed").Text());
        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync("/denied")).StatusCode);
        Assert.Contains("filter replaced", (await Assert.ThrowsAsync<DeclarationError>(() => client.GetAsync("/wrapped"))).Message);
    }

    [Fact]
    public async Task A_handler_that_cannot_be_reached_stops_start_up()
    {
        var error = await Assert.ThrowsAsync<DeclarationError>(() => Site.Start(site =>
            site.Map("/old", branch => branch.UseRouting().UseEndpoints(routes => routes.MapGet("/depth", Depth)))));

        Assert.Contains("MapGroup", error.Message);
    }

    [Theory]
    [InlineData(404)]
    [InlineData(400)]
    public async Task A_handler_that_is_executed_again_runs_checked_and_keeps_the_status(int status)
    {
        await using var app = await Site.Start(site =>
        {
            site.UseStatusCodePagesWithReExecute("/error", "?depth=2 km");
            site.MapGet("/", () => Results.StatusCode(status));
            site.MapGet("/error", [Expects("m")] (Magnitude depth, HttpResponse response) => $"{response.StatusCode} {depth}");
        });
        using var answer = await app.GetTestClient().GetAsync("/");

        Assert.Equal((status, $"{status} 2000"), ((int)answer.StatusCode, await answer.Content.ReadAsStringAsync()));
    }

    [Fact]
    public async Task A_quantity_with_any_kind_of_slash_reads_back_from_a_link()
    {
        await using var app = await Site.Start(site =>
            site.MapGet("/{rate}/{roughness}", (Measurement rate, Quantity roughness, Quantity[] flows) =>
                $"{rate.Uncertainty.In("1/s")} {roughness.In("s/m^(1/3)")} {flows[0].In("L/s")}").WithName("river"));
        var values = new { rate = new Measurement(2, 0.5, "1/s"), roughness = Q(0.03, "s/m^(1/3)"), flows = new Magnitude[] { Q(60, "L/min") } };

        var link = app.Services.GetRequiredService<LinkGenerator>().GetPathByName("river", values);

        Assert.Equal("0.5 0.03 1", await app.GetTestClient().GetAsync(link).Text());
    }

    [Fact]
    public async Task An_unknown_context_stops_start_up() => await Assert.ThrowsAsync<DeclarationError>(() =>
        Site.Start(site => site.MapGet("/", [Expects("m", Context = "optics")] (Magnitude depth) => 0)));

    [Fact]
    public async Task A_second_call_adds_nothing()
    {
        await using var app = await Site.Start(site => site.MapGet("/", Depth), services => services.AddOpenApi().AddUnitsForWeb());

        Assert.Single(app.Services.GetServices<IExceptionHandler>());
    }

    [Expects(Returns = "m")]
    private static Quantity Depth() => 3;
}
