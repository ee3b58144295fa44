using CsCheck;

namespace Units.Tests.Quantities;

/// <summary>The laws that users assume. A step that is refused breaks none, but most samples must get through.</summary>
public class LawTests
{
    private const int Count = 20_000;

    private static readonly Gen<(Quantity A, Quantity B, Unit Third)> Samples =
        Gen.Select(Catalogue.ThreeAlike, Catalogue.Number, Catalogue.Number)
            .Select((units, one, other) => (new Quantity(one, units[0]), new Quantity(other, units[1]), units[2]));

    [Fact]
    public void Subtracting_undoes_adding() => Holds((a, b, _) =>
    {
        // The kelvins of °C + K are a step, and those of °C - K a point.
        if (HasOffset(a.Unit) && !HasOffset(b.Unit) && !IsDifference(b.Unit) && b.Unit.Dimension == Unit.Parse("K").Dimension)
        {
            return true;
        }

        var sum = a + b;
        var back = (sum - b).In(a.Unit);
        var largest = Math.Max(Math.Abs(a.Magnitude), Math.Abs(sum.Magnitude));
        var swallowed = sum.Unit == a.Unit || HasOffset(sum.Unit) ? largest : Math.Abs(sum.In(a.Unit));
        return Math.Abs(back - a.Magnitude) <= 1e-9 * Math.Max(largest, swallowed);
    });

    [Fact]
    public void A_third_unit_changes_no_conversion() => Holds((a, b, third) =>
    {
        var (direct, byWay) = (a.To(b.Unit), a.To(third).To(b.Unit));
        return MixesCyclesAnglesAndCounts(a.Unit, b.Unit, third) || IsLostInOffset(a, third) || Agree(direct, byWay);
    });

    [Fact]
    public void A_quantity_equals_what_it_converts_to() => Holds((a, b, _) =>
    {
        var converted = a.To(b.Unit);
        return !double.IsNormal(converted.Magnitude) || IsLogarithmic(a.Unit) || IsLogarithmic(b.Unit)
            || IsLostInOffset(a, b.Unit) || a == converted;
    });

    [Fact]
    public void The_comparisons_agree_and_are_symmetric() => Holds((a, b, third) =>
    {
        var near = a.To(third);
        var next = new Quantity(Math.BitIncrement(near.Magnitude), third);
        return AreConsistent(a, b) && (IsLostInOffset(a, third) || (AreConsistent(a, near) && AreConsistent(a, next)));
    });

    [Fact]
    public void A_sum_does_not_depend_on_the_unit_of_a_term() => Holds((a, b, third) =>
        !AreInterchangeable(b.Unit, third) || MixesCyclesAnglesAndCounts(a.Unit, b.Unit, third)
        || (a + b).IsClose(a + b.To(third)));

    [Fact]
    public void A_difference_does_not_depend_on_the_unit_of_a_term() => Holds((a, b, third) =>
        !AreInterchangeable(a.Unit, third) || MixesCyclesAnglesAndCounts(a.Unit, b.Unit, third) || a.IsClose(b, 1e-3)
        || (a - b).IsClose(a.To(third) - b, 1e-6));

    [Fact]
    public void A_product_does_not_depend_on_the_unit_of_a_factor() => Holds((a, b, third) =>
        !AreInterchangeable(b.Unit, third) || HasCycles(b.Unit) || HasCycles(third) || (a * b).IsClose(a * b.To(third)));

    [Fact]
    public void Series_and_measurements_subtract_as_quantities_do() => Holds((a, b, _) =>
    {
        var expected = a - b;
        var ofSeries = (new QuantityArray([a.Magnitude], a.Unit) - new QuantityArray([b.Magnitude], b.Unit))[0];
        var measured = new Measurement(a, 0.1) - new Measurement(b, 0.1);
        return ofSeries.Unit == expected.Unit && ofSeries == expected && measured.Value == expected && measured.Uncertainty >= 0;
    });

    [Fact]
    public void No_context_undoes_a_refusal_within_one_dimension() => Seeded.ForAll(Samples, Count / 4, sample =>
    {
        var (a, b, _) = sample;
        if (!a.Unit.IsCompatibleWith(b.Unit))
        {
            Assert.Throws<DimensionalityError>(() => a.To(b.Unit, "chemistry(molar_mass = 18 g/mol), boltzmann, energy"));
        }
    });

    private static void Holds(Func<Quantity, Quantity, Unit, bool> law)
    {
        var answered = 0;
        Seeded.ForAll(Samples, Count, sample =>
        {
            try
            {
                Assert.True(law(sample.A, sample.B, sample.Third), $"{sample}");
                answered++;
            }
            catch (UnitError)
            {
                // A refusal is no wrong number.
            }
        });
        const int Tried = Count / Seeded.CasesForEachTried;
        Assert.InRange(answered, Tried * 3 / 4, Tried);
    }

    private static bool AreConsistent(Quantity a, Quantity b)
    {
        var order = Math.Sign(a.CompareTo(b));
        return order == -Math.Sign(b.CompareTo(a))
            && (a == b, b == a, a.Equals(b)) == (order == 0, order == 0, order == 0)
            && (a < b, a >= b) == (order < 0, order >= 0)
            && a.IsClose(b, 0.5) == b.IsClose(a, 0.5)
            && (order != 0 || (a.GetHashCode() == b.GetHashCode() && a.IsClose(b, 0)));
    }

    private static bool Agree(Quantity one, Quantity other) =>
        one.IsClose(other, 1e-6) || (IsLogarithmic(one.Unit) && !double.IsNormal(other.Magnitude))
        || !double.IsNormal(one.ToBaseUnits().Magnitude) || !double.IsNormal(other.ToBaseUnits().Magnitude);

    /// <summary>A double in °C or psig has too few digits to hold a tiny absolute amount.</summary>
    private static bool IsLostInOffset(Quantity value, Unit unit) =>
        HasOffset(unit) && Math.Abs(value.ToBaseUnits().Magnitude) < 0.01 * new Quantity(0, unit).ToBaseUnits().Magnitude;

    /// <summary>A point is not a step, and twice 3 dB is not twice the ratio.</summary>
    private static bool AreInterchangeable(Unit one, Unit other) =>
        (HasOffset(one), IsDifference(one), IsLogarithmic(one)) == (HasOffset(other), IsDifference(other), IsLogarithmic(other));

    /// <summary>A cycle is a turn beside an angle and one event beside hertz, while plain units stand for both.</summary>
    private static bool MixesCyclesAnglesAndCounts(params Unit[] units) =>
        Array.Exists(units, HasCycles)
        && Array.Exists(units, unit => HasAngle(unit) || unit == Unit.Dimensionless)
        && Array.Exists(units, unit => !HasCycles(unit) && !HasAngle(unit) && unit != Unit.Dimensionless);

    private static bool HasCycles(Unit unit) => unit.ToString().Contains("cycle", StringComparison.Ordinal);

    private static bool HasAngle(Unit unit) =>
        !HasCycles(unit) && new Quantity(1, unit).ToBaseUnits().Unit.ToString().Contains("radian", StringComparison.Ordinal);

    private static bool HasOffset(Unit unit) => !IsLogarithmic(unit) && new Quantity(0, unit).ToBaseUnits().Magnitude != 0;

    private static bool IsDifference(Unit unit) => unit.ToString().StartsWith("delta_", StringComparison.Ordinal);

    private static bool IsLogarithmic(Unit unit) => double.IsFinite(new Quantity(double.NegativeInfinity, unit).ToBaseUnits().Magnitude);
}
