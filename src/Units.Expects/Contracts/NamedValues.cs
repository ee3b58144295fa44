namespace Units.Contracts;

/// <summary>The arguments of one call that limits name, by their index among those. One that is null or refused is absent.</summary>
/// <remarks>Every call has to clear its state, so only one value has room in it. A copy does not change with the original.</remarks>
internal struct NamedValues
{
    /// <summary>A chain of entries. It ends in the unit of the value at index zero, if that came first, or else in null.</summary>
    private object? _latest;
    private double _firstNumber;

    public void Add(int index, Quantity value)
    {
        if (index == 0 && _latest is null)
        {
            (_latest, _firstNumber) = (value.Unit, value.Magnitude);
            return;
        }

        _latest = new Entry(index, value, _latest);
    }

    public readonly Quantity? Find(int index)
    {
        var link = _latest;
        for (; link is Entry entry; link = entry.Earlier)
        {
            if (entry.Index == index)
            {
                return entry.Value;
            }
        }

        return index == 0 && link is Unit unit ? new Quantity(_firstNumber, unit) : default(Quantity?);
    }

    private sealed record Entry(int Index, Quantity Value, object? Earlier);
}
