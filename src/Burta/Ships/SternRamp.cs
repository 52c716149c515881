namespace Burta.Ships;

internal enum Trawling
{
    Bottom,
    Pelagic,
    Both,
}

internal enum ChafingProtection
{
    None,
    Devices,
    Doublers,
}

/// <summary>A plate of the ramp in mm, with how far it runs (its length or its width) in m.</summary>
internal sealed record RampPlate(double Thickness, double? Reach, double? Spacing = null, double? BarDiameter = null);

/// <summary>A wheeled carrier for the catch; masses in t.</summary>
internal sealed record Carrier(double Catch, double Mass, int Axles);

/// <summary>Half-round bars along a wall: diameter in mm; centres, and the top bar's edge above the ramp, in m.</summary>
internal sealed record WallBars(double Diameter, double Spacing, double Top);

/// <summary>The half-round bar where a wall turns into the transom: diameter in mm, distance from the transom in m.</summary>
internal sealed record EndBar(double Diameter, double Distance);

/// <summary>Where the walls meet the transom, the deck and the overhang: rounded, or on a round bar. Both in mm.</summary>
internal sealed record RampCorners(double? Radius, double? BarDiameter);

internal sealed record RampWalls
{
    public required double Thickness { get; init; }

    public StiffenerSet? Stiffeners { get; init; }

    /// <summary>The thickened strake along the ramp.</summary>
    public RampPlate? LowerStrake { get; init; }

    /// <summary>The part of that strake where the ropes rub, if it is thicker than the rest.</summary>
    public RampPlate? RopeStrake { get; init; }

    /// <summary>The thickened plating at the transom.</summary>
    public RampPlate? EndStrake { get; init; }

    /// <summary>The rounded plate between wall and transom.</summary>
    public RampPlate? Rounding { get; init; }

    public Fitted<EndBar> EndBar { get; init; }

    public Fitted<WallBars> Bars { get; init; }

    public Fitted<RampPlate> Recesses { get; init; }
}

/// <summary>The ramp of a stern trawler or factory ship, which rises forward from its lower end.</summary>
internal sealed record SternRamp
{
    public const string Id = "stern-ramp";

    public required (double X, double Z) LowerEnd { get; init; }

    public required (double X, double Z) UpperEnd { get; init; }

    /// <summary>The least breadth.</summary>
    public required double Breadth { get; init; }

    public double? GreatestBreadth { get; init; }

    public Steel? Steel { get; init; }

    public Trawling? Trawling { get; init; }

    /// <summary>Null where the trawl is dragged up the ramp.</summary>
    public Carrier? Carrier { get; init; }

    /// <summary>Of one rope, in kN.</summary>
    public double? RopePull { get; init; }

    public ChafingProtection? Protection { get; init; }

    /// <summary>Of the doubler strips along the walls, in m.</summary>
    public double? DoublerWidth { get; init; }

    public RampCorners? Corners { get; init; }

    public required RampPlate Middle { get; init; }

    public RampPlate? LowerRounding { get; init; }

    public RampPlate? UpperRounding { get; init; }

    /// <summary>The shell of the stern overhang under the ramp.</summary>
    public RampPlate? Overhang { get; init; }

    public RampPlate? Transom { get; init; }

    public StiffenerSet? Longitudinals { get; init; }

    public StiffenerSet? Beams { get; init; }

    public Fitted<StiffenerSet> Transverses { get; init; }

    public RampWalls? Walls { get; init; }

    public static string Key(string key) => $"{Id}.{key}";
}
