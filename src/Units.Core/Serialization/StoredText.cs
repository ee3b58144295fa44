using System.Globalization;
using Units.Caching;
using Units.Definitions;

namespace Units.Serialization;

/// <summary>The text that is stored in JSON, XML and settings. It does not depend on a user's formatter.</summary>
internal static class StoredText
{
    /// <summary>Stands for <see cref="Unit.None"/> where null is a missing unit and no text is a plain ratio.</summary>
    public const string NoUnit = "(no unit)";

    private static readonly RegistryCache<WrittenUnit> Caches = new();

    /// <summary>The text of a unit that is stored with no number.</summary>
    public static string Alone(Unit unit) => Of(unit) ?? NoUnit;

    /// <exception cref="UnitError">The text is no unit.</exception>
    public static Unit ReadUnit(string text, UnitRegistry registry) =>
        text == NoUnit ? Unit.None : registry.ParseUnit(text);

    /// <summary>The text of a unit, or null for that of a bare number.</summary>
    public static string? Of(Unit unit)
    {
        if (unit.IsNone)
        {
            return null;
        }

        // A new definition may take a prefixed symbol, after which the name is written in its place.
        var catalogue = unit.Registry.Catalogue;
        var cache = Caches.Of(unit.Registry);
        if ((cache.First(unit.Id)?.Match(unit, catalogue) ?? cache.Second(unit.Id)?.Match(unit, catalogue)) is { } known)
        {
            return known;
        }

        var text = UnitFormatter.Fixed.Format(unit, FormatFor(unit), null);
        if (unit.IsCacheable)
        {
            cache.Add(unit.Id, new(unit, catalogue, text));
        }

        return text;
    }

    public static string Of(Quantity quantity, CultureInfo? culture) =>
        UnitFormatter.Fixed.Format(quantity, FormatFor(quantity.Unit), culture);

    public static string Of(Measurement measurement, CultureInfo? culture) =>
        UnitFormatter.Fixed.Format(measurement, FormatFor(measurement.Unit), culture);

    // A plain unit has no symbol, and with no text at all it would read back as a bare number.
    private static string FormatFor(Unit unit) => unit.IsPlain ? "D" : "~D";

    /// <summary>The text of a unit, and the definitions by which it reads back.</summary>
    private sealed record WrittenUnit(Unit Unit, Catalogue Catalogue, string Text)
    {
        public string? Match(Unit unit, Catalogue catalogue) => ReferenceEquals(Unit, unit) && Catalogue == catalogue ? Text : null;
    }
}
