using Units;
using WeatherSounding;

// Made-up readings from two launches, labelled as a netCDF file that follows the CF Conventions would label them.
// The second balloon lost its thermometer at 500 hPa.
double[,] temperature = { { 15, 6, -4, -21, -52 }, { 19, 8, -3, -999, -51 } };
double[,] wind = { { 9, 18, 27, 45, 90 }, { 18, 27, 36, 54, 108 } };

var file = new Dataset
{
    { "time", Coordinate("time", [0, 12], "hours since 2024-06-01") },
    { "level", Coordinate("level", [1000, 850, 700, 500, 250], "hPa") },
    { "temperature", Grid(temperature, new() { ["units"] = "degree_C", ["_FillValue"] = "-999" }) },
    { "wind", Grid(wind, new() { ["units"] = "knot" }) },
};

var analysis = Meteorology.Analyse(file.Quantify());
Console.WriteLine(analysis.ToString(100));

var theta = analysis.GetArray("theta").Select("level", new Quantity(50, "kPa"));
Console.WriteLine($"At 500 hPa theta is {theta.Values}, with a mean of {theta.Mean():.1f~P}.");
Console.WriteLine($"Written back, wind has units = \"{analysis.Dequantify().GetAttributes("wind")["units"]}\".");

static DataArray Coordinate(string name, double[] labels, string units) =>
    new DataArray(labels, (name, labels.Length)).WithAttributes(new Dictionary<string, string> { ["units"] = units });

static DataArray Grid(double[,] values, Dictionary<string, string> attributes) =>
    new DataArray(values, Unit.None, "time", "level").WithAttributes(attributes);
