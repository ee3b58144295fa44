using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Units.Declarations;
using Units.Generation;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Reports what is wrong with a method's declaration, and a declaration that nothing would enforce.</summary>
internal sealed class DeclarationChecks(UnitModel model, bool hasWeaver, WebReach web)
{
    public void Check(IMethodSymbol method, Action<Diagnostic> report)
    {
        // A delegate's Invoke is implicit, but its parameters are the user's. A partial method is checked at its definition.
        var isCompilers = method.IsImplicitlyDeclared && method.MethodKind != MethodKind.DelegateInvoke;
        if (isCompilers || method.PartialDefinitionPart is not null)
        {
            return;
        }

        var (declaration, problems) = model.Read(method);
        foreach (var problem in problems.Where(problem => !problem.IsInherited))
        {
            var place = SourceSpans.Of(method, problem.Where);
            var fixes = problem.Kind == ProblemKind.Unsuitable ? ExpectsAsUnit.For(method) : Edit.Renames(place, problem.Suggestions);
            report(Rules.For(problem.Kind).At(place.Location, problem.Message, fixes));
        }

        if (declaration is null && problems.Count == 0)
        {
            ReportUndeclared(method, report);
        }

        if (declaration is null)
        {
            return;
        }

        if (FindObstacle(method, declaration) is { } obstacle)
        {
            report(obstacle);
        }
        else if (!hasWeaver && RoslynSignatures.IsAnnotated(method) && !web.IsEndpoint(method))
        {
            SuggestMagnitudes(method, declaration, report);
        }
    }

    /// <summary>Reports a call that goes straight to a method which only a proxy could check.</summary>
    public void CheckBypass(IOperation operation, Action<Diagnostic> report)
    {
        if (hasWeaver || operation is not IInvocationOperation { TargetMethod: var method })
        {
            return;
        }

        if (ProxyReach.IsVirtualCall(method) || !ProxyReach.IsInProject(method, operation))
        {
            return;
        }

        // A method beyond any proxy is reported where it is declared, and not at each call.
        if (model.DeclarationOf(method) is not { IsPlain: false } declaration
            || (ProxyReach.FindObstacle(method) is not null && !web.IsEndpoint(method)))
        {
            return;
        }

        var message = $"{declaration.Signature.Title}: this call does not go through a proxy and the project has no weaver, "
            + "so its units are neither checked nor converted. "
            + "Call it through the injected interface, or reference Units.Expects.Fody.";
        report(Rules.Bypass.At(operation.Syntax.GetLocation(), message));
    }

    private static void SuggestMagnitudes(IMethodSymbol method, Declaration declaration, Action<Diagnostic> report)
    {
        // With any other declaration the body needs the unit that came with the value.
        var converted = declaration.Inputs
            .Where(slot => slot.Plan is { Shape.Kind: ShapeKind.Quantity, Spec.Kind: SpecKind.Unit });
        foreach (var slot in converted)
        {
            var message = $"{declaration.Signature.Title}: parameter '{slot.Name}' would arrive unconverted, with no error, "
                + "in a call that bypasses the proxy. Make it a Magnitude, which throws then, or reference Units.Expects.Fody.";
            report(Rules.PreferMagnitude.At(SourceSpans.NameOf(method.Parameters[slot.Position]), message));
        }
    }

    private void ReportUndeclared(IMethodSymbol method, Action<Diagnostic> report)
    {
        var undeclared =
            method.Parameters.Where(parameter => IsMagnitudeArgument(parameter) && !FillsProperty(parameter));
        foreach (var parameter in undeclared)
        {
            // A lambda's parameter with no type written gets it from the delegate.
            var syntax = parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
            if (syntax is not ParameterSyntax { Type: not null } written || TakesParametersFromElsewhere(method))
            {
                continue;
            }

            var message = $"{RoslynSignatures.TitleOf(method)}: parameter '{parameter.Name}' has no declaration, so reading "
                + "a quantity from it throws UncheckedArgumentError. Declare its unit with [Expects], or make it a double.";
            report(Rules.Undeclared.At(written.Identifier.GetLocation(), message));
        }
    }

    /// <summary>
    /// Whether it is a constructor's parameter that is named after a declared property, which will check it.
    /// </summary>
    private bool FillsProperty(IParameterSymbol parameter) =>
        parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor }
        && parameter.ContainingType.GetMembers().OfType<IPropertySymbol>().Any(property =>
            property.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase)
            && model.DeclarationOf(property) is not null);

    // The special type is tested first only because that is quick, and rules out most parameters.
    private static bool IsMagnitudeArgument(IParameterSymbol parameter) =>
        parameter.RefKind != RefKind.Out
        && parameter.Type.SpecialType == SpecialType.None
        && RoslynSignatures.ShapeOf(parameter.Type).HasMagnitude;

    /// <summary>Whether its parameters are those of a property, a delegate type, or a method that it implements.</summary>
    private static bool TakesParametersFromElsewhere(IMethodSymbol method) =>
        method.MethodKind is MethodKind.PropertySet or MethodKind.DelegateInvoke || UnitModel.AncestorsOf(method).Count > 0;

    /// <summary>The fix that makes a type partial, where one edit in the method's own file is enough.</summary>
    private static IEnumerable<Edit> MakePartial(IMethodSymbol method)
    {
        var declarations = Nesting.NonPartialDeclarationsAround(method).ToList();
        if (declarations is not [var type] || type.SyntaxTree != SourceSpans.NameOf(method).SourceTree)
        {
            return [];
        }

        return [new($"Make '{type.Identifier.ValueText}' partial", new(type.Keyword.SpanStart, 0), "partial ")];
    }

    private Diagnostic? FindObstacle(IMethodSymbol method, Declaration declaration)
    {
        var title = declaration.Signature.Title;
        if (declaration.IsPlain)
        {
            return FindObstacleToOverload(method, title);
        }

        var location = SourceSpans.NameOf(method);
        if (method.IsExtern || method.MethodKind == MethodKind.DelegateInvoke)
        {
            return Rules.Unenforceable.At(location, $"{title}: {Declaration.NoBody}");
        }

        if (hasWeaver || method.IsAbstract)
        {
            return null;
        }

        // ASP.NET Core makes a controller itself, so even a virtual action is beyond a proxy.
        var sort = ProxyReach.FindObstacle(method);
        if (Controllers.IsAction(method) || (sort is not null && web.IsEndpoint(method)))
        {
            var warning = $"{title}: nothing would check its units in a request. Call AddUnitsForWeb(), of the package "
                + "Units.Expects.AspNetCore, or reference Units.Expects.Fody.";
            return web.IsSetUp ? null : Rules.UncheckedEndpoint.At(location, warning);
        }

        if (sort is null)
        {
            return null;
        }

        var message = $"{title}: nothing would check its units. The project has no weaver, and a proxy cannot intercept "
            + $"{sort}. Reference Units.Expects.Fody, or move it to an injected service.";
        return Rules.Unenforceable.At(location, message);
    }

    private Diagnostic? FindObstacleToOverload(IMethodSymbol method, string title)
    {
        if (Placement.Of(method, model) is not { Obstacle: { } obstacle } placement)
        {
            return null;
        }

        return Rules.NoOverload.At(
            SourceSpans.NameOf(method),
            $"{title}: no overload can take quantities for it, because {obstacle}",
            [.. placement.NeedsPartial ? MakePartial(method) : [], .. ExpectsAsUnit.For(method)]);
    }
}
