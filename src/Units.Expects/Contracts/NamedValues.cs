namespace Units.Contracts;

/// <summary>The arguments of one call that limits name, by their index among those. One that is null or refused is absent.</summary>
/// <remarks>Every call has to clear its state, so only the first has room in it. A copy does not change with the original.</remarks>
internal struct NamedValues
{
    private Unit? _firstUnit;
    private double _firstNumber;
    private Entry? _others;

    public void Add(int index, Quantity value)
    {
        if (index == 0)
        {
            (_firstUnit, _firstNumber) = (value.Unit, value.Magnitude);
            return;
        }

        _others = new(index, value, _others);
    }

    public readonly Quantity? Find(int index)
    {
        if (index == 0)
        {
            return _firstUnit is null ? null : new Quantity(_firstNumber, _firstUnit);
        }

        var entry = _others;
        while (entry is not null && entry.Index != index)
        {
            entry = entry.Earlier;
        }

        return entry?.Value;
    }

    private sealed record Entry(int Index, Quantity Value, Entry? Earlier);
}
