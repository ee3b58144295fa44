using Units.Algebra;
using Units.Syntax;

namespace Units.Declarations;

/// <summary>One comparison of a declared text: <c>&gt;= 0</c>, <c>&lt; 2 km</c> or <c>&gt; inner</c>.</summary>
/// <param name="IsLower">Whether values must lie above it.</param>
/// <param name="IsStrict">Whether a value that equals it is refused.</param>
/// <param name="Operand">What follows the sign.</param>
internal sealed record Limit(bool IsLower, bool IsStrict, Excerpt Operand)
{
    private const string Conjunction = "and";

    private static readonly char[] Signs = ['<', '>', '≤', '≥'];

    /// <summary>The number, or null if it names a parameter.</summary>
    public Fraction? Number { get; private init; }

    /// <summary>The number's own unit, or null if it has none.</summary>
    public Excerpt? Unit { get; private init; }

    /// <summary>The parameter whose argument is the limit, or null.</summary>
    public string? Parameter => Number is null ? Operand.Text.TrimStart('@') : null;

    public string Sign => (IsLower, IsStrict) switch
    {
        (true, true) => ">",
        (true, false) => ">=",
        (false, true) => "<",
        (false, false) => "<=",
    };

    /// <summary>The sign in words.</summary>
    public string Phrase => (IsLower, IsStrict) switch
    {
        (true, true) => "more than",
        (true, false) => "at least",
        (false, true) => "less than",
        (false, false) => "at most",
    };

    /// <summary>A quick test, which may also be true of a text that has none.</summary>
    public static bool MayBeIn(string text) => text.IndexOfAny(Signs) >= 0;

    /// <summary>Splits a declared text at its first sign. One in brackets belongs to a variable or an annotation.</summary>
    public static (Excerpt Unit, Excerpt? Limits) Split(Excerpt declared)
    {
        var (text, depth) = (declared.Text, 0);
        for (var i = 0; i < text.Length; i++)
        {
            depth += Lists.NestingOf(text[i]);

            // "=>", "==" and "!=" are no limits, but were meant as such.
            var isOtherOperator = i > 0 && text[i] is '=' or '!';
            if (depth == 0 && (isOtherOperator || Array.IndexOf(Signs, text[i]) >= 0))
            {
                return (declared.Part(0, i), declared.From(i));
            }
        }

        return (declared, null);
    }

    /// <summary>Reads comparisons that are joined by "and". Null if any cannot be read.</summary>
    public static List<Limit>? ReadAll(Excerpt text)
    {
        List<Limit> limits = [];
        for (var rest = text; ;)
        {
            var end = IndexOfConjunction(rest.Text);
            if (Read(end < 0 ? rest : rest.Part(0, end)) is not { } limit)
            {
                return null;
            }

            limits.Add(limit);
            if (end < 0)
            {
                return limits;
            }

            rest = rest.From(end + Conjunction.Length);
        }
    }

    public static string Write(IEnumerable<Limit> limits) => string.Join($" {Conjunction} ", limits);

    /// <summary>Whether a value is accepted, given the sign of its difference from the limit.</summary>
    public bool Accepts(int order) => order == 0 ? !IsStrict : (order > 0) == IsLower;

    public override string ToString() => $"{Sign} {Operand.Text}";

    private static int IndexOfConjunction(string text)
    {
        for (var start = 1; start + Conjunction.Length < text.Length; start++)
        {
            var isWord = char.IsWhiteSpace(text[start - 1]) && !Characters.ContinuesName(text[start + Conjunction.Length]);
            if (isWord && string.CompareOrdinal(text, start, Conjunction, 0, Conjunction.Length) == 0)
            {
                return start;
            }
        }

        return -1;
    }

    private static Limit? Read(Excerpt text)
    {
        var (isLower, isStrict, length) = text.Text switch
        {
            ['>', '=', ..] => (true, false, 2),
            ['<', '=', ..] => (false, false, 2),
            ['≥', ..] => (true, false, 1),
            ['≤', ..] => (false, false, 1),
            ['>', ..] => (true, true, 1),
            ['<', ..] => (false, true, 1),
            _ => (false, false, 0),
        };
        var limit = new Limit(isLower, isStrict, text.From(length));
        if (length == 0 || MayBeIn(limit.Operand.Text) || limit.Operand.Items().Count > 1)
        {
            return null;
        }

        return Characters.IsName(limit.Parameter!) ? limit : limit.WithNumber();
    }

    /// <summary>Whether the text after a number goes on with it, as in "1 500". It would be read as a unit's factor.</summary>
    private static bool ContinuesNumber(string rest) =>
        rest.TrimStart('/', '*', '^', '.', ',', '_', ' ') is [>= '0' and <= '9', ..]
        && !rest.StartsWith("1/", StringComparison.Ordinal);

    private Limit? WithNumber()
    {
        var scanner = new Scanner(Operand.Text.Replace('−', '-'));
        if (Numerals.ReadSigned(scanner) is not { } number || double.IsInfinity(number.ToDouble()))
        {
            return null;
        }

        var unit = Operand.From(scanner.Position);
        if (ContinuesNumber(unit.Text))
        {
            return null;
        }

        return this with { Number = number, Unit = unit.Text.Length == 0 ? null : unit };
    }
}
