namespace Units.Requests;

/// <summary>Reads the text of a route, a query, a form or a header as one of our types, and says why if it cannot.</summary>
internal static class RequestText
{
    public const string Missing = "A value is required, with its unit.";

    private static readonly Type[] Readable = [typeof(Quantity), typeof(Magnitude), typeof(Measurement)];

    public static bool CanRead(Type type) => Readable.Contains(WithoutNull(type));

    /// <exception cref="UnitError">The text cannot be read.</exception>
    public static object Read(Type type, string text, IFormatProvider culture)
    {
        if (WithoutNull(type) == typeof(Measurement))
        {
            return Measurement.Parse(text, culture);
        }

        // Without the cast to object, the quantity would be made a magnitude too.
        var quantity = Quantity.Parse(text, culture);
        return WithoutNull(type) == typeof(Magnitude) ? (Magnitude)quantity : (object)quantity;
    }

    public static Type WithoutNull(Type type) => Nullable.GetUnderlyingType(type) ?? type;
}
