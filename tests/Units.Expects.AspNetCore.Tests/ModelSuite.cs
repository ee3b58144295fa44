using System.Net;
using System.Text.Json.Nodes;

namespace Units.Tests;

public sealed class ModelsOfActions(PlantSite site) : ModelSuite(site, "mvc")
{
    [Fact]
    public async Task XML_is_converted_or_answers_400()
    {
        Assert.Equal("0", await PostXml("<CutOut>32 degF</CutOut>").Text());
        Assert.Contains("kilogram", (await PostXml("<CutOut>2 kg</CutOut>").Refusals())["CutOut"]);
        Assert.Contains("required", (await PostXml("").Refusals())["CutOut"]);
        Assert.NotEmpty(await PostXml("<CutOut>2 metr</CutOut>").Refusals());

        Task<HttpResponseMessage> PostXml(string content) => Site.Post("/mvc/boiler", $"<Boiler>{content}</Boiler>", "application/xml");
    }

    [Fact]
    public async Task An_unreadable_property_does_not_reach_the_action()
    {
        Assert.Contains("metr", (await Site.Get("/mvc/tank?Level=2 metr").Refusals())["Level"]);
        Assert.Contains("metr", (await Site.Get("/mvc/tank?Other=2 metr").Refusals())["Other"]);
    }

    [Fact]
    public async Task A_range_on_an_argument_is_judged_in_any_unit()
    {
        Assert.Equal("3.048", await Site.Get("/mvc/range?depth=10 ft").Text());
        Assert.Contains("between", (await Site.Get("/mvc/range?depth=1 km").Refusals())["depth"]);
        Assert.Contains("kilogram", (await Site.Get("/mvc/range?depth=2 kg").Refusals())["depth"]);
        Assert.Contains("bare", (await Site.Get("/mvc/range?depth=5").Refusals())["depth"]);
    }

    [Fact]
    public async Task A_created_link_leads_to_the_same_quantity()
    {
        using var created = await Site.Get("/mvc/created?flow=2 L/s");

        Assert.Equal("0.002", await Site.Get(created.Headers.Location!.AbsoluteUri).Text());
    }
}

public sealed class ModelsOfHandlers(PlantSite site) : ModelSuite(site, "minimal")
{
    [Fact]
    public async Task A_link_leads_to_the_same_quantity_unless_its_route_takes_only_numbers()
    {
        Assert.Equal("0.002", await Site.Get(await Site.Get("/minimal/link/flow?flow=2 L/s").Text()).Text());
        Assert.Equal("/minimal/number/120?peak=120%20L%20per%20min", await Site.Get("/minimal/link/number?flow=2 L/s").Text());
    }

    [Fact]
    public async Task A_required_ratio_that_a_form_lacks_is_not_taken_for_zero()
    {
        Assert.Equal("2", await Site.PostForm("/minimal/blends", "[0].Share=0&[1].share=0").Text());
        Assert.Equal(["[1].Share"], (await Site.PostForm("/minimal/blends", "[0].Share=0&[1].Name=ash").Refusals()).Keys);
        Assert.Equal(["Share"], (await Site.PostForm("/minimal/blend", "Inner.Share=0.5").Refusals()).Keys);
    }

    [Fact]
    public async Task A_field_goes_by_the_name_that_the_form_has_for_it()
    {
        Assert.Equal("20 kilopascal", await Site.PostForm("/minimal/column-form", "h=2 m").Text());
        Assert.Contains("kilogram", (await Site.PostForm("/minimal/column-form", "h=2 kg").Refusals())["h"]);
    }

    [Fact]
    public async Task A_handlers_own_400_stays_as_it_is()
    {
        using var response = await Site.Post("/minimal/declined", "{}");

        Assert.Equal((HttpStatusCode.BadRequest, ""), (response.StatusCode, await response.Content.ReadAsStringAsync()));
    }
}

/// <summary>The same models for a controller and for minimal APIs.</summary>
public abstract class ModelSuite(PlantSite site, string prefix) : IClassFixture<PlantSite>
{
    protected PlantSite Site => site;

    [Fact]
    public async Task A_required_property_that_is_missing_answers_400()
    {
        Assert.Contains("required", (await site.Post($"/{prefix}/boiler", "{}").Refusals())["CutOut"]);
        Assert.Contains("required", (await site.Get($"/{prefix}/boiler").Refusals())["CutOut"]);
        Assert.Contains("required", (await site.PostForm($"/{prefix}/boiler-form", "Other=1").Refusals())["CutOut"]);
        Assert.Contains("required", (await PostPlant("{'boilers': [{'cutOut': '0 degC'}, {}]}").Refusals())["boilers[1].cutOut"]);
    }

    [Theory]
    [InlineData("column", "{}", "head")]
    [InlineData("weir", "{}", "crest")]
    [InlineData("station", "{'load': '0', 'boilers': [{}]}", "boilers[0].cutOut")]
    public async Task So_it_does_in_a_model_of_any_shape(string route, string body, string path) =>
        Assert.Contains("required", (await site.Post($"/{prefix}/{route}", body).Refusals())[path]);

    [Fact]
    public async Task A_required_ratio_needs_no_setter()
    {
        Assert.Equal("0", await site.Post($"/{prefix}/station", "{'load': '0', 'boilers': []}").Text());
        Assert.NotEmpty(await site.Post($"/{prefix}/station", "{'boilers': []}").Refusals());
    }

    [Fact]
    public async Task A_zero_that_was_sent_is_fine()
    {
        Assert.Equal("0", await site.Post($"/{prefix}/boiler", "{'cutOut': '0 degC'}").Text());
        Assert.Equal("0", await site.Get($"/{prefix}/boiler?CutOut=0 degC").Text());
        Assert.Equal("0", await site.PostForm($"/{prefix}/boiler-form", "CutOut=0 degC").Text());
    }

    [Fact]
    public async Task A_required_ratio_of_a_record_is_not_taken_for_zero()
    {
        Assert.NotEmpty(await site.Post($"/{prefix}/mix", "{}").Refusals());
        Assert.Contains("required", (await site.Get($"/{prefix}/mix").Refusals())["Share"]);
        Assert.Equal("0", await site.Post($"/{prefix}/mix", "{'share': '0'}").Text());
        Assert.Equal("0", await site.Get($"/{prefix}/mix?Share=0").Text());
    }

    [Theory]
    [InlineData("{'pipes': [{'bore': '1 m', 'length': '1 m'}, {'length': '2 kg', 'bore': '1 m'}]}", "pipes[1].length")]
    [InlineData("{'tanks': {'north': {'level': '2 kg', 'volume': '2 kg'}}}", "tanks.north.level tanks.north.volume")]
    [InlineData("{'valve': {'dn': '2 kg'}}", "valve.dn")]
    [InlineData("{'taps': [{'flow': '2 kg'}]}", "taps[0].flow")]
    [InlineData("{'depths': ['1 m', '2 kg']}", "depths[1]")]
    public async Task A_refusal_in_JSON_has_its_whole_path(string body, string paths)
    {
        var entries = await PostPlant(body).Refusals();

        Assert.Equal(paths.Split(' '), entries.Keys);
        Assert.All(entries.Values, message => Assert.Contains("kilogram", message));
    }

    [Fact]
    public async Task The_lists_of_a_form_are_converted_or_refused()
    {
        Assert.Equal("2000 meter, 3000 meter", await PostForm("Depths[0]=2 km&Marks[0]=3 km").Text());
        Assert.Contains("kilogram", (await PostForm("Depths[0]=2 km&Depths[1]=3 kg").Refusals())["Depths[1]"]);
        Assert.Contains("kilogram", (await PostForm("Boilers[0].CutOut=3 kg").Refusals())["Boilers[0].CutOut"]);

        Task<HttpResponseMessage> PostForm(string body) => site.PostForm($"/{prefix}/plant-form", body);
    }

    [Theory]
    [InlineData("replace", "/tanks/a/level", "2000 meter; 1 meter")]
    [InlineData("add", "/depths/-", "1 meter; 1 meter, 2000 meter")]
    public async Task A_patch_is_converted_or_refused(string operation, string path, string patched)
    {
        Assert.Equal(patched, await Patch("2 km").Text());
        Assert.Contains("kilogram", Assert.Single(await Patch("2 kg").Refusals()).Value);

        Task<HttpResponseMessage> Patch(string value) =>
            site.Post($"/{prefix}/patch", $"[{{'op': '{operation}', 'path': '{path}', 'value': '{value}'}}]", "application/json-patch+json");
    }

    [Fact]
    public async Task An_argument_that_a_relation_cannot_multiply_answers_400() =>
        Assert.Contains("point on a scale", (await site.Get($"/{prefix}/square?side=20 degC").Refusals())["side"]);

    [Theory]
    [InlineData("{'depths': [")]
    [InlineData("{'boilers': 3}")]
    [InlineData("")]
    public async Task A_400_is_never_empty(string body) => Assert.NotEmpty(await PostPlant(body).Refusals());

    [Theory]
    [InlineData("{'depths': ['2 #']}")]
    [InlineData("{'depths': [{'#': 2}]}")]
    [InlineData("{'tanks': {'#': {'level': '2 kg'}}}")]
    public async Task A_400_echoes_only_a_part_of_the_input(string body)
    {
        using var response = await PostPlant(body.Replace("#", new string('x', 100_000)));

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.InRange((await response.Content.ReadAsStringAsync()).Length, 100, 2000);
    }

    [Fact]
    public async Task The_example_for_a_path_works_there()
    {
        var document = JsonNode.Parse(await site.Get("/openapi/v1.json").Text())!;
        var parameter = document["paths"]![$"/{prefix}/flow/{{flow}}"]!["get"]!["parameters"]![0]!;
        var example = (string)parameter["example"]!;

        Assert.Equal("1", await site.Get($"/{prefix}/flow/{Uri.EscapeDataString(example)}").Text());
    }

    private Task<HttpResponseMessage> PostPlant(string body) => site.Post($"/{prefix}/plant", body);
}
