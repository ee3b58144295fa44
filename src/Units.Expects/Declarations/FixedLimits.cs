using Units.Algebra;
using Units.Definitions;

namespace Units.Declarations;

/// <summary>What can be told, with no call, about the limits of one declared text that are numbers.</summary>
internal sealed class FixedLimits(UnitSpec spec, Catalogue catalogue)
{
    /// <summary>Those whose units are known.</summary>
    public List<(Limit Limit, Amount Amount)> All { get; } =
    [
        .. spec.Limits.Select(limit => (limit, amount: Amount.Of(limit, spec, catalogue)!)).Where(each => each.amount is not null),
    ];

    /// <summary>Whether they refuse what a property holds that was never set.</summary>
    public bool ExcludeZero => Amount.OfPlain(Fraction.Zero, spec, catalogue) is { } zero && FindBrokenBy(zero) is not null;

    /// <summary>The first that a value is sure to break, or null.</summary>
    public Limit? FindBrokenBy(Amount value) =>
        All.Find(each => value.CompareTo(each.Amount) is { } order && !each.Limit.Accepts(order)).Limit;

    /// <summary>Whether these leave no value that is above one which the others accept or, if not strictly, equal to it.</summary>
    public bool LieBelow(FixedLimits others, bool isStrict)
    {
        var pairs = All.Where(upper => !upper.Limit.IsLower)
            .SelectMany(upper => others.All.Where(lower => lower.Limit.IsLower).Select(lower => (upper, lower)));
        return pairs.Any(pair => pair.upper.Amount.CompareTo(pair.lower.Amount) switch
        {
            < 0 => true,
            0 => isStrict || pair.upper.Limit.IsStrict || pair.lower.Limit.IsStrict,
            _ => false,
        });
    }

    /// <summary>Reports a limit that does not fit what is declared, and limits that leave no value.</summary>
    public void Validate(string subject, Problems problems)
    {
        foreach (var limit in spec.Limits.Where(limit => limit.Parameter is null))
        {
            Validate(limit, subject, problems);
        }

        if (LieBelow(this, isStrict: false) || AllLevelsAreTooHigh())
        {
            Report(spec.LimitText!, $"{subject} can have no value that is {spec.LimitText!.Text}. Correct the limits.", problems);
        }
    }

    /// <summary>Why a value that is declared so cannot be compared with one in a unit, or null if it may be.</summary>
    public string? DescribeMismatch(UnitExpression unit)
    {
        if (spec.Kind == SpecKind.Dimension)
        {
            var dimension = catalogue.ParseDimension(spec.Text, out _);
            var isOther = dimension?.Equals(unit.Value.Dimension) == false;
            return isOther ? $"{MismatchText.Quote(unit)} is no {Dimensions.Describe(dimension!)}" : null;
        }

        // With no declared unit, the limits must still convert to each other.
        var declared = spec.Kind == SpecKind.Unit
            ? catalogue.Parse(spec.Text, out _)
            : All.Select(each => each.Amount.Unit).FirstOrDefault(own => own is not null);
        var fits = declared is null || unit.MismatchWith(declared) == Mismatch.None;
        return fits ? null : $"{MismatchText.Quote(unit)} does not convert to {MismatchText.Quote(declared!)}";
    }

    private static void Report(Excerpt where, string text, Problems problems) => problems.Add(ProblemKind.BadLimit, where, text);

    /// <summary>Every number in a logarithmic unit stands for more than zero.</summary>
    private bool AllLevelsAreTooHigh() =>
        spec.Kind == SpecKind.Unit
        && All.Exists(each => !each.Limit.IsLower && each.Amount.CompareTo(Amount.Zero) <= 0)
        && catalogue.Parse(spec.Text, out _)?.Logarithm is not null;

    private void Validate(Limit limit, string subject, Problems problems)
    {
        var start = $"{subject} has the limit '{limit}'";
        if (limit.Unit is not { } own)
        {
            if (spec.Kind != SpecKind.Unit && limit.Number!.Sign != 0)
            {
                Report(limit.Operand, $"{start}, but '{spec.Text}' has no unit for that number. Write one after it.", problems);
            }

            return;
        }

        if (catalogue.FindFault(own.Text) is { } fault)
        {
            problems.Add(fault, catalogue.Suggest(fault), own, $"the limit '{limit}' of {subject}");
        }
        else if (DescribeMismatch(catalogue.Parse(own.Text, out _)!) is { } mismatch)
        {
            Report(limit.Operand, $"{start}, but {mismatch}. Write the limit in a unit that fits.", problems);
        }
    }
}
