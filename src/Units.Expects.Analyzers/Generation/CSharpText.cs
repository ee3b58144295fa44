using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Units.Declarations;

namespace Units.Generation;

/// <summary>Writes symbols back as source.</summary>
internal static class CSharpText
{
    private static readonly SymbolDisplayFormat Qualified = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static string Literal(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Literal(bool value) => value ? "true" : "false";

    /// <summary>A symbol's own name, escaped if it is a keyword.</summary>
    public static string Name(ISymbol symbol) =>
        SyntaxFacts.GetKeywordKind(symbol.Name) == SyntaxKind.None ? symbol.Name : "@" + symbol.Name;

    /// <summary>The full name of a static method.</summary>
    public static string Name(RuntimeMethod method) => $"global::{method.Type}.{method.Name}";

    /// <summary>A call on an object or, if the method is static, with that for its first argument.</summary>
    public static string Call(RuntimeMethod method, string target, string arguments) =>
        method.IsStatic ? $"{Name(method)}({target}, {arguments})" : $"{target}.{method.Name}({arguments})";

    /// <summary>A type's full name, which no using directive can change.</summary>
    public static string Type(ITypeSymbol type) => type.ToDisplayString(Qualified);

    public static string TypeParameters(IEnumerable<ITypeParameterSymbol> parameters) =>
        parameters.Any() ? $"<{string.Join(", ", parameters.Select(Name))}>" : "";

    public static string Constraints(IEnumerable<ITypeParameterSymbol> parameters) =>
        string.Concat(parameters.Select(WhereClause));

    /// <summary>An optional parameter's default value.</summary>
    public static string DefaultOf(IParameterSymbol parameter)
    {
        // The cast makes an enum's value of its number.
        var value = parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null;
        return value switch
        {
            null => $"default({Type(parameter.Type)})",
            string text => Literal(text),
            _ => $"({Type(parameter.Type)})({Constant(value)})",
        };
    }

    /// <summary>The attributes that matter to a caller, such as Obsolete, NotNullWhen and CallerMemberName.</summary>
    public static string Attributes(IEnumerable<AttributeData> attributes, string target = "") =>
        string.Concat(attributes.Where(MattersToCaller).Select(attribute => $"[{target}global::{attribute}] "));

    private static bool MattersToCaller(AttributeData attribute)
    {
        // MemberNotNull and UnscopedRef speak of "this", which an extension member lacks.
        if (attribute.AttributeClass is not { Name: var name } type
            || name.StartsWith("Member", StringComparison.Ordinal)
            || name == "UnscopedRefAttribute")
        {
            return false;
        }

        return name is "ObsoleteAttribute" or "EditorBrowsableAttribute" || type.ContainingNamespace.ToString() switch
        {
            "System.Diagnostics.CodeAnalysis" or "System.Runtime.Versioning" => true,
            "System.Runtime.CompilerServices" => name.StartsWith("Caller", StringComparison.Ordinal),
            _ => false,
        };
    }

    // Seventeen digits always read back as the same double, and nine as the same float.
    private static string Constant(object value) => value switch
    {
        double.NaN => "double.NaN",
        double.PositiveInfinity => "double.PositiveInfinity",
        double.NegativeInfinity => "double.NegativeInfinity",
        float.NaN => "float.NaN",
        float.PositiveInfinity => "float.PositiveInfinity",
        float.NegativeInfinity => "float.NegativeInfinity",
        double number => number.ToString("G17", CultureInfo.InvariantCulture) + "D",
        float number => number.ToString("G9", CultureInfo.InvariantCulture) + "F",
        decimal number => number.ToString(CultureInfo.InvariantCulture) + "M",
        _ => SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false) ?? "default",
    };

    private static string WhereClause(ITypeParameterSymbol parameter)
    {
        // C# wants them in this order.
        string?[] constraints =
        [
            PrimaryConstraint(parameter),
            .. parameter.ConstraintTypes.Select(Type),
            parameter.HasConstructorConstraint ? "new()" : null,
            parameter.AllowsRefLikeType ? "allows ref struct" : null,
        ];
        var list = string.Join(", ", constraints.OfType<string>());
        return list.Length == 0 ? "" : $" where {Name(parameter)} : {list}";
    }

    // An unmanaged type has the constraint of a value type too, so that is asked first.
    private static string? PrimaryConstraint(ITypeParameterSymbol parameter) => parameter switch
    {
        { HasUnmanagedTypeConstraint: true } => "unmanaged",
        { HasValueTypeConstraint: true } => "struct",
        { HasReferenceTypeConstraint: true, ReferenceTypeConstraintNullableAnnotation: NullableAnnotation.Annotated } =>
            "class?",
        { HasReferenceTypeConstraint: true } => "class",
        { HasNotNullConstraint: true } => "notnull",
        _ => null,
    };
}
