using System.Globalization;
using Units.Backports;

namespace Units.Formatting;

/// <summary>A number that is laid out by a Python format, with the signs and separators of a culture.</summary>
internal readonly struct PythonNumber
{
    private const int UsualPrecision = 6;

    private readonly PythonFormat _format;
    private readonly FormatOptions _options;
    private readonly NumberFormatInfo _culture;
    private readonly string _sign;
    private readonly int _wholeDigits;
    private readonly int _decimals;
    private readonly int? _power;

    /// <summary>The size of the groups before the last three digits, which is two in India.</summary>
    private readonly int _laterGroupSize;

    /// <summary>Whether the whole part is digits, and not the name of infinity or NaN.</summary>
    private readonly bool _isFinite;

    private PythonNumber(double value, ReadOnlySpan<char> digits, PythonFormat format, FormatOptions options)
    {
        (_format, _options, _isFinite) = (format, options, double.IsFinite(value));
        _culture = NumberFormatInfo.GetInstance(options.Culture);
        if (_isFinite && digits.IndexOf('E') is >= 0 and var letter)
        {
            _power = int.Parse(digits[(letter + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
            digits = digits[..letter];
        }

        var point = _isFinite ? digits.IndexOf('.') : -1;
        _wholeDigits = point < 0 ? digits.Length : point;
        _decimals = point < 0 ? 0 : digits.Length - point - 1;

        // A culture copies its sizes each time, so it is asked only where they can make a difference.
        var mayHavePairs = format.Grouping == ','
            && _culture != CultureInfo.InvariantCulture.NumberFormat
            && Math.Max(_wholeDigits, format.Width) > 5;
        _laterGroupSize = mayHavePairs && _culture.NumberGroupSizes is [3, 2] ? 2 : 3;

        var isDroppedZero = format.DropsMinusOfZero && !digits.ContainsAnyExcept('0', '.');
        var isNegative = double.IsNegative(value) && !double.IsNaN(value) && !isDroppedZero;
        _sign = (isNegative, format.Sign) switch
        {
            (true, _) => _culture.NegativeSign,
            (_, '+') => "+",
            (_, ' ') => " ",
            _ => "",
        };
    }

    private bool IsGrouped => _format.Grouping != PythonFormat.Absent && _isFinite;

    private string GroupSeparator => _format.Grouping == '_' ? "_" : _culture.NumberGroupSeparator;

    /// <summary>Appends a number. It is false if its digits do not fit the scratch space.</summary>
    public static bool TryWrite(
        double value, PythonFormat format, FormatOptions options, scoped Span<char> scratch, ref SpanText text)
    {
        var shown = format.Type == '%' ? value * 100 : value;
        if (!TryWriteDigits(Math.Abs(shown), format, options, scratch, out var length))
        {
            return false;
        }

        new PythonNumber(shown, scratch[..length], format, options).Append(scratch, ref text);
        return true;
    }

    /// <summary>Writes the size by the .NET format that gives the same digits.</summary>
    private static bool TryWriteDigits(
        double size, PythonFormat format, FormatOptions options, Span<char> digits, out int length)
    {
        if (!double.IsFinite(size))
        {
            return Doubles.TryWrite(size, digits, out length, default, options.Culture);
        }

        if (format is { Type: PythonFormat.Absent, Precision: null })
        {
            return Doubles.TryWrite(size, digits, out length, default, CultureInfo.InvariantCulture);
        }

        // Python takes no significant digits to mean one, where .NET would print them all.
        var precision = format.Precision ?? UsualPrecision;
        (var letter, precision) = format.Type switch
        {
            'e' or 'E' => ('E', precision),
            'f' or 'F' or '%' => ('F', precision),
            _ => ('G', Math.Max(precision, 1)),
        };

        Span<char> dotNet = [letter, '0', '0', '0'];
        precision.TryFormat(dotNet[1..], out var written, default, CultureInfo.InvariantCulture);
        return Doubles.TryWrite(size, digits, out length, dotNet[..(1 + written)], CultureInfo.InvariantCulture);
    }

    private void Append(scoped ReadOnlySpan<char> digits, ref SpanText text)
    {
        // Zeros that pad are grouped as digits are.
        var wholeLength = _wholeDigits;
        while (_isFinite && _format is { Fill: '0', Align: '=' } && LengthWith(wholeLength) < _format.Width)
        {
            wholeLength++;
        }

        var padding = _format.Width == 0 ? 0 : Math.Max(_format.Width - LengthWith(wholeLength), 0);
        var (before, inside) = _format.Align switch
        {
            '>' => (padding, 0),
            '^' => (padding / 2, 0),
            '=' => (0, padding),
            _ => (0, 0),
        };

        AppendFill(before, ref text);
        Markup.Append(_sign, _options, ref text);
        AppendFill(inside, ref text);
        AppendWholePart(digits[.._wholeDigits], wholeLength, ref text);
        AppendRest(digits[_wholeDigits..], ref text);
        AppendFill(padding - before - inside, ref text);
    }

    private void AppendWholePart(scoped ReadOnlySpan<char> whole, int length, ref SpanText text)
    {
        for (var place = length; place > 0; place--)
        {
            text.Append(place > whole.Length ? '0' : whole[^place]);
            if (IsGrouped && EndsGroup(place - 1))
            {
                Markup.Append(GroupSeparator, _options, ref text);
            }
        }
    }

    private void AppendRest(scoped ReadOnlySpan<char> fromPoint, ref SpanText text)
    {
        if (_decimals > 0)
        {
            Markup.Append(_culture.NumberDecimalSeparator, _options, ref text);
            text.Append(fromPoint.Slice(1, _decimals));
        }

        if (_power is { } power)
        {
            NumberText.AppendPower(power, _options, ref text);
        }

        if (_format.Type == '%')
        {
            Markup.Append("%", _options, ref text);
        }
    }

    private void AppendFill(int count, ref SpanText text)
    {
        for (var index = 0; index < count; index++)
        {
            Markup.Append([_format.Fill], _options, ref text);
        }
    }

    /// <summary>How many characters a reader sees if the whole part has so many digits. Markup takes no room.</summary>
    private int LengthWith(int wholeLength)
    {
        var length = _sign.Length + wholeLength + (_format.Type == '%' ? 1 : 0);
        for (var place = 1; IsGrouped && place < wholeLength; place++)
        {
            length += EndsGroup(place) ? GroupSeparator.Length : 0;
        }

        length += _decimals == 0 ? 0 : _culture.NumberDecimalSeparator.Length + _decimals;
        return _power is { } power ? length + NumberText.LengthOfPower(power, _options) : length;
    }

    /// <summary>Whether a separator stands before so many last digits.</summary>
    private bool EndsGroup(int digitsAfter) => digitsAfter >= 3 && (digitsAfter - 3) % _laterGroupSize == 0;
}
