using System.Globalization;
using Units.Arithmetic;
using Units.Variables;

namespace Units.Grids;

/// <summary>The values of one coordinate, for finding positions by them and for comparing them with another's.</summary>
internal sealed class Labels(string dimension, Variable coordinate)
{
    /// <summary>
    /// Computed labels differ by rounding. As a share of the step to the next label, this never confuses two.
    /// </summary>
    private const double ShareOfStep = 1e-9;

    /// <summary>A few roundings of the label itself.</summary>
    private const double ShareOfValue = 1e-15;

    private readonly Variable _coordinate = coordinate;
    private readonly QuantityArray _labels = coordinate.Read();

    private IEnumerable<int> Positions => Enumerable.Range(0, _labels.Length);

    /// <summary>Checks that the dimensions that both have coordinates for, at one length, have the same labels.</summary>
    /// <exception cref="ArgumentException">A label differs.</exception>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public static void RequireAgreement(
        IReadOnlyDictionary<string, Variable> coordinates, IEnumerable<KeyValuePair<string, Variable>> others)
    {
        foreach (var (name, other) in others)
        {
            if (coordinates.TryGetValue(name, out var coordinate) && coordinate != other)
            {
                new Labels(name, coordinate).RequireSameAs(new(name, other));
            }
        }
    }

    /// <exception cref="KeyNotFoundException">No label is equal to it.</exception>
    /// <exception cref="ArgumentException">Several are.</exception>
    public int Find(Quantity label)
    {
        var number = NumberOf(label);
        var equal = Positions.Where(position => _labels.Values[position] == number).ToList();
        var found = equal.Count > 0 ? equal : [.. Positions.Where(position => IsAt(position, number, label))];
        return found switch
        {
            [var position] => position,
            [] => throw new KeyNotFoundException(
                $"'{dimension}' has no label {Describe(label)}, only {_labels}. Use one of those, or SelectNearest."),
            _ => throw new ArgumentException(
                $"'{dimension}' has the label {Describe(label)} {found.Count} times. Use SelectRange or SelectAt.",
                nameof(label)),
        };
    }

    /// <summary>The position of the nearest label, or of the first of two that are as near.</summary>
    /// <exception cref="KeyNotFoundException">There is none, or none within the tolerance.</exception>
    public int FindNearest(Quantity label, Quantity? tolerance)
    {
        var number = NumberOf(label);
        var candidates = Positions.Where(position => double.IsFinite(Distance(position))).ToList();
        if (candidates.Count == 0)
        {
            throw new KeyNotFoundException($"No label of '{dimension}' is near {Describe(label)}. It has {_labels}.");
        }

        var nearest = candidates.MinBy(Distance);
        if (tolerance is { } limit && Distance(nearest) > StepOf(limit) + RoundingAt(nearest))
        {
            throw new KeyNotFoundException(
                $"The label of '{dimension}' nearest to {Describe(label)} is {Describe(_labels[nearest])}, "
                + $"which is not within {Describe(limit)}. Allow more, or leave the tolerance out.");
        }

        return nearest;

        double Distance(int position) => Math.Abs(_labels.Values[position] - number);
    }

    /// <summary>The positions of the labels from one end to the other, whichever is named first. Both ends count.</summary>
    public List<int> FindBetween(Quantity one, Quantity other)
    {
        var (first, second) = (NumberOf(one), NumberOf(other));
        var (least, greatest) = (Math.Min(first, second), Math.Max(first, second));
        return [.. Positions.Where(position => IsInside(position) || IsAtAnEnd(position))];

        bool IsAtAnEnd(int position) => IsAt(position, first, one) || IsAt(position, second, other);

        bool IsInside(int position) => _labels.Values[position] >= least && _labels.Values[position] <= greatest;
    }

    private static string Describe(Quantity label) => UnitFormatter.Fixed.Format(label, "~D", CultureInfo.InvariantCulture);

    private void RequireSameAs(Labels other)
    {
        RequireComparable(other);
        var theirs = other._labels.To(_labels.Unit);
        foreach (var position in Positions)
        {
            var number = theirs.Values[position];
            if (!number.Equals(_labels.Values[position]) && !IsAt(position, number, other._labels[position]))
            {
                throw new ArgumentException(
                    $"The coordinates of '{dimension}' disagree at position {position}: {Describe(_labels[position])} and "
                    + $"{Describe(other._labels[position])}. Select the same labels from both, or give both one coordinate.");
            }
        }
    }

    private void RequireComparable(Labels other)
    {
        var (mine, theirs) = (_labels.Unit, other._labels.Unit);

        // Bare numbers mean the same only under the same attributes: days since 2000 are not days since 2010.
        var isComparable = mine.IsNone || theirs.IsNone
            ? DescribeUnit() == other.DescribeUnit()
            : theirs.IsCompatibleWith(mine);
        if (!isComparable)
        {
            throw new DimensionalityError(
                theirs,
                mine,
                $"The coordinates of '{dimension}' are in {DescribeUnit()} and in {other.DescribeUnit()}, which do not convert. "
                + "Quantify both, or give both the same coordinate.");
        }
    }

    private string DescribeUnit()
    {
        if (_coordinate.UnitText is not { } text)
        {
            return _labels.IsBare ? "bare numbers" : $"'{_labels.Unit.Expression}'";
        }

        var calendar = _coordinate.Attributes.GetValueOrDefault(Variable.CalendarAttribute)?.ToLowerInvariant();
        var isUsual = calendar is null or "standard" or "gregorian";
        return $"bare numbers with the attribute '{text}'" + (isUsual ? "" : $" and the calendar '{calendar}'");
    }

    /// <summary>A label in the coordinate's unit.</summary>
    private double NumberOf(Quantity label)
    {
        if (double.IsNaN(label.Magnitude))
        {
            throw new ArgumentException($"NaN is no label of '{dimension}'. Give a number.", nameof(label));
        }

        return NumberIn(_labels.Unit, label);
    }

    private double StepOf(Quantity tolerance) => NumberIn(Points.DeltaOf(_labels.Unit), tolerance) is var step and >= 0
        ? step
        : throw new ArgumentOutOfRangeException(nameof(tolerance), $"{Describe(tolerance)} is no tolerance. Give zero or more.");

    private double NumberIn(Unit unit, Quantity given)
    {
        // A bare 45 would be taken for radians beside degrees of latitude.
        var value = BareZero.ComparedWith(unit, given);
        var fits = value.IsBare || unit.IsNone ? value.Unit.IsPlain && unit.IsPlain : value.Unit.IsCompatibleWith(unit);
        if (!fits)
        {
            var remedy = unit.IsNone ? "Give a bare number, or call Quantify() first." : "Give it a unit that converts.";
            throw new DimensionalityError(
                given.Unit,
                unit,
                $"{Describe(given)} does not fit the labels of '{dimension}', which are in {DescribeUnit()}. {remedy}");
        }

        return value.In(unit);
    }

    /// <summary>Whether a label, given also as its number in the coordinate's unit, is the one at a position.</summary>
    private bool IsAt(int position, double number, Quantity label) =>
        Math.Abs(_labels.Values[position] - number) <= RoundingAt(position) || _labels[position] == label;

    private double RoundingAt(int position)
    {
        var labels = _labels.Values;
        var neighbour = position > 0 ? position - 1 : Math.Min(1, labels.Length - 1);
        var step = Math.Abs(labels[position] - labels[neighbour]);
        var rounding = ShareOfValue * Math.Abs(labels[position]) + (double.IsFinite(step) ? ShareOfStep * step : 0);
        return double.IsFinite(rounding) ? rounding : 0;
    }
}
