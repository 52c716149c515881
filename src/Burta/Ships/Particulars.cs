namespace Burta.Ships;

internal enum ShipType
{
    Fishing,
    FishFactory,
    WhaleFactory,
    GeneralCargo,
    Container,
    RoRo,
    Passenger,
    BulkCarrier,
    Tanker,
    GasCarrier,
    Tug,
    Supply,
    Dredger,
    HopperBarge,
    FloatingCrane,
}

/// <summary>What a ship is built for beside its type.</summary>
internal enum Notation
{
    /// <summary>It carries containers, though it is no container ship.</summary>
    Acc,

    /// <summary>Its decks take wheeled cargo.</summary>
    Sd,
    Ferry,

    /// <summary>Heavy cargo in alternate holds.</summary>
    HcAlt,

    /// <summary>Heavy cargo, with any hold empty.</summary>
    HcE,

    /// <summary>It is not loaded in several ports.</summary>
    NoMp,

    /// <summary>Its holds are discharged by grabs.</summary>
    Cg,
    LiesAground,
    OccasionalBulk,
    Tug,
    EcoEf,
    OilRecovery,
    ChemicalRecovery,
}

internal enum ServiceArea
{
    Unrestricted,
    AreaIi,
    AreaIii,
    ClassC,
    ClassD,
}

internal enum IceClass
{
    L1A,
    L1,
    L2,
    L3,
    L4,
}

/// <summary>The greatest still-water bending moments of the loading conditions, as magnitudes in kNm.</summary>
internal sealed record StillWaterMoments(double Hogging, double Sagging);

/// <summary>Fpd, Fwd and zpd of 15.5.2.2.</summary>
internal sealed record BowFlare(double DeckArea, double WaterplaneArea, double DeckHeight);

internal sealed record Particulars
{
    public string? Name { get; init; }

    public required ShipType Type { get; init; }

    public IReadOnlyList<Notation> Notations { get; init; } = [];

    public ServiceArea? Service { get; init; }

    public required double RuleLength { get; init; }

    public double? LengthBp { get; init; }

    public double? LoadLineLength { get; init; }

    public required double Breadth { get; init; }

    /// <summary>Of each of a catamaran's hulls.</summary>
    public double? HullBreadth { get; init; }

    /// <summary>Of the hull that the sections show.</summary>
    public double OwnBreadth => HullBreadth ?? Breadth;

    public double? ScantlingBreadth { get; init; }

    public required double Depth { get; init; }

    public required double Draught { get; init; }

    public double? ScantlingDraught { get; init; }

    public double? BallastDraught { get; init; }

    /// <summary>At the forward perpendicular.</summary>
    public double? HeavyWeatherDraught { get; init; }

    /// <summary>The x of the forward perpendicular of the load line length.</summary>
    public double? LoadLinePerpendicular { get; init; }

    public required double BlockCoefficient { get; init; }

    public double? Displacement { get; init; }

    public double? Speed { get; init; }

    public double? BulkheadDeck { get; init; }

    public FrameTable? Frames { get; init; }

    public Steel? Steel { get; init; }

    public IceClass? IceClass { get; init; }

    /// <summary>The lowest mean daily air temperature of its service, in °C.</summary>
    public double? DesignTemperature { get; init; }

    /// <summary>The greatest of the loading conditions, as a magnitude in kN.</summary>
    public double? StillWaterShear { get; init; }

    public bool HasFatigueAnalysis { get; init; }

    public StillWaterMoments? StillWaterMoments { get; init; }

    public BowFlare? BowFlare { get; init; }

    /// <summary>The x from which the Rules measure.</summary>
    public double Amidships => (LengthBp ?? RuleLength) - RuleLength / 2;

    public bool IsFishingFleet => Type is ShipType.Fishing or ShipType.FishFactory or ShipType.WhaleFactory;

    public bool Has(Notation notation) => Notations.Contains(notation);

    /// <summary>A position as the Rules give it: forward of amidships, as a share of the rule length.</summary>
    public double Station(double x) => (x - Amidships) / RuleLength;

    /// <summary>The part of the ship within a share of the rule length of amidships.</summary>
    public Extent AboutAmidships(double share) => new Extent(Amidships, Amidships).Widened(share * RuleLength);
}
