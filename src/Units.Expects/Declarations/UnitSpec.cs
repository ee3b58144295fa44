using System.Text.RegularExpressions;
using Units.Algebra;
using Units.Definitions;
using Units.Syntax;

namespace Units.Declarations;

internal enum SpecKind
{
    Unit,
    Dimension,
    Any,
    Relation,
    Dataset,
}

/// <summary>What is declared for one value: <c>m/s</c>, <c>[length]</c>, <c>*</c>, <c>=A^2</c> or <c>{speed: m/s}</c>.</summary>
internal sealed class UnitSpec
{
    /// <summary>The word that makes <c>=delta A</c> the unit of a difference of two values in <c>A</c>.</summary>
    private const string DeltaWord = "delta";

    private const string DeltaPrefix = DeltaWord + "_";

    /// <param name="source">The text.</param>
    /// <param name="isDeltaAVariable">Whether the method has a variable of that name, so that the word is no keyword.</param>
    public UnitSpec(Excerpt source, bool isDeltaAVariable = false)
    {
        Source = source;
        Kind = KindOf(source.Text);
        if (Kind == SpecKind.Relation)
        {
            var product = isDeltaAVariable ? source.Text[1..] : WithDeltasJoined(source.Text[1..]);
            Relation = UnitParser.Parse(product, new VariableNames(readsDelta: !isDeltaAVariable), Dialect.Symbols, out _);
        }
        else if (Kind == SpecKind.Dataset && source.Text[^1] == '}')
        {
            Columns = source.Inside().Items().ConvertAll(ReadColumn);
        }
    }

    public SpecKind Kind { get; }

    public Excerpt Source { get; }

    public string Text => Source.Text;

    /// <summary>A relation as a product of its variables, or null if it is malformed.</summary>
    public UnitExpression? Relation { get; }

    /// <summary>The variable of a relation such as <c>=A</c>, which can take its unit from an argument.</summary>
    public string? Variable => Relation?.Single?.Name is { } name && !IsDifference(name) ? name : null;

    /// <summary>
    /// Whether it is a relation such as <c>=A*B</c> or <c>=delta A</c>, which can give no variable its unit.
    /// </summary>
    public bool IsProduct => Kind == SpecKind.Relation && Variable is null;

    /// <summary>The variables that a relation names.</summary>
    public IEnumerable<string> VariablesUsed => Relation?.Factors.Select(factor => VariableIn(factor.Unit.Name)) ?? [];

    /// <summary>A dataset's variables. There are none if the closing brace is missing.</summary>
    public IReadOnlyList<(string Name, UnitSpec Spec)> Columns { get; } = [];

    public static SpecKind KindOf(string text) => text switch
    {
        "*" => SpecKind.Any,
        ['=', ..] => SpecKind.Relation,
        ['{', ..] => SpecKind.Dataset,
        _ when NamesDimension(text) => SpecKind.Dimension,
        _ => SpecKind.Unit,
    };

    /// <summary>Whether a text names a variable "delta", as a method could before that word meant a difference.</summary>
    public static bool DeclaresVariableDelta(string text) => text is ['=', ..] && text[1..].Trim() == DeltaWord;

    /// <summary>Whether a relation's factor stands for the difference that belongs to its variable.</summary>
    public static bool IsDifference(string factor) => factor.StartsWith(DeltaPrefix, StringComparison.Ordinal);

    /// <summary>The variable in a relation's factor: the A of <c>A</c> and of <c>delta A</c>.</summary>
    public static string VariableIn(string factor) => IsDifference(factor) ? factor[DeltaPrefix.Length..] : factor;

    /// <summary>Reports whatever in the text cannot be read.</summary>
    public void Validate(Catalogue catalogue, string subject, Problems problems)
    {
        ParseFault? fault = null;
        switch (Kind)
        {
            case SpecKind.Unit:
                fault = catalogue.FindFault(Text);
                break;
            case SpecKind.Dimension:
                catalogue.ParseDimension(Text, out fault);
                break;
            case SpecKind.Relation:
                ValidateRelation(subject, problems);
                break;
            case SpecKind.Dataset:
                ValidateColumns(catalogue, subject, problems);
                break;
        }

        if (fault is not null)
        {
            problems.Add(fault, catalogue.Suggest(fault), Source, subject);
        }
    }

    /// <summary>Whether a bracket opens the name of a dimension, as those of <c>mm[Hg]</c> and <c>[-]</c> do not.</summary>
    private static bool NamesDimension(string text)
    {
        var open = text.IndexOf('[');
        var followsName = open > 0 && char.IsLetter(text[open - 1]);
        return open >= 0 && !followsName && !text.Contains("[-]");
    }

    /// <summary>Makes one name of <c>delta A</c>, so that an exponent after it is that of the difference.</summary>
    private static string WithDeltasJoined(string product) =>
        product.Contains(DeltaWord) ? Regex.Replace(product, $@"\b{DeltaWord}\s+(?=\p{{L}})", DeltaPrefix) : product;

    /// <summary>Reads <c>name: unit</c>. An item with no name gets an empty one, which validation then reports.</summary>
    private static (string Name, UnitSpec Spec) ReadColumn(Excerpt item) =>
        item.SplitName() is ({ } name, var unit) ? (name.Text, new(unit)) : ("", new(item.Part(0, 0)));

    /// <summary>False for a number in the relation. That includes π, which is spelt like a name.</summary>
    private static bool IsVariable(Factor factor) => Characters.IsName(factor.Unit.Name) && factor.Unit.Value.Size.IsOne;

    private void ValidateRelation(string subject, Problems problems)
    {
        if (Relation is { IsPlain: false } && Relation.Factors.All(IsVariable))
        {
            return;
        }

        problems.Add(
            ProblemKind.MalformedUnit,
            Source,
            $"{subject} has a bad relation, '{Text}'. Write a product of variables with no numbers, "
            + "such as \"=A^2*B\" or \"=delta A/B\".");
    }

    private void ValidateColumns(Catalogue catalogue, string subject, Problems problems)
    {
        var names = Columns.Select(column => column.Name).ToList();
        var isEachNamedOnce = names.Count > 0 && !names.Contains("") && names.Distinct().Count() == names.Count;
        if (!isEachNamedOnce || Columns.Any(column => column.Spec.Kind is SpecKind.Relation or SpecKind.Dataset))
        {
            problems.Add(
                ProblemKind.MalformedUnit,
                Source,
                $"{subject} has a bad list of variables, '{Text}'. "
                + "Name each once, with a unit, a dimension or *: \"{speed: m/s, height: [length]}\".");
            return;
        }

        foreach (var (_, spec) in Columns)
        {
            spec.Validate(catalogue, subject, problems);
        }
    }

    /// <summary>In a relation every word is a variable, digits included: A1 and A2 are two of them.</summary>
    private sealed class VariableNames(bool readsDelta) : INameTable
    {
        public ISpellingRules SpellingRules => PlainSpellings.Instance;

        public NamedUnit? Find(string name)
        {
            // The parser offers "A B" as the one name A_B first, which must not be taken.
            var variable = readsDelta ? VariableIn(name) : name;
            return variable.Length == 0 || variable.Contains("_") ? null : new(name, name, UnitValue.One);
        }

        public IReadOnlyList<string> Readings(string name) => [];
    }
}
