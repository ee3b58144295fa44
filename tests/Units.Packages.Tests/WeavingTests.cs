namespace Units.Tests;

[Collection(nameof(Feed))]
public class WeavingTests(Feed feed)
{
    private const string Notifying = """
        var model = new Model();
        model.PropertyChanged += (_, change) => Console.WriteLine(change.PropertyName);
        model.Head = Read("1 km");
        model.Head = Read("1000 m");

        #pragma warning disable CS0067
        class Model : System.ComponentModel.INotifyPropertyChanged
        {
            public event System.ComponentModel.PropertyChangedEventHandler? PropertyChanged;

            [Expects("m")]
            public Magnitude Head { get; set; }
        }
        """;

    private const string OtherWeaver = """<ItemGroup><PackageReference Include="PropertyChanged.Fody" Version="4.1.0" PrivateAssets="all" /></ItemGroup>""";

    private string Weaver => feed.Reference("Units.Expects.Fody");

    [Fact]
    public void A_project_that_gets_the_weaver_through_a_project_reference_is_woven()
    {
        _ = new UserProject(feed, "Middle", Weaver, "", outputType: "Library");
        var project = new UserProject(feed, "Outer", UserProject.Reference("Middle"), UserProject.Speed);

        Assert.Equal(UserProject.SpeedOutput, project.BuildAndRun());
    }

    [Theory]
    [InlineData("BesideFile", "<Weavers><PropertyChanged /></Weavers>", "")]
    [InlineData("BesideProperty", null, "<PropertyGroup><WeaverConfiguration><Weavers><PropertyChanged /></Weavers></WeaverConfiguration></PropertyGroup>")]
    [InlineData("BesideNothing", null, "")]
    public void It_works_beside_another_weaver_whose_configuration_leaves_it_out(string name, string? file, string settings)
    {
        var project = new UserProject(feed, name, Weaver + OtherWeaver + settings, UserProject.Speed + Notifying);
        if (file is not null)
        {
            project.Write("FodyWeavers.xml", file);
        }

        Assert.Equal(UserProject.SpeedOutput + "\nHead", project.BuildAndRun());
    }

    [Fact]
    public void A_failed_weave_names_the_place_and_is_neither_published_nor_passed_by_an_unchanged_build()
    {
        // With the analyzers off, the compiler passes the declaration and it is the weaver that refuses it.
        var project = new UserProject(feed, "Failing", Weaver + "<PropertyGroup><RunAnalyzers>false</RunAnalyzers></PropertyGroup>", UserProject.Speed);
        project.Dotnet("build").Clean();
        project.Write("Program.cs", UserProject.Speed.Replace("\"m\", \"s\",", "\"m\",", StringComparison.Ordinal));
        const string Error = @"Program\.cs\(16,\d+.*error.*Speed: parameter 'time' has no unit\. Add one to \[Expects\]";

        Assert.Matches(Error, project.Dotnet("build", "--no-restore").Failed());
        Assert.Contains("error UNIT100", project.Dotnet("publish", "--no-build", "-c", "Debug").Failed());
        Assert.Matches(Error, project.Dotnet("build", "--no-restore").Failed());
    }

    [Fact]
    public void A_required_property_that_cannot_be_missing_draws_a_warning()
    {
        const string Program = """
            Console.WriteLine(new Well().Depth);

            class Well
            {
                private double _meters;

                [System.ComponentModel.DataAnnotations.Required, Units.Expects("m")]
                public Units.Quantity Depth { get => _meters; set => _meters = value.Magnitude; }
            }
            """;
        var project = new UserProject(feed, "Required", Weaver, Program);

        Assert.Contains("Well.Depth: [Required] cannot tell", project.Dotnet("build", "-warnaserror").Failed());
    }

    [Fact]
    public void Building_and_publishing_twice_weaves_once()
    {
        var project = new UserProject(feed, "Repeated", Weaver, UserProject.Speed);
        string[][] commands = [["build"], ["build"], ["publish", "-c", "Debug"], ["publish", "-c", "Debug"]];

        var weavings = commands.Select(command => project.Dotnet([.. command, "-v", "n"]).Clean().Contains("Fody (version", StringComparison.Ordinal));

        Assert.Equal([true, false, false, false], weavings.ToList());
        Assert.Equal(UserProject.SpeedOutput, project.Dotnet(Path.Combine("bin", "Debug", "net10.0", "publish", "Repeated.dll")).Clean());
    }

    [Fact]
    public void Switching_Fody_off_fails_the_build_of_what_only_it_could_check()
    {
        var project = new UserProject(feed, "Disabled", Weaver, UserProject.Speed);

        Assert.Contains("error UNIT007", project.Dotnet("build", "-p:DisableFody=true").Failed());
    }

    [Fact]
    public void A_build_in_which_Fody_did_not_run_fails()
    {
        var project = new UserProject(feed, "Skipped", Weaver, UserProject.Speed);
        project.Write("Directory.Build.targets", """<Project><Target Name="FodyTarget" /></Project>""");

        Assert.Contains("error UNIT100", project.Dotnet("build").Failed());
    }

    [Fact]
    public void An_earlier_build_does_not_vouch_for_one_that_skips_the_weaver()
    {
        var project = new UserProject(feed, "Overwritten", Weaver, UserProject.Speed);
        project.Dotnet("build").Clean();
        project.Write("Directory.Build.targets", "<Project><PropertyGroup><TargetsTriggeredByCompilation /></PropertyGroup></Project>");

        Assert.Contains("error UNIT100", project.Dotnet("build", "--no-restore").Failed());
    }

    [Fact]
    public void A_Live_Unit_Testing_build_is_woven()
    {
        var project = new UserProject(feed, "Live", Weaver + OtherWeaver, UserProject.Speed);
        project.Write("FodyWeavers.xml", "<Weavers><PropertyChanged /></Weavers>");
        project.Dotnet("build", "-p:DesignTimeBuild=true", "-p:BuildingForLiveUnitTesting=true").Clean();

        Assert.Equal(UserProject.SpeedOutput, project.Dotnet(project.Assembly).Clean());
    }

    [Fact]
    public void Another_weaver_keeps_its_settings_from_the_folder_above()
    {
        var project = new UserProject(feed, "Solution/Below", Weaver + OtherWeaver, UserProject.Speed + Notifying);
        project.Write("../FodyWeavers.xml", """<Weavers><PropertyChanged CheckForEquality="false" /></Weavers>""");

        Assert.Equal(UserProject.SpeedOutput + "\nHead\nHead", project.BuildAndRun());
    }

    [Fact]
    public void Fody_is_found_in_another_version_and_in_a_fallback_folder()
    {
        var fallback = Path.Combine(feed.Root, "fallback");
        var settings = Weaver + """<ItemGroup><PackageReference Include="Fody" Version="6.9.2" NoWarn="NU1605" /></ItemGroup>""";
        new UserProject(feed, "Pinning", settings, "", outputType: "Library").Dotnet("restore").Clean();
        Directory.CreateDirectory(Path.Combine(fallback, "fody"));
        Directory.Move(Path.Combine(feed.Root, "restored", "fody", "6.9.2"), Path.Combine(fallback, "fody", "6.9.2"));
        var project = new UserProject(feed, "Pinned", UserProject.Reference("Pinning"), UserProject.Speed);

        project.Dotnet("build", $"-p:RestoreFallbackFolders={fallback}", "-p:NoWarn=NU1605").Clean();

        Assert.Equal(UserProject.SpeedOutput, project.Dotnet(project.Assembly).Clean());
    }

    [Fact]
    public void A_strong_named_program_keeps_its_key()
    {
        var settings = $"<PropertyGroup><SignAssembly>true</SignAssembly><AssemblyOriginatorKeyFile>{Checkout.PathOf("src/Units.snk")}</AssemblyOriginatorKeyFile></PropertyGroup>";
        var project = new UserProject(feed, "Signed", Weaver + settings, UserProject.Speed);

        Assert.Equal(UserProject.SpeedOutput, project.BuildAndRun());
        Assert.Equal(typeof(Unit).Assembly.GetName().GetPublicKeyToken(), System.Reflection.AssemblyName.GetAssemblyName(project.Assembly).GetPublicKeyToken());
    }
}
