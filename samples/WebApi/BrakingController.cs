using Microsoft.AspNetCore.Mvc;
using Units;

namespace WebApi;

[ApiController]
[Route("braking")]
public sealed class BrakingController : ControllerBase
{
    // GET /braking?speed=72km/h&deceleration=5m/s^2
    [HttpGet]
    [Expects("m/s >= 0", "m/s^2 > 0", Returns = "m")]
    public Quantity Distance(Magnitude speed, Magnitude deceleration) => speed * speed / (2 * deceleration);
}
