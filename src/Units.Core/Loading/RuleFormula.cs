using System.Text.RegularExpressions;
using Units.Algebra;
using Units.Contexts;
using Units.Definitions;
using Units.Syntax;

namespace Units.Loading;

/// <summary>What follows the colon of a rule: a product of powers of the value, parameters, units and numbers.</summary>
internal sealed class RuleFormula
{
    public const string Value = "value";

    private readonly SourceLine _line;
    private readonly Factor[] _variables;
    private readonly UnitValue _constant;

    private static Regex SignOfExponent => field ??= new(@"(\*\*|\^)[ (]*[+-]|(?<!\w)[\d.]+[eE][+-]");

    private RuleFormula(SourceLine line, Factor[] variables, UnitValue constant) =>
        (_line, _variables, _constant) = (line, variables, constant);

    /// <summary>The formula, or null and the fault.</summary>
    public static RuleFormula? Read(
        SourceLine line, string text, string[] parameters, INameTable units, Dialect dialect, out ParseFault? fault)
    {
        // The grammar of units would take the minus of "value-offset" for a hyphen.
        if (SignOfExponent.Replace(text, "").AsSpan().ContainsAny('+', '-'))
        {
            fault = line.Fault(
                FaultKind.Syntax,
                "A rule in a file is a product of powers, with no sum or sign. Write this one with UnitContext.WithRule.");
            return null;
        }

        var names = new FormulaNames([Value, .. parameters], units);
        if (UnitParser.Parse(text.Trim(), names, dialect, out fault) is not { } product)
        {
            fault = line.Locate(fault!);
            return null;
        }

        var constant = product.Factors
            .Where(factor => !names.IsVariable(factor.Unit))
            .Aggregate(UnitValue.One, (value, factor) => value.Times(factor.Unit.Value, factor.Exponent));
        return new(line, Array.FindAll(product.Factors, factor => names.IsVariable(factor.Unit)), constant);
    }

    /// <summary>Why the formula does not lead from one unit to another. With a parameter, only its value can tell.</summary>
    public ParseFault? FindMismatch(Unit from, Unit to, UnitContext context)
    {
        var hasParameter = Array.Exists(_variables, variable => variable.Unit.Name != Value);
        return hasParameter ? null : Mismatch(UnitOf(ValuesOf(from, context), context), to);
    }

    /// <summary>The formula as a rule between two units of size one.</summary>
    public ContextRule AsRule(Unit from, Unit to) => new(from, to, context => Prepare(from, to, context));

    /// <summary>A point such as 20 °C, or a level, counts from the true zero.</summary>
    private static Quantity Linear(Quantity quantity) =>
        quantity.Unit.IsPoint || quantity.Unit.IsLogarithmic ? quantity.To(quantity.Unit.Base) : quantity;

    private RouteStage Prepare(Unit from, Unit to, UnitContext context)
    {
        var values = ValuesOf(from, context);
        var unit = UnitOf(values, context);
        if (Mismatch(unit, to) is { } fault)
        {
            throw new UnitError(fault.Describe([]));
        }

        var size = Scale.ToFraction(unit.Size).ToDouble();
        return RouteStage.Of(number => Evaluate(number, values) * size);
    }

    /// <summary>What each variable stands for. For the value itself, only the unit is known yet.</summary>
    private Quantity[] ValuesOf(Unit from, UnitContext context) =>
        Array.ConvertAll(_variables, variable => variable.Unit.Name == Value ? new(1, from) : Linear(context[variable.Unit.Name]));

    private UnitValue UnitOf(Quantity[] values, UnitContext context)
    {
        var unit = _constant;
        for (var i = 0; i < values.Length; i++)
        {
            unit = unit.Times(values[i].Unit.Expression.Value, _variables[i].Exponent);
        }

        return context.Sizes.Resolve(unit);
    }

    private double Evaluate(double number, Quantity[] values)
    {
        // Dividing once at the end rounds less than multiplying by reciprocals would.
        var (above, below) = (1.0, 1.0);
        for (var i = 0; i < values.Length; i++)
        {
            var variable = _variables[i];
            var magnitude = variable.Unit.Name == Value ? number : values[i].Magnitude;
            var exponent = Math.Abs(variable.Exponent.Value);
            var power = exponent == 1 ? magnitude : Math.Pow(magnitude, exponent);
            (above, below) = variable.Exponent.IsPositive ? (above * power, below) : (above, below * power);
        }

        return above / below;
    }

    private ParseFault? Mismatch(UnitValue result, Unit to)
    {
        if (result.Dimension.Equals(to.Expression.Value.Dimension))
        {
            return null;
        }

        return _line.Fault(
            FaultKind.Definition,
            $"The rule gives {Dimensions.Describe(result.Dimension)}, not {to.Dimension}. "
            + "Check its formula, the units of its parameters, and that the context gives each 'nan' unit a size.");
    }

    /// <summary>The names of units, behind those of the variables.</summary>
    private sealed class FormulaNames(string[] variables, INameTable units) : INameTable
    {
        // Each has a dimension of its own, so that none is taken for a number or for a unit of its name.
        private readonly NamedUnit[] _variables = Array.ConvertAll(
            variables,
            name => new NamedUnit(name, name, UnitValue.OfDimension(Powers.Of(Dimensions.Key("[variable]", name)))));

        public ISpellingRules SpellingRules => units.SpellingRules;

        public bool IsVariable(NamedUnit unit) => _variables.Contains(unit);

        public NamedUnit? Find(string name) => Array.Find(_variables, variable => variable.Name == name) ?? units.Find(name);

        public IReadOnlyList<string> Readings(string name) => units.Readings(name);
    }
}
