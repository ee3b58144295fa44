namespace Units.Contexts;

/// <summary>One rule of a context, in one direction.</summary>
internal sealed record ContextRule(Unit From, Unit To, Func<Quantity, UnitContext, Quantity> Convert)
{
    /// <summary>The number in <see cref="To"/> for a value that converts to <see cref="From"/>.</summary>
    public double Apply(Quantity value, UnitContext context)
    {
        var result = Convert(value.To(From), context);
        return result.IsBare ? result.Magnitude : result.In(To);
    }

    /// <summary>A copy that reads one context's parameters, whichever context it is then part of.</summary>
    public ContextRule BoundTo(UnitContext context) => this with { Convert = (value, _) => Convert(value, context) };
}
