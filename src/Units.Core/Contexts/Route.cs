namespace Units.Contexts;

/// <summary>A chain of a context's rules from one unit to another, with all but the number worked out.</summary>
internal sealed class Route(RouteStage[] stages)
{
    /// <summary>A series goes through in pieces that stay in the processor's cache from one stage to the next.</summary>
    private const int PieceLength = 1024;

    public double Apply(double value)
    {
        foreach (var stage in stages)
        {
            value = stage.Apply(value);
        }

        return value;
    }

    /// <summary>Gives bit for bit what each number would.</summary>
    public void Apply(ReadOnlySpan<double> source, Span<double> destination)
    {
        for (var start = 0; start < source.Length; start += PieceLength)
        {
            var piece = destination.Slice(start, Math.Min(PieceLength, source.Length - start));
            source.Slice(start, piece.Length).CopyTo(piece);
            foreach (var stage in stages)
            {
                stage.Apply(piece, piece);
            }
        }
    }
}
