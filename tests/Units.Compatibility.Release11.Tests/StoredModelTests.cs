using System.ComponentModel;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using Units.Recorder.Library;
using static Units.Tests.Recorded;

namespace Units.Tests;

/// <summary>The recorder stored one model, with a value of each type, through four serializers.</summary>
public class StoredModelTests
{
    public static TheoryData<string> Files => ["survey.json", "survey.xml", "survey.contract.xml", "survey.contract.json"];

    [Theory]
    [MemberData(nameof(Files))]
    public void Single_values_and_magnitudes_open(string file)
    {
        var survey = Open(file);

        AssertIs(2000, "m", survey.Length);
        AssertIs(152.4, "mm", survey.Bore);
        AssertIs([1, 2.5], "m", survey.Depths);
        AssertIs(4, "mm", survey.Wall.Value);
        AssertIs(0.2, "mm", survey.Wall.Uncertainty);
        Assert.Equal((3, true), (survey.Count.Magnitude, survey.Count.IsBare));
        Assert.Equal(Unit.Parse("m/s").Dimension, survey.Sort);
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_grid_opens_with_its_labels_and_gaps(string file) =>
        AssertIsWind([5, 10, 20, 10, 15, double.NaN], "m/s", Open(file).Wind!);

    [Theory]
    [MemberData(nameof(Files))]
    public void A_dataset_opens_with_its_grids_and_its_packed_numbers(string file)
    {
        var weather = Open(file).Weather!;

        AssertIsWind([18, 36, 72, 36, 54, double.NaN], "km/h", weather.GetArray("wind"));
        AssertIs([-40, 36.6], "degC", weather["température"]);
        AssertIs([300, double.NaN], "K", weather.Quantify()["packed"]);
    }

    [Fact]
    public void A_grid_opens_from_its_text()
    {
        var converter = TypeDescriptor.GetConverter(typeof(DataArray));

        Assert.All(Table("grid-settings.tsv")["wind"], text =>
            AssertIsWind([18, 36, 72, 36, 54, double.NaN], "km/h", (DataArray)converter.ConvertFromInvariantString(text)!));
    }

    private static void AssertIsWind(double[] values, string unit, DataArray wind)
    {
        AssertIs(values, unit, wind.Values);
        Assert.Equal(["time", "level"], wind.Dimensions);
        Assert.Equal([2, 3], wind.Shape);
        AssertIs([0, 6], "h", wind.Coordinates["time"]);
        AssertIs([1000, 850, 500], "hPa", wind.Coordinates["level"]);
        Assert.Equal("down", wind.GetCoordinateAttributes("level")["positive"]);
        Assert.Equal("Wind <\"10 m\"> & more", wind.Attributes["long_name"]);
    }

    private static Survey Open(string file) => file switch
    {
        "survey.json" => Json<Survey>(file),
        "survey.xml" => Xml.Read<Survey>(File.ReadAllText(PathOf(file))),
        "survey.contract.xml" => Open(file, new DataContractSerializer(typeof(Survey))),
        _ => Open(file, new DataContractJsonSerializer(typeof(Survey))),
    };

    private static Survey Open(string file, XmlObjectSerializer serializer)
    {
        using var stream = File.OpenRead(PathOf(file));
        return (Survey)serializer.ReadObject(stream)!;
    }
}
