using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using Units.Recorder.Library;

namespace Units.Recorder;

/// <summary>Writes one model that has a value of each type, with each serializer that needs no set-up.</summary>
internal static class StoredModels
{
    public static void Write(Recording folder)
    {
        var wind = Wind();
        var survey = new Survey
        {
            Length = new Quantity(2, "km"),
            Bore = new Quantity(6, "in"),
            Depths = new QuantityArray([100, 250], "cm"),
            Wall = new Measurement(4, 0.2, "mm"),
            Count = 3,
            Sort = Dimension.Parse("[length]/[time]"),
            Wind = wind,
            Weather = Weather(wind),
        };

        folder.WriteJson("survey.json", survey);
        folder.WriteXml("survey.xml", survey);
        Write(folder.PathOf("survey.contract.xml"), new DataContractSerializer(typeof(Survey)), survey);
        Write(folder.PathOf("survey.contract.json"), new DataContractJsonSerializer(typeof(Survey)), survey);
        folder.WriteSettings("grid-settings.tsv", ["wind"], _ => wind);
    }

    private static DataArray Wind()
    {
        double[,] readings = { { 18, 36, 72 }, { 36, 54, double.NaN } };
        return new DataArray(readings, "km/h", "time", "level")
            .WithAttributes(new Dictionary<string, string> { ["long_name"] = "Wind <\"10 m\"> & more" })
            .WithCoordinate("time", new QuantityArray([0, 6], "h"))
            .WithCoordinate(
                "level", new QuantityArray([1000, 850, 500], "hPa"), new Dictionary<string, string> { ["positive"] = "down" });
    }

    /// <summary>A grid, a series, and numbers that are still packed as a file holds them.</summary>
    private static Dataset Weather(DataArray wind)
    {
        var packing = new Dictionary<string, string> { ["units"] = "K", ["scale_factor"] = "0.5", ["_FillValue"] = "-999" };
        return new()
        {
            { "wind", wind },
            { "température", new QuantityArray([-40, 36.6], "degC") },
            { "packed", new double[] { 600, -999 }, packing },
        };
    }

    private static void Write(string path, XmlObjectSerializer serializer, Survey survey)
    {
        using var file = File.Create(path);
        serializer.WriteObject(file, survey);
    }
}
