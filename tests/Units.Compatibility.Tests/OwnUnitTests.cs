using System.Text.Json;
using Units.Serialization;
using static Units.Tests.Recorded;

namespace Units.Tests;

public class OwnUnitTests
{
    /// <summary>Two of each unit, worked out from the lines of the file.</summary>
    private static readonly Dictionary<string, (double Size, string Unit)> Expected = new()
    {
        ["scf"] = (2.3906, "mol"),
        ["Mscf/day"] = (2390.6, "mol/day"),
        ["Nm3/h"] = (89.23, "mol/h"),
        ["boe"] = (12.2, "GJ"),
        ["mEq/L"] = (2, "mol/m^3"),
        ["IU"] = (50, "ng"),
        ["sol"] = (177550.488, "s"),
        ["okta"] = (25, "%"),
        ["kilosmoot"] = (134000, "in"),
        ["bridge"] = (48829.6, "in"),
        ["mt"] = (2000, "kg"),
        ["kCal"] = (8368, "J"),
        ["cent/kWh"] = (20, "USD/MWh"),
        ["myriameter"] = (20, "km"),
        ["degNw"] = (200.0 / 33, "degC"),
        ["delta_degNw"] = (200.0 / 33, "delta_degC"),
        ["dBi"] = (2, "dB"),
        ["dBk"] = (32, "dBW"),
        ["frame/s"] = (120, "frame/min"),
    };

    public static TheoryData<string> Files => ["own-units.utf-8.txt", "own-units.utf-16.txt", "own-units.windows-1252.txt"];

    [Theory]
    [MemberData(nameof(Files))]
    public void A_users_file_loads_and_opens_the_values_stored_in_its_units(string file)
    {
        var options = new JsonSerializerOptions { Converters = { new QuantityJsonConverter(Load(file)) } };

        var stored = Json<Dictionary<string, Quantity>>("own-units.json", options);

        Assert.Equal(Expected.Keys, stored.Keys);
        Assert.All(Expected, pair => Assert.Equal(pair.Value.Size, stored[pair.Key].In(pair.Value.Unit)));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Its_aliases_and_kinds_hold(string file)
    {
        var registry = Load(file);

        Assert.Equal(Unit.Parse("m"), registry.ParseUnit("mètre"));
        Assert.Equal(registry.ParseUnit("dollar"), registry.ParseUnit("bucks"));
        Assert.False(registry.ParseUnit("frame/s").IsCompatibleWith(Unit.Parse("Bq")));
    }

    private static UnitRegistry Load(string file)
    {
        var registry = new UnitRegistry();
        registry.Load(PathOf(file));
        return registry;
    }
}
