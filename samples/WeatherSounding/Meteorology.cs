using Units;

namespace WeatherSounding;

public static class Meteorology
{
    private const double ReferencePressure = 100_000;

    /// <summary>The gas constant of dry air over its heat capacity at constant pressure.</summary>
    private const double Kappa = 2.0 / 7;

    /// <summary>The temperature that dry air would have if it were brought to 1000 hPa with no exchange of heat.</summary>
    [Expects("Pa", "K", Returns = "K")]
    public static DataArray PotentialTemperature(DataArray pressure, DataArray temperature)
    {
        var warming = pressure.Values.Select(level => Math.Pow(ReferencePressure / level.Magnitude, Kappa)).ToArray();

        // There is one factor for each level. The product lines them up with the temperatures of every launch.
        return temperature * pressure.WithValues(warming);
    }

    [Expects("{level: hPa, temperature: [temperature], wind: [velocity]}", Returns = "{theta: K, wind: m/s}")]
    public static Dataset Analyse(Dataset sounding) => new()
    {
        { "theta", PotentialTemperature(sounding.GetArray("level"), sounding.GetArray("temperature")) },
        { "wind", sounding.GetArray("wind") },
    };
}
