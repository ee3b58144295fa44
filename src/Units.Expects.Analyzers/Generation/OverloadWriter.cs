using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Units.Declarations;
using Units.Symbols;

namespace Units.Generation;

/// <summary>Writes the signature of one overload, with the method's names, defaults, accessibility and docs.</summary>
internal sealed class OverloadWriter(IMethodSymbol method, Declaration declaration, bool isMember, SemanticModel semantics)
{
    private const string Receiver = "__this";
    private const string LowPriority = "[global::System.Runtime.CompilerServices.OverloadResolutionPriority(-1)] ";

    private readonly INamedTypeSymbol _type = method.ContainingType;

    /// <summary>Whether the overload is an extension method that stands for an instance method.</summary>
    private bool HasReceiver => !isMember && !method.IsStatic;

    public Overload Write()
    {
        // The index tells the contracts of namesakes apart.
        var file = FileName();
        var index = _type.GetMembers(method.Name).IndexOf(method, 0, SymbolEqualityComparer.Default);
        var isConstructor = method.MethodKind == MethodKind.Constructor;
        var name = $"{(isConstructor ? "__New" : method.Name)}_{index}";
        var contract = new ContractWriter(file, name, declaration.Signature.Title);

        var body = new BodyWriter(method, declaration, contract, semantics);
        var member = $"{Docs()}    {Attributes()}\n    {(isConstructor ? Constructor(body, checker: name) : Method(body))}";
        var scope = isMember ? Scope.Inside(method) : Scope.Beside(method);
        return new(file, scope, member, contract.Fields, LanguageFeatures.HasNullableReferences(method));
    }

    /// <summary>The modifiers as they were written. A declared parameter loses "in" and "scoped" with its type.</summary>
    private static string Modifiers(IParameterSymbol parameter, bool isDeclared)
    {
        var syntax = parameter.DeclaringSyntaxReferences.Select(part => part.GetSyntax()).OfType<ParameterSyntax>();
        var kept = syntax.Take(1).SelectMany(written => written.Modifiers).Where(token =>
            !isDeclared || token.Kind() is SyntaxKind.ThisKeyword or SyntaxKind.ParamsKeyword or SyntaxKind.OutKeyword);
        return string.Concat(kept.Select(token => token.Text + " "));
    }

    private string Method(BodyWriter body)
    {
        var callee = $"{Target()}.{CSharpText.Name(method)}{CSharpText.TypeParameters(method.TypeParameters)}";
        return $"{Header()}\n    {{\n{body.Write(callee)}    }}\n";
    }

    private string Constructor(BodyWriter body, string checker)
    {
        var chain = new ConstructorChain(method, declaration, checker);
        var access = SyntaxFacts.GetText(method.DeclaredAccessibility);
        var parameters = string.Join(", ", method.Parameters.Select(Parameter));
        return $"{access} {CSharpText.Name(_type)}({parameters})\n        {chain.Initializer()}\n    {{\n    }}\n\n"
            + chain.Checker(body);
    }

    private string FileName()
    {
        // A namespace that is named like a keyword prints with an @, which a file's name cannot have.
        var space = method.ContainingNamespace;
        var prefix = space.IsGlobalNamespace ? "" : $"{space}.".Replace("@", "");
        return prefix + Scope.FlatTypeName(method);
    }

    /// <summary>What the overload calls the method on.</summary>
    private string Target()
    {
        if (method.IsStatic)
        {
            return CSharpText.Type(_type);
        }

        return HasReceiver ? Receiver : "this";
    }

    private string Docs()
    {
        // The compiler reads doc comments only when it writes a documentation file. It wraps them in a member element.
        var xml = method.GetDocumentationCommentXml() ?? "";
        var lines = xml.Split('\n').Select(line => line.Trim()).Where(line => line.Length > 0).ToList();
        var hasOwnDocs = lines.Count > 2
            && lines[0].StartsWith("<m", StringComparison.Ordinal)
            && !lines.Exists(line => line.StartsWith("<inheritdoc", StringComparison.Ordinal));
        var docs = hasOwnDocs
            ? lines.GetRange(1, lines.Count - 2)
            : [$"<inheritdoc cref=\"{method.GetDocumentationCommentId()}\"/>"];
        return string.Concat(docs.Select(line => $"    /// {line}\n"));
    }

    private string Attributes()
    {
        var copied = CSharpText.Attributes(method.GetAttributes())
            + CSharpText.Attributes(method.GetReturnTypeAttributes(), target: "return: ");

        var priority = NeedsLowPriority() ? LowPriority : "";

        // An attribute cannot name a type parameter.
        var owner = _type.IsGenericType ? _type.ConstructUnboundGenericType() : _type;
        var ownerName = owner.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        var id = CSharpText.Literal(GeneratedOverloads.IdOf(method));
        return $"{copied}{priority}{HiddenFromRouting()}[{GeneratedFile.Runtime}OverloadOf(typeof({ownerName}), {id})]";
    }

    /// <summary>Where a call could take either, as one that omits every argument can, it keeps going to the original.</summary>
    private bool NeedsLowPriority()
    {
        if (!isMember || !LanguageFeatures.HasPriorities(semantics.Compilation))
        {
            return false;
        }

        // The overload would also lose to a namesake that takes anything. A number that must be given settles the call.
        var needsNumber = declaration.Inputs.Any(slot =>
            slot.Plan.Spec is not null && method.Parameters[slot.Position] is { IsOptional: false, IsParams: false });
        return !needsNumber || !CompetingOverloads.AnyTakesAnything(method);
    }

    /// <summary>ASP.NET Core would take the overload for a second action or page handler on the same route.</summary>
    private string HiddenFromRouting()
    {
        if (!isMember || !Controllers.MayBeAction(method))
        {
            return "";
        }

        var name = Controllers.IsPage(_type) ? Controllers.NonHandler : Controllers.NonAction;
        var isNeeded = semantics.Compilation.GetTypeByMetadataName(name) is not null && !Controllers.Has(method, name);
        return isNeeded ? $"[global::{name}] " : "";
    }

    private string Header()
    {
        var typeParameters = method.TypeParameters.ToList();
        var parameters = method.Parameters.Select(Parameter).ToList();
        if (HasReceiver)
        {
            typeParameters.InsertRange(0, Nesting.TypesAround(method).SelectMany(type => type.TypeParameters));
            parameters.Insert(0, ReceiverParameter());
        }

        var result = declaration.At(Signature.ResultPosition) is { } slot
            ? QuantityTypes.Of(slot.Plan)
            : CSharpText.Type(method.ReturnType);
        var name = CSharpText.Name(method) + CSharpText.TypeParameters(typeParameters);
        return $"{MethodModifiers()} {result} {name}({string.Join(", ", parameters)}){CSharpText.Constraints(typeParameters)}";
    }

    private string MethodModifiers()
    {
        if (!isMember)
        {
            return method.DeclaredAccessibility == Accessibility.Public ? "public static" : "internal static";
        }

        var access = SyntaxFacts.GetText(method.DeclaredAccessibility);
        return method switch
        {
            { IsStatic: true } => $"{access} static",
            { IsReadOnly: true } => $"{access} readonly",
            _ => access,
        };
    }

    private string ReceiverParameter()
    {
        // A struct's method may change it, and must not be given a copy.
        var mayChangeStruct = _type.IsValueType && !_type.IsReadOnly && !method.IsReadOnly;
        return $"{(mayChangeStruct ? "this ref" : "this")} {CSharpText.Type(_type)} {Receiver}";
    }

    /// <summary>With no priorities, a call that omits every number would be ambiguous unless the overload needs the first.</summary>
    private bool MustBeGiven(IParameterSymbol parameter)
    {
        var allMayBeOmitted = declaration.Inputs
            .All(slot => method.Parameters[slot.Position] is { IsOptional: true } or { IsParams: true });
        return isMember
            && allMayBeOmitted
            && parameter.Ordinal <= declaration.Inputs.Min(slot => slot.Position)
            && !LanguageFeatures.HasPriorities(semantics.Compilation);
    }

    private string Parameter(IParameterSymbol parameter)
    {
        var slot = declaration.At(parameter.Ordinal);
        var type = slot is null ? CSharpText.Type(parameter.Type) : QuantityTypes.Of(slot, method);
        var text = CSharpText.Attributes(parameter.GetAttributes())
            + Modifiers(parameter, isDeclared: slot is not null)
            + $"{type} {CSharpText.Name(parameter)}";
        if (!parameter.IsOptional || MustBeGiven(parameter))
        {
            return text;
        }

        return slot is null ? $"{text} = {CSharpText.DefaultOf(parameter)}" : $"{text} = null";
    }
}
