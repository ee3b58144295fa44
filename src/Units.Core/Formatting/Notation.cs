using Units.Algebra;
using Units.Syntax;

namespace Units.Formatting;

/// <summary>The formats D, P, C, H and L, which differ only in their signs, their exponents and their ratios.</summary>
/// <param name="Times">What stands between two factors.</param>
/// <param name="Over">What stands before a divisor.</param>
/// <param name="Raise">Sets the text of an exponent.</param>
internal sealed record Notation(string Times, string Over, Func<string, string> Raise)
{
    public static readonly Notation Default = new(" * ", " / ", power => " ** " + Bracketed(power));

    public static readonly Notation Compact = new("*", "/", power => "**" + Bracketed(power));

    public static readonly Notation Pretty = new("·", "/", power => string.Concat(power.Select(Characters.ToSuperscript)));

    public static readonly Notation Html = new(" ", "/", power => $"<sup>{power}</sup>")
    {
        Escape = Markup.EscapeHtml,
        GroupsDivisors = true,
    };

    public static readonly Notation Latex = new(@" \cdot ", "", power => $"^{{{power}}}")
    {
        Escape = name => $@"\mathrm{{{Markup.EscapeLatex(name)}}}",
        StacksRatios = true,
    };

    private Func<string, string> Escape { get; init; } = name => name;

    /// <summary>Whether it writes W/(m K) and not W/m/K.</summary>
    private bool GroupsDivisors { get; init; }

    /// <summary>Whether the divisors stand below a line.</summary>
    private bool StacksRatios { get; init; }

    /// <summary>Puts brackets around an exponent that is a fraction, whose slash would otherwise divide the unit.</summary>
    public static string Bracketed(string power) => power.Contains('/') ? $"({power})" : power;

    public string Write(IReadOnlyList<UnitFactor> factors, FormatOptions options)
    {
        if (factors.Count == 0)
        {
            return options.UseSymbols ? "" : Escape("dimensionless");
        }

        var language = options.UseSymbols ? null : Language.Of(options.Culture);

        // Only the first name takes a plural, as in "kilomètres par heure".
        var counted = factors.FirstOrDefault(factor => factor.Exponent > 0 && !factor.Unit.IsNumber);

        var above = factors.Where(factor => factor.Exponent > 0).Select(factor => Term(factor, factor.Power)).ToList();
        var divisors = factors.Where(factor => factor.Exponent < 0).ToList();
        if (options.NegativeExponents || divisors.Count == 0)
        {
            return string.Join(Times, above.Concat(divisors.Select(factor => Term(factor, factor.Power))));
        }

        var top = above.Count == 0 ? "1" : string.Join(Times, above);
        var below = divisors.ConvertAll(factor => Term(factor, -factor.Power));
        if (StacksRatios)
        {
            return Stacked(top, below);
        }

        // The 100 of L/(100·km) stays beside its unit in every format.
        var isGrouped = below.Count > 1 && (GroupsDivisors || divisors.Exists(factor => factor.Unit.IsNumber));
        var over = language is null ? Over : $" {language.Per} ";
        return isGrouped ? $"{top}{over}({string.Join(Times, below)})" : top + over + string.Join(over, below);

        string Term(UnitFactor factor, Rational power)
        {
            var count = ReferenceEquals(factor, counted) ? options.Count : null;
            var word = Escape(options.UseSymbols ? factor.Symbol : language?.Name(factor, count) ?? factor.Name);
            return power.IsOne ? word : word + Raise(power.ToString(options.FractionalExponents));
        }
    }

    private string Stacked(string top, List<string> below)
    {
        var bottom = below is [var only] ? only : $@"\left({string.Join(Times, below)}\right)";
        return $@"\frac{{{top}}}{{{bottom}}}";
    }
}
