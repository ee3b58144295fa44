using Microsoft.CodeAnalysis;
using Units.Declarations;
using Units.Symbols;

namespace Units.Generation;

/// <summary>Where the overload of a method with plain numbers goes, or why there can be none.</summary>
/// <remarks>The generator and the analyzer both ask here, so no method goes without both an overload and an error.</remarks>
/// <param name="IsMember">Whether it joins the partial type. Otherwise it is an extension member.</param>
/// <param name="Obstacle">The end of a sentence that starts with "because", then the remedy.</param>
/// <param name="NeedsPartial">Whether making the types around the method partial would remove the obstacle.</param>
internal sealed record Placement(bool IsMember, string? Obstacle = null, bool NeedsPartial = false)
{
    private const string UseMagnitude = "Take Magnitude and return Quantity instead.";
    private const string MakePartial = "Make its type partial, with any types around that.";

    /// <summary>The placement, or null if the method has no plain numbers, or another's overload serves it.</summary>
    public static Placement? Of(IMethodSymbol method, UnitModel model)
    {
        if (model.DeclarationOf(method) is not { IsPlain: true } declaration || IsServedByAncestor(method))
        {
            return null;
        }

        if (ObstacleIn(method, declaration) is { } obstacle)
        {
            return Impossible(obstacle);
        }

        if (CompetingOverloads.Of(method, declaration, model) is not { } rival)
        {
            return method.MethodKind == MethodKind.Constructor ? ChooseForConstructor(method) : Choose(method);
        }

        if (model.DeclarationOf(rival) is { IsPlain: true } plain && plain.AgreesWith(declaration, model.Catalogue))
        {
            return null;
        }

        var rivalName = rival.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
        return Impossible($"'{rivalName}' has or needs the same signature. Rename or remove one of the two.");
    }

    /// <summary>Whether it stands for a static method from outside its type, which takes an extension block.</summary>
    public static bool NeedsStaticExtension(IMethodSymbol method) => method is { IsStatic: true, IsExtensionMethod: false };

    private static Placement Impossible(string obstacle, bool needsPartial = false) =>
        new(IsMember: false, obstacle, needsPartial);

    /// <summary>Whether the overload belongs with a base or interface method, through which callers reach this one.</summary>
    private static bool IsServedByAncestor(IMethodSymbol method)
    {
        var onlyInherits = !RoslynSignatures.IsAnnotated(method);
        var isReachedThroughAncestor = method.IsOverride || method.ExplicitInterfaceImplementations.Length > 0;
        return onlyInherits || (isReachedThroughAncestor && UnitModel.AncestorsOf(method).Exists(RoslynSignatures.IsAnnotated));
    }

    private static string? ObstacleIn(IMethodSymbol method, Declaration declaration)
    {
        if (method.MethodKind == MethodKind.ExplicitInterfaceImplementation)
        {
            return "callers see only the interface's method. Declare the units there.";
        }

        if (method.MethodKind is not (MethodKind.Ordinary or MethodKind.Constructor) || method.ContainingType.IsExtension)
        {
            return $"only an ordinary method or a constructor can have one. {UseMagnitude}";
        }

        if (method.MethodKind == MethodKind.Constructor && declaration.Outputs.Any())
        {
            return $"a constructor that calls another cannot check its out parameters. {UseMagnitude}";
        }

        if (method.IsStatic && method.ContainingType.TypeKind == TypeKind.Interface && (method.IsAbstract || method.IsVirtual))
        {
            return $"it is called through a type parameter. {UseMagnitude}";
        }

        if (Nesting.TypesAround(method).Any(type => type.IsFileLocal))
        {
            return "its type is local to a file. Remove 'file'.";
        }

        var types = method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType);
        if (method.RefKind != RefKind.None || types.Any(type => type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer))
        {
            return $"it has a pointer or a ref result. {UseMagnitude}";
        }

        if (declaration.Inputs.FirstOrDefault(slot => IsNullableWithOtherDefault(slot, method)) is { } nullable)
        {
            return $"it could not tell a null '{nullable.Name}' from an omitted one. "
                + "Make the default null, or the type not nullable.";
        }

        return null;
    }

    private static bool IsNullableWithOtherDefault(Slot slot, IMethodSymbol method) =>
        slot.Plan.Shape.Kind == ShapeKind.Nullable
        && method.Parameters[slot.Position] is { HasExplicitDefaultValue: true, ExplicitDefaultValue: not null };

    /// <summary>A member of the type where that can be, and else an extension member.</summary>
    private static Placement Choose(IMethodSymbol method)
    {
        var canBeMember = method.ContainingType.TypeKind != TypeKind.Interface && !HasNamesakeInBase(method);
        if (canBeMember && !Nesting.NonPartialDeclarationsAround(method).Any())
        {
            return new(IsMember: true);
        }

        var remedy = canBeMember ? MakePartial : UseMagnitude;
        if (!Nesting.TypesAround(method).Prepend<ISymbol>(method).All(IsVisibleInAssembly))
        {
            return Impossible($"an extension member could not reach it. {remedy}", needsPartial: canBeMember);
        }

        if (NeedsStaticExtension(method) && !LanguageFeatures.HasExtensionBlocks(method))
        {
            return Impossible($"a static extension member needs C# 14. {remedy} Or set LangVersion to 14.", needsPartial: canBeMember);
        }

        return new(IsMember: false);
    }

    private static Placement ChooseForConstructor(IMethodSymbol constructor) =>
        Nesting.NonPartialDeclarationsAround(constructor).Any()
            ? Impossible($"a constructor can be added only from within its type. {MakePartial}", needsPartial: true)
            : new(IsMember: true);

    // C# prefers any applicable method of a derived type, so a member would capture the plain calls meant for the base's.
    private static bool HasNamesakeInBase(IMethodSymbol method) =>
        Nesting.TypeAndBases(method.ContainingType).Skip(1).Any(level => level.GetMembers(method.Name).Length > 0);

    private static bool IsVisibleInAssembly(ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal;
}
