namespace Units.Variables;

/// <summary>The least and the greatest valid value of a variable. Where there is no limit it is an infinity.</summary>
internal readonly record struct ValidRange(double Min, double Max)
{
    public const string MinAttribute = "valid_min";
    public const string MaxAttribute = "valid_max";
    public const string RangeAttribute = "valid_range";

    public static ValidRange Unlimited => new(double.NegativeInfinity, double.PositiveInfinity);

    public static IEnumerable<string> Attributes => [MinAttribute, MaxAttribute, RangeAttribute];

    /// <exception cref="UnitError">An attribute is malformed, or no number would be valid.</exception>
    public static ValidRange Read(IReadOnlyDictionary<string, string> attributes)
    {
        var both = AttributeNumbers.Read(attributes, RangeAttribute, count: 2) ?? [Unlimited.Min, Unlimited.Max];
        var min = AttributeNumbers.Read(attributes, MinAttribute, count: 1)?[0] ?? both[0];
        var max = AttributeNumbers.Read(attributes, MaxAttribute, count: 1)?[0] ?? both[1];
        var range = Between(Math.Max(min, both[0]), Math.Min(max, both[1]));
        if (range.Min > range.Max)
        {
            var given = Attributes.Where(attributes.ContainsKey).Select(name => $"'{name}' is '{attributes[name]}'");
            throw new UnitError($"No value is valid, since the attribute {string.Join(" and ", given)}. Put the least first.");
        }

        return range;
    }

    /// <summary>The closed ranges of the numbers that are not valid.</summary>
    public IEnumerable<(double Least, double Greatest)> Outside()
    {
        if (double.IsFinite(Min))
        {
            yield return (double.NegativeInfinity, Math.BitDecrement(Min));
        }

        if (double.IsFinite(Max))
        {
            yield return (Math.BitIncrement(Max), double.PositiveInfinity);
        }
    }

    /// <summary>The range after a change to every value. A limit that the change cannot take is dropped.</summary>
    public ValidRange After(Func<double, double> change, bool keepsOrder)
    {
        var (first, second) = (Change(Min), Change(Max));
        return keepsOrder ? Between(first, second) : Between(second, first);

        double Change(double limit) => double.IsFinite(limit) ? change(limit) : double.NaN;
    }

    /// <summary>Takes in a value that is a limit as a float has it, as 0.10000000149 is the limit 0.1.</summary>
    public ValidRange WidenedFor(ReadOnlySpan<double> values)
    {
        (double least, double greatest) = ((float)Min, (float)Max);
        return new(
            double.IsFinite(least) && least < Min && values.Contains(least) ? least : Min,
            double.IsFinite(greatest) && greatest > Max && values.Contains(greatest) ? greatest : Max);
    }

    public bool Holds(ReadOnlySpan<double> values) => Min <= Max && !new MissingValues(fills: [], this).AreAmong(values);

    /// <summary>Writes it to the attributes that the variable has, or to those that can say it.</summary>
    public void WriteTo(IDictionary<string, string> attributes)
    {
        var staysOneAttribute = attributes.ContainsKey(RangeAttribute) && double.IsFinite(Min) && double.IsFinite(Max);
        if (staysOneAttribute)
        {
            AttributeNumbers.Write(attributes, RangeAttribute, Min, Max);
        }
        else
        {
            attributes.Remove(RangeAttribute);
        }

        WriteLimit(MinAttribute, Min);
        WriteLimit(MaxAttribute, Max);

        void WriteLimit(string name, double limit)
        {
            if (!double.IsFinite(limit))
            {
                attributes.Remove(name);
            }
            else if (!staysOneAttribute || attributes.ContainsKey(name))
            {
                AttributeNumbers.Write(attributes, name, limit);
            }
        }
    }

    private static ValidRange Between(double min, double max) =>
        new(double.IsFinite(min) ? min : Unlimited.Min, double.IsFinite(max) ? max : Unlimited.Max);
}
