using System.Runtime.CompilerServices;

namespace Units.Text;

/// <summary>Reads a string with the default registry, in a way that costs next to nothing where it is a literal.</summary>
/// <remarks>
/// A text's index depends only on its length and three characters. For a literal the JIT works that out when it compiles,
/// and turns the comparison of the text into one of numbers.
/// </remarks>
internal static class LiteralUnitCache
{
    private const int Size = 1024;

    private static readonly Entry?[] Entries = new Entry?[Size];

    /// <exception cref="UnitError">The text is no unit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Unit Read(string text) => Entries[IndexOf(text)] is { } entry && entry.Text == text ? entry.Unit : Parse(text);

    /// <summary>Forgets every text, since a new definition may give it another meaning.</summary>
    public static void Clear()
    {
        lock (Entries)
        {
            Array.Clear(Entries, 0, Size);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IndexOf(string text) =>
        text.Length == 0 ? 0 : (text.Length + 7 * text[0] + 61 * text[text.Length / 2] + 331 * text[text.Length - 1]) & (Size - 1);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Unit Parse(string text)
    {
        var catalogue = UnitRegistry.Default.Catalogue;
        var unit = UnitRegistry.Default.ParseUnit(text, ignoreCase: false);

        // An index is not taken from another text, or two that share one would allocate an entry on every call.
        if (Entries[IndexOf(text)] is not null || !unit.IsCacheable || text.Length > ParsedUnitCache.LongestRemembered)
        {
            return unit;
        }

        lock (Entries)
        {
            // Another thread may have added a definition while the text was read.
            if (catalogue == UnitRegistry.Default.Catalogue)
            {
                Entries[IndexOf(text)] = new(text, unit);
            }
        }

        return unit;
    }

    private sealed record Entry(string Text, Unit Unit);
}
