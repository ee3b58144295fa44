using System.IO.Compression;

namespace Units.Tests;

[Collection(nameof(Feed))]
public class InstallTests(Feed feed)
{
    private const string Injected = """
        using Microsoft.Extensions.DependencyInjection;
        using Units;

        var services = new ServiceCollection().AddSingleton<IKinematics, Kinematics>().AddUnitChecking();
        Console.WriteLine(services.BuildServiceProvider().GetRequiredService<IKinematics>().Speed(new Quantity(3.6, "km"), new Quantity(2, "h")));

        public interface IKinematics
        {
            [Expects("m", "s", Returns = "m/s")]
            Quantity Speed(Magnitude distance, Magnitude time);
        }

        public class Kinematics : IKinematics
        {
            public Quantity Speed(Magnitude distance, Magnitude time) => distance / time;
        }
        """;

    [Fact]
    public void Packing_gives_six_packages_with_docs_and_symbols()
    {
        string[] all = ["net10.0", "net8.0", "netstandard2.0"];
        var targets = new Dictionary<string, string[]>
        {
            ["Units.Core"] = all,
            ["Units.Expects"] = all,
            ["Units.Expects.DependencyInjection"] = all,
            ["Units.Expects.AspNetCore"] = ["net10.0"],
            ["Units.UnitsNet"] = ["netstandard2.0"],
        };
        var libraries = targets.Keys;

        Assert.Equal(
            libraries.Append("Units.Expects.Fody").Select(name => $"{name}.{feed.Version}.nupkg").Concat(libraries.Select(name => $"{name}.{feed.Version}.snupkg")).Order(),
            Directory.GetFiles(feed.Packages).Select(Path.GetFileName).Order());
        Assert.All(libraries, name =>
        {
            using var package = ZipFile.OpenRead(Path.Combine(feed.Packages, $"{name}.{feed.Version}.nupkg"));
            Assert.All(targets[name], target => Assert.NotNull(package.GetEntry($"lib/{target}/{name}.xml")));
        });
    }

    [Fact]
    public void The_weaver_needs_one_package_reference_and_leaves_no_file_behind()
    {
        var project = new UserProject(feed, "Woven", feed.Reference("Units.Expects.Fody"), UserProject.Speed);

        Assert.Equal(UserProject.SpeedOutput, project.BuildAndRun());
        Assert.Equal(["Program.cs", "Woven.csproj"], Directory.GetFiles(project.Folder).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void The_proxy_works_alone_and_brings_no_Fody()
    {
        var project = new UserProject(feed, "Injected", feed.Reference("Units.Expects.DependencyInjection"), Injected);

        Assert.Equal("0.5 meter / second", project.BuildAndRun());
        Assert.DoesNotContain("Fody", File.ReadAllText(Path.Combine(project.Folder, "obj", "project.assets.json")));

        project.Write("Program.cs", UserProject.Speed);
        Assert.Contains("error UNIT007", project.Dotnet("build", "--no-restore").Failed());
    }

    [Fact]
    public void The_web_package_warns_until_it_is_set_up()
    {
        const string Program = """
            using Units;

            var builder = WebApplication.CreateBuilder();
            builder.Services.AddOpenApi();
            builder.Build().MapGet("/", [Expects("m")] (Magnitude depth) => depth.Value);
            """;
        var project = new UserProject(feed, "Web", feed.Reference("Units.Expects.AspNetCore"), Program, sdk: "Microsoft.NET.Sdk.Web");
        Assert.Contains("warning UNIT027", project.Dotnet("build").Output);

        project.Write("Program.cs", Program.Replace("AddOpenApi()", "AddOpenApi().AddUnitsForWeb()", StringComparison.Ordinal));
        project.Dotnet("build", "--no-restore").Clean();
    }

    [Fact]
    public void The_proxy_tells_a_trimmed_program_that_it_needs_dynamic_code()
    {
        var settings = feed.Reference("Units.Expects.DependencyInjection") + "<PropertyGroup><IsAotCompatible>true</IsAotCompatible></PropertyGroup>";

        Assert.Matches("warning IL3050.*AddUnitChecking.*use Units.Expects.Fody", new UserProject(feed, "InjectedAot", settings, Injected).Dotnet("build").Output);
    }

    [Fact]
    public void A_clone_needs_one_import_also_where_versions_are_central_and_cannot_be_overridden()
    {
        var targets = Checkout.PathOf("src/UseWeaver.targets");
        var project = new UserProject(feed, "Cloned", $"""<Import Project="{targets}" />""", UserProject.Speed);
        Assert.Equal(UserProject.SpeedOutput, project.BuildAloneAndRun());

        project.Write("Directory.Packages.props", """
            <Project><PropertyGroup>
              <ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>
              <CentralPackageVersionOverrideEnabled>false</CentralPackageVersionOverrideEnabled>
            </PropertyGroup></Project>
            """);
        Assert.Equal(UserProject.SpeedOutput, project.BuildAloneAndRun());
    }

    [Fact]
    public void The_attribute_package_brings_the_generator_and_the_analyzers()
    {
        var project = new UserProject(feed, "Plain", feed.Reference("Units.Expects"), """
            using Units;

            [assembly: DefineUnit("smoot = 67 * inch")]

            Console.WriteLine(Kinematics.Speed(new Quantity(10, "smoot"), new Quantity(2, "s")));

            public static class Kinematics
            {
                [Expects("in", "s", Returns = "in/s")]
                public static double Speed(double distance, double time) => distance / time;

                [Expects("m", "s", Returns = "m/s")]
                public static double Wrong(double distance, double time) => distance * time;
            }
            """);

        Assert.Contains("Program.cs(13,65): warning UNIT015", project.Dotnet("build").Output);
        Assert.Equal("335 inch / second", project.Dotnet(project.Assembly).Clean());
    }

    [Fact]
    public void A_project_that_defines_units_when_it_runs_can_lower_the_diagnostic()
    {
        var project = new UserProject(feed, "Late", feed.Reference("Units.Expects.Fody"), """
            using Units;

            UnitRegistry.Default.Define("smoot = 67 * inch");
            Console.WriteLine(Same(new Quantity(134, "in")));

            [Expects("smoot", Returns = "smoot")]
            static Quantity Same(Magnitude length) => length;
            """);
        Assert.Contains("Program.cs(6,11): error UNIT001", project.Dotnet("build").Failed());

        project.Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.UNIT001.severity = suggestion\n");
        Assert.Equal("2 smoot", project.BuildAndRun());
    }

    [Fact]
    public void A_file_based_program_is_woven_again_after_an_edit()
    {
        var folder = Directory.CreateDirectory(Path.Combine(feed.Root, "Script")).FullName;
        var script = $"#:package Units.Expects.Fody@{feed.Version}\n{UserProject.Speed}";

        File.WriteAllText(Path.Combine(folder, "app.cs"), script);
        Assert.Equal(UserProject.SpeedOutput, Command.Run("dotnet", folder, "run", "app.cs").Clean());

        File.WriteAllText(Path.Combine(folder, "app.cs"), script.Replace("3.6 km", "7.2 km", StringComparison.Ordinal));
        Assert.Equal("1 meter / second\ndistance time", Command.Run("dotnet", folder, "run", "app.cs").Clean());
    }
}
