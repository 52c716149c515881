namespace Burta.Ships;

/// <summary>The yard's standard details. Each value is the worst that the drawings allow.</summary>
internal sealed record Details
{
    public Fitted<Seams> Seams { get; init; }

    public Fitted<LapJoints> Laps { get; init; }

    public Fitted<DrainHoles> DrainHoles { get; init; }

    public Fitted<Snipes> Snipes { get; init; }

    public Fitted<BracketFlanges> BracketFlanges { get; init; }

    public Fitted<Scallops> Scallops { get; init; }

    public Fitted<Collars> Collars { get; init; }

    public required Term Taper { get; init; }

    public required Term Misalignment { get; init; }

    public required Term StiffenerEndGap { get; init; }

    public required Term FrameFootGap { get; init; }
}

internal sealed record Seams(
    Term Butts, Term ButtToFillet, Term ShortButtToFillet, Term Angle, Term ToGirders, Term ErectionToGirders);

internal sealed record LapJoints(Term Overlap, Term Thickness, Term Throat);

internal sealed record DrainHoles(Term Height, Term Length, Term Radius);

/// <summary>
/// Each taper is a multiple of the width or depth that it takes away; the flange's nose is one of its thickness.
/// </summary>
internal sealed record Snipes(Term Gap, Term Nose, Term WebTaper, Term FlangeTaper, Term FlangeNose);

internal sealed record BracketFlanges(Term Taper, Term Nose, Term ButtDistance, Term Angle);

internal sealed record Scallops(Term Height, Term Radius, Term ToEnds, Term ToBrackets);

internal sealed record Collars(Term Thickness);

/// <summary>The rows of table 4.2.3.1-1, in its order.</summary>
internal enum WeldJoint
{
    CentreGirderOrMargin,
    TightFloorOrGirder,
    FloorForwardOrMachinery,
    FloorElsewhere,
    SideFrameSpecialRegion,
    SideFrameElsewhere,
    SideFrameAftPeak,
    SideStringerToWebFrame,
    DeckGirderToPlating,
    DeckTransverseToGirder,
    DeckBeam,
    Cantilever,
    StringerPlateToSheerStrake,
    OtherDeckToShell,
    CoamingAtHatchCorner,
    CoamingFlange,
    SuperstructureWallToDeck,
    PillarEnd,
    TankBulkheadBoundary,
    BulkheadStiffener,
    BulkheadStiffenerInPeak,
    BulkheadGirder,
    BulkheadGirderInPeak,
    BulkheadToBulkhead,
    SeatingWeb,
    SeatingTopPlate,
    SeatingBracket,
    SeatingBracketFlange,
    FramingBracket,
    GirderEnd,
}

internal enum WeldKind
{
    DoubleContinuous,
    DoubleIntermittent,
    SingleContinuous,
    SingleIntermittent,
}

/// <summary>A row of the weld table.</summary>
internal sealed record Weld
{
    public required string Name { get; init; }

    public required IReadOnlyList<WeldJoint> Joints { get; init; }

    /// <summary>Null for a weld of full penetration.</summary>
    public WeldKind? Kind { get; init; }

    public bool IsStaggered { get; init; }

    /// <summary>The ids of the members that it welds on, whose thickness it takes.</summary>
    public IReadOnlyList<string> Members { get; init; } = [];

    public required Term Thickness { get; init; }

    public required Term Corrosion { get; init; }

    public required Term Throat { get; init; }

    public required Term Pitch { get; init; }

    public required Term Length { get; init; }

    public required Term EndLength { get; init; }
}

internal enum OpeningShape
{
    Round,
    Elliptic,
    Rectangular,
}

/// <summary>An opening in a strake of a section, other than a hatch.</summary>
internal sealed record Opening(
    string Name,
    string Member,
    double X,
    OpeningShape Shape,
    Term Width,
    Term Length,
    Term Radius,
    Term Reinforcement,
    Term Top,
    Term ToNext,
    bool IsStreamlined);

/// <summary>What an analysis to chapter 14 has found, for the clauses that need its stresses.</summary>
internal sealed record Analysis(
    Fitted<IReadOnlyList<StressedPanel>> Panels,
    Fitted<IReadOnlyList<StressedBracket>> Brackets,
    Fitted<IReadOnlyList<Corner>> Corners);

/// <summary>A plate field with its stresses, compression positive. Along is the direction of its longer side.</summary>
internal sealed record StressedPanel(
    string Name, string Member, Term Width, Term Length, Term Along, Term Across, Term Shear, PanelHole? Hole);

/// <summary>A central opening, with a ring round it or two flat bars beside it.</summary>
internal sealed record PanelHole(Term Along, Term Across, FlatBar? Ring, FlatBar? Bars);

internal sealed record FlatBar(Term Height, Term Thickness);

internal sealed record StressedBracket(string Name, bool IsIntegral, Term Stress, Term Allowable, Steel? Steel);

/// <summary>Two girders that meet without a bracket.</summary>
internal sealed record Corner(string Name, Term Thickness, Steel? Steel, CornerGirder First, CornerGirder Second);

internal sealed record CornerGirder(Term FlangeArea, Term Depth, Term Web, Term Stress, Term Shear);

/// <summary>A person's statement that a clause for review has been looked at.</summary>
internal sealed record SignOff(string Clause, string Reference);
