using Units.Tests.Library;

namespace Units.Tests.Behaviour;

public interface ISoundings
{
    [Expects("m")]
    void Add(Quantity depth);
}

public interface IShelf<TKey>
{
    [Expects("kg")]
    Quantity Load { get; set; }

    [Expects(null, "kg", "kg", null, Returns = "g")]
    Task<Quantity> Put<TTag>(TKey key, in Quantity mass, Quantity[] others, TTag tag)
        where TTag : IComparable<TTag>;
}

public interface ILevel
{
    [Expects("m")]
    Quantity Level { get; set; }

    [Expects("m")]
    Quantity Raise(Quantity rise);
}

public interface IWinch<T>
{
    Quantity Lower(T what, Quantity depth) => depth;
}

public interface IMetricWinch : IWinch<string>
{
    [Expects(null, "m")]
    abstract Quantity IWinch<string>.Lower(string what, Quantity depth);
}

public interface IPlainMetricWinch : IMetricWinch
{
    Quantity IWinch<string>.Lower(string what, Quantity depth) => depth;
}

public sealed class ListedSoundings : List<Quantity>, ISoundings;

public class Stock<T>
{
    public T? Last { get; protected set; }

    public virtual void Add(T depth) => Last = depth;
}

public class StockedSoundings : Stock<Quantity>, ISoundings;

public abstract class UnfinishedSoundings : StockedSoundings
{
    public abstract override void Add(Quantity depth);
}

public sealed class FinishedSoundings : UnfinishedSoundings
{
    public override void Add(Quantity depth) => Last = depth;
}

public class Rack<TValue, TKey>
{
    public TValue Load { get; set; } = default!;

    public Task<TValue> Put<TTag>(TKey key, in TValue mass, TValue[] others, TTag tag)
        where TTag : IComparable<TTag> => Task.FromResult(others.Length == 0 ? mass : others[0]);
}

public class MassRack<TKey> : Rack<Quantity, List<TKey>>;

public sealed class Shelf<TKey> : MassRack<TKey>, IShelf<List<TKey>>;

public sealed class FixedLevel : FixedTank, ILevel;

public sealed class VirtualLevel : VirtualTank, ILevel;

public sealed class ImplicitWinch : IMetricWinch
{
    public Quantity Lower(string what, Quantity depth) => depth;
}

public sealed class ExplicitWinch : IMetricWinch
{
    Quantity IWinch<string>.Lower(string what, Quantity depth) => depth;
}

public sealed class DefaultWinch : IPlainMetricWinch;

public sealed class BaseWinch : Hoist<Quantity>, IMetricWinch;

public class Hoist<T>
{
    public T Lower(string what, T depth) => depth;
}
