using System.Runtime.InteropServices;

namespace Units.Tests;

/// <summary>A library for .NET Standard 2.0, in programs that load each build of ours.</summary>
[Collection(nameof(Feed))]
public class TargetTests(Feed feed)
{
    private const string Program = """
        using System.Reflection;
        using System.Runtime.Versioning;

        Console.WriteLine(typeof(Units.Quantity).Assembly.GetCustomAttribute<TargetFrameworkAttribute>()!.FrameworkName);
        Console.WriteLine(string.Join("\n", Pipe.Calls().Concat(Results.All())));
        """;

    private const string Defaults = """
        <PropertyGroup>
          <TargetFramework>netstandard2.0</TargetFramework>
          <ImplicitUsings>disable</ImplicitUsings>
          <Nullable />
        </PropertyGroup>
        """;

    [Fact]
    public void A_woven_library_gives_the_same_bits_with_every_build()
    {
        var settings = Defaults + feed.Reference("Units.Expects.Fody");
        new UserProject(feed, "Portable", settings, PortableLibrary.Declarations, outputType: "Library")
            .Write("Results.cs", PortableLibrary.Results);
        var newest = new UserProject(feed, "OnNet10", UserProject.Reference("Portable"), Program);

        var expected = Results(newest.BuildAndRun(), ".NETCoreApp,Version=v10.0");

        Assert.StartsWith(PortableLibrary.DeclarationsOutput.ReplaceLineEndings("\n"), string.Join('\n', expected));
        Assert.Equal(expected, Results(RunSelfContainedOnNet8(), ".NETCoreApp,Version=v8.0"));
        Assert.Equal(expected, Results(RunWithStandardBuild(newest), ".NETStandard,Version=v2.0"));
    }

    private static string[] Results(string output, string build)
    {
        var lines = output.Split('\n');
        Assert.Equal(build, lines[0]);
        return lines[1..];
    }

    private string RunSelfContainedOnNet8()
    {
        var settings = "<PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup>" + UserProject.Reference("Portable");
        return new UserProject(feed, "OnNet8", settings, Program)
            .PublishAndRun("-c", "Debug", "--self-contained", "-r", RuntimeInformation.RuntimeIdentifier);
    }

    /// <summary>No runtime that the SDK can bring would pick this build, so it is put in the place of another.</summary>
    private string RunWithStandardBuild(UserProject built)
    {
        var output = Path.GetDirectoryName(built.Assembly)!;
        string[] libraries = ["Units.Core", "Units.Expects", "Microsoft.Bcl.HashCode", "Microsoft.Bcl.Memory"];
        foreach (var library in libraries)
        {
            var package = Directory.GetDirectories(Path.Combine(feed.Root, "restored", library.ToLowerInvariant())).Single();
            var file = $"{library}.dll";
            File.Copy(Path.Combine(package, "lib", "netstandard2.0", file), Path.Combine(output, file), overwrite: true);
        }

        // Without its list of dependencies a program loads what is beside it.
        File.Delete(Path.ChangeExtension(built.Assembly, "deps.json"));
        return built.Dotnet(built.Assembly).Clean();
    }
}
