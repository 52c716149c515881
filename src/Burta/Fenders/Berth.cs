using Burta.Ships;

namespace Burta.Fenders;

internal enum BerthKind
{
    Quay,
    Dolphins,
    End,
    Lock,
    ShipToShip,
}

internal enum BerthStructure
{
    Solid,
    PartlyClosed,
    Open,
}

internal enum StructuralSteel
{
    S235,
    S275,
    S355,
    A36,
    A572Grade42,
    A572Grade50,
}

/// <summary>All that a berth file says. Levels are in m above one datum; null means left out.</summary>
internal sealed record Berth
{
    public string? Name { get; init; }

    public required BerthKind Kind { get; init; }

    public BerthStructure? Structure { get; init; }

    public double? WaterDensity { get; init; }

    public double? BedLevel { get; init; }

    public double? DeckLevel { get; init; }

    public IReadOnlyList<WaterLevel> Levels { get; init; } = [WaterLevel.Only];

    public Extent? Temperatures { get; init; }

    public double? Spacing { get; init; }

    /// <summary>The neighbours of a fender may take part of the energy.</summary>
    public bool Sharing { get; init; }

    /// <summary>As a share of the fender's projection.</summary>
    public double? Clearance { get; init; }

    public double? AllowableReaction { get; init; }

    public int? SeaState { get; init; }

    public Support? Support { get; init; }

    public Pile? Pile { get; init; }

    public PartialFactors? PartialFactors { get; init; }

    public IReadOnlyList<RareEvent> Events { get; init; } = [];

    public IReadOnlyList<Vessel> Vessels { get; init; } = [];

    public FenderSystem? Fender { get; init; }

    public bool IsAtSea => Kind == BerthKind.ShipToShip;
}

internal sealed record WaterLevel(string Name, double Level)
{
    /// <summary>Stands in where the file names none.</summary>
    public static WaterLevel Only { get; } = new("water", 0);
}

/// <summary>The face of the structure behind a fender that has no panel.</summary>
internal sealed record Support(double Width, Extent Levels);

/// <summary>A steel tube that carries the fender. Its wall and corrosion are in mm.</summary>
internal sealed record Pile(
    double Diameter, double Wall, double? Corrosion, double Fixity, StructuralSteel? Steel, double? AllowableStress);

/// <summary>The user's factors for the method of PIANC WG211.</summary>
/// <param name="Energy">The factors whose product is γE, each with its name.</param>
/// <param name="Material">γm, in place of the tolerance on energy.</param>
/// <param name="Reaction">On the greatest reaction.</param>
internal sealed record PartialFactors(IReadOnlyList<(string Name, double Value)> Energy, double Material, double? Reaction);

/// <summary>A berthing in which some extremes meet, each of which comes once in so many.</summary>
internal sealed record RareEvent(string Name, double Berthings, double? Velocity, double? Angle, double? Tide, double Life);
