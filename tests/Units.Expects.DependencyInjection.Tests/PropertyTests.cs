using Microsoft.Extensions.DependencyInjection;
using NSubstitute;
using Units.Tests.Behaviour;

namespace Units.Tests;

public class PropertyTests
{
    [Fact]
    public void A_virtual_property_and_its_override_are_checked()
    {
        var well = Container.Resolve<Well>(services => services.AddSingleton<Well, DeepWell>());

        well.Depth = Q(1, "km");

        Assert.Equal(1000, ((DeepWell)well).Meters);
        Assert.Throws<DimensionalityError>(() => well.Depth = Q(1, "s"));
    }

    [Fact]
    public void What_an_initializer_stored_is_converted_on_its_way_out() =>
        AssertIs(0.3048, "m", Container.Resolve<Well>(services => services.AddSingleton<Well>()).Depth);

    [Fact]
    public void A_substitute_is_given_the_converted_value()
    {
        var substitute = Substitute.For<IProperties>();

        UnitProxy.Wrap(substitute).Head = Q(1, "km");

        AssertIs(1000, "m", substitute.Head);
    }

    [Theory]
    [InlineData(typeof(FixedWell), "FixedWell.Depth is not virtual")]
    [InlineData(typeof(ShallowWell), "'ft' in ShallowWell.Depth but 'm' in Well.Depth")]
    [InlineData(typeof(PlainWell), "Make it a Magnitude")]
    [InlineData(typeof(MisspeltWell), "MisspeltWell.Depth: the property has a bad declaration")]
    public void A_property_that_cannot_be_checked_is_refused_at_registration(Type service, string cause) =>
        Assert.Contains(cause, Assert.Throws<DeclarationError>(() => new ServiceCollection().AddSingleton(service).AddUnitChecking()).Message);

    public class Well
    {
        [Expects("m")]
        public virtual Quantity Depth { get; set; } = Q(1, "ft");
    }

    public class DeepWell : Well
    {
        public double Meters { get; private set; }

        public override Quantity Depth
        {
            set => Meters = value.Magnitude;
        }
    }

    public class ShallowWell : Well
    {
        [Expects("ft")]
        public override Quantity Depth { get; set; }
    }

    public class FixedWell
    {
        [Expects("m")]
        public Quantity Depth { get; set; }
    }

    public class PlainWell
    {
        [Expects("m")]
        public virtual double Depth { get; set; }
    }

    public class MisspeltWell
    {
        [Expects("metr")]
        public virtual Quantity Depth { get; set; }
    }
}
