using System.Reflection;
using System.Text.Json;

namespace Units.Tests;

/// <summary>Freshly packed packages, and a folder outside the checkout whose projects restore them into a private package folder.</summary>
public sealed class Feed : IDisposable
{
    public Feed()
    {
        PackWhatIsBuilt();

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

    /// <summary>The configuration in which these tests were built, and the product with them.</summary>
    public static string Configuration { get; } = typeof(Feed).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    public string Root { get; } = Directory.CreateTempSubdirectory("units-").FullName;

    public string Packages => Path.Combine(Root, "packages");

    public string Version { get; } = $"{typeof(Unit).Assembly.GetName().Version!.ToString(3)}-test{DateTime.UtcNow.Ticks}";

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

    private void PackWhatIsBuilt()
    {
        var projects = Directory.GetDirectories(Checkout.PathOf("src"))
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
            .Select(file => Path.GetRelativePath(Checkout.Root, file));
        var filter = Path.Combine(Root, "Product.slnf");
        File.WriteAllText(filter, JsonSerializer.Serialize(new { solution = new { path = Checkout.PathOf("Units.sln"), projects } }));

        // Each version gets manifests of its own, which would otherwise pile up in the checkout.
        string[] settings = [$"-p:PackageVersion={Version}", $"-p:NuspecOutputPath={Path.Combine(Root, "manifests")}"];
        Command.Run("dotnet", Checkout.Root, ["pack", filter, "--no-build", "-c", Configuration, "-o", Packages, .. settings]).Clean();
    }
}

[CollectionDefinition(nameof(Feed))]
public sealed class FeedUsers : ICollectionFixture<Feed>;
