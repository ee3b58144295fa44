using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Units.Tests.Models;

#if WOVEN
namespace Units.Tests.Woven;
#else
namespace Units.Tests.Unwoven;
#endif

public interface IWells
{
    [Expects("m", Returns = "m")]
    Quantity Deepen(Magnitude depth);
}

public sealed class Wells : IWells
{
    public Quantity Deepen(Magnitude depth) => depth + 1;
}

/// <summary>The same routes as those of the controller, as minimal API handlers.</summary>
public static class Handlers
{
    public static void Map(IEndpointRouteBuilder app)
    {
        var routes = app.MapGroup("/minimal").DisableAntiforgery();
        routes.MapGet("speed", [Expects("m", "s", Returns = "m/s")] Quantity (Magnitude distance, Magnitude time) => distance / time);
        routes.MapGet("route/{depth}", Later);
        routes.MapGet("inherited", [Expects("m")] (Quantity depth) => depth);
        routes.MapGet("measured", [Expects("m")] (Measurement depth) => depth);
        routes.MapGet("optional", [Expects("m")] (Quantity? depth) => $"{depth}");
        routes.MapGet("several", [Expects("m")] ([FromQuery] Quantity[] depths) => depths);
        routes.MapGet("sum", [Expects("=A", "=A", Returns = "=A")] Quantity (Magnitude one, Magnitude other) => one + other);
        routes.MapGet("wrong", [Expects("*", Returns = "m")] (Quantity any) => any);
        routes.MapGet("service", (Quantity depth, IWells wells) => wells.Deepen(depth));
        routes.MapPost("form", [Expects("m")] ([FromForm] Quantity depth) => depth);
        routes.MapPost("body", [Expects("m")] ([FromBody] Quantity depth) => depth);
        routes.MapPost("grid", [Expects("m")] ([FromBody] DataArray depths) => depths);
        routes.MapPost("pipe", (Pipe pipe) => pipe);
        routes.MapPost("tank", (Tank tank) => tank);
        routes.MapPost("tank-form", ([FromForm] Tank tank) => tank);
        routes.MapGet("pipe-query", ([AsParameters] Pipe pipe) => pipe);
        routes.MapPost("samples", (Samples samples) => samples);
    }

    [Expects("m", Returns = "m")]
    private static async Task<Quantity> Later(Magnitude depth)
    {
        await Task.Yield();
        return depth.Value;
    }
}

public interface IEchoes
{
    [Expects("m")]
    Quantity Echo(Quantity anyName);
}

public abstract class EchoController<T> : ControllerBase
{
    [HttpGet("inherited")]
    public T Echo(T depth) => depth;
}

[ApiController]
[Route("api")]
public partial class WellsController : EchoController<Quantity>, IEchoes
{
    [HttpGet("speed")]
    [Expects("m", "s", Returns = "m/s")]
    public Quantity Speed(Magnitude distance, Magnitude time) => distance / time;

    [HttpGet("route/{depth}")]
    [Expects("m", Returns = "m")]
    public async Task<Quantity> Later(Magnitude depth)
    {
        await Task.Yield();
        return depth.Value;
    }

    [HttpGet("measured")]
    [Expects("m")]
    public Measurement Measured(Measurement depth) => depth;

    [HttpGet("optional")]
    [Expects("m")]
    public string Optional(Quantity? depth) => $"{depth}";

    [HttpGet("several")]
    [Expects("m")]
    public Quantity[] Several([FromQuery] Quantity[] depths) => depths;

    [HttpGet("sum")]
    [Expects("=A", "=A", Returns = "=A")]
    public Quantity Sum(Magnitude one, Magnitude other) => one + other;

    [HttpGet("wrong")]
    [Expects("*", Returns = "m")]
    public Quantity Wrong(Quantity any) => any;

    [HttpGet("service")]
    public Quantity Service(Quantity depth, IWells wells) => wells.Deepen(depth);

    [HttpPost("form")]
    [Expects("m")]
    public Quantity FromForm([FromForm] Quantity depth) => depth;

    [HttpPost("grid")]
    [Expects("m")]
    public DataArray Grid([FromBody] DataArray depths) => depths;

    [HttpPost("body")]
    [Expects("m")]
    public Quantity FromBody([FromBody] Quantity depth) => depth;

    [HttpPost("pipe")]
    public Pipe PostPipe(Pipe pipe) => pipe;

    [HttpPost("tank")]
    public Tank PostTank(Tank tank) => tank;

    [HttpPost("tank-form")]
    public Tank TankFromForm([FromForm] Tank tank) => tank;

    [HttpGet("pipe-query")]
    public Pipe PipeFromQuery([FromQuery] Pipe pipe) => pipe;

    [HttpGet("plain")]
    [Expects("m", "m")]
    public double Plain(double depth, float? margin) => depth + (margin ?? 0);
}

/// <summary>With no <c>[ApiController]</c>, MVC runs an action even if binding has failed.</summary>
public class PagesController : Controller
{
    [HttpGet("pages/optional")]
    [Expects("m")]
    public virtual string Depth([FromQuery(Name = "d")] Quantity? depth) => $"{depth}";

    [HttpPost("pages/tank")]
    public string PostTank(Tank tank) => $"{tank.Level}";
}
