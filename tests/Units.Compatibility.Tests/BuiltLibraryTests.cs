using Microsoft.Extensions.DependencyInjection;
using Units.Recorder.Library;

namespace Units.Tests;

/// <summary>Calls the assembly that a release wove and generated code for. Its source is Units.Recorder.Library.</summary>
public class BuiltLibraryTests
{
    private static readonly Quantity Kilometer = Q(1, "km");

    [Fact]
    public void The_library_was_built_against_the_release()
    {
        var expects = typeof(Woven).Assembly.GetReferencedAssemblies().Single(reference => reference.Name == "Units.Expects");

        Assert.Equal(new Version($"{Recorded.Release}.0.0"), expects.Version);
    }

    [Fact]
    public void Woven_methods_convert_single_values()
    {
        AssertIs(4, "RU", Woven.Rack(Q(7, "in")));
        AssertIs(0.5, "m/s", Woven.Speed(Q(3.6, "km"), Q(2, "h")));
        AssertIs(1000, "m^3", Woven.Volume(Kilometer, Q(50, "cm"), Q(2, "m")));
        AssertIs(4000, "m", Woven.Perimeter(Kilometer, Kilometer, Kilometer, Kilometer));
    }

    [Fact]
    public void Woven_methods_follow_every_sort_of_declaration()
    {
        AssertIs(3, "ft^2", Woven.Area(Q(2, "ft"), Q(18, "in")));
        AssertIs(2, "km*s", Woven.Product(Kilometer, Q(2, "s")));
        AssertIs(299_792.458, "Hz", Woven.Frequency(Kilometer));
        AssertIs(293.15, "K", Woven.Temperature(Q(20, "degC")));
        AssertIs(300, "K", Woven.Temperature(300));
    }

    [Fact]
    public void Woven_methods_take_nullable_optional_in_and_out_parameters()
    {
        Woven.Halve(Kilometer, out var half);

        AssertIs(500, "m", half);
        AssertIs(1000, "m", Woven.Stretch(Kilometer));
        AssertIs(1000, "m", Woven.Stretch(null, Kilometer));
    }

    [Fact]
    public void Woven_methods_convert_containers()
    {
        var weather = new Dataset { { "wind", Series("km/h", 36) } };

        AssertIs(1002, "m", Woven.Ends([Kilometer], [Q(200, "cm")]));
        AssertIs([0.5, 2], "m/s", Woven.Speeds(Series("km", 1.8, 7.2), Series("h", 1, 1)));
        AssertIs([36], "km/h", Woven.Weather(weather)["wind"]);
        AssertIs(1012, "m", Woven.Firsts((Series("km", 1), Series("cm", 200), weather)));
    }

    [Fact]
    public void Woven_methods_convert_tuples_of_every_width()
    {
        AssertIs(1000, "m", WovenTuples.Two((1, Kilometer)));
        AssertIs(1000, "m", WovenTuples.Four((1, 2, 3, Kilometer)));
        AssertIs(1000, "m", WovenTuples.Five((1, 2, 3, 4, Kilometer)));
        AssertIs(1000, "m", WovenTuples.Six((1, 2, 3, 4, 5, Kilometer)));
        AssertIs(1000, "m", WovenTuples.Seven((1, 2, 3, 4, 5, 6, Kilometer)));
        AssertIs(1000, "m", WovenTuples.Eight((1, 2, 3, 4, 5, 6, 7, Kilometer)));
    }

    [Fact]
    public async Task Woven_methods_give_deferred_results_their_units()
    {
        AssertIs(1000, "m", await Woven.Later(Kilometer));
        AssertIs(1000, "m", await Woven.Soon(Kilometer));
        AssertIs(1000, "m", Woven.Each(Kilometer).Single());
        AssertIs(1000, "m", await Woven.EachLater(Kilometer).SingleAsync());
    }

    [Fact]
    public void Generated_overloads_convert()
    {
        Generated.Add(Kilometer, out Quantity sum);

        AssertIs(1001, "m", sum);
        AssertIs(0.5, "m/s", Generated.Speed(Q(3.6, "km"), Q(2, "h")));
        AssertIs(1002, "m", Generated.Total(Kilometer, Q(200, "cm")));
        AssertIs([1000, 2], "m", Generated.Join(Series("km", 1), Series("cm", 200)));
        AssertIs(25.4, "mm", new Ruler().Measure(Q(1, "in")));
    }

    [Fact]
    public async Task Generated_overloads_give_deferred_results_their_units()
    {
        AssertIs(1000, "m", await Generated.Later(Kilometer));
        AssertIs(1000, "m", await Generated.Soon(Kilometer));
        AssertIs(1000, "m", Generated.Each(Kilometer).Single());
        AssertIs(1000, "m", await Generated.EachLater(Kilometer).SingleAsync());
    }

    [Fact]
    public void Every_bad_argument_is_still_reported()
    {
        var woven = Assert.Throws<DimensionalityError>(() => Woven.Speed(Q(3, "kg"), Q(2, "K")));
        var generated = Assert.Throws<DimensionalityError>(() => Generated.Speed(Q(3, "kg"), Q(2, "K")));

        Assert.Equal(["distance", "time"], woven.Errors.Select(error => error.ParameterName));
        Assert.Equal(["distance", "time"], generated.Errors.Select(error => error.ParameterName));
    }

    [Fact]
    public void A_container_finds_a_class_woven()
    {
        using var provider = new ServiceCollection().AddSingleton<Odometer>().AddUnitChecking().BuildServiceProvider();

        AssertIs(1000, "m", provider.GetRequiredService<Odometer>().Read(Kilometer));
    }
}
