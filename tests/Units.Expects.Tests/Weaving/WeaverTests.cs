using System.Reflection;
using System.Runtime.CompilerServices;
using Units.CompilerServices;

namespace Units.Tests.Weaving;

/// <summary>The shapes that only a weaver can reach.</summary>
public class WeaverTests
{
    private static readonly Quantity Kilometer = Q(1, "km");

    [Fact]
    public void Static_and_extension_methods_are_woven()
    {
        AssertIs(0.5, "m/s", Statics.Speed(Q(3.6, "km"), Q(2, "h")));
        AssertIs(2000, "m", Kilometer.Doubled());
        Assert.Equal("road: 1000", "road".Labelled(Kilometer));
        Assert.Equal(1000, Ruler.Meters(Kilometer));
    }

    [Fact]
    public void A_local_function_may_capture_variables()
    {
        var factor = 3;

        AssertIs(3000, "m", Scaled(Kilometer));
        Assert.StartsWith("WeaverTests.Scaled: 1 argument", Assert.Throws<DimensionalityError>(() => Scaled(Q(1, "s"))).Message);

        [Expects("m", Returns = "m")]
        Quantity Scaled(Magnitude length) => factor * length;
    }

    [Fact]
    public void Lambdas_are_woven()
    {
        var factor = 3;
        var scaled = [Expects("m", Returns = "m")] Quantity (Magnitude length) => factor * length;
        var meters = static ([Expects("m")] Magnitude length) => length.Value;

        AssertIs(3000, "m", scaled(Kilometer));
        Assert.Equal(1000, meters(Kilometer));
    }

    [Fact]
    public void A_closure_captures_the_converted_value() => Assert.Equal(1000, Statics.Closure(Kilometer)());

    [Fact]
    public void A_span_of_magnitudes_is_converted() => Assert.Equal(1000.5, Statics.Sum(Kilometer, Q(50, "cm")));

    [Fact]
    public void Unrelated_spans_and_references_are_untouched()
    {
        var calls = 0;

        AssertIs(2000, "m", Statics.BesideSpan([2], Kilometer, ref calls));
        Assert.Equal(1, calls);
    }

    [Fact]
    public void Bodies_that_end_oddly_are_woven()
    {
        Assert.Equal("1000", Assert.Throws<NotSupportedException>(() => Statics.Never(Kilometer)).Message);
        AssertIs(1000, "m", Statics.EndsInHandler(Kilometer, fail: false));
        Assert.Throws<NotSupportedException>(() => Statics.EndsInHandler(Kilometer, fail: true));
    }

    [Fact]
    public void A_loop_at_the_start_does_not_check_again() => Assert.Equal(1, Statics.StartsWithLoop(Q(8000, "m")));

    [Fact]
    public void Generic_types_and_private_types_work()
    {
        Assert.Equal(("a", 0, Q(1000, "m")), new Box<string>("a").Pack<int>(Kilometer));
        AssertIs(1000, "m", new Box<int>(1).WithPrivateType(Kilometer));
    }

    [Fact]
    public void A_struct_is_changed_in_place()
    {
        var tally = default(Tally);

        tally.Add(Kilometer);
        tally.Add(Kilometer);

        Assert.Equal(2000, tally.Meters);
    }

    [Fact]
    public void Primary_constructors_store_converted_values()
    {
        AssertIs(1000, "m", new Rod(Kilometer).Length);
        AssertIs(0.005, "s", new Pulse(Q(5, "ms")).Width);
        Assert.StartsWith("new Rod: 1 argument", Assert.Throws<DimensionalityError>(() => new Rod(Q(1, "s"))).Message);
    }

    [Fact]
    public void A_base_call_gets_the_checked_argument()
    {
        var tank = new Tank(Q(2e6, "mL"));

        Assert.Equal(2, tank.CubicMeters);
        Assert.Equal(2000, tank.Liters);
    }

    [Fact]
    public void Setters_and_operators_are_woven()
    {
        var tank = new Tank(Q(2, "m^3")) { Level = Q(50, "cm") };

        AssertIs(0.5, "m", tank.Level);
        Assert.Equal(3, tank + Q(1000, "L"));
    }

    [Fact]
    public void Overrides_inherit_by_position()
    {
        AssertIs(120, "s", new FastStopwatch().Tick(Q(1, "min")));
        Assert.Equal("elapsed", Assert.Throws<DimensionalityError>(() => new Stopwatch().Tick(Q(1, "m"))).ParameterName);
    }

#if !NET_STANDARD_BUILD // It cannot hide a frame.
    [Fact]
    public void A_refusal_is_thrown_from_the_methods_own_line()
    {
        var trace = Assert.Throws<DimensionalityError>(() => Statics.Speed(Q(1, "s"), Q(1, "s"))).StackTrace!;

        Assert.Matches(@"^\s*at Units\.Tests\.Weaving\.Statics\.Speed\(.*Fixtures\.cs:line 8\b", trace);
    }
#endif

    [Fact]
    public void A_call_allocates_nothing()
    {
        Quantity[] lengths = [Q(1, "km"), Q(1, "ft"), Q(1, "mi"), Q(1, "m"), Q(1, "in"), Q(1, "yd")];
        var (hour, warm, next) = (Q(1, "h"), Q(20, "degC"), 0);

        Assert.Equal(0, AllocatedBy(() => Statics.Speed(lengths[next++ % lengths.Length], hour)));
        Assert.Equal(0, AllocatedBy(() => Statics.Area(lengths[0], lengths[1])));
        Assert.Equal(0, AllocatedBy(() => Statics.Pair(warm)));
    }

    [Fact]
    public void A_unit_that_is_defined_late_works_from_then_on()
    {
        Assert.Contains("parameter 'length'", Assert.Throws<DeclarationError>(() => Late(Kilometer)).Message);

        UnitRegistry.Default.Define("late_league = 4 * km");

        Assert.Equal(0.25, Late(Kilometer));

#pragma warning disable UNIT001
        [Expects("late_league")]
        static double Late(Magnitude length) => length;
#pragma warning restore UNIT001
    }

    [Fact]
    public void Every_woven_method_compiles()
    {
        const BindingFlags All = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;
        var woven = typeof(WeaverTests).Assembly.GetTypes().SelectMany(type => type.GetMembers(All)).OfType<MethodBase>().Where(method => method.IsDefined(typeof(WovenAttribute))).ToList();

        Assert.True(woven.Count > 60);
        Assert.All(woven, method => RuntimeHelpers.PrepareMethod(
            method.MethodHandle,
            [.. method.DeclaringType!.GetGenericArguments().Concat(method.IsGenericMethod ? method.GetGenericArguments() : []).Select(_ => typeof(int).TypeHandle)]));
    }
}
