namespace Units.Tests;

/// <summary>The source of a user's library for .NET Standard 2.0, whose default language is C# 7.3.</summary>
internal static class PortableLibrary
{
    /// <summary>Woven members and generated overloads, and a method that calls each.</summary>
    public const string Declarations = """
        using System;
        using System.Collections.Generic;
        using System.Threading.Tasks;
        using Units;

        public partial class Pipe
        {
            [Expects("m")]
            public Magnitude Bore { get; set; }

            [Expects("m", "s", Returns = "m/s")]
            public static Quantity Woven(Magnitude distance, Magnitude time) => distance / time;

            [Expects("m", Returns = "m")]
            public static async Task<Quantity> Later(IReadOnlyList<Magnitude> lengths)
            {
                await Task.Yield();
                return lengths[0] + lengths[1];
            }

            [Expects("m", Returns = "m")]
            public static Quantity First(ReadOnlySpan<Magnitude> lengths) => lengths[0].Value;

            [Expects("m", "s", Returns = "m/s")]
            public static double Generated(double distance, double time = 1) => distance / time;

            [Expects("m", Returns = "m")]
            public static double Last(ReadOnlySpan<double> lengths) => lengths[lengths.Length - 1];

            [Expects("m", Returns = "m")]
            public static double Corner(double[,] heights) => heights[1, 0];

            public static IEnumerable<object> Calls()
            {
                Quantity road = new Quantity(3.6, "km"), trip = new Quantity(2, "h");
                yield return new Pipe { Bore = new Quantity(50, "mm") }.Bore.Value;
                yield return Woven(road, trip);
                yield return Later(new Magnitude[] { road, road }).Result;
                yield return First(new Magnitude[] { road });
                yield return Generated(road, trip);
                yield return Generated(road);
                yield return Last(new QuantityArray(new double[] { 1, 2 }, "km"));
                yield return Corner(new DataArray(new double[,] { { 1, 2 }, { 3, 4 } }, "km", "y", "x"));
                yield return Results.Attempt(() => Woven(new Quantity(3, trip.Unit.ToString()), trip));
            }
        }
        """;

    public const string DeclarationsOutput = """
        0.05
        0.5 meter / second
        7200 meter
        3600 meter
        0.5 meter / second
        3600 meter / second
        2000 meter
        3000 meter
        DimensionalityError
        """;

    /// <summary>Thousands of results, with each number as its bits or as the library writes it.</summary>
    public const string Results = """
        using System;
        using System.Collections.Generic;
        using System.Linq;
        using System.Text.Json;
        using Units;

        public static class Results
        {
            private static readonly double[] Numbers = Enumerable.Range(1, 70)
                .Select(i => i % 3 == 0 ? i / 100.0 : (i - 20) / 7.0)
                .Concat(new[] { 1e15, 1e16, 123456789012345678, 1e-5, 1e300, 5e-324, double.NaN, double.NegativeInfinity })
                .ToArray();

            public static string Attempt(Func<object> work)
            {
                try
                {
                    return work().ToString();
                }
                catch (UnitError error)
                {
                    return error.GetType().Name;
                }
            }

            public static IEnumerable<string> All() => Conversions().Concat(Numbers.SelectMany(OfNumber));

            private static IEnumerable<string> Conversions()
            {
                foreach (var alike in UnitRegistry.Default.GetUnits().GroupBy(unit => unit.Dimension))
                {
                    foreach (var pair in alike.Zip(alike.Skip(1), (from, to) => (from, to)))
                    {
                        var series = new QuantityArray(Numbers, pair.from);
                        yield return $"{pair.from} to {pair.to}: " + Attempt(() => Bits(series.To(pair.to)));
                        yield return Attempt(() => Bits(series.Select(value => value.To(pair.to))));
                    }
                }
            }

            private static IEnumerable<string> OfNumber(double number)
            {
                var length = new Quantity(number, "ft");
                var json = JsonSerializer.Serialize(length);
                yield return $"{length} {length:~P} {length:.3f~} {length:.17g~} {length:.4e~} {json}";
                yield return Bits(new[] { Quantity.Parse(length.ToString()), JsonSerializer.Deserialize<Quantity>(json) });
                yield return Bits(new[] { length + new Quantity(1, "m"), length % new Quantity(7, "cm"), length.Round(2) });
                yield return Bits(new[] { length.ToCompact(), length.To("Hz", "spectroscopy") });
                yield return Bits(new[] { new QuantityArray(Numbers.Take(70).Select(each => each * number).ToArray(), "m").Sum() });
                yield return Attempt(() => new Measurement(number, 0.3, "m") + new Measurement(1, 0.7, "ft"));
            }

            // Processors differ in the sign that they give NaN.
            private static string Bits(IEnumerable<Quantity> values) => string.Join(" ", values.Select(value =>
                double.IsNaN(value.Magnitude) ? "NaN" : BitConverter.DoubleToInt64Bits(value.Magnitude).ToString("x")));
        }
        """;
}
