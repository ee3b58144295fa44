using System.Text;
using System.Text.Unicode;

namespace Units.Loading;

/// <summary>Reads a file of definitions, in whichever encoding an editor saved it.</summary>
internal static class DefinitionFile
{
    public const int MaxBytes = 10 * 1024 * 1024;

    // Ctrl+Z, with which old DOS tools end a file.
    private const char EndOfFileMark = '\u001A';

    /// <summary>The text, or null if the file is larger than what is left of the limit.</summary>
    public static string? Read(string path, ref int bytesLeft)
    {
        using var content = ReadWithinLimit(path, bytesLeft);
        if (content is null)
        {
            return null;
        }

        bytesLeft -= (int)content.Length;
        var bytes = content.GetBuffer().AsSpan(0, (int)content.Length);
        using var reader = new StreamReader(content, GuessEncoding(bytes), detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().TrimEnd(EndOfFileMark);
    }

    // A pipe or a device has no length to ask for, so the limit is applied while reading.
    private static MemoryStream? ReadWithinLimit(string path, int limit)
    {
        using var file = File.OpenRead(path);
        var content = new MemoryStream();
        var block = new byte[64 * 1024];
        while (file.Read(block) is > 0 and var count)
        {
            content.Write(block, 0, count);
            if (content.Length > limit)
            {
                return null;
            }
        }

        content.Position = 0;
        return content;
    }

    /// <summary>The encoding of a file that has no byte-order mark.</summary>
    private static Encoding GuessEncoding(ReadOnlySpan<byte> bytes)
    {
        int leadingZeros = 0, trailingZeros = 0;
        for (var i = 0; i + 1 < bytes.Length; i += 2)
        {
            leadingZeros += bytes[i] == 0 ? 1 : 0;
            trailingZeros += bytes[i + 1] == 0 ? 1 : 0;
        }

        // UTF-16 has a zero byte beside each ASCII character. A stray zero is only a fault in its line.
        var isUtf16 = leadingZeros + trailingZeros > Math.Max(2, bytes.Length / 20);
        if (isUtf16)
        {
            return leadingZeros > trailingZeros ? Encoding.BigEndianUnicode : Encoding.Unicode;
        }

        return Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }
}
