using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Units.Declarations;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Reports a <c>[ValidQuantity]</c> that would throw when it is first used.</summary>
internal sealed class ValidQuantityChecks(UnitModel model)
{
    /// <summary>Checks a property, a field or a parameter.</summary>
    public void Check(ISymbol member, Action<Diagnostic> report)
    {
        var attribute = member.GetAttributes()
            .FirstOrDefault(found => RoslynSignatures.IsOurs(found.AttributeClass, "ValidQuantityAttribute"));
        if (attribute is not { ConstructorArguments: [{ Value: string text }] }
            || attribute.ApplicationSyntaxReference?.GetSyntax() is not AttributeSyntax { ArgumentList.Arguments: [var argument, ..] })
        {
            return;
        }

        var spec = new UnitSpec(Excerpt.Whole(text, site: default));
        var problems = new Problems(Names.TitleOf(member));
        spec.ValidateAlone(model.Catalogue, problems);
        var type = UnitAttributes.TypeOf(member);
        if (OurTypes.NameOf(type) == "Dataset" || NumberTypes.Innermost(type) is { IsTupleType: true })
        {
            problems.Add(ProblemKind.Unsuitable, spec.Whole, "its parts have units of their own. Declare them with [Expects].");
        }
        else if (NumberTypes.HoldsNumbers(type))
        {
            problems.Add(ProblemKind.Unsuitable, spec.Whole, "a plain number has no unit to validate. Use a Quantity, or [Range].");
        }

        foreach (var problem in problems.All)
        {
            report(problem.In(argument.Expression));
        }
    }
}
