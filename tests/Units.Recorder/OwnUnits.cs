using System.Text;

namespace Units.Recorder;

/// <summary>Saves a user's definitions in each encoding that a registry loads, with values in the units that they define.</summary>
internal static class OwnUnits
{
    private static readonly string[] Units =
    [
        "scf", "Mscf/day", "Nm3/h", "boe", "mEq/L", "IU", "sol", "okta", "kilosmoot", "bridge", "mt", "kCal", "cent/kWh",
        "myriameter", "degNw", "delta_degNw", "dBi", "dBk", "frame/s",
    ];

    public static void Write(Recording folder)
    {
        var text = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "own-units.txt"));
        var onWindows = text.ReplaceLineEndings("\r\n");

        Save(folder.PathOf("own-units.utf-8.txt"), text, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        Save(folder.PathOf("own-units.utf-16.txt"), onWindows, Encoding.Unicode);
        var registry = Save(folder.PathOf("own-units.windows-1252.txt"), onWindows, CodePagesEncodingProvider.Instance.GetEncoding(1252)!);
        folder.WriteJson("own-units.json", Units, unit => new Quantity(2, registry.ParseUnit(unit)));

        // The second imports the first.
        folder.Copy(Path.Combine(AppContext.BaseDirectory, "own-currencies.txt"));
        folder.Copy(Path.Combine(AppContext.BaseDirectory, "own-contexts.txt"));
        new UnitRegistry().Load(folder.PathOf("own-contexts.txt"));
    }

    /// <summary>Writes a file, and loads it to show that this release accepts it.</summary>
    private static UnitRegistry Save(string path, string text, Encoding encoding)
    {
        File.WriteAllText(path, text, encoding);
        var registry = new UnitRegistry();
        registry.Load(path);
        return registry;
    }
}
