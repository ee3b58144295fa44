using System.Runtime.InteropServices;

namespace Units.Tests;

[Collection(nameof(Feed))]
public class PublishTests(Feed feed)
{
    private const string Program = UserProject.Speed + """
        Console.WriteLine(System.Text.Json.JsonSerializer.Serialize(Plain.Twice(Read("2 km")), Json.Default.Quantity));
        Console.WriteLine(Read("532 nm").To("THz", "spectroscopy").ToString(".2f~P"));
        Console.WriteLine(Read("2 m").ToString("D", new System.Globalization.CultureInfo("es")));
        Console.WriteLine(System.Text.Json.JsonSerializer.Deserialize("{\"Span\":\"2 km\",\"Sags\":{\"mid\":\"5 mm\"}}", Json.Default.Beam)!.Sags["mid"]);

        record Beam([Expects("m")] Magnitude Span, [Expects("m")] IReadOnlyDictionary<string, Quantity> Sags);

        static class Plain
        {
            [Expects("m", Returns = "m")]
            public static double Twice(double length) => 2 * length;
        }

        [System.Text.Json.Serialization.JsonSerializable(typeof(Quantity))]
        [System.Text.Json.Serialization.JsonSerializable(typeof(Beam))]
        partial class Json : System.Text.Json.Serialization.JsonSerializerContext;
        """;

    private const string Output = UserProject.SpeedOutput + "\n{\"value\":4000,\"unit\":\"m\"}\n563.52 THz\n2 metros\n0.005 meter";

    // Rooting the libraries has the trimmer look at all their code, used or not.
    private string Settings(string mode) => feed.Reference("Units.Expects.Fody") + $"""
        <PropertyGroup><{mode}>true</{mode}><TrimmerSingleWarn>false</TrimmerSingleWarn></PropertyGroup>
        <PropertyGroup><NativeDebugSymbols>false</NativeDebugSymbols><StripSymbols>false</StripSymbols></PropertyGroup>
        <ItemGroup><TrimmerRootAssembly Include="Units.Core;Units.Expects" /></ItemGroup>
        """;

    [Fact]
    public void A_trimmed_program_runs_with_no_trim_warning() =>
        Assert.Equal(Output, new UserProject(feed, "Trimmed", Settings("PublishTrimmed"), Program).PublishAndRun("-r", RuntimeInformation.RuntimeIdentifier));

    [NativeFact]
    public void A_native_program_runs_with_no_trim_warning() =>
        Assert.Equal(Output, new UserProject(feed, "Native", Settings("PublishAot"), Program).PublishAndRun("-r", RuntimeInformation.RuntimeIdentifier));

    /// <summary>Native AOT needs a C linker, which the SDK does not bring.</summary>
    private sealed class NativeFactAttribute : FactAttribute
    {
        public NativeFactAttribute()
        {
            var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
            if (!folders.Any(folder => File.Exists(Path.Combine(folder, "clang")) || File.Exists(Path.Combine(folder, "gcc"))))
            {
                Skip = "Neither clang nor gcc is on the path.";
            }
        }
    }
}
