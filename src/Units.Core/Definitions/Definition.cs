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
    public readonly string Line;

    /// <summary>The meaning, once evaluated. A prefix is held as a number.</summary>
    public volatile NamedUnit? Value;
    public bool IsBuiltIn;

    private readonly string? _file;
    private readonly int _lineNumber;

    private Definition(string line, string? file, int lineNumber)
    {
        (Line, _file, _lineNumber) = (line, file, lineNumber);
        var parts = line.Split('=');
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
    public static List<Definition> ReadAll(string text, string? file)
    {
        var definitions = new List<Definition>();
        using var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            var comment = line.IndexOf('#');
            line = Characters.Normalize(comment < 0 ? line : line[..comment]).Trim();

            // A line that is too long will be refused. With its signs gone, no time is spent on splitting it.
            if (line.Length > UnitParser.MaxLength)
            {
                line = line.Replace('=', ' ');
            }

            if (line.Length > 0)
            {
                definitions.Add(new(line, file, number));
            }
        }

        return definitions;
    }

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
            return Locate(UnitParser.TooLong(Line));
        }

        if (Line[0] == '@' && Kind != DefinitionKind.Alias)
        {
            return Fault(
                FaultKind.Syntax,
                "The only directive is '@alias unit = name'. Load other files one by one, and add contexts in code.");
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

    public ParseFault Fault(FaultKind kind, string reason) => Locate(new(kind, Line, 0, reason));

    /// <summary>Moves a fault in a part of this line to the whole line, and adds the file and line number.</summary>
    public ParseFault Locate(ParseFault fault)
    {
        var startOfPart = Line.IndexOf(fault.Text, Line.IndexOf('=') + 1, StringComparison.Ordinal);
        return fault with { Text = Line, Position = fault.Position + Math.Max(0, startOfPart), Place = Place() };
    }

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

    private static bool CanNameUnit(string spelling)
    {
        var belongsToGrammar = spelling.ToLowerInvariant()
            is "per" or "square" or "sq" or "cubic" or "cu" or "squared" or "cubed"
            or "reciprocal" or "inverse" or "dimensionless" or "π";
        return Characters.IsName(spelling) && !belongsToGrammar;
    }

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

    private string? Place()
    {
        if (_file is not null)
        {
            return $"{_file}, line {_lineNumber}";
        }

        // Most calls define one line, and its number would only be noise.
        return _lineNumber > 1 ? $"Line {_lineNumber}" : null;
    }
}
