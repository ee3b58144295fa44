using System.Net;
using System.Net.Http.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Testing;
using WebApi;

namespace Units.Tests;

public class WebApiTests(WebApplicationFactory<Trips> factory) : IClassFixture<WebApplicationFactory<Trips>>
{
    private readonly HttpClient _client = factory.CreateClient();

    [Fact]
    public async Task Query_parameters_bind() => Assert.Equal("""{"value":0.5,"unit":"m / s"}""", await _client.GetStringAsync("/speed?distance=3.6km&time=2%20h"));

    [Fact]
    public async Task A_route_parameter_and_a_setting_bind() => AssertIs(0.75, "h", await _client.GetFromJsonAsync<Quantity>("/quickest/90000m"));

    [Fact]
    public async Task A_body_holds_quantities_as_text_or_as_objects()
    {
        var response = await _client.PostAsJsonAsync("/fuel", new { distance = "250 km", consumption = new { value = 6, unit = "L/100km" } });

        AssertIs(15, "L", await response.Content.ReadFromJsonAsync<Quantity>());
    }

    [Fact]
    public async Task Bad_units_answer_400_with_one_entry_for_each_argument()
    {
        var problem = await Problem(await _client.GetAsync("/speed?distance=3kg&time=2"));

        Assert.Equal(["distance", "time"], problem.Errors.Keys);
        Assert.Contains("'kilogram' ([mass]) to 'meter'", Assert.Single(problem.Errors["distance"]));
        Assert.Contains("bare number", Assert.Single(problem.Errors["time"]));
    }

    [Fact]
    public async Task Text_that_is_no_quantity_answers_400_with_the_cause()
    {
        var inQuery = await Problem(await _client.GetAsync("/speed?distance=3metr&time=2h"));
        var inBody = await Problem(await _client.PostAsJsonAsync("/fuel", new { distance = "3 metr" }));

        Assert.Contains("Did you mean 'meter'", Assert.Single(inQuery.Errors["distance"]));
        Assert.Contains("Did you mean 'meter'", Assert.Single(inBody.Errors["$.distance"]));
    }

    [Fact]
    public async Task A_controller_and_a_service_refuse_bad_units_too()
    {
        AssertIs(40, "m", await _client.GetFromJsonAsync<Quantity>("/braking?speed=72km/h&deceleration=5m/s^2"));
        Assert.Equal(["speed"], (await Problem(await _client.GetAsync("/braking?speed=2kg&deceleration=5m/s^2"))).Errors.Keys);
        Assert.Equal(["distance"], (await Problem(await _client.GetAsync("/quickest/2kg"))).Errors.Keys);
    }

    [Fact]
    public async Task A_value_out_of_range_answers_400()
    {
        var problem = await Problem(await _client.GetAsync("/speed?distance=-3km&time=0h"));

        Assert.Equal(["distance", "time"], problem.Errors.Keys);
        Assert.Equal(["distance"], (await Problem(await _client.GetAsync("/quickest/-1km"))).Errors.Keys);
    }

    [Fact]
    public async Task The_OpenAPI_document_shows_the_units() =>
        Assert.Contains("In m/s^2, or any unit that converts to it.", await _client.GetStringAsync("/openapi/v1.json"));

    private static async Task<HttpValidationProblemDetails> Problem(HttpResponseMessage response)
    {
        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        return (await response.Content.ReadFromJsonAsync<HttpValidationProblemDetails>())!;
    }
}
