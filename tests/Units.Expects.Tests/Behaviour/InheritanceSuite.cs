namespace Units.Tests.Behaviour;

/// <summary>Declarations of an interface whose implementation is written somewhere that does not know of them.</summary>
public abstract class InheritanceSuite
{
    [Fact]
    public void A_method_of_the_framework_is_checked()
    {
        var list = new ListedSoundings();

        AssertChecks(list, () => list[0]);
    }

    [Fact]
    public void A_method_of_a_generic_base_is_checked_for_the_interface_alone()
    {
        var (soundings, other) = (new StockedSoundings(), new Stock<Quantity>());
        other.Add(Q(3, "kg"));

        AssertChecks(soundings, () => soundings.Last);
        AssertIs(3, "kg", other.Last);
    }

    [Fact]
    public void An_override_of_a_re_abstracted_method_is_checked()
    {
        var soundings = new FinishedSoundings();

        AssertChecks(soundings, () => soundings.Last);
    }

    [Fact]
    public async Task Type_arguments_are_followed_through_several_bases()
    {
        var target = new Shelf<int>();
        var shelf = Checked<IShelf<List<int>>>(target);
        shelf.Load = Q(500, "g");

        AssertIs(0.5, "kg", target.Load);
        AssertIs(2000, "g", await shelf.Put([], Q(2, "kg"), [], tag: 1));
        await Assert.ThrowsAsync<DimensionalityError>(() => shelf.Put([], Q(2, "kg"), [Q(1, "s")], tag: "late"));
    }

    [Theory]
    [InlineData(typeof(FixedLevel))]
    [InlineData(typeof(VirtualLevel))]
    public void Members_from_an_unwoven_assembly_are_checked(Type type)
    {
        var level = Checked((ILevel)Activator.CreateInstance(type)!);
        level.Level = Q(2, "km");

        AssertIs(2000, "m", level.Level);
        AssertIs(0.5, "m", level.Raise(Q(50, "cm")));
        Assert.Throws<DimensionalityError>(() => level.Level = Q(3, "kg"));
    }

    [Theory]
    [InlineData(typeof(ImplicitWinch))]
    [InlineData(typeof(ExplicitWinch))]
    [InlineData(typeof(DefaultWinch))]
    [InlineData(typeof(BaseWinch))]
    public void A_declaration_on_an_interfaces_re_abstraction_is_inherited(Type type)
    {
        var winch = Checked((IMetricWinch)Activator.CreateInstance(type)!);

        AssertIs(2000, "m", winch.Lower("probe", Q(2, "km")));
    }

    protected abstract T Checked<T>(T target)
        where T : class;

    private void AssertChecks(ISoundings target, Func<Quantity> stored)
    {
        var soundings = Checked(target);
        soundings.Add(Q(2, "km"));

        AssertIs(2000, "m", stored());
        Assert.Throws<DimensionalityError>(() => soundings.Add(Q(3, "kg")));
    }
}
