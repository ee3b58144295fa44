namespace Units.Formatting;

/// <summary>Appends text to a span, and notes when it does not fit.</summary>
internal ref struct SpanText(Span<char> destination)
{
    private readonly Span<char> _destination = destination;

    public int Length { get; private set; }

    public bool Overflowed { get; private set; }

    public static bool TryCopy(string text, Span<char> destination, out int charsWritten)
    {
        var fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    public void Append(scoped ReadOnlySpan<char> text)
    {
        Overflowed |= !text.TryCopyTo(_destination[Length..]);
        if (!Overflowed)
        {
            Length += text.Length;
        }
    }

    public void Append(char c) => Append([c]);
}
