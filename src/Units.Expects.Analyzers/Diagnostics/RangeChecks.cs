using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Units.Algebra;
using Units.Declarations;
using Units.Definitions;
using Units.Flow;
using Units.Generation;
using Units.Reasoning;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Reports the forms of DataAnnotations' <c>[Range]</c> that refuse every quantity, or throw.</summary>
internal sealed class RangeChecks(UnitModel model)
{
    private const string InvariantOption = "ParseLimitsInInvariantCulture";

    /// <summary>Checks a property, a field or a parameter.</summary>
    public void Check(ISymbol member, Action<Diagnostic> report)
    {
        var type = OurTypes.WithoutNull(UnitAttributes.TypeOf(member));
        if (OurTypes.NameOf(type) is not ("Magnitude" or "Quantity" or "Measurement"))
        {
            return;
        }

        var declared = DeclaredFor(member);
        var dimension = declared?.Kind == SpecKind.Dimension ? model.Catalogue.ParseDimension(declared.Text, out _) : null;
        foreach (var attribute in member.GetAttributes().Where(IsRange))
        {
            if (attribute is { ConstructorArguments: [.., var least, var most], ApplicationSyntaxReference: { } written })
            {
                var range = new WrittenRange(attribute, (AttributeSyntax)written.GetSyntax(), type!)
                {
                    Limits = [RangeLimit.Of(least.Value, model), RangeLimit.Of(most.Value, model)],
                    Unit = declared?.Kind == SpecKind.Unit ? declared.Text : null,
                    Dimension = dimension,
                    IsOnArgument = member is IParameterSymbol && member.ContainingSymbol.Name != WellKnownMemberNames.InstanceConstructorName,
                };
                Check(range, Names.TitleOf(member), report);
            }
        }
    }

    private static bool IsRange(AttributeData attribute) =>
        attribute.AttributeClass is { Name: "RangeAttribute", ContainingNamespace.Name: "DataAnnotations" };

    /// <summary>The arguments to write, with the declared unit on bare limits.</summary>
    private static string ArgumentsFor(WrittenRange range, string typeName, string unit)
    {
        var limits = string.Join(", ", range.Limits.Select(limit => CSharpText.Literal(limit.In(unit))));

        // Text is read in the thread's culture, where a point may not be the decimal separator.
        var needsInvariant = Array.Exists(range.Limits, limit => limit.Text.Contains("."))
            && range.Attribute.NamedArguments.All(argument => argument.Key != InvariantOption);
        return $"typeof({typeName}), {limits}{(needsInvariant ? $", {InvariantOption} = true" : "")}";
    }

    private static Edit Rewrite(WrittenRange range, string unit)
    {
        var arguments = range.Syntax.ArgumentList!.Arguments.Where(argument => argument.NameEquals is null).ToList();
        var span = TextSpan.FromBounds(arguments[0].SpanStart, arguments[^1].Span.End);
        return new("Compare as quantities", span, ArgumentsFor(range, TypeAsWritten(range), unit));
    }

    /// <summary>The type's name as the member beside the attribute has it, which is sure to be in scope.</summary>
    private static string TypeAsWritten(WrittenRange range)
    {
        var type = range.Syntax.Parent?.Parent switch
        {
            ParameterSyntax parameter => parameter.Type,
            BasePropertyDeclarationSyntax property => property.Type,
            BaseFieldDeclarationSyntax field => field.Declaration.Type,
            _ => null,
        };
        return (type as NullableTypeSyntax)?.ElementType.ToString() ?? type?.ToString() ?? range.Type.ToDisplayString();
    }

    /// <summary>Whether a limit is a bare number where the value has a unit. A zero fits all but a scale such as °C.</summary>
    private static bool LacksUnit(RangeLimit limit, UnitExpression? unit, Powers? dimension)
    {
        var hasUnit = unit?.MeansSameAs(UnitExpression.One) == false || dimension is { IsOne: false };
        return hasUnit && limit.IsBare && (limit.Number != 0 || unit?.Offset is not null);
    }

    private UnitSpec? DeclaredFor(ISymbol member)
    {
        var slot = member switch
        {
            IPropertySymbol property => model.DeclarationOf(property)?.Value,
            IParameterSymbol { ContainingSymbol: IMethodSymbol method } parameter =>
                model.DeclarationOf(method)?.At(parameter.Ordinal),
            _ => null,
        };
        return slot?.Plan.Specs.FirstOrDefault();
    }

    private void Check(WrittenRange range, string title, Action<Diagnostic> report)
    {
        if (FindFault(range) is var (fault, fixes))
        {
            report(Rules.FaultyRange.At(range.Syntax.GetLocation(), $"{title}: {fault}", fixes));
        }
    }

    private (string Fault, Edit[] Fixes)? FindFault(WrittenRange range)
    {
        var type = range.Type.Name;
        if (type == "Measurement")
        {
            return ("Measurements have no order, so [Range] cannot judge one. Put "
                + "[Range(typeof(Quantity), \"1 m\", \"2 km\")], with your own limits, on a property that gives its Value.", []);
        }

        var declared = range.Unit is null ? null : model.Parse(range.Unit);
        var operand = range.Attribute.ConstructorArguments[0].Value as ITypeSymbol;
        if (!SymbolEqualityComparer.Default.Equals(operand, range.Type))
        {
            return WithRewrite(range, $"This form of [Range] refuses every {type}, or throws.");
        }

        // Beside a checked Magnitude, a bare limit is in the declared unit. The attribute also compares one limit with the other.
        var meetsUnit = type == "Quantity" || range.IsOnArgument || !Array.TrueForAll(range.Limits, limit => limit.IsBare);
        var unit = declared ?? range.Limits.Select(limit => limit.Unit).FirstOrDefault(found => found is not null);
        if (meetsUnit && Array.Exists(range.Limits, limit => LacksUnit(limit, unit, range.Dimension)))
        {
            return WithRewrite(range, $"A limit of [Range] on this {type} needs a unit.");
        }

        return DescribeFaultyLimit(range, unit) is { } fault ? (fault, []) : null;
    }

    private static (string Fault, Edit[] Fixes) WithRewrite(WrittenRange range, string fault)
    {
        var unit = range.Unit;
        if (unit is null && Array.Exists(range.Limits, limit => limit.IsBare))
        {
            return ($"{fault} Write [Range({ArgumentsFor(range, range.Type.Name, "<unit>")})], with the unit of the limits.", []);
        }

        var remedy = $"Write [Range({ArgumentsFor(range, range.Type.Name, unit ?? "")})], or use [ValidQuantity].";
        return ($"{fault} {remedy}", [Rewrite(range, unit ?? "")]);
    }

    private static string? DescribeFaultyLimit(WrittenRange range, UnitExpression? unit)
    {
        if (Array.Find(range.Limits, limit => limit.IsUnreadable) is { } unreadable)
        {
            return $"The limit '{unreadable.Text}' of [Range] cannot be read. "
                + $"Write a number and a known unit, as in '5 {range.Unit ?? "m"}'.";
        }

        var dimension = range.Dimension;
        foreach (var limit in range.Limits.Where(limit => limit.Unit is not null))
        {
            if (dimension?.Equals(limit.Unit!.Value.Dimension) == false || Clashes.CannotConvert(limit.Unit!, unit!))
            {
                var wanted = dimension is null ? MismatchText.Quote(unit!) : Dimensions.Describe(dimension);
                return $"The limit '{limit.Text}' of [Range] cannot be compared with {wanted}. Give it a unit that can.";
            }
        }

        var (least, most) = (range.Limits[0], range.Limits[1]);
        var isReversed = least.IsBare && most.IsBare ? least.Number > most.Number : IsAbove(least.Size, most.Size);
        return isReversed ? $"The minimum '{least.Text}' of [Range] is above its maximum '{most.Text}'. Swap them." : null;

        // Equal limits in two units may differ by a rounding.
        static bool IsAbove(double? one, double? other) => one > other && !Sizes.AreClose(one.Value, other.Value);
    }

    /// <summary>An attribute, with the type and the declaration of the member that it is on.</summary>
    private sealed record WrittenRange(AttributeData Attribute, AttributeSyntax Syntax, ITypeSymbol Type)
    {
        public RangeLimit[] Limits { get; init; } = [];

        public string? Unit { get; init; }

        public Powers? Dimension { get; init; }

        /// <summary>Whether it is on a method's parameter, whose argument is validated before it is converted.</summary>
        public bool IsOnArgument { get; init; }
    }
}
