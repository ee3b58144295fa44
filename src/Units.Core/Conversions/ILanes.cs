namespace Units.Conversions;

/// <summary>Arithmetic on a vector of doubles, so that one formula serves two widths.</summary>
/// <remarks>The framework has such an interface, but keeps it internal.</remarks>
internal interface ILanes<T>
{
    T All(double value);

    T Add(T left, T right);

    T Subtract(T left, T right);

    T Multiply(T left, T right);

    /// <summary><c>left × right + addend</c>, rounded once.</summary>
    T Fused(T left, T right, T addend);

    T Round(T values);

    T And(T left, T right);

    /// <summary>The lesser. It is for values that are not NaN.</summary>
    T Min(T left, T right);

    /// <summary>Chooses lane by lane, by whether the test is not NaN: only NaN differs from itself.</summary>
    T IfNumber(T test, T then, T otherwise);

    /// <summary>Chooses lane by lane, by whether the test is nearer to zero than the limit. NaN is not.</summary>
    T IfWithin(T test, T limit, T then, T otherwise);
}
