using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Hosting;

namespace Units.Tests.Hoists;

// These take Quantity, which arrives unconverted and with no error in a call that nothing checked.
public interface IHoist
{
    [Expects("m")]
    Quantity Lower(Quantity depth);
}

public interface IBrake
{
    [Expects("s")]
    Quantity Hold(Quantity time);

    [Expects("s")]
    Quantity Release<T>(Quantity time, T reason)
        where T : IComparable<T> => time;
}

public interface IChained : IHoist
{
    IChained Slowly();

    Task<IHoist> WhenReady();

    ValueTask<IHoist> WhenWarm();

    object Itself();
}

public interface ITally
{
    ref int Count();

    Span<byte> Scratch(out ReadOnlySpan<char> name);
}

public interface IPlainHoist
{
    Quantity Lower(Quantity depth);
}

public class Hoist : IHoist, IDisposable
{
    private readonly Log _log;

    public Hoist(Log log)
    {
        _log = log;
        log.Add("made");
    }

    public virtual Quantity Lower(Quantity depth) => depth;

    public virtual void Dispose()
    {
        _log.Add("disposed");
        GC.SuppressFinalize(this);
    }

    public override string ToString() => "a hoist";
}

public class BrakedHoist(Log log) : Hoist(log), IBrake
{
    Quantity IBrake.Hold(Quantity time) => time;
}

public sealed class OtherHoist(Log log) : Hoist(log)
{
    public override string ToString() => "another hoist";
}

public sealed class ChainedHoist : IChained, ITally
{
    private int _count = 7;

    public Quantity Lower(Quantity depth) => depth;

    public IChained Slowly() => this;

    public Task<IHoist> WhenReady() => Task.FromResult<IHoist>(this);

    public ValueTask<IHoist> WhenWarm() => new(this);

    public object Itself() => this;

    public ref int Count() => ref _count;

    public Span<byte> Scratch(out ReadOnlySpan<char> name)
    {
        name = "scratch";
        return new byte[3];
    }
}

public class Crane
{
    internal virtual int Gear => 1;

    [Expects("m")]
    public virtual Quantity Lower(Quantity depth) => depth;

    public virtual Crane Slowly() => this;

    public string Describe() => $"gear {Gear}";
}

public sealed class TowerCrane(Log log) : Crane, IDisposable, IAsyncDisposable, IBrake
{
    internal override int Gear => 42;

    public Quantity Hold(Quantity time) => time;

    public void Dispose() => log.Add("disposed");

    public ValueTask DisposeAsync()
    {
        log.Add("disposed async");
        return default;
    }

    public override string ToString() => "a tower crane";
}

public class UndeclaredHoist : IPlainHoist
{
    public Quantity Lower(Quantity depth) => depth;
}

public sealed class SelfDeclaredHoist : IPlainHoist
{
    [Expects("m")]
    public Quantity Lower(Quantity depth) => depth;
}

public sealed class CrashingHoist : BackgroundService, IHoist
{
    public Quantity Lower(Quantity depth) => depth;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await Task.Yield();
        throw new IOException("The rope is gone.");
    }
}

public class NeedyHoist : IHoist
{
    public required Log Log { get; init; }

    public virtual Quantity Lower(Quantity depth) => depth;

    public override string ToString() => Log is null ? "no log" : "has a log";
}

public sealed class SealedNeedyHoist : NeedyHoist;

public sealed class ContentHoist : NeedyHoist
{
    [SetsRequiredMembers]
    public ContentHoist() => Log = null!;
}
