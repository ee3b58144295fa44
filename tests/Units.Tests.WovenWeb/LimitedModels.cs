using Microsoft.Extensions.Options;

namespace Units.Tests.Models;

public sealed class Crate
{
    [Expects("kg > 0 and <= 0.5 t")]
    public Quantity Mass { get; set; }
}

public sealed record Drum([Expects("L >= 20 and < 30")] Quantity Volume);

public sealed class Patient
{
    [ValidQuantity("kg >= 40")]
    public Quantity Weight { get; set; }
}

[OptionsValidator]
public sealed partial class PatientValidator : IValidateOptions<Patient>;
