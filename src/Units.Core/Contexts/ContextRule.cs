namespace Units.Contexts;

/// <summary>One rule of a context, in one direction.</summary>
/// <param name="From">The unit of the number that it takes.</param>
/// <param name="To">The unit of the number that it gives.</param>
/// <param name="Prepare">Reads the parameters, and gives what the rule does to a number. Null if that stays as it is.</param>
internal sealed record ContextRule(Unit From, Unit To, Func<UnitContext, RouteStage?> Prepare)
{
    /// <summary>A copy that reads one context's parameters, whichever context it is then part of.</summary>
    public ContextRule BoundTo(UnitContext context) => this with { Prepare = _ => Prepare(context) };
}
