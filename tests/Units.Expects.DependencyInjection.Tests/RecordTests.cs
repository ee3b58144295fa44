using Microsoft.Extensions.DependencyInjection;
using static Units.Tests.Container;

namespace Units.Tests;

public class RecordTests
{
    private static readonly Dictionary<string, Action<IServiceCollection>> Registrations = new()
    {
        ["by type"] = services => services.AddSingleton<Winch>(),
        ["by a derived type"] = services => services.AddSingleton<Winch, GearedWinch>(),
        ["as an instance"] = services => services.AddSingleton(new Winch()),
        ["by a factory of a derived type"] = services => services.AddSingleton<Winch>(_ => new GearedWinch()),
    };

    public static TheoryData<string> RegistrationNames => [.. Registrations.Keys];

    [Theory]
    [MemberData(nameof(RegistrationNames))]
    public void A_copy_made_by_with_is_checked_and_has_its_own_state(string name)
    {
        var winch = Resolve<Winch>(Registrations[name]);

        var copy = winch with { Falls = 2 } with { Name = "copy" };

        AssertIs(2000, "m", copy.Rope(Q(1, "km")));
        AssertIs(1000, "m", winch.Rope(Q(1, "km")));
        Assert.Throws<DimensionalityError>(() => copy with { Reach = Q(3, "kg") });
    }

    [Fact]
    public void A_copy_equals_a_record_with_the_same_values() =>
        Assert.Equal(new GearedWinch { Falls = 2 }, UnitProxy.Wrap<Winch>(new GearedWinch()) with { Falls = 2 });

    [Fact]
    public void A_sealed_record_behind_a_proxy_refuses_to_be_copied()
    {
        var winch = UnitProxy.Wrap<Winch>(new SealedWinch());

        AssertIs(1000, "m", winch.Rope(Q(1, "km")));
        Assert.Matches("SealedWinch.*'with'.*unsealed", Assert.Throws<DeclarationError>(() => winch with { Falls = 2 }).Message);
    }

    public record Winch
    {
        public int Falls { get; init; } = 1;

        public string Name { get; init; } = "";

        [Expects("m")]
        public virtual Quantity Reach { get; init; } = Q(1, "m");

        [Expects("m")]
        public virtual Quantity Rope(Quantity depth) => depth * Falls;
    }

    public record GearedWinch : Winch;

    public sealed record SealedWinch : Winch;
}
