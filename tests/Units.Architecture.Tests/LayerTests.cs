namespace Units.Tests;

public class LayerTests
{
    private static readonly string[] Machinery = ["Algebra", "Syntax", "Definitions", "Conversions"];

    [Fact]
    public void The_diagram_has_every_layer_and_no_other() =>
        Assert.Equal(CompiledCode.Layers.Order(), Diagram.Layers.Order());

    [Fact]
    public void A_layer_uses_only_those_that_its_arrows_lead_to()
    {
        var betweenLayers = CompiledCode.Uses.Where(use => use is { From: not CompiledCode.PublicTypes, To: not CompiledCode.PublicTypes });

        AssertNone(betweenLayers.Where(use => !Diagram.Below(use.From).Contains(use.To)));
    }

    [Fact]
    public void Every_arrow_stands_for_a_use()
    {
        var used = CompiledCode.Uses.Select(use => (use.From, use.To));

        Assert.NotEmpty(Diagram.Arrows);
        Assert.Empty(Diagram.Arrows.Except(used));
    }

    [Fact]
    public void No_arrows_lead_back_to_where_they_started() =>
        Assert.All(Diagram.Layers, layer => Assert.DoesNotContain(layer, Diagram.Below(layer)));

    [Fact]
    public void The_machinery_uses_nothing_but_itself() =>
        AssertNone(CompiledCode.Uses.Where(use => Machinery.Contains(use.From) && !Machinery.Contains(use.To)));

    [Fact]
    public void Flow_and_generation_do_not_use_each_other() =>
        AssertNone(CompiledCode.Uses.Where(use => (use.From, use.To) is ("Flow", "Generation") or ("Generation", "Flow")));

    [Fact]
    public void A_folder_holds_the_namespace_of_its_name()
    {
        var folders = Directory.GetDirectories(Checkout.PathOf("src"))
            .SelectMany(Directory.GetDirectories)
            .Where(folder => Diagram.Layers.Contains(Path.GetFileName(folder)));

        // These stand in for types of the framework, and so have their namespaces.
        string[] standIns = ["IgnoresAccessChecksToAttribute.cs", "TensorPrimitives.cs", "OneLoadContext.cs"];
        var files = folders
            .SelectMany(folder => Directory.GetFiles(folder, "*.cs"))
            .Where(file => !standIns.Contains(Path.GetFileName(file)))
            .ToList();

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.Contains($"namespace Units.{Directory.GetParent(file)!.Name};", File.ReadLines(file)));
    }

    // Assert.Empty would cut the names short.
    private static void AssertNone(IEnumerable<Use> uses)
    {
        var descriptions = uses.Select(use => use.Description).ToList();

        Assert.True(descriptions.Count == 0, string.Join('\n', descriptions));
    }
}
