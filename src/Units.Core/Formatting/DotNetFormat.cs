using System.Buffers;

namespace Units.Formatting;

/// <summary>Tells .NET's number formats from mistyped ones, which .NET would copy into the output as wrong digits.</summary>
internal static class DotNetFormat
{
    /// <remarks>A search for a range of characters would allocate until the JIT has optimised it.</remarks>
    public static readonly SearchValues<char> Digits = SearchValues.Create("0123456789");

    /// <summary>Whether it is a letter and perhaps a precision, as F2 is. The concise format S counts as one.</summary>
    public static bool IsStandard(ReadOnlySpan<char> format) =>
        format is [var letter, .. var precision]
        && "CcEeFfGgNnPpRrS".Contains(letter)
        && precision.Length <= 3
        && !precision.ContainsAnyExcept(Digits);

    /// <summary>Whether it has a placeholder, as <c>#,##0.0</c> has, and prints no digit of its own unless that is quoted.</summary>
    public static bool IsCustom(ReadOnlySpan<char> format)
    {
        // A letter straight after ".0" is a slip for a Python type. In "0.0k" it is a suffix, and in "X0" a slip again.
        var isSlip = format is ['.', '0', not ('e' or 'E') and var next, ..] && char.IsLetter(next);
        if (isSlip || format is [>= 'A' and <= 'Z' or >= 'a' and <= 'z', '0'])
        {
            return false;
        }

        var hasPlaceholder = false;
        for (var index = 0; index < format.Length; index = AfterToken(format, index))
        {
            if (format[index] is >= '1' and <= '9')
            {
                return false;
            }

            hasPlaceholder |= format[index] is '0' or '#';
        }

        return hasPlaceholder;
    }

    /// <summary>Steps over one character, an escaped one, or quoted text.</summary>
    private static int AfterToken(ReadOnlySpan<char> format, int index)
    {
        if (format[index] is not ('\'' or '"'))
        {
            return format[index] == '\\' ? index + 2 : index + 1;
        }

        var length = format[(index + 1)..].IndexOf(format[index]);
        return length < 0 ? format.Length : index + length + 2;
    }
}
