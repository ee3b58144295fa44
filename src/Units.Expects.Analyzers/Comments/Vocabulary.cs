namespace Units.Comments;

/// <summary>The words of a comment that can be trusted to be units.</summary>
/// <remarks>
/// The parser reads far more: to it <c>Pr</c> is a petaturn and <c>dt</c> a decitonne. In a comment they are the
/// Prandtl number and a time step.
/// </remarks>
internal static class Vocabulary
{
    public static readonly HashSet<string> Symbols = Set(
        "m km dm cm mm µm μm um nm Å ft in yd mi nmi au pc ly ha L l mL ml dL µL μL uL cc gal bbl",
        "s sec secs ms msec µs μs us ns ps min mins h hr hrs d day yr Hz kHz MHz GHz THz rpm RPM bpm rev",
        "kg g mg µg μg ug ng t lb lbs lbm oz mol kmol mmol µmol μmol Da kDa mM",
        "K °K °C °F °R ℃ ℉ degC degF degK degR rad mrad sr deg ° arcmin arcsec mas % ‰ ppm ppb",
        "N kN MN mN Nm kNm lbf kgf kip Pa hPa kPa MPa GPa mPa bar mbar barg psi psia psig ksi atm Torr torr mmHg inHg",
        "mmH2O cmH2O inH2O mH2O cP cSt J kJ MJ GJ mJ Wh kWh MWh GWh cal kcal Btu BTU eV keV MeV GeV erg W kW MW GW mW hp",
        "V kV mV µV μV uV A kA mA µA μA uA Ah mAh VA kVA MVA kvar Ω kΩ MΩ mΩ ohm S mS µS μS C mC F mF µF μF uF nF pF",
        "H mH µH μH uH nH T mT µT μT nT Wb lm lx lux cd Bq kBq MBq Gy mGy Sv mSv µSv μSv dB dBm dBW clo",
        "mph kph kmh kn kt kts cfm CFM cfs gpm GPM bit kbit Mbit kB MB GB KiB MiB GiB bps kbps Mbps");

    /// <summary>The units that are taken by name in running text, with or without a prefix.</summary>
    public static readonly HashSet<string> Names = Set(
        "meter foot inch yard mile nautical_mile angstrom micron astronomical_unit light_year parsec acre hectare",
        "liter gallon second minute hour day week year century hertz gram metric_ton pound ounce mole",
        "kelvin degree_Celsius degree_Fahrenheit degree_Rankine radian degree arcminute arcsecond steradian turn percent",
        "newton pascal bar standard_atmosphere torr joule calorie electron_volt watt horsepower knot volt ampere ohm",
        "coulomb farad henry tesla weber siemens lumen lux candela becquerel sievert decibel bit byte");

    /// <summary>Names of units that a comment uses in their everyday sense, even in square brackets.</summary>
    public static readonly HashSet<string> EverydayWords = Set(
        "point count link hand section chain rod pole shot cup strain beat grade circle cycle lambda gamma month",
        "stone barn blob cord fifth shake decade octave dozen unit particle molar perm quad grad");

    /// <summary>Words that are part of a unit's name, but no unit alone.</summary>
    public static readonly HashSet<string> Joiners = Set("per square squared cubic cubed nautical statute astronomical");

    /// <summary>The symbols that are also common names of variables, with the words that show a unit is meant.</summary>
    private static readonly Dictionary<string, string[]> Subjects = new(StringComparer.Ordinal)
    {
        ["m"] = Words("length distance height width depth radius diameter altitude elevation thickness position",
            "offset displacement head range size pitch span spacing level coordinate axis roughness perimeter"),
        ["s"] = Words("time duration period interval delay step age"),
        ["min"] = Words("time duration period interval delay"),
        ["h"] = Words("time duration period interval"),
        ["K"] = Words("temperature superheat subcool"),
        ["g"] = Words("mass weight"),
        ["t"] = Words("mass weight"),
        ["L"] = Words("volume capacity"),
        ["N"] = Words("force thrust weight tension drag lift load"),
        ["J"] = Words("energy work heat"),
        ["W"] = Words("power heat loss gain"),
        ["V"] = Words("voltage potential emf"),
        ["A"] = Words("current"),
        ["C"] = Words("charge"),
        ["F"] = Words("capacitance"),
        ["H"] = Words("inductance"),
        ["T"] = Words("magnetic"),
        ["S"] = Words("conductance admittance"),
        ["in"] = Words("length distance height width depth radius diameter thickness"),
    };

    /// <summary>The lone letters that square brackets are enough for.</summary>
    private static readonly HashSet<string> TrustedInBrackets = Set("m s min h K L N J W V A");

    /// <summary>Whether a symbol that stands alone is a unit, going by what the description is about.</summary>
    public static bool IsMeantAsUnit(string symbol, string description, bool isInSquareBrackets)
    {
        if (isInSquareBrackets && TrustedInBrackets.Contains(symbol))
        {
            return true;
        }

        if (Subjects.TryGetValue(symbol, out var subjects))
        {
            return Mentions(description, subjects);
        }

        return symbol.Length > 1 || !char.IsLetter(symbol[0]) || symbol is "Ω" or "Å";
    }

    /// <summary>Whether a word of a text starts with any of some stems.</summary>
    public static bool Mentions(string text, params string[] stems) => Array.Exists(stems, stem => HasWord(text, stem));

    public static string[] Words(params string[] lines) => [.. lines.SelectMany(line => line.Split(' '))];

    private static bool HasWord(string text, string stem)
    {
        var index = text.IndexOf(stem, StringComparison.OrdinalIgnoreCase);
        while (index > 0 && char.IsLetter(text[index - 1]))
        {
            index = text.IndexOf(stem, index + 1, StringComparison.OrdinalIgnoreCase);
        }

        return index >= 0;
    }

    private static HashSet<string> Set(params string[] lines) => new(Words(lines), StringComparer.Ordinal);
}
