namespace Units.Tests;

/// <summary>Programs whose declarations are spread over several projects.</summary>
[Collection(nameof(Feed))]
public class LibraryTests(Feed feed)
{
    private const string Contract = """
        public interface IWell { [Units.Expects("m")] string Lower(Units.Quantity depth); }

        """;

    private const string NotTransitive =
        "<PropertyGroup><DisableTransitiveProjectReferences>true</DisableTransitiveProjectReferences></PropertyGroup>";

    private string Weaver => feed.Reference("Units.Expects.Fody");

    [Fact]
    public void A_woven_program_reports_a_library_that_nothing_checks()
    {
        Library("Unwoven", feed.Reference("Units.Expects"), Contract + """
            internal class Well : IWell { public string Lower(Units.Quantity depth) => $"{depth}"; }
            public static class Wells { public static IWell Dig() => Make(); static Well Make() => new(); }
            """);
        var project = new UserProject(feed, "UsesUnwoven", Weaver + UserProject.Reference("Unwoven"), "Console.WriteLine(Wells.Dig());");

        Assert.Matches("error .*UNIT101: Well.Lower .* Unwoven was built with no weaver", project.Dotnet("build").Failed());
        project.Dotnet("build", "--no-restore", "-p:UnitsAllowUnwoven=Unwoven").Clean();

        Library("Unwoven", feed.Reference("Units.Expects"), Contract.Replace("depth);", "depth) => \"\";", StringComparison.Ordinal));
        project.Write("Program.cs", "Console.WriteLine(typeof(IWell));");
        Assert.Matches("warning .*UNIT101: IWell.Lower", project.Dotnet("build", "--no-restore").Output);
    }

    [Fact]
    public void A_declaration_in_a_project_that_is_not_referenced_is_still_inherited()
    {
        Library("Far", Weaver, Contract);
        Library("Near", UserProject.Reference("Far"), """
            public class Well : IWell { public virtual string Lower(Units.Quantity depth) => ""; }
            """);
        var project = new UserProject(feed, "NotTransitive", Weaver + UserProject.Reference("Near") + NotTransitive, """
            Console.WriteLine(typeof(DeepWell).GetMethod("Lower")!.CustomAttributes.Any(found => found.AttributeType.Name == "WovenAttribute"));

            class DeepWell : Well { public override string Lower(Units.Quantity depth) => $"{depth}"; }
            """);
        Assert.Equal("True", project.BuildAndRun());

        File.Delete(Path.Combine(feed.Root, "Near", "bin", "Debug", "net10.0", "Far.dll"));
        project.Write("Empty.cs", "");
        Assert.Contains("Add a reference to Far.", project.Dotnet("build", "--no-restore", "--no-dependencies").Failed());
    }

    [Fact]
    public void A_library_that_keeps_the_weaver_private_is_warned_and_not_packed()
    {
        var hidden = Weaver.Replace(" />", """ PrivateAssets="all" />""", StringComparison.Ordinal);
        var library = Library("Private", hidden, Contract);

        Assert.Matches("warning UNIT102[\\s\\S]*error UNIT102", library.Dotnet("pack").Failed());
        Library("Private", hidden + feed.Reference("Units.Expects"), Contract).Dotnet("pack", "--version-suffix", "test").Clean();
    }

    [Fact]
    public void With_analyzers_off_or_out_of_reach_an_unenforced_declaration_still_fails_the_build()
    {
        Library("Attributes", feed.Reference("Units.Expects"), "");
        var project = new UserProject(feed, "Unguarded", UserProject.Reference("Attributes"), UserProject.Speed);

        Assert.Contains("error UNIT007", project.Dotnet("build", "-p:RunAnalyzers=false").Failed());
        Assert.Contains("error UNIT103", project.Dotnet("build", "--no-restore", "-p:CompilerApiVersion=roslyn4.14").Failed());

        project.Write("Directory.Build.targets", """
            <Project><Target Name="Faster" AfterTargets="ResolveReferences">
              <ItemGroup><Analyzer Remove="@(Analyzer)" /></ItemGroup>
            </Target></Project>
            """);
        Assert.Contains("the build leaves them out", project.Dotnet("build", "--no-restore").Failed());

        project.Write("Program.cs", """Console.WriteLine("Nothing is declared.");""");
        project.Dotnet("build", "--no-restore").Clean();
    }

    private UserProject Library(string name, string settings, string code) => new(feed, name, settings, code, outputType: "Library");
}
