namespace Units.Algebra;

/// <summary>Names and prints base dimensions.</summary>
internal static class Dimensions
{
    /// <summary>What a decibel or an octave measures inside a compound unit, so that dB/km never converts to 1/km.</summary>
    public const string Level = "[level]";

    /// <summary>The dimension of one step of a logarithmic unit.</summary>
    public static readonly Powers Steps = Powers.Of(Key(Level, "neper"));

    private static readonly string[] ConventionalOrder = ["[current]", "[mass]", "[length]", "[time]", "[temperature]"];

    private static readonly Powers Temperature = Powers.Of(Key("[temperature]", "kelvin"));

    private static readonly Powers Pressure = Powers.Of(Key("[mass]", "gram"))
        .Over(Powers.Of(Key("[length]", "meter")))
        .Times(Powers.Of(Key("[time]", "second")), -2);

    public static bool IsTemperature(Powers dimension) => dimension.Equals(Temperature);

    public static bool IsPressure(Powers dimension) => dimension.Equals(Pressure);

    /// <summary>Whether values of it are often points on a scale with an offset, as 20 °C and 2 barg are.</summary>
    public static bool HasPoints(Powers dimension) => IsTemperature(dimension) || IsPressure(dimension);

    /// <summary>Whether it is the one base dimension with a name such as <c>[mass]</c>.</summary>
    public static bool Is(Powers dimension, string name) =>
        dimension.IsSingleBase && dimension.Base(0).StartsWith(name, StringComparison.Ordinal);

    /// <summary>The key of a base dimension, such as <c>[length]meter</c>.</summary>
    /// <remarks>It holds the base unit, or one registry's dollar would convert one to one to another's euro.</remarks>
    public static string Key(string dimension, string baseUnit) => dimension + baseUnit;

    public static string NameOf(string key) => key[..(key.IndexOf(']') + 1)];

    public static string BaseUnitOf(string key) => key[(key.IndexOf(']') + 1)..];

    /// <summary>The gram defines mass, so that prefixes attach to it, but the kilogram is the unit of size one.</summary>
    public static string UnitOfSizeOne(string key) => BaseUnitOf(key) is not "gram" and var name ? name : "kilogram";

    /// <summary>The place of a base dimension in a printed product, from one.</summary>
    public static int Rank(string key)
    {
        var index = Array.IndexOf(ConventionalOrder, NameOf(key));
        return 1 + (index >= 0 ? index : ConventionalOrder.Length);
    }

    /// <summary>Text such as "[mass] * [length] / [time] ** 2".</summary>
    public static string Describe(Powers dimension)
    {
        var ordered = dimension.Terms.OrderBy(term => Rank(term.Base));
        return Describe(ordered.Select(term => (NameOf(term.Base), term.Exponent)));
    }

    /// <summary>Writes a product for a message.</summary>
    public static string Describe(IEnumerable<(string Name, Rational Exponent)> terms)
    {
        var all = terms.ToList();
        if (all.Count == 0)
        {
            return "dimensionless";
        }

        var above = all.Where(term => term.Exponent.IsPositive).Select(term => Raise(term.Name, term.Exponent));
        var below = all.Where(term => term.Exponent.IsNegative).Select(term => Raise(term.Name, -term.Exponent));
        var dividend = string.Join(" * ", above.DefaultIfEmpty("1"));
        return string.Join(" / ", below.Prepend(dividend));
    }

    private static string Raise(string name, Rational exponent)
    {
        if (exponent.IsOne)
        {
            return name;
        }

        var power = exponent.ToString();
        return power.Contains("/") ? $"{name} ** ({power})" : $"{name} ** {power}";
    }
}
