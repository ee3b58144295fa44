using Units;

namespace PipeSurvey;

public interface IHydraulics
{
    [Expects("m", "m", "m/s", Returns = "Pa")]
    Quantity PressureLoss(Magnitude length, Magnitude bore, Magnitude speed);
}

/// <summary>The Darcy-Weisbach equation for water, with a fixed friction factor.</summary>
public sealed class Hydraulics : IHydraulics
{
    private const double Friction = 0.02;
    private const double Density = 1000;

    public Quantity PressureLoss(Magnitude length, Magnitude bore, Magnitude speed) =>
        Friction * length / bore * Density * speed * speed / 2;
}
