namespace Units.Contracts;

/// <summary>The factor for magnitudes with one label. It is written once, so threads share it with no lock.</summary>
internal struct LabelledFactor()
{
    public volatile object? Label = Shortcut.NoLabel;
    public double High;
    public double Low;

    public readonly bool IsFree => Label == Shortcut.NoLabel;

    /// <summary>Takes the factor of another, if that has one and this has none yet. Threads that race here all write the same.</summary>
    public void CopyOnce(in LabelledFactor other)
    {
        if (IsFree && !other.IsFree)
        {
            (High, Low) = (other.High, other.Low);
            Label = other.Label;
        }
    }

    /// <summary>Takes the factor of a shortcut if it has none yet. The caller holds a lock.</summary>
    /// <returns>Whether it now has the factor for the label that the shortcut was made for.</returns>
    public bool TryKeep(Shortcut shortcut)
    {
        if (IsFree)
        {
            // The label is written last, so whoever sees it sees the factor too.
            (High, Low) = (shortcut.High, shortcut.Low);
            Label = shortcut.LabelBefore;
        }

        return Label == shortcut.LabelBefore;
    }
}
