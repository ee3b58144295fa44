using System.Reflection;
using Units.CompilerServices;

namespace Units.Tests;

/// <summary>An option reaches a running program only by its row in <c>Options.Known</c>. Without one it would be ignored.</summary>
public class OptionTests
{
    public static TheoryData<string> OptionsOfTheAttribute =>
    [
        .. typeof(ExpectsAttribute).GetProperties()
            .Where(property => property.CanWrite && property.Name != nameof(ExpectsAttribute.Returns))
            .Select(property => property.Name),
    ];

    [Theory]
    [MemberData(nameof(OptionsOfTheAttribute))]
    public void An_option_has_a_row_with_the_default_of_the_attribute(string option)
    {
        var unset = typeof(ExpectsAttribute).GetProperty(option)!.GetValue(new ExpectsAttribute());

        var row = Assert.Single(Rows(), row => Cell(row, "Name") == option);

        Assert.Equal(unset?.ToString(), Cell(row, "Default"), ignoreCase: true);
    }

    [Fact]
    public void Code_that_a_later_release_built_with_a_new_option_is_refused()
    {
        var rule = new Contract("Pump.Lift").Add("Argument", "height", 0, "m", "Sometimes", "true");

        var error = Assert.Throws<DeclarationError>(() => rule.Return(Q(1, "m")));

        Assert.Contains("'Sometimes' is unknown. Reference the release of Units that built this code.", error.Message);
    }

    [Fact]
    public void So_is_a_role_that_this_release_does_not_have() =>
        Assert.Throws<ArgumentOutOfRangeException>("role", () => new Contract("Pump.Lift").Add("Bystander", "height", 0, "m"));

    private static object[] Rows()
    {
        var options = typeof(ExpectsAttribute).Assembly.GetType("Units.Declarations.Options", throwOnError: true)!;
        return (object[])options.GetField("Known", BindingFlags.NonPublic | BindingFlags.Static)!.GetValue(null)!;
    }

    private static string? Cell(object row, string column) => (string?)row.GetType().GetProperty(column)!.GetValue(row);
}
