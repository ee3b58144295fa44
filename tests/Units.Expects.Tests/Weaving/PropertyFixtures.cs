using Units.Tests.Library;

namespace Units.Tests.Weaving;

internal sealed partial class Fan
{
    public Fan() => Rating = Q(5, "kW");

    public Fan(Quantity? rating, Magnitude speed)
    {
        Rating = rating is null ? Q(1, "hp") : rating.Value;
        (Speed, Backup) = (speed, Rating);
    }

    [Expects("m/s")]
    public static Quantity Sound { get; set; } = Q(1224, "km/h");

    [Expects("kg")]
    public static Magnitude Mass { get; } = Q(2, "t");

    [Expects("m")]
    public Quantity Head { get; set; } = Q(1, "ft");

    [Expects("W")]
    public Quantity Rating { get; }

    [Expects("kW")]
    public Quantity Backup { get; }

    [Expects("K")]
    public Quantity Inlet { get; set; }

    [Expects("rad/s")]
    public Magnitude Speed { get; init; }

    [Expects("m")]
    public Magnitude Gap { get; set => field = Math.Max(0, value); } = Q(5, "mm");

    [Expects("m")]
    public Quantity? Lazy => field ??= Q(2, "km");

    [Expects("m")]
    public Quantity Broken => Rating.Abs();

    [Expects("m")]
    public IEnumerable<Quantity> Marks => Enumerable.InfiniteSequence(1, 1).Select(count => Q(count, "km"));

    [Expects("m")]
    public partial Quantity Split { get; set; }

    public partial Quantity Split { get => field; set => field = value; }
}

internal static class FanExtensions
{
    extension(Fan fan)
    {
        [Expects("cm")]
        public Quantity Size { get => fan.Head; set => fan.Head = value.Magnitude * Unit.Parse("cm"); }

        [Expects("km")]
        public static Quantity Reach => 3;
    }

    extension<T>(List<T> items)
    {
        [Expects("mm")]
        public Quantity Size => items.Count;
    }

    extension(string text)
    {
        public Quantity Size => text.Length;
    }
}

internal struct Gauge(Quantity full)
{
    [Expects("Pa")]
    public Quantity Full { get; } = full;

    [Expects("Pa")]
    public Magnitude Reading { readonly get; set; }
}

internal sealed class Labelled<T>(T label, Quantity length)
    where T : notnull
{
    [Expects("m")]
    public static Quantity Longest { get; set; } = Q(1, "mi");

    [Expects("m")]
    public Quantity Length { get; } = length;

    [Expects("m")]
    public IReadOnlyDictionary<T, Quantity> Lengths { get; } = new Dictionary<T, Quantity> { [label] = length };
}

internal class Shaft : IDeep
{
    public virtual Quantity Depth { get; set; }
}

internal sealed class Mine : Shaft
{
    public override Quantity Depth { get; set; } = Q(2, "km");
}

internal record Beam([Expects("m")] Quantity Span, [Expects("kg", Strict = false)] Magnitude Mass)
{
    [Expects("m")]
    public Quantity Sag { get; init; }
}

internal sealed record Girder([Expects("ft")] Quantity Span, [Expects("s")] Quantity? Period) : Beam(Span, 1);

[method: Expects("m", "m, s")]
internal record struct Route<T>(List<Quantity> Legs, (Quantity, Quantity) Last, T Tag);

internal sealed record Duct([property: Expects("m")] Magnitude Width, [property: Expects("m")] Quantity Height);

internal sealed record Slab([Expects("m")] Quantity Width, [Expects("m")] Quantity Depth)
{
    public Quantity Width { get; init; } = Width;

    [Expects("mm")]
    public Quantity Depth { get; init; } = Depth;
}

/// <summary>It has no positional parameters, so its constructor says nothing about its property.</summary>
internal sealed record Plate
{
    public Plate([Expects("m")] Quantity Width) => this.Width = Width;

    public Quantity Width { get; init; }
}

internal sealed class Preset(Quantity depth)
{
    public Quantity Depth { get; [Expects("m")] set; } = depth;
}
