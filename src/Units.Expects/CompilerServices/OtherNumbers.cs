using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Units.Contracts;

namespace Units.CompilerServices;

/// <summary>For generated code: moves values between an overload and a method whose numbers are not doubles.</summary>
/// <remarks>A rule has seen to it that each value fits. Null passes through.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class OtherNumbers
{
    /// <summary>The number of a checked quantity, as exactly as the caller's gives it.</summary>
    public static decimal DecimalOf(Quantity given, Quantity converted) => NumberFit.ToDecimal(given, converted);

    /// <inheritdoc cref="DecimalOf"/>
    public static long Int64Of(Quantity given, Quantity converted) => NumberFit.ToInt64(given, converted);

    /// <summary>The numbers of a checked series, in a new array.</summary>
    [return: NotNullIfNotNull(nameof(converted))]
    public static float[]? FloatsOf(QuantityArray? converted)
    {
        if (converted is null)
        {
            return null;
        }

        var numbers = converted.Values;
        var floats = new float[numbers.Length];
        for (var i = 0; i < floats.Length; i++)
        {
            floats[i] = (float)numbers[i];
        }

        return floats;
    }

    /// <summary>The numbers of checked quantities, for a <c>params</c> parameter.</summary>
    [return: NotNullIfNotNull(nameof(converted))]
    public static float[]? FloatsOf(Quantity[]? converted) =>
        converted is null ? null : Array.ConvertAll(converted, quantity => (float)quantity.Magnitude);

    /// <summary>A method's result as a bare series.</summary>
    [return: NotNullIfNotNull(nameof(floats))]
    public static QuantityArray? SeriesOf(float[]? floats) =>
        floats is null ? null : new(Array.ConvertAll(floats, number => (double)number), Unit.None);
}
