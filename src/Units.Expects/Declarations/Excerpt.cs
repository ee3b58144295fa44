using Units.Syntax;

namespace Units.Declarations;

/// <summary>Where something was written, so that a diagnostic can point to it.</summary>
/// <param name="Owner">The position of the parameter or result that has the attribute, or <see cref="Method"/>.</param>
/// <param name="Argument">The index of the attribute's string, <see cref="Returns"/> or <see cref="Itself"/>.</param>
internal readonly record struct Site(int Owner, int Argument)
{
    /// <summary>As an owner: the attribute is on the method.</summary>
    public const int Method = -2;

    /// <summary>As an argument: the attribute's <c>Returns</c>.</summary>
    public const int Returns = -1;

    /// <summary>As an argument: no string, but the owner itself.</summary>
    public const int Itself = -2;
}

/// <summary>A part of one of an attribute's strings, which knows where in the string it starts.</summary>
internal sealed record Excerpt(string Text, Site Site, int Offset)
{
    /// <summary>A whole string, without the spaces around it.</summary>
    public static Excerpt Whole(string text, Site site) => new Excerpt(text, site, Offset: 0).From(0);

    /// <summary>No text: it points to a parameter or to the result.</summary>
    public static Excerpt Owner(int position) => new("", new(position, Site.Itself), Offset: 0);

    /// <summary>A part, without the spaces around it.</summary>
    public Excerpt Part(int start, int length)
    {
        var part = Text.Substring(start, length);
        var leadingSpaces = part.Length - part.TrimStart().Length;
        return new(part.Trim(), Site, Offset + start + leadingSpaces);
    }

    public Excerpt From(int start) => Part(start, Text.Length - start);

    /// <summary>The text without its first and last characters.</summary>
    public Excerpt Inside() => Part(1, Text.Length - 2);

    /// <summary>The parts between the commas that are outside any brackets.</summary>
    public List<Excerpt> Items()
    {
        var items = new List<Excerpt>();
        var searchFrom = 0;
        foreach (var item in Lists.Split(Text))
        {
            var start = Text.IndexOf(item, searchFrom, StringComparison.Ordinal);
            items.Add(Part(start, item.Length));
            searchFrom = start + item.Length;
        }

        return items;
    }

    /// <summary>Splits <c>name: rest</c>. The name is null where there is none.</summary>
    public (Excerpt? Name, Excerpt Value) SplitName()
    {
        // In "{speed: m/s}" the colon belongs to the dataset.
        var colon = Text.IndexOf(':');
        var hasName = colon > 0 && Text.IndexOf('{', 0, colon) < 0;
        return hasName ? (Part(0, colon), From(colon + 1)) : (null, this);
    }
}
