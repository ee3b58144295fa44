using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Units.Tests.Generation;

public partial class ConstructorTests
{
    private static readonly Quantity Kilometer = Q(1, "km");

    [Fact]
    public void A_constructor_with_doubles_takes_quantities()
    {
        var shaft = new Shaft("drive", length: Q(2, "ft"), diameter: Q(25, "mm"));

        Assert.Equal(("drive", 0.025, 0.6096, 10f), shaft.Parts);
        Assert.Equal(2f, new Shaft("", Kilometer, Kilometer, Q(2000, "g")).Parts.Mass);
    }

    [Fact]
    public void Plain_numbers_still_reach_the_original() => Assert.Equal(("", 25, 2, 10f), new Shaft("", 25, 2).Parts);

    [Fact]
    public void Every_bad_argument_is_reported()
    {
        var error = Assert.Throws<DimensionalityError>(() => new Shaft("", Q(1, "s"), Bare(1)));

        Assert.StartsWith("new Shaft: 2 arguments", error.Message);
        Assert.Equal(["diameter", "length"], error.Errors.Select(each => each.ParameterName));
    }

    [Fact]
    public void Primary_constructors_are_covered_wherever_the_attribute_is()
    {
        Assert.Equal(new Pipe(1000, 2), new Pipe(Kilometer, Q(2000, "g")));
        Assert.Equal(1000, new Span<string>(Kilometer, "tag").Meters);
    }

    [Fact]
    public void A_base_constructor_and_required_members_are_covered() => Assert.Equal(1000, new Rod(Kilometer).Meters);

    [Fact]
    public void Series_lists_and_references_pass_through()
    {
        var calls = 0;

        var profile = new Profile(ref calls, Series("km", 1), Series("cm", 200), [Q(3, "m")], Q(4, "m"));

        Assert.Equal([1000, 2, 3, 4], profile.Meters);
        Assert.Equal(1, calls);
    }

    [Fact]
    public void An_array_that_the_object_keeps_is_a_copy()
    {
        double[] meters = [1];

        new Samples(Series("m", meters)).Clear();

        Assert.Equal([1], meters);
    }

    [Fact]
    public void A_serializer_takes_the_constructor_that_is_marked_for_it() =>
        Assert.Equal(new Pipe(1, 2), JsonSerializer.Deserialize<Pipe>("""{"Length":1,"Mass":2}"""));

    [method: JsonConstructor]
    private readonly partial record struct Pipe([Expects("m")] double Length, [Expects("kg")] double Mass);

    private sealed partial class Shaft
    {
        [Expects(null, "m", "m", "kg")]
        public Shaft(string name, double diameter, in double length, float mass = 10) => Parts = (name, diameter, length, mass);

        public (string Name, double Diameter, double Length, float Mass) Parts { get; }
    }

    [method: Expects("m")]
    private sealed partial class Span<T>(double length, T tag)
    {
        public double Meters => length;

        public T Tag => tag;
    }

    private abstract partial class Bar
    {
        [SetsRequiredMembers]
        [Expects("m")]
        protected Bar(double length) => Meters = length;

        public required double Meters { get; init; }
    }

    [method: SetsRequiredMembers]
    private sealed class Rod(Quantity length) : Bar(length);

    private sealed partial class Profile
    {
        [Expects(null, "m", "m", "m", "m")]
        public Profile(ref int calls, ReadOnlySpan<double> first, ReadOnlySpan<double> second, List<double> third, params double[] rest)
        {
            calls++;
            Meters = [.. first, .. second, .. third, .. rest];
        }

        public double[] Meters { get; }
    }

    private sealed partial class Samples([Expects("m")] double[] lengths)
    {
        public void Clear() => lengths[0] = 0;
    }
}
