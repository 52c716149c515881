using Burta.Geometry;

namespace Burta.Ships.Types;

/// <summary>What an offshore supply vessel has beside its spaces and sections.</summary>
internal sealed record SupplyVessel
{
    public Fitted<IReadOnlyList<ExposedRegion>> ExposedRegions { get; init; }

    public bool? HasScallopedFrames { get; init; }

    public Fitted<IReadOnlyList<SternPlate>> AnchorHandling { get; init; }

    public Fitted<CargoDeck> CargoDeck { get; init; }

    public Fitted<Towline> Towline { get; init; }

    public Fitted<IReadOnlyList<HeavyUnit>> HeavyUnits { get; init; }

    public IReadOnlyList<HouseTop> HouseTops { get; init; } = [];

    public Fitted<IReadOnlyList<HazardousTank>> HazardousTanks { get; init; }

    public static string Key(string key) => $"supply-vessel.{key}";
}

/// <summary>A length of the side that may strike an installation.</summary>
internal sealed record ExposedRegion(string Name, Extent Extent, bool HasFenders);

/// <summary>Plating that anchors and drilling gear are dragged over.</summary>
internal sealed record SternPlate(string Name, double X, Term Thickness, Term Spacing);

internal sealed record CargoDeck(Extent Extent, Term Area, Term RackCapacity);

internal sealed record Towline(Term BreakingLoad, Term DesignLoad);

/// <summary>A winch, crane or independent tank, with the forces that its supports can take.</summary>
internal sealed record HeavyUnit(
    string Name, Term Mass, double X, Point Centre, Term Vertical, Term Transverse, Term Longitudinal);

/// <summary>The deck over the deckhouse of the same name.</summary>
internal sealed record HouseTop(string Name, Term Thickness, Steel? Steel, StiffenerSet Beams, bool IsSheltered);

internal enum TankBuild
{
    Integral,
    Independent,
}

/// <summary>An integral tank is the space of the same name.</summary>
internal sealed record HazardousTank(string Name, TankBuild Kind, Term SideDistance);
