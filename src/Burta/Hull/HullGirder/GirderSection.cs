using Burta.Findings;
using Burta.Geometry;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.HullGirder;

/// <summary>The hull girder at one section, as 15.7 measures it.</summary>
[Clause("hull/15.7.1.1")]
[Clause("hull/15.7.1.2")]
[Clause("hull/15.7.2.1", "no section shows an opening")]
internal sealed class GirderSection
{
    public GirderSection(ShipTerms ship, SectionLayout layout)
    {
        (Layout, Keel) = (layout, layout.Panels.Min(panel => panel.Line.Bottom));
        Openings = new GirderOpenings(ship, layout);
        Steel = Openings.Exist ? new(layout, (_, strake) => strake.Strake.Thickness * Openings.Left(strake)) : layout.Steel;
        NeutralAxis = Properties.Centroid.Z;
        Trace trace = ship.Trace;

        // A section without both flanges is a detail for the local checks, not a hull girder.
        IsWhole = layout.DeckEdge?.Z > NeutralAxis && layout.WithRole(PanelRole.Bottom).Any() && NeutralAxis > Keel;
        Inertia = IsWhole
            ? trace.Derived(Properties.Inertia * 1e8, "In", Unit.Cm4, $"moment of inertia of {layout.Name}")
                .Citing("hull/15.7.1.1")
            : Term.Missing(layout.Section.Key("panels") + " (a bottom and a strength deck)");
        Inertia = layout.WithRole(PanelRole.Opening).Any() ? Inertia.Citing("hull/15.7.2.1") : Inertia;
        Inertia = Openings.Exist ? Inertia.Citing("hull/15.7.2.1").Citing("hull/15.7.2.2").Citing("hull/15.7.2.5") : Inertia;
        ToDeck = trace.Derived(
            layout.DeckHeight - NeutralAxis, "zn", Unit.M, "from the neutral axis to the deck at the side");
        ToKeel = trace.Derived(NeutralAxis - Keel, "zn", Unit.M, "from the neutral axis to the keel");

        Term lever = ToDeck;
        foreach (Point point in AboveDeck())
        {
            Term za = trace.Derived(point.Z - layout.DeckHeight, "za", Unit.M, "height of the coaming above the deck");
            Term ya = trace.Derived(Math.Abs(point.Y), "ya", Unit.M, "its distance from the centre plane");
            lever = Governing(lever, ModulusFormulas.CoamingLever(ToDeck, za, ya, ship.B));
            PrintedLever = Math.Max(PrintedLever, (ToDeck.Value + za.Value) * (0.9 + ya.Value / ship.B.Value));
        }

        DeckModulus = (Inertia / (100 * lever)).Named("Wd", Unit.Cm3, "hull section modulus at the deck", "hull/15.7.1.2");
        KeelModulus = (Inertia / (100 * ToKeel)).Named("Wk", Unit.Cm3, "hull section modulus at the keel", "hull/15.7.1.2");
        DeckSteel = Weakest(ship, panel =>
            panel.Role == PanelRole.StrengthDeck || (panel.Role == PanelRole.Coaming && layout.Effectiveness(panel) > 0));
        KeelSteel = Weakest(ship, panel => panel.Role == PanelRole.Bottom);
    }

    public SectionLayout Layout { get; }

    /// <summary>Of the whole section, gross, in m.</summary>
    public AreaMoments Properties => Layout.HeldMoments ?? Steel.Moments;

    public SectionProperties Steel { get; }

    public GirderOpenings Openings { get; }

    public GirderCapacity Capacity { get; } = new();

    public bool IsWhole { get; }

    public double NeutralAxis { get; }

    /// <summary>The base line, or the lowest point of a section that does not reach it.</summary>
    public double Keel { get; }

    public Term Inertia { get; }

    public Term ToDeck { get; }

    public Term ToKeel { get; }

    public Term DeckModulus { get; }

    public Term KeelModulus { get; }

    /// <summary>The lever of 15.7.1.2 as it is printed, or 0 without a continuous coaming.</summary>
    public double PrintedLever { get; }

    public Material DeckSteel { get; }

    public Material KeelSteel { get; }

    /// <summary>The corners of continuous coamings and trunks.</summary>
    public IEnumerable<Point> AboveDeck() => Layout.Panels
        .Where(panel => panel.Panel.IsSteel && panel.Role != PanelRole.StrengthDeck && Layout.Effectiveness(panel) > 0)
        .Where(panel => panel.Role == PanelRole.Coaming || Layout.IsSuperstructure(panel))
        .SelectMany(panel => panel.Panel.Corners)
        .Where(point => point.Z > Layout.DeckHeight + PlanarMap.Tolerance);

    private Material Weakest(ShipTerms ship, Func<PanelLayout, bool> counts) => Layout.Panels.Where(counts)
        .SelectMany(panel => panel.Strakes.Select(strake => strake.Steel)
            .Concat(panel.Longitudinals.Select(longitudinal => longitudinal.Group.Steel ?? panel.Panel.Steel)))
        .DefaultIfEmpty(null)
        .Select(ship.MaterialOf)
        .MinBy(material => material.Steel.YieldStress)!;
}
