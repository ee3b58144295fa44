using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Units.Declarations;
using Units.Flow;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Reports what is wrong with a <c>[Unit]</c>, by the rules and in the words that <c>[Expects]</c> has.</summary>
internal sealed class UnitAttributeChecks(ProjectUnits project)
{
    /// <summary>Checks a field, a property or a method's result, and its parameters.</summary>
    public void Check(ISymbol member, Action<Diagnostic> report)
    {
        // A partial member is checked at its definition, and what the compiler adds repeats what the user wrote.
        var isRepeat = member is IMethodSymbol { PartialDefinitionPart: not null } or IPropertySymbol { PartialDefinitionPart: not null }
            || member is IMethodSymbol { IsImplicitlyDeclared: true, MethodKind: not MethodKind.DelegateInvoke };
        if (isRepeat)
        {
            return;
        }

        // What is written on an accessor is checked with its property.
        var values = UnitAttributes.ParametersOf(member).Prepend(member);
        foreach (var value in values.Where(value => SymbolEqualityComparer.Default.Equals(UnitAttributes.OwnerOf(value), value)))
        {
            CheckValue(value, report);
        }
    }

    private static AttributeSyntax? SyntaxOf(AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    private static bool IsPositionalTwin(ISymbol place, ISymbol value) =>
        place.DeclaringSyntaxReferences is [var one] && value.DeclaringSyntaxReferences is [var other]
        && place.Kind != value.Kind && one.Span == other.Span && place is IParameterSymbol or IPropertySymbol;

    private void CheckValue(ISymbol value, Action<Diagnostic> report)
    {
        var stating = UnitAttributes.PlacesWithInheritedOf(value);
        stating.RemoveAll(place => UnitAttributes.On(place) is null);
        if (stating.Count > 0)
        {
            CheckAttributes(value, stating, report);
        }
    }

    private void CheckAttributes(ISymbol value, List<ISymbol> stating, Action<Diagnostic> report)
    {
        var written = UnitAttributes.PlacesOf(value).Where(place => UnitAttributes.On(place) is not null);
        foreach (var place in written.Where(place => !IsPositionalTwin(place, value)))
        {
            CheckAttribute(value, UnitAttributes.On(place)!, report);
        }

        if (NumberTypes.HoldsNumbers(UnitAttributes.TypeOf(value)))
        {
            CheckAgreement(value, stating, report);
        }
    }

    private void CheckAttribute(ISymbol value, AttributeData attribute, Action<Diagnostic> report)
    {
        if (SyntaxOf(attribute)?.ArgumentList?.Arguments is not [{ Expression: var text }, ..])
        {
            return;
        }

        foreach (var problem in FindProblems(value, UnitAttributes.TextOf(attribute)))
        {
            report(problem.In(text));
        }
    }

    private List<Problem> FindProblems(ISymbol value, string? text)
    {
        var problems = new Problems(Names.TitleOf(value));
        var (subject, type) = (Names.SubjectOf(value), UnitAttributes.TypeOf(value)!);
        var spec = new UnitSpec(Excerpt.Whole(text ?? "", default));
        if (text is null)
        {
            problems.Add(ProblemKind.MalformedUnit, spec.Source, $"{subject} has null for a unit. Write one, or \"\" for a pure number.");
        }
        else if (!NumberTypes.HoldsNumbers(type) && type.TypeKind != TypeKind.Error)
        {
            var remedy = project.Carriers.Of(type) is null
                ? "Remove it, or use a numeric type, a vector or a collection of them."
                : "This one carries its own unit, so declare it with [Expects].";
            var name = type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
            problems.Add(ProblemKind.Unsuitable, spec.Source, $"{subject} is a {name}, but [Unit] is for plain numbers. {remedy}");
        }
        else if (spec.Kind != SpecKind.Unit || spec.LimitText is not null)
        {
            problems.Add(
                ProblemKind.Unsuitable,
                spec.Source,
                $"{subject} is a plain number, which cannot be declared '{text}'. Give it one unit, or use [Expects].");
        }
        else
        {
            spec.Validate(project.Model.Catalogue, subject, problems);
        }

        return problems.All;
    }

    private void CheckAgreement(ISymbol value, List<ISymbol> stating, Action<Diagnostic> report)
    {
        var units = stating
            .Select(place => (Title: Names.TitleOf(place), Text: UnitAttributes.TextOf(UnitAttributes.On(place)!)))
            .Where(entry => entry.Text is not null && project.Model.Parse(entry.Text) is not null)
            .ToList();
        if (units.Count == 0)
        {
            return;
        }

        if (project.Stated.ExpectedOf(value)?.Plan.Specs.FirstOrDefault() is { } expected)
        {
            units.Add(("its [Expects]", expected.Text));
        }

        var first = project.Model.Parse(units[0].Text!)!;
        if (units.Find(entry => project.Model.Parse(entry.Text!)?.MeansSameAs(first) != true) is ({ } title, var text))
        {
            var message = $"{Names.TitleOf(value)}: {Names.SubjectOf(value)} is '{units[0].Text}' in {units[0].Title} "
                + $"but '{text}' in {title}. Make them agree, or keep only one.";
            report(Rules.Disagreement.At(SourceSpans.NameOf(value), message));
        }
    }
}
