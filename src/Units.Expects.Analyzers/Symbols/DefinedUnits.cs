using Microsoft.CodeAnalysis;
using Units.Definitions;

namespace Units.Symbols;

/// <summary>Finds the <c>[assembly: DefineUnit]</c> attributes that a compilation sees.</summary>
internal static class DefinedUnits
{
    /// <summary>Those of its references, in an order that is the same in every build, and then its own.</summary>
    public static IEnumerable<(string Text, AttributeData Attribute)> In(Compilation compilation)
    {
        var assemblies = compilation.SourceModule.ReferencedAssemblySymbols
            .Where(UsesUnits)
            .OrderBy(assembly => assembly.Name, StringComparer.Ordinal)
            .Append(compilation.Assembly);
        foreach (var attribute in assemblies.SelectMany(assembly => assembly.GetAttributes()))
        {
            var isDefineUnit = RoslynSignatures.IsOurs(attribute.AttributeClass, "DefineUnitAttribute");
            if (isDefineUnit && attribute.ConstructorArguments is [{ Value: string text }])
            {
                yield return (text, attribute);
            }
        }
    }

    /// <summary>The built-in units with all the definitions that are sound, and a fault for each that is not.</summary>
    public static Catalogue CatalogueOf(Compilation compilation, out List<(string Message, AttributeData Attribute)> faults)
    {
        faults = [];
        var written = In(compilation)
            .SelectMany(found => Read(found.Text).Select(definition => (Definition: definition, found.Attribute)))
            .ToList();
        var pending = Catalogue.BuiltIn.Missing(written.ConvertAll(entry => entry.Definition));

        // A catalogue takes all or none, so each round leaves out one faulty definition and tries the rest again.
        while (pending.Count > 0)
        {
            if (Catalogue.BuiltIn.With(pending, allowsRedefinition: false, out var fault) is { } catalogue)
            {
                return catalogue;
            }

            var culprit = pending.FindLast(definition => definition.Line == fault!.Text) ?? pending[^1];
            var attribute = written.Find(entry => entry.Definition == culprit).Attribute;
            var message = Catalogue.BuiltIn.WithReleasedReading(fault!).Describe(Catalogue.BuiltIn.Suggest(fault!));
            faults.Add((message, attribute));

            // A definition remembers its value, which may have come from the one left out, so the rest are read afresh.
            pending = [.. pending.Where(definition => definition != culprit).SelectMany(definition => Read(definition.Line))];
            written = written.ConvertAll(entry => (FreshCopyOf(entry.Definition), entry.Attribute));
        }

        return Catalogue.BuiltIn;

        Definition FreshCopyOf(Definition old) => pending.Find(definition => definition.Line == old.Line) ?? old;
    }

    private static List<Definition> Read(string text) => Definition.ReadAll(text, null);

    private static bool UsesUnits(IAssemblySymbol assembly) => assembly.Modules
        .SelectMany(module => module.ReferencedAssemblies)
        .Any(reference => reference.Name == "Units.Expects");
}
