using System.Globalization;

namespace Units.Recorder;

/// <summary>Writes values as JSON, as XML and as text, and what each unit amounts to.</summary>
internal static class StoredValues
{
    // Two numbers pin down a scale with an offset or a logarithm, where one would not.
    private const double First = 2.5;
    private const double Second = -40;
    private const double Uncertainty = 0.125;

    private static readonly string[] Formats = ["D", "~D", "P", "~P", "C", "~C", "cf", "^D", "~^P", "~/C"];

    private static readonly CultureInfo[] Languages = [new("de-DE"), new("es-ES"), new("fr-FR"), new("ro-RO")];

    private static readonly string[] Compounds =
    [
        "dimensionless", "km/h", "kg*m/s^2", "W/(m^2*K)", "kg m-2 s-1", "1/s", "1/min", "mol/L/s", "kW*h", "N*m", "lbf*ft",
        "Btu/(h*ft^2*degF)", "degC/min", "deg*C", "L/100km", "100 kPa", "1e-3 kg", "1/(2 m)", "V/Hz^(1/2)", "m^(1/3)", "m^-1.5",
        "µg/m^3", "kΩ*cm", "dB/km", "mg/kg", "km/m", "percent/year", "mile/gal", "rad/s^2", "MiB/s", "inH2O^2", "π*rad",
        "milliinch", "milliinch/s", "delta_degC", "delta_degF", "delta_degRe", "mm/day", "µS/cm", "g/cm^3", "Å^3",
    ];

    public static void Write(Recording folder, List<BuiltInName> names)
    {
        var builtIn = names.Where(name => name.Sort == "unit").Select(name => name.Name).ToList();
        var prefixes = names.Where(name => name.Sort == "prefix").Select(name => name.Name).ToList();
        var prefixed = prefixes.SelectMany(prefix => new[] { prefix + "meter", prefix + "ohm", prefix + "byte" });
        List<string> units = [.. builtIn, .. prefixed, .. Compounds];

        folder.WriteTable("meanings.tsv", units.Select(MeaningOf));
        WriteJson(folder, units);
        WritePrefixed(folder, builtIn, prefixes);
        WriteText(folder, "units.tsv", units, Unit.Parse);
        WriteText(folder, "quantities.tsv", units, unit => new Quantity(First, unit));
        WriteText(folder, "measurements.tsv", units, unit => new Measurement(First, Uncertainty, unit));
        WriteNumbers(folder);
        WriteXml(folder, units);
        WriteSettings(folder, units);
        WriteTranslations(folder, units);
    }

    private static string[] MeaningOf(string unit) =>
        [unit, Unit.Parse(unit).Dimension.ToString(), InBaseUnits(First, unit), InBaseUnits(Second, unit)];

    private static string InBaseUnits(double magnitude, string unit) => Exactly(new Quantity(magnitude, unit).ToBaseUnits().Magnitude);

    private static string Exactly(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    private static void WriteJson(Recording folder, List<string> units)
    {
        folder.WriteJson("units.json", units, Unit.Parse);
        folder.WriteJson("quantities.json", units, unit => new Quantity(First, unit));
        folder.WriteJson("measurements.json", units, unit => new Measurement(First, Uncertainty, unit));
        folder.WriteJson("arrays.json", units, unit => new QuantityArray([First, Second], unit));
        folder.WriteJson("magnitudes.json", units, unit => (Magnitude)new Quantity(First, unit));
        folder.WriteJson("dimensions.json", units, unit => Unit.Parse(unit).Dimension);
        folder.WriteJson("dataset.json", new Dataset
        {
            { "wind", new QuantityArray([3, 4.5, double.NaN], "m/s"), new Dictionary<string, string> { ["long_name"] = "Wind \"10 m\"" } },
            { "température", new QuantityArray([-40, 20, 36.6], "degC") },
            { "level", new double[] { 1000, 850 }, new Dictionary<string, string> { ["units"] = "hPa", ["positive"] = "down" } },
            { "time", new double[] { 0, 1 }, new Dictionary<string, string> { ["units"] = "days since 2000-01-01" } },
            { "values", new QuantityArray([double.PositiveInfinity, double.NegativeInfinity], Unit.Dimensionless) },
            { "unit", new QuantityArray([], "kg") },
        });
    }

    private static void WriteXml(Recording folder, List<string> units)
    {
        folder.WriteXml("quantities.xml", units.ConvertAll(unit => new Quantity(First, unit)));
        folder.WriteXml("measurements.xml", units.ConvertAll(unit => new Measurement(First, Uncertainty, unit)));
        folder.WriteXml("arrays.xml", units.ConvertAll(unit => new QuantityArray([First, Second], unit)));
    }

    /// <summary>Writes the text of the type converters, with decimal points and then with decimal commas.</summary>
    private static void WriteSettings(Recording folder, List<string> units)
    {
        folder.WriteSettings("quantity-settings.tsv", units, unit => new Quantity(First, unit));
        folder.WriteSettings("measurement-settings.tsv", units, unit => new Measurement(First, Uncertainty, unit));
        folder.WriteSettings("array-settings.tsv", units, unit => new QuantityArray([First, Second], unit));
    }

    private static void WriteTranslations(Recording folder, List<string> units) => folder.WriteTable(
        "translations.tsv",
        units.Select(unit => Languages.Select(culture => new Quantity(First, unit).ToString("D", culture)).Prepend(unit)));

    /// <summary>Writes each unit that takes prefixes with every one of them, in the order of names.tsv.</summary>
    private static void WritePrefixed(Recording folder, List<string> units, List<string> prefixes) => folder.WriteJson(
        "prefixed.json",
        units.Where(unit => prefixes.TrueForAll(prefix => Unit.TryParse(prefix + unit, out _))),
        unit => prefixes.Select(prefix => Unit.Parse(prefix + unit)));

    private static void WriteText<T>(Recording folder, string file, List<string> units, Func<string, T> valueOf)
        where T : IFormattable =>
        folder.WriteTable(file, units.Select(unit => InEveryFormat(valueOf(unit)).Prepend(unit)));

    /// <summary>Writes the numbers whose text is special: those with a power of ten, and those that JSON lacks.</summary>
    private static void WriteNumbers(Recording folder)
    {
        double[] numbers =
        [
            0, -0.0, 1, -1234.5678, 0.1 + 0.2, 1e-7, 6.02214076e23, 123456789012345680, double.MaxValue, double.Epsilon,
            double.NaN, double.PositiveInfinity, double.NegativeInfinity,
        ];
        var quantities = numbers.ToDictionary(Exactly, number => new Quantity(number, "m"));

        folder.WriteJson("numbers.json", quantities.Keys, key => quantities[key]);
        folder.WriteJson("bare-numbers.json", quantities.Keys, key => (Quantity)quantities[key].Magnitude);
        folder.WriteXml("numbers.xml", quantities.Values.ToList());
        folder.WriteSettings("number-settings.tsv", ["all"], _ => new QuantityArray(numbers, "m"));
        folder.WriteTable("numbers.tsv", quantities.Select(pair => InEveryFormat(pair.Value).Prepend(pair.Key)));
    }

    private static IEnumerable<string> InEveryFormat(IFormattable value) =>
        Formats.Select(format => value.ToString(format, CultureInfo.InvariantCulture));
}
