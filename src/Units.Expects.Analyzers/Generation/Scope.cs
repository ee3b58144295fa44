using Microsoft.CodeAnalysis;
using Units.Symbols;

namespace Units.Generation;

/// <summary>The text that opens and closes the declarations around an overload.</summary>
internal sealed record Scope(string Open, string Close)
{
    /// <summary>Reopens a partial type.</summary>
    public static Scope Inside(IMethodSymbol method) => Of(method, [.. Nesting.TypesAround(method).Select(PartialHeader)]);

    /// <summary>A class of extension members beside the type, so that one using directive finds both.</summary>
    public static Scope Beside(IMethodSymbol method)
    {
        var types = Nesting.TypesAround(method).ToList();
        var access = types.TrueForAll(type => type.DeclaredAccessibility == Accessibility.Public) ? "public" : "internal";
        List<string> headers = [$"{access} static partial class {FlatTypeName(method)}UnitExtensions"];
        if (Placement.NeedsStaticExtension(method))
        {
            var parameters = types.SelectMany(type => type.TypeParameters).ToList();
            var extended = CSharpText.Type(method.ContainingType);
            headers.Add($"extension{CSharpText.TypeParameters(parameters)}({extended}){CSharpText.Constraints(parameters)}");
        }

        return Of(method, headers);
    }

    /// <summary>One word for the method's type and those around it, such as <c>Plant_TankOf1</c>.</summary>
    public static string FlatTypeName(IMethodSymbol method) => string.Join(
        "_", Nesting.TypesAround(method).Select(type => type.Arity == 0 ? type.Name : $"{type.Name}Of{type.Arity}"));

    private static string PartialHeader(INamedTypeSymbol type)
    {
        var keywords = type switch
        {
            { IsRecord: true, IsValueType: true } => "record struct",
            { IsRecord: true } => "record",
            { IsValueType: true } => "struct",
            { TypeKind: TypeKind.Interface } => "interface",
            _ => "class",
        };
        var parameters = type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeParameters.Select(WithVariance))}>";
        return $"partial {keywords} {CSharpText.Name(type)}{parameters}";
    }

    // Every part of a partial interface must repeat the variance.
    private static string WithVariance(ITypeParameterSymbol parameter) => parameter.Variance switch
    {
        VarianceKind.In => $"in {CSharpText.Name(parameter)}",
        VarianceKind.Out => $"out {CSharpText.Name(parameter)}",
        _ => CSharpText.Name(parameter),
    };

    private static Scope Of(IMethodSymbol method, List<string> headers)
    {
        if (!method.ContainingNamespace.IsGlobalNamespace)
        {
            headers.Insert(0, $"namespace {method.ContainingNamespace}");
        }

        var open = string.Concat(headers.Select(header => header + " {\n"));
        return new($"\n{open}", $"{new string('}', headers.Count)}\n");
    }
}
