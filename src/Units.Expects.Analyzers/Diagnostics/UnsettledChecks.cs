using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Units.Algebra;
using Units.Flow;
using Units.Reasoning;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Reports the <c>Magnitude</c> of a quantity in any unit, where a function needs radians or a pure number.</summary>
internal sealed class UnsettledChecks(ProjectUnits project, Body body, UnitFlow flow, Action<Diagnostic> report)
{
    private const double RadiansPerDegree = Math.PI / 180;

    private readonly UnsettledUnits _unsettled = new(project, body, flow);

    public void Check(IOperation operation, Call call)
    {
        if (MathFunctions.Of(call.Method) == MathFunction.Atan2)
        {
            CheckSharedUnit(call);
        }

        CheckArgument(operation, call, NeedOf(call));
        CheckArgument(operation, call, NeedOfBase(call));
    }

    private void CheckArgument(IOperation operation, Call call, Need? need)
    {
        if (need is null || MagnitudeReadings.Of(need.Argument, body) is not { } readings)
        {
            return;
        }

        if (CountsDigits(operation, call) || !(IsUnsettled(readings) || (!need.IsJudged && HasUnreducedRatio(readings))))
        {
            return;
        }

        var isInDegrees = need.Unit == "rad" && Sizes.AreClose(readings.Factor, RadiansPerDegree, tolerance: 1e-3);
        var unit = isInDegrees ? "deg" : need.Unit;
        var first = readings.All[0].Reading;
        var message = $"{call.Method.Name} takes {need.Description}, but Magnitude gives the number in whatever unit the "
            + $"quantity has. Convert it with In(\"{unit}\"), or declare its unit with [Expects].";

        // Any other factor may be a conversion already, from a unit that only the author knows.
        var canConvert = (isInDegrees || IsSmallRatio(readings.Factor)) && !MayHaveDimension(call, readings);
        report(Rules.UnsettledUnit.At(first.Syntax.GetLocation(), message, canConvert ? Convert(readings, unit) : []));
    }

    private void CheckSharedUnit(Call call)
    {
        if (call.Operands.ConvertAll(operand => MagnitudeReadings.Of(operand, body)) is not [{ } rise, { } run]
            || UnsettledIn(rise).Equals(UnsettledIn(run)))
        {
            return;
        }

        var message = $"{call.Method.Name} takes two numbers in one unit, but Magnitude gives each in whatever unit its "
            + "quantity has. Convert both with In, or declare their units with [Expects].";
        report(Rules.UnsettledUnit.At(rise.All[0].Reading.Syntax.GetLocation(), message));
    }

    /// <summary>A quotient that is raised to a power such as 0.286 is meant as a pure number. An area per time may be squared.</summary>
    private Need? NeedOfBase(Call call)
    {
        if (MathFunctions.Of(call.Method) != MathFunction.Pow || call.Operands is not [var number, var exponent])
        {
            return null;
        }

        var isSimplePower = Values.NumberOf(exponent) is { } power && Sizes.AreClose(power * 6, Math.Round(power * 6));
        var isRatio = MagnitudeReadings.Of(number, body) is { } readings && IsQuotient(readings);
        return isRatio && !isSimplePower ? Pure(number, isJudged: false) : null;
    }

    /// <summary>People take the logarithm of a pressure too, which <c>In("1")</c> would refuse.</summary>
    private bool MayHaveDimension(Call call, MagnitudeReadings readings) =>
        MathFunctions.Of(call.Method) == MathFunction.Logarithm && !IsQuotient(readings);

    private bool IsQuotient(MagnitudeReadings readings) => readings.All switch
    {
        [({ Instance: { } quantity }, _)] => ProductChain.StepOf(body.Variables.OnlyValueOf(quantity) ?? quantity) is { Exponent: -1 },
        [var (_, power), var (_, otherPower)] => power == -otherPower,
        _ => false,
    };

    private static Need? NeedOf(Call call) => MathFunctions.Of(call.Method) switch
    {
        MathFunction.OfAngle => new(call.Operands[0], "rad", "radians", IsJudged: true),
        MathFunction.ToAngle or MathFunction.OfPureNumber => Pure(call.Operands[0], isJudged: true),
        MathFunction.Logarithm => Pure(call.Operands[0], isJudged: false),
        MathFunction.Pow => Pure(call.Operands[^1], isJudged: false),
        _ when call.Method.Name == "Pow" && OurTypes.Declare(call.Method) => Pure(call.Operands[^1], isJudged: false),
        _ when call.Method.Name == "DegreesToRadians" && NumberTypes.IsFrameworks(call.Method) =>
            new(call.Operands[0], "deg", "degrees", IsJudged: true),
        _ => null,
    };

    private static Need Pure(IOperation argument, bool isJudged) => new(argument, "1", "a pure number", isJudged);

    /// <summary>Whether it is <c>Floor(Log10(x))</c>, which is about the number as it is printed.</summary>
    private static bool CountsDigits(IOperation logarithm, Call call) => call.Method.Name == "Log10" && logarithm.Parent
        is IConversionOperation { Type.SpecialType: SpecialType.System_Int32 }
        or IArgumentOperation { Parameter.ContainingSymbol.Name: "Floor" or "Ceiling" or "Truncate" };

    /// <summary>Whether a factor is part of a formula, as those of half and double angles are.</summary>
    private static bool IsSmallRatio(double factor) => Math.Max(factor, 1 / factor) is 1 or 2 or 3 or 4;

    private static IEnumerable<Edit> Convert(MagnitudeReadings readings, string unit)
    {
        var conversion = $"In(\"{unit}\")";
        var title = $"Convert with {conversion}";
        return readings.All switch
        {
            [({ Syntax: MemberAccessExpressionSyntax access }, _)] => [new(title, access.Name.Span, conversion)],
            [({ Syntax: MemberBindingExpressionSyntax binding }, _)] => [new(title, binding.Name.Span, conversion)],
            [var (one, power), var (other, otherPower)] when one.Parent is IBinaryOperation both && other.Parent == both =>
                [new(title, both.Syntax.Span, $"({Owner(one)} {(power == otherPower ? '*' : '/')} {Owner(other)}).{conversion}")],
            _ => [],
        };

        static string Owner(IPropertyReferenceOperation reading) => ExpressionText.Primary(reading.Instance!.Syntax);
    }

    private Powers UnsettledIn(MagnitudeReadings readings) =>
        readings.All.Aggregate(Powers.One, (product, one) => product.Times(_unsettled.In(one.Reading.Instance!), one.Exponent));

    private bool IsUnsettled(MagnitudeReadings readings) => !UnsettledIn(readings).IsOne;

    /// <summary>Whether a division left known units standing that nobody chose, as in Pa/hPa.</summary>
    private bool HasUnreducedRatio(MagnitudeReadings readings)
    {
        if (readings is not { All: [({ Instance: { } quantity }, _)] } || !IsSmallRatio(readings.Factor))
        {
            return false;
        }

        return ProductChain.StepOf(body.Variables.OnlyValueOf(quantity) ?? quantity) is { Exponent: -1 } quotient
            && flow.Of(quotient.Right)?.Unit is { Value.Dimension.IsOne: false }
            && flow.Of(quantity)?.Unit is { Value: { Dimension.IsOne: true, Size.IsOne: false } };
    }

    /// <summary>What a function takes.</summary>
    /// <param name="Argument">What it is given.</param>
    /// <param name="Unit">The unit that it needs.</param>
    /// <param name="Description">That unit in words.</param>
    /// <param name="IsJudged">Whether another rule reports a number that is known to be in a wrong unit.</param>
    private sealed record Need(IOperation Argument, string Unit, string Description, bool IsJudged);
}
