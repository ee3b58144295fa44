#if !NET
namespace Units.Backports;

/// <summary>A set of characters to search for, as .NET 8 has it.</summary>
internal sealed class SearchValues<T>(T[] values)
{
    public ReadOnlySpan<T> Values => values;
}

internal static class SearchValues
{
    public static SearchValues<char> Create(string characters) => new(characters.ToCharArray());

    public static bool ContainsAny(this ReadOnlySpan<char> text, SearchValues<char> set) => text.IndexOfAny(set.Values) >= 0;

    public static bool ContainsAnyExcept(this ReadOnlySpan<char> text, SearchValues<char> set) => text.IndexOfAnyExcept(set) >= 0;

    public static int IndexOfAnyExcept(this ReadOnlySpan<char> text, SearchValues<char> set) => text.IndexOfAnyExcept(set.Values);
}
#endif
