namespace Units.Formatting;

/// <summary>A number format as Python writes it, <c>[sign][,][.precision][type]</c>: <c>.2f</c>, <c>+,.3e</c>.</summary>
internal readonly ref struct PythonFormat
{
    private const char Absent = '\0';
    private const int MostPrecisionDigits = 3;

    private readonly char _sign;
    private readonly bool _isGrouped;
    private readonly ReadOnlySpan<char> _precision;
    private readonly char _type;

    private PythonFormat(char sign, bool isGrouped, ReadOnlySpan<char> precision, char type)
    {
        _sign = sign;
        _isGrouped = isGrouped;
        _precision = precision;
        _type = type;
    }

    public bool IsPercent => _type == '%';

    /// <summary>Reads a format. Text that .NET gives a meaning of its own is left to .NET.</summary>
    public static bool TryRead(ReadOnlySpan<char> format, out PythonFormat python)
    {
        var rest = format;
        var sign = Absent;
        if (rest is ['+' or ' ', ..])
        {
            sign = rest[0];
            rest = rest[1..];
        }

        var isGrouped = rest is [',', ..];
        if (isGrouped)
        {
            rest = rest[1..];
        }

        var type = Absent;
        if (rest is [.., 'f' or 'F' or 'e' or 'E' or 'g' or 'G' or '%'])
        {
            type = rest[^1];
            rest = rest[..^1];
        }

        if (rest.IsEmpty)
        {
            // A lone "f" or "e" is a .NET standard format, and "%" with no precision is a custom one.
            python = new(sign, isGrouped, precision: "6", type);
            return type is not (Absent or '%') && format.Length > 1;
        }

        python = new(sign, isGrouped, precision: rest[1..], type);
        return rest[0] == '.' && IsPrecision(rest[1..], type);
    }

    /// <summary>The plus or the space that the format asks for before a number that has no minus, or null.</summary>
    public char? SignFor(double value) => _sign == Absent || double.IsNegative(value) ? null : _sign;

    /// <summary>Writes the number by the .NET format that gives the same digits.</summary>
    public bool TryWriteDigits(double value, Span<char> destination, out int length, IFormatProvider culture)
    {
        var letter = DotNetLetter();

        // Python takes no significant digits to mean one, where .NET would print them all.
        var precision = letter == 'G' && _precision is "0" ? "1" : _precision;

        Span<char> format = stackalloc char[1 + MostPrecisionDigits];
        format[0] = letter;
        precision.CopyTo(format[1..]);

        var shown = IsPercent ? value * 100 : value;
        return shown.TryFormat(destination, out length, format[..(1 + precision.Length)], culture);
    }

    private static bool IsPrecision(ReadOnlySpan<char> digits, char type)
    {
        if (digits.Length is 0 or > MostPrecisionDigits || digits.ContainsAnyExceptInRange('0', '9'))
        {
            return false;
        }

        // In ".0" and ".00%" the zeros are .NET's placeholders. Only a single zero before a type is a precision.
        return digits[0] != '0' || (digits.Length == 1 && type != Absent);
    }

    private char DotNetLetter() => _type switch
    {
        'e' or 'E' => 'E',
        'g' or 'G' or Absent => 'G',
        _ => _isGrouped ? 'N' : 'F',
    };
}
