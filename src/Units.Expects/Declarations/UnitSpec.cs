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
/// <remarks>Limits may follow it, as in <c>m/s &gt;= 0</c>.</remarks>
internal sealed class UnitSpec
{
    /// <summary>The word that makes <c>=delta A</c> the unit of a difference of two values in <c>A</c>.</summary>
    private const string DeltaWord = "delta";

    private const string DeltaPrefix = DeltaWord + "_";

    /// <param name="whole">The text.</param>
    /// <param name="isDeltaAVariable">Whether the method has a variable of that name, so that the word is no keyword.</param>
    public UnitSpec(Excerpt whole, bool isDeltaAVariable = false)
    {
        var (source, limits) = Limit.Split(whole);
        (Whole, Source, LimitText) = (whole, source, limits);
        Limits = (limits is null ? null : Limit.ReadAll(limits)) ?? [];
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

    /// <summary>The text with its limits.</summary>
    public Excerpt Whole { get; }

    /// <summary>The text before its limits.</summary>
    public Excerpt Source { get; }

    public string Text => Source.Text;

    /// <summary>The text of its limits, or null if it has none.</summary>
    public Excerpt? LimitText { get; }

    /// <summary>Its own limits, without those of a dataset's variables. There are none if they cannot be read.</summary>
    public IReadOnlyList<Limit> Limits { get; }

    /// <summary>Itself, and what it declares for a dataset's variables.</summary>
    public IEnumerable<UnitSpec> WithColumns => Columns.Select(column => column.Spec).Prepend(this);

    /// <summary>The limits within it that name a parameter.</summary>
    public IEnumerable<Limit> NamedLimits => WithColumns.SelectMany(spec => spec.Limits).Where(limit => limit.Parameter is not null);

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
    public static bool DeclaresVariableDelta(string text) =>
        text is ['=', ..] && Limit.Split(Excerpt.Whole(text[1..], site: default)).Unit.Text == DeltaWord;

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

        ValidateLimits(catalogue, subject, problems);
    }

    /// <summary>The same for a text that belongs to no method, and so can speak of one value only.</summary>
    public void ValidateAlone(Catalogue catalogue, Problems problems)
    {
        if (Kind is SpecKind.Relation or SpecKind.Dataset || Source.Items().Count > 1 || NamedLimits.Any())
        {
            problems.Add(
                ProblemKind.Unsuitable,
                Whole,
                $"'{Whole.Text}' is about more than one value. Write a unit, a dimension or *, with limits that are numbers.");
            return;
        }

        Validate(catalogue, "the value", problems);
    }

    /// <summary>Reports limits that cannot be read or met. Those that name a parameter are the declaration's to check.</summary>
    public void ValidateLimits(Catalogue catalogue, string subject, Problems problems)
    {
        if (Limits.Count > 0)
        {
            new FixedLimits(this, catalogue).Validate(subject, problems);
        }
        else if (LimitText is not null)
        {
            problems.Add(
                ProblemKind.BadLimit,
                LimitText,
                $"{subject} has a limit that cannot be read, '{LimitText.Text}'. After the unit, write <, <=, > or >= with a number, "
                + "a quantity or a parameter's name. Join several with 'and', as in \"m > 0 and <= 2.5 km\". "
                + "A number has no comma and no digit groups.");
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
