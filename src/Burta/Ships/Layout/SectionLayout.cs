using Burta.Geometry;

namespace Burta.Ships.Layout;

/// <summary>
/// A section with its panels joined and its spaces found. Threads share it, so whatever it works out on demand is held by one
/// reference.
/// </summary>
internal sealed class SectionLayout(
    Ship ship, Section section, IReadOnlyList<PanelLayout> panels, IReadOnlyList<Compartment> compartments)
{
    private static readonly int Roles = Enum.GetNames<PanelRole>().Length;

    private readonly PanelLayout[]?[] byRole = new PanelLayout[Roles][];

    private readonly double sideTop =
        panels.Max(panel => panel.Role == PanelRole.Side ? panel.Line.Top : double.NegativeInfinity);

    private readonly bool namesKeel = panels.Any(panel => panel.Strakes.Any(strake => strake.Strake.Role == StrakeRole.Keel));

    public Section Section { get; } = section;

    /// <summary>In the file's order, openings included.</summary>
    public IReadOnlyList<PanelLayout> Panels { get; } = panels;

    public IReadOnlyList<Compartment> Compartments { get; } = compartments;

    /// <summary>Stands for the hull girder's own in a trial, so that each panel can be judged apart from the others.</summary>
    public AreaMoments? HeldMoments { get; private init; }

    public string Name => Section.Name;

    public double X => Section.X;

    public IEnumerable<PanelLayout> Sides => WithRole(PanelRole.Side);

    public BottomLayout Bottom => field ??= new(this);

    public bool HasDoubleBottom { get; } = panels.Any(panel => panel.Role == PanelRole.InnerBottom);

    /// <summary>The strength deck at the side, or null if the section shows none.</summary>
    public Point? DeckEdge { get; } = panels.Where(panel => panel.Role == PanelRole.StrengthDeck)
        .SelectMany(deck => deck.Line.Points)
        .OrderByDescending(point => Math.Abs(point.Y)).Cast<Point?>().FirstOrDefault();

    /// <summary>The height of the strength deck at the side; without one, the ship's depth.</summary>
    public double DeckHeight => DeckEdge?.Z ?? ship.Particulars.Depth;

    /// <summary>The height at which the side shell meets the open deck.</summary>
    public double ShellTop => Math.Max(sideTop, DeckHeight);

    /// <summary>The panels that carry the hull girder's shear.</summary>
    public IReadOnlyList<PanelLayout> Walls => field ??= [.. Panels.Where(panel => panel.Panel.IsSteel && Effectiveness(panel) > 0)];

    /// <summary>How its <see cref="Walls"/> are joined.</summary>
    public WallNetwork Network => field ??=
        Original is { } original && original.Walls.Select(wall => wall.Line).SequenceEqual(Walls.Select(wall => wall.Line))
            ? original.Network
            : new([.. Walls.Select(wall => wall.Line)], Section.IsSymmetric);

    /// <summary>Its steel as built.</summary>
    public SectionProperties Steel => field ??= new(this);

    /// <summary>The heights at the side of the decks that run fore and aft, the strength deck and those under it.</summary>
    public IReadOnlyList<double> ContinuousDecks => field ??=
    [
        .. EndsAtSide(deck => deck.Panel.IsDeck && Effectiveness(deck) > 0)
            .Where(z => z <= DeckHeight + PlanarMap.Tolerance)
            .Select(z => Math.Round(z, 2))
            .Distinct(),
    ];

    /// <summary>The heights at which any deck or stringer holds the side's frames.</summary>
    public IReadOnlyList<double> Levels =>
        field ??= [
            .. EndsAtSide(panel => panel.Panel.IsDeck || panel.Role == PanelRole.Stringer),
            .. Sides
                .Select(side => side.Panel.Stringers.Value)
                .SelectMany(s => s is { Kind: StringerKind.Supporting } ? s.Heights : []),
        ];

    /// <summary>The heights at which decks meet the side.</summary>
    public IEnumerable<double> Decks => EndsAtSide(panel => panel.Panel.IsDeck);

    /// <summary>The layout that this one was resized from, at first.</summary>
    private SectionLayout? Original { get; init; }

    public static bool LiesOnCentrePlane(Polyline line) =>
        line.Reach <= PlanarMap.Tolerance;

    /// <summary>The same geometry, for a section that differs only in its scantlings, steels and stiffeners.</summary>
    public SectionLayout Resized(Section other, AreaMoments? held = null)
    {
        PanelLayout[] resized = [.. Panels.Select((panel, i) => panel.Resized(other, other.Panels[i]))];
        if (!Panels.Zip(resized).All(pair => pair.First.HasSameLines(pair.Second)))
        {
            new Spans(other, resized).Measure();
        }

        return new(ship, other, resized, Compartments) { HeldMoments = held, Original = Original ?? this };
    }

    public IEnumerable<PanelLayout> WithRole(PanelRole role) =>
        byRole[(int)role] ??= [.. Panels.Where(panel => panel.Role == role)];

    /// <summary>
    /// The share of a panel that counts in the hull girder. Superstructures do not count (15.7.1.1); coamings do.
    /// </summary>
    public double Effectiveness(PanelLayout panel) => panel.Panel.Effectiveness ?? (IsSuperstructure(panel) ? 0 : 1);

    public bool IsSuperstructure(PanelLayout panel) =>
        panel.Role is not (PanelRole.StrengthDeck or PanelRole.Coaming)
        && DeckEdge is { } edge && panel.Line.Bottom >= edge.Z - PlanarMap.Tolerance;

    /// <summary>The strake is named the sheer strake, or else is the side strake at the strength deck.</summary>
    public bool IsSheer(PanelLayout panel, PlacedStrake strake) =>
        panel.Role == PanelRole.Side
        && (
            strake.Strake.Role == StrakeRole.Sheer
            || (
                DeckEdge is not null
                && strake.Line.Bottom < DeckHeight - PlanarMap.Tolerance
                && strake.Line.Top >= DeckHeight - PlanarMap.Tolerance));

    /// <summary>The strake is named the deck stringer, or else is the strength deck's strake at the side.</summary>
    public bool IsDeckStringer(PanelLayout panel, PlacedStrake strake) =>
        panel.Role == PanelRole.StrengthDeck && (strake.Strake.Role == StrakeRole.DeckStringer
            || TouchesSide(strake.Line.Start) || TouchesSide(strake.Line.End));

    /// <summary>The strake lies on the centre plane, in a section that names no keel.</summary>
    public bool IsUnnamedKeel(PlacedStrake strake) =>
        !namesKeel && strake.Line.LeastY <= PlanarMap.Tolerance && strake.Line.GreatestY >= -PlanarMap.Tolerance;

    /// <summary>A deck or a supporting stringer lies under this bay of the side (7.3.3.1).</summary>
    public bool IsTweenDeck(Bay bay) => Levels.Any(z => z <= bay.Reach.Bottom + PlanarMap.Tolerance);

    private bool TouchesSide(Point point) => Sides.Any(side => side.Line.Passes(point, PlanarMap.Tolerance));

    private IEnumerable<double> EndsAtSide(Func<PanelLayout, bool> counts) =>
        Panels.Where(counts)
            .SelectMany(panel => new[] { panel.Line.Start, panel.Line.End })
            .Where(TouchesSide)
            .Select(end => end.Z);
}
