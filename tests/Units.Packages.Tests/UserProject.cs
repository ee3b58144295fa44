namespace Units.Tests;

/// <summary>A project as a user would write it, in a folder of its own.</summary>
internal sealed class UserProject
{
    /// <summary>The example of the README, called rightly and wrongly.</summary>
    public const string Speed = """
        using Units;

        Console.WriteLine(Speed(Read("3.6 km"), Read("2 h")));
        try
        {
            Speed(Read("3 kg"), Read("2 K"));
        }
        catch (DimensionalityError error)
        {
            Console.WriteLine(string.Join(" ", error.Errors.Select(fault => fault.ParameterName)));
        }

        static Quantity Read(string text) => Quantity.Parse(text);

        [Expects("m", "s", Returns = "m/s")]
        static Quantity Speed(Magnitude distance, Magnitude time) => distance / time;

        """;

    public const string SpeedOutput = "0.5 meter / second\ndistance time";

    private readonly string _name;

    public UserProject(Feed feed, string name, string settings, string code, string outputType = "Exe", string sdk = "Microsoft.NET.Sdk")
    {
        (_name, Folder) = (Path.GetFileName(name), Directory.CreateDirectory(Path.Combine(feed.Root, name)).FullName);
        Write("Program.cs", code);
        Write($"{_name}.csproj", $"""
            <Project Sdk="{sdk}">
              <PropertyGroup>
                <OutputType>{outputType}</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
              </PropertyGroup>
              {settings}
            </Project>
            """);
    }

    public string Folder { get; }

    public string ProjectFile => Path.Combine(Folder, $"{_name}.csproj");

    public string Assembly => AssemblyIn("Debug");

    public static string Reference(string sibling) =>
        $"""<ItemGroup><ProjectReference Include="../{sibling}/{sibling}.csproj" /></ItemGroup>""";

    public void Write(string file, string text) => File.WriteAllText(Path.Combine(Folder, file), text);

    public Command Dotnet(params string[] arguments)
    {
        // A second worker node would take longer to warm up than so small a build takes.
        var usesMSBuild = arguments[0] is "build" or "pack" or "publish" or "restore";
        return Command.Run("dotnet", Folder, usesMSBuild ? [.. arguments, "-maxCpuCount:1"] : arguments);
    }

    /// <summary>Builds with no warning, and returns what the program prints.</summary>
    public string BuildAndRun()
    {
        Dotnet("build").Clean();
        return Dotnet(Assembly).Clean();
    }

    /// <summary>The same against projects of the checkout, which are built already and which other tests are using.</summary>
    public string BuildAloneAndRun()
    {
        Dotnet("build", "--no-dependencies", "-c", Feed.Configuration).Clean();
        return Dotnet(AssemblyIn(Feed.Configuration)).Clean();
    }

    /// <summary>Publishes with no warning, and returns what the published program prints.</summary>
    public string PublishAndRun(params string[] options)
    {
        Dotnet(["publish", "-o", "published", .. options]).Clean();
        return Command.Run(Path.Combine(Folder, "published", _name + (OperatingSystem.IsWindows() ? ".exe" : "")), Folder).Clean();
    }

    private string AssemblyIn(string configuration) => Path.Combine(Folder, "bin", configuration, "net10.0", $"{_name}.dll");
}
