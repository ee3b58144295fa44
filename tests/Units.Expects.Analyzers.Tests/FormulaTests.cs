namespace Units.Tests;

public class FormulaTests
{
    /// <summary>Parameters, the result's unit, a textbook formula, and a twin with one mistake.</summary>
    public static TheoryData<string, string, string, string> Formulas => new()
    {
        { "d: m; t: s", "m/s", "d / t", "{|UNIT015:d * t|}" },
        { "m: kg; a: m/s^2", "N", "m * a", "{|UNIT015:m / a|}" },
        { "m: kg; v: m/s", "J", "0.5 * m * v * v", "{|UNIT015:m * v|}" },
        { "m: kg; g: m/s^2; h: m", "J", "m * g * h", "{|UNIT015:m * g / h|}" },
        { "h: m", "s", "Math.Sqrt(2 * h / 9.81)", "{|UNIT015:Math.Sqrt(h)|}" },
        { "l: m; g: m/s^2", "s", "2 * Math.PI * Math.Sqrt(l / g)", "{|UNIT015:Math.Sqrt(g / l)|}" },
        { "u: m/s; a: m/s^2; t: s", "m", "u * t + 0.5 * a * t * t", "{|UNIT014:u * t + a * t|}" },
        { "u: m/s; a: m/s^2; d: m", "m/s", "Math.Sqrt(u * u + 2 * a * d)", "Math.Sqrt({|UNIT014:u + a * d|})" },
        { "v: m/s; a: rad; g: m/s^2", "m", "v * v * Math.Sin(2 * a) / g", "{|UNIT015:v * Math.Sin(2 * a) / g|}" },
        { "f: N; d: m; a: deg", "J", "f * d * Math.Cos(a * Math.PI / 180)", "f * d * Math.Cos({|UNIT016:a|})" },
        { "a: kg; b: kg; r: m; G: N m^2/kg^2", "N", "G * a * b / Math.Pow(r, 2)", "{|UNIT015:G * a * b / Math.Pow(r, 3)|}" },
        { "mu: m^3/s^2; r: m", "m/s", "Math.Sqrt(2 * mu / r)", "{|UNIT015:mu / r|}" },
        { "a: m; mu: m^3/s^2", "s", "Math.Tau * Math.Pow(a, 1.5) / Math.Sqrt(mu)", "{|UNIT015:Math.Pow(a, 2.5) / Math.Sqrt(mu)|}" },
        { "k: N/m; m: kg", "rad/s", "Math.Sqrt(k / m)", "{|UNIT015:Math.Sqrt(m / k)|}" },
        { "i: A; r: ohm", "W", "i * i * r", "{|UNIT015:i * r|}" },
        { "a: ohm; b: ohm", "ohm", "a * b / (a + b)", "{|UNIT015:(a + b) / (a * b)|}" },
        { "v: V; t: s; r: ohm; c: F", "V", "v * Math.Exp(-t / (r * c))", "v * Math.Exp({|UNIT016:-t / r|})" },
        { "l: H; c: F", "Hz", "1 / (2 * Math.PI * Math.Sqrt(l * c))", "{|UNIT015:Math.Sqrt(l * c)|}" },
        { "q: C; v: m/s; b: T", "N", "Math.Abs(q) * v * b", "{|UNIT015:Math.Abs(q) * b|}" },
        { "n: mol; t: K; v: m^3; R: J/(mol K)", "Pa", "n * R * t / v", "{|UNIT015:n * R * t * v|}" },
        { "m: kg; c: J/(kg K); a: degC; b: degC", "J", "m * c * (b - a)", "{|UNIT015:c * (b - a)|}" },
        { "hot: K; cold: K", "", "1 - cold / hot", "{|UNIT015:hot - cold|}" },
        { "s: W/(m^2 K^4); a: m^2; t: K", "W", "s * a * Math.Pow(t, 4)", "{|UNIT015:s * a * Math.Pow(t, 3)|}" },
        { "k: W/(m K); a: m^2; dt: K; x: m", "W", "k * a * dt / x", "{|UNIT015:k * a * dt * x|}" },
        { "rho: kg/m^3; v: m/s; d: m; mu: Pa s", "", "rho * v * d / mu", "{|UNIT015:rho * v / mu|}" },
        { "p: Pa; rho: kg/m^3; g: m/s^2; h: m", "Pa", "p + rho * g * h", "{|UNIT014:p + rho * h|}" },
        { "t: K; p: hPa; p0: hPa", "K", "t * Math.Pow(p0 / p, 0.286)", "{|UNIT015:t * Math.Pow(p0, 2)|}" },
        { "p: Pa; rho: kg/m^3", "m/s", "Math.Sqrt(1.4 * p / rho)", "{|UNIT015:Math.Sqrt(p * rho)|}" },
        { "a: km; b: m", "m", "1000 * a + b", "{|UNIT014:a + b|}" },
        { "d: km; t: h", "m/s", "d / t / 3.6", "{|UNIT015:d / t|}" },
        { "x: m; y: m; t: s", "rad", "Math.Atan2(y, x)", "{|UNIT014:Math.Atan2(y, t)|}" },
        { "n: ; a: rad; d: m", "rad", "Math.Asin(Math.Sin(a) / n)", "Math.Asin({|UNIT016:Math.Sin(a) / d|})" },
        { "v: m/s; limit: m/s; d: m", "m/s", "Math.Min(v, limit)", "{|UNIT014:Math.Min(v, d)|}" },
        { "a: m; b: m; c: ft", "m", "a > b ? Math.Max(a, 0) : b", "{|UNIT014:a > c|} ? a : b" },
        { "v: m^3", "m", "Math.Cbrt(v)", "{|UNIT015:Math.Sqrt(v)|}" },
        { "c: degC", "degF", "c * 9 / 5 + 32", "{|UNIT015:+c|}" },
        { "speed: rpm; t: min", "", "speed * t", "{|UNIT015:speed / t|}" },
        { "m: kg; h: m", "kg/m^2", "m / (h * h)", "{|UNIT015:m / h * h|}" },
    };

    [Theory]
    [MemberData(nameof(Formulas))]
    public Task A_right_formula_is_silent_and_its_wrong_twin_is_reported(string parameters, string result, string right, string wrong)
    {
        var declared = parameters.Split("; ");
        var attribute = $"[Expects({string.Join(", ", declared.Select(text => $"\"{text}\""))}, Returns = \"{result}\")]";
        string Method(string name, string returns, string type, string body) =>
            $"{attribute} static {returns} {name}({string.Join(", ", declared.Select(text => $"{type} {text.Split(':')[0]}"))}) => {body};\n";

        return Snippet.VerifyMembers(
            Method("Right", "double", "double", right) + Method("Wrong", "double", "double", wrong)
            + Method("RightWoven", "Quantity", "Magnitude", right) + Method("WrongWoven", "Quantity", "Magnitude", wrong));
    }

    [Theory]
    [InlineData("var area = d * d; var rate = area / t; return {|UNIT015:rate|};")]
    [InlineData("if ({|UNIT014:d < t|}) { return 0; } return d / t;")]
    [InlineData("return t > 0 ? {|UNIT015:d|} : d / t;")]
    [InlineData("var total = d; total /= t; return total;")]
    [InlineData("d /= t; return d;")]
    [InlineData("double Scale(double x) => x / t; return Scale(d);")]
    [InlineData("Func<double> time = () => { return t; }; return d / time();")]
    [InlineData("return d * Environment.ProcessId;")]
    [InlineData("return {|UNIT015:d * Environment.TickCount|};")]
    public Task Units_are_followed_through_what_is_assigned_once(string body) =>
        Snippet.VerifyMembers($$"""[Expects("m", "s", Returns = "m/s")] static double F(double d, double t) { {{body}} }""");

    [Theory]
    [InlineData("""[Expects("m", "s", Returns = "s, m/s")] (double, double) F(double d, double t) => (t, {|UNIT015:d * t|});""")]
    [InlineData("""[Expects("m", Returns = "s")] async Task<Quantity> F(Magnitude d) { await Task.Yield(); return {|UNIT015:d|}; }""")]
    [InlineData("""[Expects("m", Returns = "s")] IEnumerable<Quantity> F(Magnitude d) { yield return {|UNIT015:d|}; }""")]
    [InlineData("""[Expects("=A", "=B", Returns = "=A/B")] Quantity F(Magnitude a, Magnitude b) => {|UNIT015:a * b|};""")]
    [InlineData("""[Expects("m", "s", Returns = "km/h")] Quantity F(Quantity d, Quantity t) => d / t;""")]
    [InlineData("""[Expects("m", "s", Returns = "km/h")] Quantity F(Quantity d, Quantity t) => {|UNIT015:d * t|};""")]
    [InlineData("""[Expects("km", "m")] Quantity F(Quantity a, Quantity b) => a + b;""")]
    [InlineData("""[Expects("dBm", "dB", Returns = "dBm")] double F(double level, double gain) => level + gain;""")]
    public Task Every_shape_of_result_is_followed(string members) => Snippet.VerifyMembers(members);

    [Fact]
    public Task A_sum_of_thousands_of_terms_does_not_overflow_the_stack() =>
        Snippet.VerifyMembers($"""[Expects("m", Returns = "m")] static double F(double x) => {string.Join(" + ", Enumerable.Repeat("x", 3000))};""");

    [Fact]
    public Task Degrees_can_be_turned_into_radians_by_a_fix() => Snippet.VerifyFix(
        Snippet.InClass("""[Expects("deg")] double F(double a) => Math.Sin({|UNIT016:a|});"""),
        Snippet.InClass("""[Expects("deg")] double F(double a) => Math.Sin(double.DegreesToRadians(a));"""));

    [Fact]
    public Task A_unit_is_followed_through_a_thousand_branches()
    {
        var steps = string.Concat(Enumerable.Repeat("if (x > 1) { x -= step; }\n", 1000));
        return Snippet.VerifyMembers(
            $$"""[return: Unit("s")] double F([Unit("m")] double x, [Unit("m")] double step) { {{steps}} return {|UNIT015:x|}; }""");
    }

    [Fact]
    public Task A_count_per_minute_does_not_add_to_an_angular_speed() =>
        Snippet.VerifyMembers("""[Expects("rpm", "1/min")] Quantity F(Quantity a, Quantity b) => {|UNIT014:a + b|};""");

    [Fact]
    public Task A_bare_number_beside_degrees_is_given_the_unit() => Snippet.VerifyFix(
        Snippet.InClass("""[Expects("deg")] Quantity F(Quantity a) => a + {|UNIT023:180|};"""),
        Snippet.InClass("""[Expects("deg")] Quantity F(Quantity a) => a + new Quantity(180, "degree");"""));
}
