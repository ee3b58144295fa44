using System.ComponentModel.DataAnnotations;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using Microsoft.Extensions.Options;

namespace Units.Tests.Models;

public sealed class Boiler
{
    [Required, Expects("degC")]
    public Magnitude CutOut { get; set; }
}

public sealed class Column
{
    [Expects("kPa")]
    public Quantity Pressure => 10 * Head;

    [Required, Expects("m"), DataMember(Name = "h")]
    public Magnitude Head { get; set; }
}

public sealed class Station(IReadOnlyList<Boiler> boilers, Magnitude load)
{
    public IReadOnlyList<Boiler> Boilers => boilers;

    [Required, Expects("1")]
    public Magnitude Load { get; } = load;
}

public record struct Weir([Required, Expects("m")] Magnitude Crest);

public sealed record Mix([Required, Expects("1")] Magnitude Share);

public sealed class Blend
{
    public string? Name { get; set; }

    public Mix? Inner { get; set; }

    [Required, Expects("1")]
    public Quantity Share { get; set; }
}

public sealed record Valve([property: JsonPropertyName("dn")][Expects("mm")] Quantity Bore);

public struct Tap
{
    [Expects("L/s")]
    public Quantity Flow { get; set; }
}

public sealed class Plant
{
    private IEnumerable<Quantity> _marks = [];

    public List<Boiler> Boilers { get; set; } = [];

    public List<Pipe> Pipes { get; set; } = [];

    public Dictionary<string, Tank> Tanks { get; set; } = [];

    public Valve? Valve { get; set; }

    public Tap[] Taps { get; set; } = [];

    [Expects("m")]
    public IReadOnlyList<Quantity> Depths { get; set; } = [];

    [Expects("m")]
    public IEnumerable<Quantity> Marks { get => _marks; set => _marks = value; }
}

[OptionsValidator]
public sealed partial class BoilerValidator : IValidateOptions<Boiler>;
