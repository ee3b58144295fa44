using Microsoft.Extensions.Options;
using Units;

namespace WebApi;

public interface ITrips
{
    [Expects("km >= 0", Returns = "h")]
    Quantity QuickestTime(Magnitude distance);

    [Expects("km >= 0", "L/km > 0 and < 100 L/100km", Returns = "L")]
    Task<Quantity> FuelAsync(Magnitude distance, Magnitude consumption);
}

public sealed record Journey(Quantity Distance, Quantity Consumption);

public sealed class Limits
{
    [ValidQuantity("km/h > 0")]
    public Quantity MaxSpeed { get; set; }
}

public sealed class Trips(IOptions<Limits> limits) : ITrips
{
    public Quantity QuickestTime(Magnitude distance) => distance / limits.Value.MaxSpeed.In("km/h");

    public Task<Quantity> FuelAsync(Magnitude distance, Magnitude consumption) => Task.FromResult<Quantity>(distance * consumption);
}
