using System.Globalization;
using System.Reflection;
using CsCheck;

namespace Units.Tests;

/// <summary>What the .NET Standard build does for itself, beside what this runtime and its processor do.</summary>
public class BackportTests
{
    private static readonly Func<double, double, double, double> Fused = typeof(Quantity).Assembly
        .GetType("Units.Backports.ExactMath")!
        .GetMethod(nameof(Math.FusedMultiplyAdd), BindingFlags.Public | BindingFlags.Static)!
        .CreateDelegate<Func<double, double, double, double>>();

    private static readonly Gen<double> Moderate = Gen.Select(Gen.Long[-(1L << 53), 1L << 53], Gen.Int[-60, 0], Gen.Int[0, 52])
        .Select((digits, power, zeros) => Math.ScaleB(digits >> zeros << zeros, power));

    [Fact]
    public void The_fused_product_is_the_processors_for_any_numbers() =>
        Seeded.ForAll(Gen.Select(Seeded.AnyDouble, Seeded.AnyDouble, Seeded.AnyDouble), 20_000, sample => AssertFuses(sample.Item1, sample.Item2, sample.Item3));

    /// <summary>Few digits make ties, and an addend near the product cancels all but its error.</summary>
    [Fact]
    public void The_fused_product_is_the_processors_at_ties_and_cancellations() => Seeded.ForAll(Gen.Select(Moderate, Moderate, Moderate), 50_000, sample =>
    {
        var (left, right, addend) = sample;
        AssertFuses(left, right, addend);
        AssertFuses(left, right, -left * right);
        AssertFuses(left, right, Math.ScaleB(left * right, 53));
        AssertFuses(left, right, Math.ScaleB(addend, -110));
    });

    [Theory]
    [InlineData("")]
    [InlineData("sv-SE")]
    public void A_number_is_written_and_read_as_this_runtime_does(string name)
    {
        var culture = new CultureInfo(name);
        var edges = Enumerable.Range(-1074, 2098).Select(power => Math.ScaleB(1, power))
            .Concat(Enumerable.Range(-323, 632).Select(power => double.Parse($"1e{power}", CultureInfo.InvariantCulture)));

        Assert.All(edges, AssertAlike);
        Seeded.ForAll(Gen.OneOf(Seeded.AnyDouble, Moderate).Where(double.IsFinite), 5000, AssertAlike);

        void AssertAlike(double value)
        {
            var converter = System.ComponentModel.TypeDescriptor.GetConverter(typeof(QuantityArray));
            var text = converter.ConvertToString(null, culture, (QuantityArray)new[] { value })!;
            var read = ((QuantityArray)converter.ConvertFromString(null, culture, text)!).Values[0];

            Assert.Equal(BitConverter.DoubleToInt64Bits(value), BitConverter.DoubleToInt64Bits(read));

            // At a few powers of two, such as 2⁻²⁵, the runtime prints a digit too few to read back.
            var runtimes = value.ToString(culture);
            Assert.True(text == $"[{runtimes}]" || double.Parse(runtimes, culture) != value, $"{text} is not {runtimes}.");
        }
    }

    [Theory]
    [InlineData("F0")]
    [InlineData("F2")]
    [InlineData("F20")]
    [InlineData("E0")]
    [InlineData("e2")]
    [InlineData("E16")]
    public void A_number_is_rounded_to_a_precision_as_this_runtime_does(string format)
    {
        var culture = new CultureInfo("sv-SE");
        var ties = Gen.Int[-2000, 2000].Select(sixteenths => sixteenths / 16.0);

        Seeded.ForAll(Gen.OneOf(Seeded.AnyDouble, Moderate, ties).Where(double.IsFinite), 2000, value =>
            Assert.StartsWith($"{value.ToString(format, culture)} ", Q(value, "m").ToString(format, culture)));
    }

    private static void AssertFuses(double left, double right, double addend)
    {
        var (expected, actual) = (Math.FusedMultiplyAdd(left, right, addend), Fused(left, right, addend));
        var areSame = double.IsNaN(expected) ? double.IsNaN(actual) : BitConverter.DoubleToInt64Bits(expected) == BitConverter.DoubleToInt64Bits(actual);
        Assert.True(areSame, areSame ? "" : $"{left} × {right} + {addend} is {expected}, not {actual}.");
    }
}
