namespace Units.Algebra;

/// <summary>A product of named bases with rational exponents: a dimension, a set of kinds, or a factored number.</summary>
/// <remarks>Immutable. The bases are in ordinal order and no exponent is zero, so equal products have equal terms.</remarks>
internal sealed class Powers : IEquatable<Powers>
{
    public static readonly Powers One = new([], [], 0);

    private readonly string[] _bases;
    private readonly Rational[] _exponents;

    private Powers(string[] bases, Rational[] exponents, int count)
    {
        _bases = bases;
        _exponents = exponents;
        Count = count;
    }

    public int Count { get; }

    /// <summary>Whether it is the empty product.</summary>
    public bool IsOne => Count == 0;

    /// <summary>Whether it is one base to the first power, as the dimension of a length or a temperature is.</summary>
    public bool IsSingleBase => Count == 1 && _exponents[0].IsOne;

    public IEnumerable<(string Base, Rational Exponent)> Terms =>
        Enumerable.Range(0, Count).Select(index => (_bases[index], _exponents[index]));

    /// <summary>The exponent of a base, which is zero if the product lacks it.</summary>
    public Rational this[string name]
    {
        get
        {
            var index = Array.IndexOf(_bases, name, 0, Count);
            return index >= 0 ? _exponents[index] : default;
        }
    }

    public static Powers Of(string name) => new([name], [1], 1);

    public string Base(int index) => _bases[index];

    public Rational Exponent(int index) => _exponents[index];

    public Powers Pow(Rational power) => One.Times(this, power);

    public Powers Over(Powers divisor) => Times(divisor, -1);

    /// <summary>This product times <paramref name="other"/> raised to <paramref name="power"/>.</summary>
    public Powers Times(Powers other, Rational power)
    {
        if (other.Count == 0 || power.IsZero)
        {
            return this;
        }

        if (Count == 0 && power.IsOne)
        {
            return other;
        }

        // Merges the two ordered lists. A base that is in both is taken from both at once.
        var bases = new string[Count + other.Count];
        var exponents = new Rational[bases.Length];
        int mine = 0, theirs = 0, count = 0;
        while (mine < Count || theirs < other.Count)
        {
            var order = CompareNext(mine, other, theirs);
            var exponent = default(Rational);
            if (order <= 0)
            {
                bases[count] = _bases[mine];
                exponent += _exponents[mine++];
            }

            if (order >= 0)
            {
                bases[count] = other._bases[theirs];
                exponent += other._exponents[theirs++] * power;
            }

            if (!exponent.IsZero)
            {
                exponents[count++] = exponent;
            }
        }

        return count == 0 ? One : new(bases, exponents, count);
    }

    public bool Equals(Powers? other)
    {
        if (other is null || other.Count != Count)
        {
            return false;
        }

        for (var i = 0; i < Count; i++)
        {
            if (_bases[i] != other._bases[i] || !_exponents[i].Equals(other._exponents[i]))
            {
                return false;
            }
        }

        return true;
    }

    public override bool Equals(object? obj) => Equals(obj as Powers);

    public override int GetHashCode()
    {
        var hash = 0;
        for (var i = 0; i < Count; i++)
        {
            hash = hash * 31 + (_bases[i].GetHashCode() ^ _exponents[i].GetHashCode());
        }

        return hash;
    }

    /// <summary>Orders the next base of each list. A list that has run out comes last.</summary>
    private int CompareNext(int mine, Powers other, int theirs)
    {
        if (mine == Count)
        {
            return 1;
        }

        return theirs == other.Count ? -1 : string.CompareOrdinal(_bases[mine], other._bases[theirs]);
    }
}
