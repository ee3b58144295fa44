using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Units.Declarations;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>The fix that states with <c>[Unit]</c> what <c>[Expects]</c> cannot enforce on plain numbers.</summary>
internal static class ExpectsAsUnit
{
    private const string Title = "Use [Unit], which is checked when compiling";

    /// <summary>The fix, or none unless all that is declared is a fixed unit of plain numbers.</summary>
    public static IEnumerable<Edit> For(IMethodSymbol method)
    {
        var signature = RoslynSignatures.Of(method);
        var problems = new Problems(signature.Title);
        var units = Assignments.Of(signature, problems)
            .Select(entry => (Value: entry.Key == Signature.ResultPosition ? method : (ISymbol)method.Parameters[entry.Key], entry.Value.Unit.Text));
        var attributes = method.Parameters.Select(parameter => parameter.GetAttributes())
            .Append(method.GetAttributes())
            .Append(method.GetReturnTypeAttributes());
        return problems.All.Count > 0 ? [] : Replace([.. attributes.Select(found => RoslynSignatures.FindExpects(found))], [.. units]);
    }

    /// <inheritdoc cref="For(IMethodSymbol)"/>
    public static IEnumerable<Edit> For(IPropertySymbol property)
    {
        if (property.IsIndexer || RoslynSignatures.FindExpects(property.GetAttributes()) is not { } expects)
        {
            return [];
        }

        return expects.ConstructorArguments is [{ IsNull: false, Values: [{ Value: string unit }] }]
            ? Replace([expects], [(property, unit)])
            : [];
    }

    private static IEnumerable<Edit> Replace(List<AttributeData?> attributes, List<(ISymbol Value, string Unit)> units)
    {
        var written = attributes.Select(attribute => attribute?.ApplicationSyntaxReference?.GetSyntax()).OfType<AttributeSyntax>().ToList();
        if (written is not [var first, ..] || !units.TrueForAll(entry => CanBeStated(entry.Value, entry.Unit, first.SyntaxTree)))
        {
            return [];
        }

        // It keeps whatever qualifies the old name, so that the new one is found too.
        var name = first.Name is QualifiedNameSyntax qualified ? $"{qualified.Left}.Unit" : "Unit";
        var added = units.Select(entry =>
            UnitAttributeEdits.Add(UnitAttributeEdits.DeclarationOf(entry.Value)!, name, entry.Unit, entry.Value is IMethodSymbol));
        return [new(Title, [.. added, .. written.Select(UnitAttributeEdits.Remove)])];
    }

    private static bool CanBeStated(ISymbol value, string unit, SyntaxTree file) =>
        UnitSpec.KindOf(unit) == SpecKind.Unit
        && !unit.Contains(",")
        && !Limit.MayBeIn(unit)
        && NumberTypes.HoldsNumbers(UnitAttributes.TypeOf(value))
        && UnitAttributes.On(value) is null
        && UnitAttributeEdits.DeclarationOf(value) is { } declaration
        && declaration.SyntaxTree == file
        && (value is IParameterSymbol || declaration is not ParameterSyntax);
}
