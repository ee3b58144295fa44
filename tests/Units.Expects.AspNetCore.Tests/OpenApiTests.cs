using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Units.Tests.Models;

namespace Units.Tests;

public class OpenApiTests
{
    private const string Meters = "In m, or any unit that converts to it.";

    private static readonly Lazy<Task<JsonNode>> Document = new(async () =>
    {
        await using var app = await Site.Start(isWoven: false, "Production");
        return await DocumentOf(app);
    });

    [Theory]
    [InlineData("api")]
    [InlineData("minimal")]
    public async Task Parameters_and_results_show_their_units_with_an_example(string prefix)
    {
        var paths = (await Document.Value)["paths"]!;
        var speed = paths[$"/{prefix}/speed"]!["get"]!;
        var field = paths[$"/{prefix}/form"]!["post"]!["requestBody"]!["content"]!["application/x-www-form-urlencoded"]!;

        Assert.Equal([Meters, "1 m", "string"], Texts(speed["parameters"]![0], "description", "example", "schema/type"));
        Assert.Equal(["In m/s."], Texts(speed["responses"]!["200"], "description"));
        Assert.Equal(["m / s"], Texts(speed["responses"]!["200"]!["content"]!["application/json"], "example/unit"));
        Assert.Equal([Meters, "string"], Texts(field["schema"]!["properties"]!["depth"], "description", "type"));
        Assert.Equal([Meters], Texts(paths[$"/{prefix}/body"], "post/requestBody/description"));
        Assert.Equal(["1 km"], Texts(paths[$"/{prefix}/pipe-query"]!["get"]!["parameters"]![1], "example"));
        Assert.Equal(["string"], Texts(paths[$"/{prefix}/several"]!["get"]!["parameters"]![0], "schema/items/type"));
    }

    [Fact]
    public async Task A_declared_property_shows_its_unit_and_the_shared_schema_does_not()
    {
        var schemas = (await Document.Value)["components"]!["schemas"]!;

        Assert.EndsWith(Meters, Texts(schemas, "Tank/properties/level/description")[0]);
        Assert.Equal("km", (string?)schemas["Pipe"]!["properties"]!["length"]!["examples"]![0]!["unit"]);
        Assert.Equal(["#/components/schemas/Quantity"], Texts(schemas, "Tank/properties/other/$ref"));
        Assert.DoesNotContain("converts", schemas["Quantity"]!.ToJsonString());
    }

    [Fact]
    public async Task The_schemas_have_the_fields_that_are_written()
    {
        var schemas = (await Document.Value)["components"]!["schemas"]!;

        Assert.Equal(FieldsOf(Q(1, "m")), NamesIn(schemas["Quantity"]!["oneOf"]![0]!["properties"]));
        Assert.Equal(FieldsOf(new Measurement(1, 0.1, "m")), NamesIn(schemas["Measurement"]!["oneOf"]![0]!["properties"]));
        Assert.Equal(FieldsOf(new QuantityArray([1], "m")), NamesIn(schemas["QuantityArray"]!["properties"]));
        Assert.Equal(
            FieldsOf(Sounding.Of("m", new double[6]).Dequantify()).Order(), NamesIn(schemas["DataArray"]!["properties"]).Order());
        Assert.Equal(FieldsOf(Q(1, "m")), NamesIn(schemas[nameof(Samples)]!["properties"]!["several"]!["items"]!["oneOf"]![0]!["properties"]));
    }

    [Fact]
    public async Task The_examples_make_a_request_that_is_accepted()
    {
        await using var app = await Site.Start(Map, services => services.AddOpenApi());
        var parameters = (await DocumentOf(app))["paths"]!["/"]!["get"]!["parameters"]!.AsArray();
        var query = parameters.Select(found => $"{found!["name"]}={Uri.EscapeDataString((string)found["example"]!)}");

        Assert.Equal("1 1 1 1 1 1 1", await app.GetTestClient().GetAsync($"/?{string.Join('&', query)}").Text());

        static void Map(WebApplication site)
        {
            site.MapOpenApi();
            site.MapGet("/", [Expects("1/s", "°F", "%", "", "L/100km", "[pressure]", "dBm")] (
                Magnitude rate, Magnitude air, Magnitude share, Magnitude ratio, Magnitude fuel, Quantity pressure, Measurement level) =>
                $"{rate} {air} {share} {ratio} {fuel} {pressure.In("Pa")} {level.Value.Magnitude}");
        }
    }

    [Fact]
    public async Task Unit_text_that_Markdown_would_change_is_code()
    {
        await using var app = await Site.Start(Map, services => services.AddOpenApi());

        Assert.StartsWith("In `N*m*s`, ", (string?)(await DocumentOf(app))["paths"]!["/"]!["get"]!["parameters"]![0]!["description"]);

        static void Map(WebApplication site)
        {
            site.MapOpenApi();
            site.MapGet("/", [Expects("N*m*s")] (Magnitude spin) => 0);
        }
    }

    private static async Task<JsonNode> DocumentOf(WebApplication app) =>
        JsonNode.Parse(await app.GetTestClient().GetAsync("/openapi/v1.json").Text())!;

    private static List<string?> Texts(JsonNode? root, params string[] paths) =>
        [.. paths.Select(path => (string?)path.Split('/').Aggregate(root, (node, name) => node?[name]))];

    private static IEnumerable<string> FieldsOf<T>(T value) => NamesIn(JsonSerializer.SerializeToNode(value));

    private static IEnumerable<string> NamesIn(JsonNode? node) => node!.AsObject().Select(field => field.Key);
}
