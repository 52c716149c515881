namespace Burta.Ships.Conditions;

internal enum Waters { Sea, ExposedHarbour, ShelteredHarbour }

internal enum Voyage
{
    Other,
    LadenDeparture,
    LadenArrival,
    BallastDeparture,
    BallastArrival,

    /// <summary>A stage of filling or emptying ballast tanks one after another.</summary>
    BallastExchange,
}

/// <summary>A mass in t. In a space, it takes the space's name, and its extent unless it has one of its own.</summary>
internal sealed record Load(string Name, double? Mass, Extent? Extent = null, double? Centre = null)
{
    /// <summary>Of a tank, as a share of its capacity; in place of a mass.</summary>
    public double? Filling { get; init; }
}

/// <summary>A point of the curves of a loading condition: t/m, kN and kNm, with downward load and hogging positive.</summary>
internal readonly record struct CurveStation(
    double X, double Weight, double Buoyancy, double Shear, double Moment, double Correction = 0);

internal sealed record LoadingCondition(string Name, Voyage Kind, Waters Waters, double WaterDensity, IReadOnlyList<Load> Loads)
{
    /// <summary>From another program, in place of the loads.</summary>
    public IReadOnlyList<CurveStation>? Curves { get; init; }

    public string[] Path => ["loading", "conditions", Name];
}

internal sealed record LoadingPlan(IReadOnlyList<Load> Lightship, IReadOnlyList<LoadingCondition> Conditions);
