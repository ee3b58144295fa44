using System.Numerics;
using System.Runtime.InteropServices;
using Units.Conversions;

namespace Units.Contexts;

/// <summary>What one link of a <see cref="Route"/> does to a number. It is immutable.</summary>
internal abstract class RouteStage
{
    public static RouteStage Of(Conversion conversion) => new Converting(conversion);

    public static RouteStage Of(Func<double, double> function) => new Calling(function);

    /// <summary>The stage <c>value × above / below</c>.</summary>
    public static RouteStage Proportional(double above, double below) => new Scaling(above, below, inverts: false);

    /// <summary>The stage <c>above / (below × value)</c>.</summary>
    public static RouteStage Inverse(double above, double below) => new Scaling(above, below, inverts: true);

    public abstract double Apply(double value);

    /// <summary>Gives bit for bit what each number would. The destination may be the source.</summary>
    public virtual void Apply(ReadOnlySpan<double> source, Span<double> destination)
    {
        for (var i = 0; i < source.Length; i++)
        {
            destination[i] = Apply(source[i]);
        }
    }

    private sealed class Converting(Conversion conversion) : RouteStage
    {
        public override double Apply(double value) => conversion.Apply(value);

        public override void Apply(ReadOnlySpan<double> source, Span<double> destination) =>
            conversion.Apply(source, destination);
    }

    private sealed class Calling(Func<double, double> function) : RouteStage
    {
        public override double Apply(double value) => function(value);
    }

    private sealed class Scaling(double above, double below, bool inverts) : RouteStage
    {
        public override double Apply(double value) => inverts ? above / (below * value) : value * above / below;

        public override void Apply(ReadOnlySpan<double> source, Span<double> destination)
        {
            var inputs = MemoryMarshal.Cast<double, Vector<double>>(source);
            var outputs = MemoryMarshal.Cast<double, Vector<double>>(destination);
            var (aboves, belows) = (new Vector<double>(above), new Vector<double>(below));
            for (var i = 0; i < inputs.Length; i++)
            {
                outputs[i] = inverts ? aboves / (belows * inputs[i]) : inputs[i] * aboves / belows;
            }

            var done = inputs.Length * Vector<double>.Count;
            base.Apply(source[done..], destination[done..]);
        }
    }
}
