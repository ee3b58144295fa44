namespace Units.Recorder.Library;

/// <summary>A model with a property of each type that can be stored. Those that can be declared are.</summary>
public class Survey
{
    [Expects("m")]
    public Quantity Length { get; set; } = new(10, "ft");

    [Expects("mm")]
    public Magnitude Bore { get; set; }

    [Expects("m")]
    public Magnitudes Depths { get; set; }

    [Expects("[length]")]
    public Measurement Wall { get; set; }

    [Expects("*", Strict = false)]
    public Quantity Count { get; set; }

    public Dimension Sort { get; set; }

    [Expects("m/s")]
    public DataArray? Wind { get; set; }

    [Expects("{wind: km/h}")]
    public Dataset? Weather { get; set; }
}
