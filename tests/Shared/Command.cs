using System.Diagnostics;

namespace Units.Tests;

/// <summary>A process that has ended, with all that it printed.</summary>
internal sealed record Command(int ExitCode, string Output)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(8);

    public static Command Run(string program, string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };
        start.StandardOutputEncoding = System.Text.Encoding.UTF8;

        // The build that runs the tests must not reach into this one, and neither may a package folder that the user has set.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase) || name == "NUGET_PACKAGES").ToList())
        {
            start.Environment.Remove(name);
        }

        // The tests run dozens of small builds, and a worker node that stays alive spares each the start of MSBuild. So would
        // MSBuild's server, but under load its client can drop the result of a good build, and exit with 1 and no message.
        start.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";

        // The project of a file-based program is not on disk, so no other process could build it.
        if (arguments is not ["run", ..])
        {
            start.Environment["MSBUILDNOINPROCNODE"] = "1";
        }

        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"'{program} {string.Join(' ', arguments)}' did not end.");
        }

        return new(process.ExitCode, (output.Result + errors.Result).ReplaceLineEndings("\n").Trim());
    }

    /// <summary>The lines that are warnings, of a command that succeeded.</summary>
    public IEnumerable<string> Warnings()
    {
        Assert.True(ExitCode == 0, $"The exit code is {ExitCode}.\n{Output}");
        return Output.Split('\n')
            .Where(line => line.Contains(": warning ", StringComparison.Ordinal) || line.Contains(" warning IL", StringComparison.Ordinal));
    }

    /// <summary>The output of a command that succeeded with no warning.</summary>
    public string Clean()
    {
        // The output is the message, since Empty would show only a few characters of it.
        Assert.False(Warnings().Any(), Output);
        return Output;
    }

    /// <summary>The output of a command that failed.</summary>
    public string Failed()
    {
        Assert.True(ExitCode != 0, Output);
        return Output;
    }
}
