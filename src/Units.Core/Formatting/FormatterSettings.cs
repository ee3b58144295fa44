using System.Collections.Immutable;
using System.Globalization;
using NamedFormat = System.Func<System.Collections.Generic.IReadOnlyList<Units.UnitFactor>, Units.FormatOptions, string>;

namespace Units.Formatting;

/// <summary>All that a user can set on a <see cref="UnitFormatter"/>.</summary>
/// <remarks>A change makes a new object, so a reader needs no lock, and a cache can tell by reference what is stale.</remarks>
internal sealed record FormatterSettings
{
    public ImmutableDictionary<string, NamedFormat> Formats { get; init; } = ImmutableDictionary<string, NamedFormat>.Empty;

    public string DefaultFormat { get; init; } = "";

    public CultureInfo Culture { get; init; } = CultureInfo.InvariantCulture;

    public FactorOrder Order { get; init; } = FactorOrder.Conventional;
}
