namespace Units.Tests;

/// <summary>Freshly packed packages, and a folder outside the checkout whose projects restore them into a private package folder.</summary>
public sealed class Feed : IDisposable
{
    public Feed()
    {
        string[] settings = [$"-p:Version={Version}", "-p:NuGetAudit=false"];
        Command.Run("dotnet", Clone("packed"), ["pack", "Units.slnf", "-o", Packages, .. settings]).Clean();

        // Other packages come from the user's own folder where they are there already. Ours cannot, since their version is new.
        var downloaded = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        File.WriteAllText(Path.Combine(Root, "NuGet.Config"), $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="{Path.Combine(Root, "restored")}" /></config>
              <packageSources>
                <add key="packed" value="{Packages}" />
                {(Directory.Exists(downloaded) ? $"<add key=\"downloaded\" value=\"{downloaded}\" />" : "")}
              </packageSources>
            </configuration>
            """);
        File.WriteAllText(Path.Combine(Root, "Directory.Build.props"), "<Project><PropertyGroup><NuGetAudit>false</NuGetAudit></PropertyGroup></Project>");
        File.Copy(Checkout.PathOf("global.json"), Path.Combine(Root, "global.json"));
    }

    public string Root { get; } = Directory.CreateTempSubdirectory("units-").FullName;

    public string Packages => Path.Combine(Root, "packages");

    public string Version { get; } = $"1.2.0-test{DateTime.UtcNow.Ticks}";

    /// <summary>Copies what a clone has of the product, with nothing built.</summary>
    public string Clone(string name)
    {
        var clone = Path.Combine(Root, name);
        var files = Directory.EnumerateFiles(Checkout.Root).Concat(Directory.EnumerateFiles(Checkout.PathOf("src"), "*", SearchOption.AllDirectories))
            .Select(file => Path.GetRelativePath(Checkout.Root, file))
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj" or ".git"))
            .ToList();
        foreach (var file in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(clone, file))!);
            File.Copy(Checkout.PathOf(file), Path.Combine(clone, file));
        }

        // The checkout's own build has run the analyzers on this source.
        File.WriteAllText(
            Path.Combine(clone, "Directory.Build.targets"),
            "<Project><PropertyGroup><RunAnalyzers>false</RunAnalyzers></PropertyGroup></Project>");

        var projects = files.Where(file => file.EndsWith(".csproj", StringComparison.Ordinal));
        File.WriteAllText(Path.Combine(clone, "Units.slnf"), System.Text.Json.JsonSerializer.Serialize(new { solution = new { path = "Units.sln", projects } }));
        return clone;
    }

    public string Reference(string package) => $"""<ItemGroup><PackageReference Include="{package}" Version="{Version}" /></ItemGroup>""";

    public void Dispose()
    {
        try
        {
            Directory.Delete(Root, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // On Windows the compiler server holds the analyzers open. The folder is a temporary one.
        }
    }
}

[CollectionDefinition(nameof(Feed))]
public sealed class FeedUsers : ICollectionFixture<Feed>;
