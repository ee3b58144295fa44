namespace Units.Tests.Behaviour;

public interface IRated
{
    [Expects("W")]
    Quantity Rating { get; }
}

/// <summary>It declares no unit for the setter, which gets one from the getter in <see cref="IRated"/>.</summary>
public interface IRerated
{
    Quantity Rating { set; }
}

public interface IProperties : IRated, IRerated
{
    [Expects("m")]
    Quantity Head { get; set; }

    [Expects("m^3/s")]
    Magnitude Flow { get; set; }

    [Expects("Pa")]
    Quantity? Limit { get; set; }

    [Expects("K")]
    Magnitude? Inlet { get; set; }

    [Expects("m")]
    Measurement Wear { get; set; }

    [Expects("m")]
    QuantityArray? Curve { get; set; }

    [Expects("{speed: m/s}")]
    Dataset? Log { get; set; }

    [Expects("m")]
    IReadOnlyList<Quantity> Marks { get; set; }

    [Expects("[length]")]
    Quantity Bore { get; set; }

    [Expects("m", Strict = false)]
    Magnitude Lenient { get; set; }

    [Expects("THz", Context = "spectroscopy")]
    Quantity Light { get; set; }

    [Expects("m^3")]
    Quantity PerHour { get; }

    [Expects("m")]
    Quantity Explicit { get; set; }

    [Expects("km")]
    Quantity ByDefault => Head;

    /// <summary>The class declares this one.</summary>
    Quantity Mass { get; set; }

    /// <summary>The numbers as the object itself has them, with no getter's check between.</summary>
    (double Head, double Rating) Stored { get; }
}

public sealed class Properties : IProperties
{
    private Quantity _head;
    private Quantity _rating;

    public Quantity Head
    {
        get => _head;
        set => _head = value;
    }

    public Quantity Rating
    {
        get => _rating;
        set => _rating = value;
    }

    public Magnitude Flow { get; set; }

    public Quantity? Limit { get; set; }

    public Magnitude? Inlet { get; set; }

    public Measurement Wear { get; set; }

    public QuantityArray? Curve { get; set; }

    public Dataset? Log { get; set; }

    public IReadOnlyList<Quantity> Marks { get; set; } = [];

    public Quantity Bore { get; set; }

    public Magnitude Lenient { get; set; }

    public Quantity Light { get; set; }

    public Quantity PerHour => Flow * 3600;

    Quantity IProperties.Explicit { get; set; }

    [Expects("kg")]
    public Quantity Mass { get; set; }

    public (double Head, double Rating) Stored => (_head.Magnitude, _rating.Magnitude);
}
