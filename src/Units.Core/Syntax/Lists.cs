namespace Units.Syntax;

/// <summary>Splits comma-separated lists.</summary>
internal static class Lists
{
    /// <summary>The parts between separators, without the spaces around them.</summary>
    public static string[] Trimmed(string text, params string[] separators) =>
        Array.ConvertAll(text.Split(separators, StringSplitOptions.None), part => part.Trim());

    /// <summary>The trimmed items, split at the commas that are outside brackets.</summary>
    public static List<string> Split(string text)
    {
        var items = new List<string>();
        int depth = 0, start = 0;
        for (var i = 0; i < text.Length; i++)
        {
            depth += NestingOf(text[i]);
            if (text[i] == ',' && depth == 0)
            {
                items.Add(text[start..i].Trim());
                start = i + 1;
            }
        }

        items.Add(text[start..].Trim());
        return items;
    }

    /// <summary>How a character changes the number of brackets that are open.</summary>
    public static int NestingOf(char character) => character switch
    {
        '(' or '{' => 1,
        ')' or '}' => -1,
        _ => 0,
    };
}
