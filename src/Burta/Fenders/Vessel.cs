using Burta.Ships.Layout;

namespace Burta.Fenders;

internal enum VesselType
{
    Tanker,
    BulkCarrier,
    GasCarrier,
    Container,
    GeneralCargo,
    RoRo,
    Ferry,
    CarCarrier,
    Cruise,
    FastFerry,
    Tug,
    Fishing,
}

internal enum GasTable
{
    LngPrismatic,
    LngSpherical,
    Lpg,
    Methane,
}

internal enum AddedMassMethod
{
    Pianc,
    Ueda,
    VascoCosta,
}

/// <summary>From easy berthing in shelter (a) to difficult berthing in the open (e).</summary>
internal enum VelocityCurve
{
    A,
    B,
    C,
    D,
    E,
}

internal enum Conditions
{
    Favourable,
    Unfavourable,
}

internal enum ContactPoint
{
    Fifth,
    Quarter,
    Third,
    Midship,
    End,
}

/// <summary>A ship of a berth file, as far as the file describes it.</summary>
internal sealed record Vessel
{
    public required string Name { get; init; }

    /// <summary>The keys that lead to it in its file.</summary>
    public required string[] Path { get; init; }

    public VesselType? Type { get; init; }

    public GasTable? Table { get; init; }

    /// <summary>The ship file that describes its structure.</summary>
    public ShipLayout? Hull { get; init; }

    /// <summary>The sections of that file which a fender may touch.</summary>
    public IReadOnlyList<string>? Sections { get; init; }

    public double? Teu { get; init; }

    public double? Capacity { get; init; }

    public double? Deadweight { get; init; }

    public double? GrossTonnage { get; init; }

    public double? Displacement { get; init; }

    public double? LengthOverall { get; init; }

    public double? LengthBp { get; init; }

    public double? Breadth { get; init; }

    public double? Depth { get; init; }

    public double? Flare { get; init; }

    public double? BowRadius { get; init; }

    public double? AllowablePressure { get; init; }

    public Belting? Belting { get; init; }

    public IReadOnlyList<Loading>? Loadings { get; init; }

    /// <summary>At sea: the name of the ship that it comes to.</summary>
    public string? Alongside { get; init; }

    public Approach Approach { get; init; } = new();

    /// <summary>The keys that lead to its approach.</summary>
    public string[] ApproachPath { get => field ?? [.. Path, "approach"]; init; }

    public string Key(string key) => string.Join('.', [.. Path, key]);
}

internal sealed record Belting(double? AllowableLoad);

/// <summary>A state of loading. Those named laden and ballast may leave everything to the tables or the ship file.</summary>
internal sealed record Loading(
    string Name, double? Displacement = null, double? Draught = null, double? Freeboard = null, double? Velocity = null)
{
    public const string Laden = "laden";
    public const string Ballast = "ballast";
}

/// <summary>How a ship comes to the fender, and any coefficients that are given in place of derived ones.</summary>
internal sealed record Approach
{
    public double? Velocity { get; init; }

    public VelocityCurve? Curve { get; init; }

    public bool CurveByDeadweight { get; init; }

    public bool? Tugs { get; init; }

    public Conditions? Conditions { get; init; }

    public double? Speed { get; init; }

    public double? Drift { get; init; }

    public double? Angle { get; init; }

    /// <summary>Aft of the forward perpendicular, as is the centre of mass.</summary>
    public double? Contact { get; init; }

    public double? CentreOfMass { get; init; }

    public double? VelocityAngle { get; init; }

    public AddedMassMethod? Method { get; init; }

    public double? AddedMass { get; init; }

    public ContactPoint? Preset { get; init; }

    public double? Eccentricity { get; init; }

    public double? Configuration { get; init; }

    public double? Softness { get; init; }

    public double? SafetyFactor { get; init; }
}
