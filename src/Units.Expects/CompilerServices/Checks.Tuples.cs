namespace Units.CompilerServices;

// Each method takes one check for each element. A null check leaves its element alone.
public static partial class Checks
{
    /// <summary>Checks a tuple of one element.</summary>
    public static Check<ValueTuple<T1>> ForTuple<T1>(Check<T1>? c1) =>
        (tuple, scoped ref state) => new(CheckItem(c1, tuple.Item1, 1, ref state));

    /// <summary>Checks a tuple of two elements.</summary>
    public static Check<(T1, T2)> ForTuple<T1, T2>(Check<T1>? c1, Check<T2>? c2) =>
        (tuple, scoped ref state) => new(
            CheckItem(c1, tuple.Item1, 1, ref state),
            CheckItem(c2, tuple.Item2, 2, ref state));

    /// <summary>Checks a tuple of three elements.</summary>
    public static Check<(T1, T2, T3)> ForTuple<T1, T2, T3>(Check<T1>? c1, Check<T2>? c2, Check<T3>? c3) =>
        (tuple, scoped ref state) => new(
            CheckItem(c1, tuple.Item1, 1, ref state),
            CheckItem(c2, tuple.Item2, 2, ref state),
            CheckItem(c3, tuple.Item3, 3, ref state));

    /// <summary>Checks a tuple of four elements.</summary>
    public static Check<(T1, T2, T3, T4)> ForTuple<T1, T2, T3, T4>(
        Check<T1>? c1, Check<T2>? c2, Check<T3>? c3, Check<T4>? c4) =>
        (tuple, scoped ref state) => new(
            CheckItem(c1, tuple.Item1, 1, ref state),
            CheckItem(c2, tuple.Item2, 2, ref state),
            CheckItem(c3, tuple.Item3, 3, ref state),
            CheckItem(c4, tuple.Item4, 4, ref state));

    /// <summary>Checks a tuple of five elements.</summary>
    public static Check<(T1, T2, T3, T4, T5)> ForTuple<T1, T2, T3, T4, T5>(
        Check<T1>? c1, Check<T2>? c2, Check<T3>? c3, Check<T4>? c4, Check<T5>? c5) =>
        (tuple, scoped ref state) => new(
            CheckItem(c1, tuple.Item1, 1, ref state),
            CheckItem(c2, tuple.Item2, 2, ref state),
            CheckItem(c3, tuple.Item3, 3, ref state),
            CheckItem(c4, tuple.Item4, 4, ref state),
            CheckItem(c5, tuple.Item5, 5, ref state));

    /// <summary>Checks a tuple of six elements.</summary>
    public static Check<(T1, T2, T3, T4, T5, T6)> ForTuple<T1, T2, T3, T4, T5, T6>(
        Check<T1>? c1, Check<T2>? c2, Check<T3>? c3, Check<T4>? c4, Check<T5>? c5, Check<T6>? c6) =>
        (tuple, scoped ref state) => new(
            CheckItem(c1, tuple.Item1, 1, ref state),
            CheckItem(c2, tuple.Item2, 2, ref state),
            CheckItem(c3, tuple.Item3, 3, ref state),
            CheckItem(c4, tuple.Item4, 4, ref state),
            CheckItem(c5, tuple.Item5, 5, ref state),
            CheckItem(c6, tuple.Item6, 6, ref state));

    /// <summary>Checks a tuple of seven elements.</summary>
    public static Check<(T1, T2, T3, T4, T5, T6, T7)> ForTuple<T1, T2, T3, T4, T5, T6, T7>(
        Check<T1>? c1, Check<T2>? c2, Check<T3>? c3, Check<T4>? c4, Check<T5>? c5, Check<T6>? c6, Check<T7>? c7) =>
        (tuple, scoped ref state) => new(
            CheckItem(c1, tuple.Item1, 1, ref state),
            CheckItem(c2, tuple.Item2, 2, ref state),
            CheckItem(c3, tuple.Item3, 3, ref state),
            CheckItem(c4, tuple.Item4, 4, ref state),
            CheckItem(c5, tuple.Item5, 5, ref state),
            CheckItem(c6, tuple.Item6, 6, ref state),
            CheckItem(c7, tuple.Item7, 7, ref state));

    /// <summary>Checks a tuple of more than seven elements.</summary>
    public static Check<ValueTuple<T1, T2, T3, T4, T5, T6, T7, TRest>> ForTuple<T1, T2, T3, T4, T5, T6, T7, TRest>(
        Check<T1>? c1, Check<T2>? c2, Check<T3>? c3, Check<T4>? c4, Check<T5>? c5, Check<T6>? c6, Check<T7>? c7,
        Check<TRest>? rest)
        where TRest : struct =>
        (tuple, scoped ref state) => new(
            CheckItem(c1, tuple.Item1, 1, ref state),
            CheckItem(c2, tuple.Item2, 2, ref state),
            CheckItem(c3, tuple.Item3, 3, ref state),
            CheckItem(c4, tuple.Item4, 4, ref state),
            CheckItem(c5, tuple.Item5, 5, ref state),
            CheckItem(c6, tuple.Item6, 6, ref state),
            CheckItem(c7, tuple.Item7, 7, ref state),
            rest is null ? tuple.Rest : rest(tuple.Rest, ref state));

    private static T CheckItem<T>(Check<T>? check, T value, int number, scoped ref CallState state)
    {
        if (check is null)
        {
            return value;
        }

        var faultsBefore = state.FaultCount;
        var result = check(value, ref state);
        state.Faults?.Locate(faultsBefore, $".Item{number}");
        return result;
    }
}
