using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Units.Diagnostics;

namespace Units.Tests;

/// <summary>Textbook code, each piece once as it should be and once with a bug. <c>«right¦wrong»</c> marks the place.</summary>
public class PlantedBugTests
{
    private const string Values = """
        [Unit("m")] double length, height;
        [Unit("mm")] double bore;
        [Unit("km")] double road;
        [Unit("m^2")] double area;
        [Unit("s")] double time;
        [Unit("min")] double minutes;
        [Unit("kg")] double mass;
        [Unit("m/s")] double speed;
        [Unit("km/h")] double cruise;
        [Unit("m/s^2")] const double Gravity = 9.80665;
        [Unit("kg/m^3")] double density;
        [Unit("kg/s")] double massFlow;
        [Unit("m^3/h")] double airFlow;
        [Unit("Pa")] double pressure;
        [Unit("Pa*s")] double viscosity;
        [Unit("W")] double power;
        [Unit("J/(kg*K)")] double capacity, gasConstant;
        [Unit("W/(m^2*K^4)")] const double Sigma = 5.670374e-8;
        [Unit("°C")] double cold, hot;
        [Unit("°F")] double fahrenheit;
        [Unit("K")] double kelvin;
        [Unit("deg")] double latitude;
        [Unit("rad")] double angle;
        [Unit("rpm")] double shaft;
        [Unit("N*m")] double torque;
        [Unit("m")] double[] legs = [];
        [Unit("s")] List<double> laps = [];
        [Unit("m/s")] System.Numerics.Vector3 velocity;
        [Unit("ms")] int timeout;
        [Unit("km")] double? detour;
        [Unit("K")] const double Critical = 647.096;
        [Unit("J/K")] const double Boltzmann = 1.380649e-23;
        [Unit("s")] const double Day = 86400;
        [Unit("Pa")] static readonly double Atmosphere = 101325;
        [Unit("day")] double voyage;
        [Unit("delta_degC")] double rise;
        [Unit("byte")] long size;
        TimeSpan span;
        int mode;
        static double Square(double x) => x * x;
        static double Radians(double x) => x * Math.PI / 180;
        """;

    private static readonly CSharpCompilation Empty =
        CSharpCompilation.Create("Planted", references: Snippet.References, options: new(OutputKind.DynamicallyLinkedLibrary));

    /// <summary>The diagnostic that the bug must draw, the unit of the result, and the body.</summary>
    public static TheoryData<string, string, string> Pieces => new()
    {
        // Formulas
        { "UNIT019", "J", "return 0.5 * mass * speed« * speed¦»;" },
        { "UNIT015", "J", "return mass * «Gravity * ¦»height;" },
        { "UNIT019", "Pa", "return density * «Square(speed)¦speed» / 2;" },
        { "UNIT019", "m^2", "return Math.PI * Math.Pow(length, «2¦3») / 4;" },
        { "UNIT019", "m^3", "return 4.0 / 3 * Math.PI * length * length« * length¦»;" },
        { "UNIT019", "s", "return 2 * Math.PI * Math.Sqrt(«length / Gravity¦Gravity / length»);" },
        { "UNIT019", "m/s", "return «Math.Sqrt¦Math.Abs»(2 * Gravity * height);" },
        { "UNIT019", "m", "return speed * time + Gravity * time« * time¦» / 2;" },
        { "UNIT015", "", "return density * speed * length «/¦*» viscosity;" },
        { "UNIT015", "kg/s", "return «density * ¦»speed * area;" },

        // Factors
        { "UNIT020", "m/s", "return cruise «/¦*» 3.6;" },
        { "UNIT019", "m^2", "return Math.PI * Square(bore« / 1000¦») / 4;" },
        { "UNIT020", "m", "return bore / «1000¦100»;" },
        { "UNIT020", "kg/s", "return density * airFlow / «3600¦60»;" },
        { "UNIT020", "kW", "return power «/¦*» 1000;" },
        { "UNIT020", "kWh", "return power * time / «3.6e6¦3600»;" },
        { "UNIT015", "min", "return road / cruise« * 60¦»;" },
        { "UNIT020", "ft", "return length «/¦*» 0.3048;" },
        { "UNIT015", "W", "return torque * shaft« * 2 * Math.PI / 60¦»;" },
        { "UNIT019", "min/km", "return «60 / cruise¦cruise / 60»;" },
        { "UNIT020", "MiB", "return size / 1024.0« / 1024¦»;" },
        { "UNIT020", "J", "return «1.0¦1» / 2 * mass * speed * speed;" },

        // Constants that serve as conversions
        { "UNIT015", "s", "return voyage «*¦/» Day;" },
        { "UNIT014", "s", "return time + «voyage¦minutes» * Day;" },
        { "UNIT015", "m", "return speed * «voyage¦time» * Day;" },
        { "UNIT015", "atm", "return pressure «/¦*» Atmosphere;" },
        { "UNIT015", "", "return pressure «/¦*» Atmosphere;" },

        // Temperatures
        { "UNIT021", "K", "return cold« + 273.15¦»;" },
        { "UNIT020", "K", "return cold «+¦-» 273.15;" },
        { "UNIT020", "°C", "return kelvin «-¦+» 273.15;" },
        { "UNIT020", "°C", "return (fahrenheit «-¦+» 32) / 1.8;" },
        { "UNIT021", "°F", "return cold * 9 / 5« + 32¦»;" },
        { "UNIT022", "kg/m^3", "return pressure / (gasConstant * (cold« + 273.15¦»));" },
        { "UNIT022", "W", "return Sigma * area * Math.Pow(hot« + 273.15¦», 4);" },
        { "UNIT022", "", "return 1 - «(cold + 273.15) / (hot + 273.15)¦cold / hot»;" },
        { "UNIT021", "°C", "return «(hot + cold) / 2¦hot - cold»;" },
        { "UNIT021", "W", "return massFlow * capacity * («hot¦kelvin» - cold);" },
        { "UNIT020", "°C", "return (fahrenheit - 32) * («5.0¦5» / 9);" },
        { "UNIT021", "°F", "return («kelvin - 273.15¦kelvin») * 1.8 + 32;" },
        { "UNIT021", "delta_degF", "return rise * 1.8«¦ + 32»;" },
        { "UNIT022", "Pa", "return density * 287.05 * (cold« + 273.15¦»);" },
        { "UNIT022", "J", "return Boltzmann * (cold« + 273.15¦»);" },
        { "UNIT022", "", "return (hot« + 273.15¦») / Critical;" },
        { "UNIT021", "K", "return (cold« + 273.15¦») * Math.Pow(100000 / pressure, 0.286);" },

        // Angles
        { "UNIT016", "m", "return length * Math.Cos(«Radians(latitude)¦latitude»);" },
        { "UNIT020", "", "return Math.Sin(latitude * «Math.PI / 180¦180 / Math.PI»);" },
        { "UNIT020", "", "return Math.Sin(«angle¦Radians(angle)»);" },
        { "UNIT015", "deg", "return Math.Atan2(height, length)« * 180 / Math.PI¦»;" },
        { "UNIT019", "deg", "return «90¦Math.PI / 2» - latitude;" },
        { "UNIT015", "m", "return length * «double.DegreesToRadians(latitude)¦latitude»;" },
        { "UNIT019", "rad", "return angle > «Math.PI¦180» ? 0 : angle;" },
        { "UNIT019", "deg", "return latitude % «360¦(2 * Math.PI)»;" },

        // Loops that feed a result back
        { "UNIT014", "m/s", "var v = speed; for (var i = 0; i < 9; i++) { v += Gravity« * time¦»; } return v;" },
        { "UNIT014", "m/s", "var v = speed; while (v > 0) { if (mode > 0) { v -= Gravity« * time¦»; } } return v;" },
        { "UNIT014", "m/s", "var v = speed; while (v > 0) { var next = v - Gravity« * time¦»; v = next; } return v;" },
        { "UNIT014", "m", "var x = length; while (x > 0) { x = Math.Max(0, x - bore« / 1000¦»); } return x;" },
        { "UNIT014", "m", "var x = length; foreach (var lap in laps) { x = Math.Min(x, «speed * ¦»lap); } return x;" },
        { "UNIT014", "m", "double[] x = [length]; do { x[0] += speed« * time¦»; } while (mode > 0); return x[0];" },

        // Statements
        { "UNIT016", "", "var x = latitude; «x *= Math.PI / 180; ¦»return Math.Tan(x);" },
        { "UNIT015", "m/s", "var x = length; «x /= time; ¦»return x;" },
        { "UNIT015", "m", "var x = 0.0; for (var i = 0; i < 9; i++) { x += speed« * time¦»; } return x;" },
        { "UNIT015", "m", "var sum = 0.0; foreach (var leg in «legs¦laps») { sum += leg; } return sum;" },
        { "UNIT015", "m", "double x; if (mode > 0) { x = length; } else { x = road« * 1000¦»; } return x;" },
        { "UNIT015", "s", "return mode switch { 0 => time, 1 => minutes« * 60¦», _ => 0 };" },
        { "UNIT015", "m", "return detour« * 1000¦» ?? length;" },
        { "UNIT015", "m/s", "var (d, t) = («length, time¦time, length»); return d / t;" },
        { "UNIT010", "m", "length = road« * 1000¦»; return height;" },
        { "UNIT010", "m", "return new Pump { height = bore« / 1000¦» }.height;" },
        { "UNIT010", "m", "legs[0] = «length¦bore»; return legs[1];" },
        { "UNIT014", "m", "return Math.Max(length, road« * 1000¦»);" },

        // The framework
        { "UNIT015", "m", "return speed * span.«TotalSeconds¦TotalMilliseconds»;" },
        { "UNIT010", "s", "return TimeSpan.«FromMinutes¦FromSeconds»(minutes).TotalSeconds;" },
        { "UNIT010", "s", "System.Threading.Thread.Sleep((int)(time« * 1000¦»)); return time;" },
        { "UNIT010", "s", "Task.Delay(«timeout¦(int)time»); return time;" },
        { "UNIT019", "J", "return mass * velocity.«LengthSquared¦Length»() / 2;" },
        { "UNIT015", "m/s", "return legs.Sum() «/¦*» laps.Sum();" },
        { "UNIT015", "min", "return laps.Average()« / 60¦»;" },
        { "UNIT015", "m", "return laps.Aggregate(0.0, (sum, lap) => sum + «speed * ¦»lap);" },
        { "UNIT014", "m", "return new System.Numerics.Complex(length, bore« / 1000¦»).Magnitude;" },
    };

    [Theory]
    [MemberData(nameof(Pieces))]
    public async Task The_right_form_passes_and_the_wrong_one_is_reported(string id, string unit, string body)
    {
        Assert.Empty(await FindAsync(unit, Choose(body, "$1")));
        Assert.Equal([id], await FindAsync(unit, Choose(body, "$2")));
    }

    [Theory]
    [InlineData("hPa", "return 6.112 * Math.Exp(17.62 * cold / (243.12 + cold));")] // Magnus
    [InlineData("m/s", "return Math.Pow(length, 2.0 / 3) * Math.Sqrt(height / length) / 0.013;")] // Manning
    [InlineData("m/s", "return 331.3 + 0.606 * cold;")]
    [InlineData("s", "return Math.Sqrt(2 * height / 9.81);")]
    [InlineData("J/kg", "return capacity * cold;")]
    [InlineData("°C", "return power / (massFlow * capacity);")] // The power may be a flow of enthalpy.
    [InlineData("°C", "return hot - kelvin;")] // The kelvins may be a drop.
    [InlineData("°C", "return (mass * cold + density * area * length * hot) / (mass + density * area * length);")]
    [InlineData("°C", "var sum = cold * mass + hot * mass; if (mass != 0) { sum /= 2 * mass; } return sum;")]
    [InlineData("m", "var other = new Pump(); other.height = length * mass; other.height /= mass; return other.height;")]
    [InlineData("m", "legs[0] = 0; legs[0] += length * mass; legs[0] /= mass; return legs[0];")]
    [InlineData("deg", "return latitude + 0.25 * minutes;")] // The earth turns a degree in four minutes.
    [InlineData("m", "return 2 * Math.Sqrt(airFlow / 3600 / (2.5 * 0.433 * Math.PI));")]
    [InlineData("m", "var x = road; try { x *= 1000; return x; } catch (OverflowException) { return 0; }")]
    [InlineData("m", "return double.IsNaN(length + time) ? 0 : length;")]
    [InlineData("m", "var x = area; for (var i = 0; i < 9; i++) { x = (x + area / x) / 2; } return x;")] // Newton
    [InlineData("m", "var x = area; for (var i = 0; i < 9; i++) { x -= (x * x - area) / (2 * x); } return x;")]
    [InlineData("m^2", "return legs.Take(2).Aggregate(1.0, (product, leg) => product * leg);")]
    [InlineData("J", "return Boltzmann * (hot - cold);")]
    [InlineData("m/s", "return speed * Math.Sqrt(1 + cold / 273.15);")]
    [InlineData("°F", "return 32 + rise * 1.8;")]
    public async Task Correct_code_that_looks_odd_passes(string unit, string body) => Assert.Empty(await FindAsync(unit, body));

    private static string Choose(string body, string side) => System.Text.RegularExpressions.Regex.Replace(body, "«(.*?)¦(.*?)»", side);

    /// <summary>The ids of what the compiler and the analyzer report. A <see cref="Snippet"/> would take many times as long.</summary>
    private static async Task<List<string>> FindAsync(string unit, string body)
    {
        var source = Snippet.Usings + Snippet.InClass($$"""{{Values}} [return: Unit("{{unit}}")] double F() { {{body}} }""");
        var compilation = Empty.AddSyntaxTrees(CSharpSyntaxTree.ParseText(source));
        var diagnostics = await compilation.WithAnalyzers([new UnitAnalyzer()]).GetAllDiagnosticsAsync();

        // The compiler's own warnings are about the values that a piece does not use.
        return [.. diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error || !IsCompilers(found)).Select(found => found.Id).Distinct()];
    }

    private static bool IsCompilers(Diagnostic found) => found.Id.StartsWith("CS", StringComparison.Ordinal);
}
