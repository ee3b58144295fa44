using Units.Algebra;

namespace Units.Definitions;

/// <summary>The built-in definitions, read from the assembly's resources.</summary>
internal static class BuiltInDefinitions
{
    private const string CoreFolder = "Definitions/";

    private static SpellingIndex? _supplement;

    /// <summary>The names of release 1.0, which users need <c>Redefinition.Allow</c> to change.</summary>
    public static readonly SpellingIndex Core = Load(CoreFolder, parent: null);

    /// <summary>Every other name, over the core. Users are free to take these, so they are looked up last.</summary>
    /// <remarks>It is read on first use, so that a program with everyday units does not wait for it.</remarks>
    public static SpellingIndex Supplement =>
        _supplement ?? LazyInitializer.EnsureInitialized(ref _supplement, () => Load("Supplement/", Core))!;

    public static bool IsOfCore(Definition builtIn) => builtIn.Source.File!.StartsWith(CoreFolder, StringComparison.Ordinal);

    /// <summary>Whether it is a physical constant, such as standard gravity, in which nobody expects a result.</summary>
    public static bool IsConstant(NamedUnit unit) => Core.Exact(unit.Name)?.Source.File == CoreFolder + "constants.txt";

    public static string ReadResource(string name)
    {
        using var reader = new StreamReader(typeof(BuiltInDefinitions).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static SpellingIndex Load(string folder, SpellingIndex? parent)
    {
        var index = new SpellingIndex(parent);
        foreach (var name in typeof(BuiltInDefinitions).Assembly.GetManifestResourceNames())
        {
            if (!name.StartsWith(folder, StringComparison.Ordinal))
            {
                continue;
            }

            foreach (var line in SourceLine.ReadAll(ReadResource(name), name))
            {
                index.Add(new(line) { IsBuiltIn = true });
            }
        }

        return index;
    }
}
