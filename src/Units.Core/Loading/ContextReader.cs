using System.Globalization;
using System.Text.RegularExpressions;
using Units.Algebra;
using Units.Backports;
using Units.Caching;
using Units.Contexts;
using Units.Definitions;
using Units.Simplification;
using Units.Syntax;

namespace Units.Loading;

/// <summary>Makes a context of a <c>@context</c> block.</summary>
/// <param name="catalogue">The definitions with those of the block's file, which the registry does not have yet.</param>
/// <param name="registry">The registry that the context's units belong to.</param>
internal sealed class ContextReader(Catalogue catalogue, UnitRegistry registry)
{
    /// <summary>Adding rules and searching them both take the square of their number in time.</summary>
    private const int MostRules = 1000;

    private readonly RelationNames _names = new(catalogue.Names);
    private readonly Dialect _dialect = catalogue.Dialect.ForDefinitions();

    private static Regex Heading => field ??= new(@"^@context\s*(\((?<parameters>.*)\)|\s)(?<names>[^()]+)$");

    private static Regex Rule => field ??= new(@"^(?<from>[^<>:]+)(?<both><)?->(?<to>[^<>:]+):(?<formula>.+)$");

    /// <summary>The contexts by their names and aliases.</summary>
    /// <param name="blocks">The blocks, in the order of their file.</param>
    /// <param name="earlier">The registry's contexts, which are left as they are.</param>
    /// <param name="allowsRedefinition">Whether a name that is taken may be given to another context.</param>
    public Dictionary<string, UnitContext> ReadAll(List<ContextBlock> blocks, ContextTable earlier, bool allowsRedefinition)
    {
        var contexts = new Dictionary<string, UnitContext>(StringComparer.Ordinal);
        foreach (var block in blocks)
        {
            var (context, names) = Read(block);
            foreach (var name in names)
            {
                var taken = contexts.GetValueOrDefault(name) ?? earlier.Find(name);
                if (taken is not null && taken.SourceText != context.SourceText && !allowsRedefinition)
                {
                    throw Error(
                        block.Heading,
                        $"The context '{name}' is already defined. Choose another name, or pass Redefinition.Allow.",
                        FaultKind.Definition);
                }

                contexts[name] = context;
            }
        }

        return contexts;
    }

    /// <summary>The context, and its name followed by its aliases.</summary>
    private (UnitContext Context, string[] Names) Read(ContextBlock block)
    {
        var heading = Heading.Match(block.Heading.Text);
        var names = Lists.Trimmed(heading.Groups["names"].Value, "=");
        if (!heading.Success || !Array.TrueForAll(names, Characters.IsName))
        {
            throw Error(block.Heading, "Start a context as '@context name', or '@context(n = 1) name = alias'.");
        }

        var parameters = ReadParameters(block.Heading, heading.Groups["parameters"].Value);
        var sizes = ReadSizes(block.Body.FindAll(line => !IsRule(line)));
        var context = new UnitContext(names[0]) { Sizes = sizes, SourceText = block.Text };
        foreach (var (name, defaultValue) in parameters)
        {
            context = context.WithParameter(name, defaultValue);
        }

        var rules = block.Body.FindAll(IsRule);
        if (rules.Count > MostRules)
        {
            throw Error(block.Heading, "The context has more rules than the limit of 1,000. Split it.");
        }

        foreach (var line in rules)
        {
            context = WithRules(context, line, [.. parameters.Keys]);
        }

        return (context, names);
    }

    private static bool IsRule(SourceLine line) => line.Text.Contains("->", StringComparison.Ordinal);

    private Dictionary<string, Quantity?> ReadParameters(SourceLine heading, string text)
    {
        var parameters = new Dictionary<string, Quantity?>(StringComparer.Ordinal);
        foreach (var item in Lists.Split(text).Where(item => item.Length > 0))
        {
            if (Lists.Trimmed(item, "=") is not [var name, var value] || !Characters.IsName(name))
            {
                throw Error(heading, $"Write the parameter '{item}' as 'name = number'.");
            }

            if (name == RuleFormula.Value || !parameters.TryAdd(name, ReadDefault(heading, value)))
            {
                throw Error(heading, $"The name '{name}' is taken in this context. Choose another.");
            }
        }

        return parameters;
    }

    private Quantity? ReadDefault(SourceLine heading, string text)
    {
        var parts = text.Split(' ', 2);
        if (!Doubles.TryRead(parts[0], CultureInfo.InvariantCulture, out var number))
        {
            throw Error(heading, $"'{text}' cannot be a default. Write a number, and any unit after a space.");
        }

        // pint needs a default, so its files write 0 or NaN for none. In a product neither could give an answer.
        if (number == 0 || !double.IsFinite(number))
        {
            return null;
        }

        return parts is [_, var unit] ? new Quantity(number, UnitPool.Get(Parse(heading, unit, _names, _dialect), registry)) : number;
    }

    /// <summary>Reads the lines such as <c>EUR = 1.1 USD</c>.</summary>
    private UnitSizes ReadSizes(List<SourceLine> lines)
    {
        var sized = lines.ConvertAll(ReadSize);
        var sizes = UnitSizes.Of(sized);
        var circular = sized.FindIndex(size => sizes.IsCircular(size.Unit));
        return circular < 0
            ? sizes
            : throw Error(lines[circular], "The sizes are circular. Give one by another unit.", FaultKind.Definition);
    }

    private (NamedUnit Unit, UnitExpression Size) ReadSize(SourceLine line)
    {
        if (Lists.Trimmed(line.Text, "=") is not [var name, [_, ..] relation])
        {
            throw Error(
                line, "A context has rules, as in '[mass] -> [energy]: value * c^2', and sizes, as in 'EUR = 1.1 USD'.");
        }

        // A conversion that exists is never overruled, so another size for an ordinary unit would go unused.
        if (Parse(line, name, _names, _dialect).Single is not { } unit || !catalogue.HasUnknownSize(unit))
        {
            throw Error(
                line,
                $"A context cannot change a unit that has a size. Define it with none, as in '{name} = nan', "
                + "or give each size a name of its own.");
        }

        return (unit, Parse(line, relation, _names, _dialect));
    }

    private UnitContext WithRules(UnitContext context, SourceLine line, string[] parameters)
    {
        var rule = Rule.Match(line.Text);
        if (!rule.Success)
        {
            throw Error(line, "Write a rule as '[length] -> [frequency]: speed_of_light / value'.");
        }

        var (from, to) = (UnitOfDimension(line, rule.Groups["from"].Value), UnitOfDimension(line, rule.Groups["to"].Value));
        var formula = RuleFormula.Read(line, rule.Groups["formula"].Value, parameters, _names, _dialect, out var fault)
            ?? throw UnitError.For(fault!, catalogue);
        if (formula.FindMismatch(from, to, context) is { } mismatch)
        {
            throw UnitError.For(mismatch, catalogue);
        }

        var forward = context.WithRule(formula.AsRule(from, to));
        return rule.Groups["both"].Success ? forward.WithRule(formula.AsRule(to, from)) : forward;
    }

    /// <summary>The unit of size one in which a rule takes or gives a dimension.</summary>
    private Unit UnitOfDimension(SourceLine line, string text)
    {
        var dimension = Parse(line, text, catalogue.DimensionNames, Dialect.Symbols.ForDefinitions()).Value.Dimension;

        // These two count cycles, so that rad/s and rad/m are refused instead of coming out 2π too large.
        var countsCycles = text.Trim() is "[frequency]" or "[wavenumber]";
        var unit = BaseUnits.Of(dimension, Powers.One, registry).Expression;
        return UnitPool.Get(countsCycles ? unit.Times(Catalogue.BuiltIn.Parse("Hz*s", out _)!, 1) : unit, registry);
    }

    private UnitExpression Parse(SourceLine line, string text, INameTable names, Dialect dialect) =>
        UnitParser.Parse(text.Trim(), names, dialect, out var fault)
        ?? throw UnitError.For(line.Locate(fault!), catalogue);

    private UnitError Error(SourceLine line, string reason, FaultKind kind = FaultKind.Syntax) =>
        UnitError.For(line.Fault(kind, reason), catalogue);
}
