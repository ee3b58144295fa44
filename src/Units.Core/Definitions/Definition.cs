using Units.Algebra;
using Units.Syntax;

namespace Units.Definitions;

internal enum DefinitionKind
{
    Unit,
    Prefix,
    Dimension,
    Alias,
}

/// <summary>One line, <c>name = relation = symbol = aliases</c>, split but not evaluated until it is used.</summary>
internal sealed class Definition
{
    private const string AliasMark = "@alias ";

    /// <summary>Holds the place of the symbol in a line that has only aliases.</summary>
    private const string NoSymbol = "_";

    public readonly DefinitionKind Kind;

    /// <summary>The name, symbol and aliases, without repeats. Empty if the line is malformed.</summary>
    public readonly string[] Spellings = [];

    /// <summary>The relation and its modifiers; for an alias, the unit that it names.</summary>
    public readonly string Relation = "";
    public readonly string Symbol = "";
    public readonly SourceLine Source;
    public readonly string Line;

    /// <summary>The meaning, once evaluated. A prefix is held as a number.</summary>
    public volatile NamedUnit? Value;
    public bool IsBuiltIn;

    /// <summary>What the name meant before this line, if it was taken. The line may only repeat that.</summary>
    public NamedUnit? Earlier;

    /// <summary>The spellings that meant the same already. They stay with the lines that defined them first.</summary>
    public string[] Repeated = [];

    /// <summary>Whether the relation is <c>nan</c> times something, which leaves the size to a context.</summary>
    public bool HasUnknownSize;

    public Definition(SourceLine source)
    {
        (Source, Line) = (source, source.Text);

        // A line that is too long will be refused, so no time is spent on splitting it.
        var parts = Line.Length > UnitParser.MaxLength ? [] : Line.Split('=');
        if (parts.Length < 2)
        {
            return;
        }

        var head = parts[0].Trim();
        Kind = KindOf(head);
        var spellings = new List<string>(parts.Length);
        if (Kind == DefinitionKind.Alias)
        {
            Relation = head[AliasMark.Length..].Trim();
            AddSpelling(spellings, parts[1]);
        }
        else
        {
            Relation = parts[1].Trim();
            Symbol = AddSpelling(spellings, head);
        }

        if (parts.Length > 2 && Clean(parts[2]) != NoSymbol)
        {
            var symbol = AddSpelling(spellings, parts[2]);
            Symbol = Kind == DefinitionKind.Alias ? "" : symbol;
        }

        for (var i = 3; i < parts.Length; i++)
        {
            AddSpelling(spellings, parts[i]);
        }

        Spellings = spellings.ToArray();
    }

    public string Name => Spellings[0];

    /// <summary>The dimension that this line makes a base dimension, as in <c>dollar = [currency]</c>, or null.</summary>
    public string? BaseDimension
    {
        get
        {
            var open = Relation.IndexOf('[');
            if (Kind != DefinitionKind.Unit || open < 0)
            {
                return null;
            }

            // Empty brackets make a dimensionless unit, not a dimension.
            var close = Relation.IndexOf(']');
            return close > open + 1 ? Relation[open..(close + 1)] : null;
        }
    }

    /// <summary>Splits text into definitions, leaving out comments and blank lines.</summary>
    public static List<Definition> ReadAll(string text, string? file) =>
        SourceLine.ReadAll(text, file).ConvertAll(line => new Definition(line));

    /// <summary>Whether the parser itself knows a spelling, so that a line can repeat it but never change it.</summary>
    public static bool IsFixed(string spelling) =>
        spelling == "π" || spelling.Equals("dimensionless", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a spelling is a spelled-out name, which takes any case and a plural, and not a symbol.</summary>
    public bool IsWord(string spelling)
    {
        if (Kind != DefinitionKind.Alias && (spelling == Name || spelling == Symbol))
        {
            return spelling == Name && spelling.Length >= 3;
        }

        // Nothing marks an alias as one or the other. Four small letters in a row tell "feet" from "degC".
        var run = 0;
        for (var i = 0; i < spelling.Length && run < 4; i++)
        {
            run = char.IsLower(spelling[i]) ? run + 1 : 0;
        }

        return run == 4;
    }

    /// <summary>What is wrong with the form of the line, whatever its names mean, or null.</summary>
    public ParseFault? FindMalformation()
    {
        if (Line.Length > UnitParser.MaxLength)
        {
            return Source.Locate(UnitParser.TooLong(Line));
        }

        if (Line[0] == '@' && Kind != DefinitionKind.Alias)
        {
            return Fault(
                FaultKind.Syntax,
                "The only directive here is '@alias unit = name'. Pass blocks and imports to UnitRegistry.Load.");
        }

        if (Spellings.Length == 0 || Relation.Length == 0)
        {
            return Fault(
                FaultKind.Syntax,
                "Write a definition as 'name = relation', then any symbol and aliases: foot = 12 * inch = ft = feet.");
        }

        if (FindBadSpelling() is { } bad)
        {
            return Fault(
                FaultKind.Syntax,
                $"'{bad}' cannot be a name. Use letters, digits and '_', start with a letter, "
                + "and avoid words such as 'per' and 'square'.");
        }

        return null;
    }

    public ParseFault Fault(FaultKind kind, string reason) => Source.Fault(kind, reason);

    private static DefinitionKind KindOf(string head)
    {
        if (head.StartsWith(AliasMark, StringComparison.Ordinal))
        {
            return DefinitionKind.Alias;
        }

        if (head.StartsWith("[", StringComparison.Ordinal))
        {
            return DefinitionKind.Dimension;
        }

        return head.EndsWith("-", StringComparison.Ordinal) ? DefinitionKind.Prefix : DefinitionKind.Unit;
    }

    private static bool CanNameDimension(string spelling) =>
        spelling is ['[', _, .., ']'] && Characters.IsName(spelling[1..^1]);

    private static bool CanNameUnit(string spelling) => Characters.IsName(spelling) && !PowerWords.IsReserved(spelling);

    private string Clean(string part) => Kind == DefinitionKind.Prefix ? part.Trim().TrimEnd('-') : part.Trim();

    private string AddSpelling(List<string> spellings, string part)
    {
        var spelling = Clean(part);
        if (!spellings.Contains(spelling))
        {
            spellings.Add(spelling);
        }

        return spelling;
    }

    private string? FindBadSpelling()
    {
        if (Kind == DefinitionKind.Dimension)
        {
            return Array.Find(Spellings, spelling => !CanNameDimension(spelling));
        }

        if (Array.Find(Spellings, spelling => !CanNameUnit(spelling)) is { } bad)
        {
            return bad;
        }

        return BaseDimension is { } dimension && !CanNameDimension(dimension) ? dimension : null;
    }
}
