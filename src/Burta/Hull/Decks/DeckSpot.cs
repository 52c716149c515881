using Burta.Geometry;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Ships.Layout;

namespace Burta.Hull.Decks;

/// <summary>A place on a deck, as the nearest section through the same spaces shows it.</summary>
internal sealed record DeckSpot(SectionMembers Section, PanelLayout Panel, double Girth)
{
    /// <summary>Camber and sheer may set a deck this far from the z that names it, in m.</summary>
    public const double Reach = 0.4;

    public Plate Plate => Plates.MinBy(plate => Math.Max(plate.Strake.Girths.From - Girth, Girth - plate.Strake.Girths.To))!;

    public IEnumerable<Plate> Plates => Section.Plates.Where(plate => plate.Panel == Panel);

    public Stretch Stretch => Panel.StretchAt(Girth);

    public Compartment Below => Panel.Above(Girth) == Stretch.Left ? Stretch.Right : Stretch.Left;

    public bool IsOpen => Panel.Above(Girth) is { IsOutside: true };

    /// <summary>The distance of the deck's edge from the centre plane.</summary>
    public double Edge => Section.Layout.Panels.Where(panel => panel.Panel.IsDeck).SelectMany(panel => panel.Line.Points)
        .Where(point => Math.Abs(point.Z - Panel.Line.At(Girth).Z) <= Reach).Append(Panel.Line.At(Girth))
        .Max(point => Math.Abs(point.Y));

    public LoadCase[] Loads => Section.Section.LoadsOn(Panel, Girth);

    /// <summary>With no y, the deck's point that lies nearest the centre plane.</summary>
    public static DeckSpot? At(HullCheck hull, double x, double? y, double z) => (
        from section in hull.Sections.OrderBy(section => Math.Abs(section.Layout.X - x))
        from panel in section.Layout.Panels.Where(panel => panel.Panel.IsDeck)
        let nearest = panel.Line.Nearest(new Point(section.Layout.Section.IsSymmetric ? Math.Abs(y ?? 0) : y ?? 0, z))
        let spot = new DeckSpot(section, panel, nearest.Girth)
        where y is null ? Math.Abs(panel.Line.At(nearest.Girth).Z - z) <= Reach : nearest.Distance <= Reach
        where spot.Stretch.Sides.All(side => !(x < side.Space?.From - 0.05) && !(x > side.Space?.To + 0.05))
        select spot).FirstOrDefault();

    public static string Missing(double x, double z) =>
        $"a section with the deck at z = {Words.Figure(z)}, through the spaces at x = {Words.Figure(x)}";
}
