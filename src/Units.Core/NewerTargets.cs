// What the public types have only where .NET has the types for it, which .NET Standard has not.
#if NET
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using Units.Text;

// A .NET Standard library that sets an init property names our own copy of this type, and must find it here too.
[assembly: TypeForwardedTo(typeof(IsExternalInit))]

namespace Units;

public readonly partial struct Quantity :
    IAdditionOperators<Quantity, Quantity, Quantity>,
    ISubtractionOperators<Quantity, Quantity, Quantity>,
    IMultiplyOperators<Quantity, Quantity, Quantity>,
    IDivisionOperators<Quantity, Quantity, Quantity>,
    IComparisonOperators<Quantity, Quantity, bool>,
    ISpanParsable<Quantity>,
    ISpanFormattable;

public readonly partial struct Measurement : IParsable<Measurement>, ISpanFormattable;

public sealed partial class Unit : IParsable<Unit>, ISpanFormattable
{
    static Unit IParsable<Unit>.Parse(string s, IFormatProvider? provider) => UnitRegistry.Default.ParseTranslated(s, provider);

    static bool IParsable<Unit>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out Unit result)
    {
        result = s is null ? null : ParsedUnitCache.Read(s, provider, UnitRegistry.Default, out _);
        return result is not null;
    }
}

public sealed partial class DataArray
{
    /// <summary>Gives the numbers of <see cref="Values"/> to System.Numerics.Tensors, without copying.</summary>
    /// <returns>A span with the array's shape. An array with no dimensions gives one of length one.</returns>
    public ReadOnlyTensorSpan<double> AsTensorSpan()
    {
        nint[] lengths = [.. Shape.DefaultIfEmpty(1).Select(length => (nint)length)];

        // A tensor span takes no shape over a span that points nowhere, as an empty one may.
        return new(Values.Length == 0 ? Array.Empty<double>() : Values.Values, lengths);
    }
}
#endif
