using Burta.Geometry;

namespace Burta.Ships.Layout;

/// <summary>Joins the panels of a section, and refuses one that does not hang together.</summary>
internal sealed class SectionBuilder
{
    /// <summary>A knuckle sharper than 30° holds the plating as a stiffener would.</summary>
    private const double KnuckleCosine = 0.866;

    private readonly Ship ship;
    private readonly Section section;
    private readonly Point centre;
    private readonly Polyline[] lines;
    private readonly PlanarMap map;

    private SectionBuilder(Ship ship, Section section)
    {
        (this.ship, this.section) = (ship, section);
        double[] heights = [.. section.Panels.SelectMany(panel => panel.Corners).Select(corner => corner.Z)];
        centre = new Point(0, (heights.Min() + heights.Max()) / 2);
        lines = [.. section.Panels.Select(LineOf)];
        map = new PlanarMap([.. lines, .. CentrePlane()]);
    }

    /// <summary>The layout, or null with the reasons added to <paramref name="problems"/>.</summary>
    public static SectionLayout? Build(Ship ship, Section section, List<Problem> problems)
    {
        int before = problems.Count;
        problems.AddRange(section.Panels.SelectMany(panel => PanelProblems.OfLine(ship.Particulars, section, panel)));
        if (problems.Count > before)
        {
            return null;
        }

        var builder = new SectionBuilder(ship, section);
        problems.AddRange(section.Panels.SelectMany((panel, i) => PanelProblems.OfParts(section, panel, builder.lines[i])));
        Problem[] loose = [.. builder.Overlaps().Concat(builder.Islands())];
        problems.AddRange(loose);
        if (loose.Length > 0)
        {
            return null;
        }

        var compartments = new Compartments(ship, section, builder.map, problems);
        return problems.Count > before ? null : builder.Assemble(compartments);
    }

    private SectionLayout Assemble(Compartments compartments)
    {
        PanelLayout[] panels = [.. section.Panels.Select((panel, i) => new PanelLayout
        {
            Section = section,
            Panel = panel,
            Line = lines[i],
            Hand = Hand(panel, lines[i]),
            Stretches = [.. Stretches(i, compartments)],
            Strakes = [.. Strakes(panel, lines[i])],
            Junctions = Junctions(i),
            DeckGirders = panel.IsDeck ? [.. GirdersUnder(lines[i])] : [],
        })];
        new Spans(section, panels).Measure();
        return new SectionLayout(ship, section, panels, [.. compartments.Closed]);
    }

    // Camber may set the deck a little off the z that names it.
    private IEnumerable<double> GirdersUnder(Polyline deck) =>
        from girder in ship.DeckGirders.Value ?? []
        where girder.IsLongitudinal && girder.X.Contains(section.X)
        from y in new[] { girder.Y.From, -girder.Y.From }.Distinct()
        let nearest = deck.Nearest(new Point(y, girder.Z))
        where nearest.Distance <= 0.4 && Math.Abs(deck.At(nearest.Girth).Y - y) <= 0.05
        select nearest.Girth;

    private Polyline LineOf(Panel panel)
    {
        List<Point> points = [panel.Corners[0]];
        foreach (var (i, (a, b)) in panel.Corners.Zip(panel.Corners.Skip(1)).Index())
        {
            double radius = panel.Radii.ElementAtOrDefault(i);
            int outward = (b - a).Left.Dot(centre - (a + b) * 0.5) >= 0 ? 1 : -1;
            points.AddRange(radius == 0 ? [b] : Polyline.Arc(a, b, radius * outward));
        }

        return new Polyline(points);
    }

    // Closes the half section along the centre plane, wherever no panel stands on it.
    private IEnumerable<Polyline> CentrePlane()
    {
        double[] heights =
        [
            .. lines.SelectMany(line => line.Points).Where(p => p.Y <= PlanarMap.Tolerance).Select(p => p.Z).Order(),
        ];
        return from pair in heights.Zip(heights.Skip(1))
               let middle = new Point(0, (pair.First + pair.Second) / 2)
               where section.IsSymmetric && pair.Second - pair.First > 2 * PlanarMap.Tolerance
               where lines.All(line => line.Nearest(middle).Distance > PlanarMap.Tolerance)
               select new Polyline([new(0, pair.First), new(0, pair.Second)]);
    }

    private Problem At(int panel, string message) =>
        new(message, "sections", section.Name, "panels", section.Panels[panel].Name, "line");

    private IEnumerable<MapEdge> PanelEdges() => map.Edges.Where(edge => edge.Line < lines.Length);

    private IEnumerable<Problem> Overlaps() =>
        (
            from alike in PanelEdges().GroupBy(edge => (Math.Min(edge.Start, edge.End), Math.Max(edge.Start, edge.End)))
            from first in alike
            from second in alike
            let middle = second.Path.At(second.Path.Length / 2)
            where
                (first.Line, first.From).CompareTo((second.Line, second.From)) < 0
                && first.Path.Nearest(middle).Distance < PlanarMap.Tolerance
            select At(
                second.Line,
                $"'{section.Panels[second.Line].Name}' lies on '{section.Panels[first.Line].Name}' from "
                    + $"{second.Path.Start} to {second.Path.End}, so the steel would count twice; shorten one of them")
        ).DistinctBy(problem => problem.Path[3]);

    private IEnumerable<Problem> Islands()
    {
        var groups = new Groups(map.Nodes.Count);
        foreach (MapEdge edge in PanelEdges())
        {
            groups.Join(edge.Start, edge.End);
        }

        IGrouping<int, MapEdge>[] islands =
        [
            .. PanelEdges().GroupBy(e => groups.Of(e.Start)).OrderByDescending(g => g.Sum(e => e.Path.Length)),
        ];
        foreach (var island in islands.Skip(1))
        {
            int[] panels = [.. island.Select(edge => edge.Line).Distinct()];
            var (end, other, distance) = (
                from panel in panels
                from point in new[] { lines[panel].Start, lines[panel].End }
                from edge in islands[0]
                select (Point: point, edge.Line, edge.Path.Nearest(point).Distance)).MinBy(gap => gap.Distance);
            string names = string.Join(", ", panels.Select(panel => $"'{section.Panels[panel].Name}'"));
            yield return At(
                panels[0],
                $"{names} {(panels.Length == 1 ? "touches" : "touch")} nothing else in the section: the end at {end} "
                    + $"is {Words.Figure(distance, 3)} m from '{section.Panels[other].Name}'; move it onto a panel");
        }
    }

    private int Hand(Panel panel, Polyline line)
    {
        Facing facing = panel.Facing ?? panel.Role switch
        {
            PanelRole.Deck or PanelRole.StrengthDeck or PanelRole.InnerBottom or PanelRole.Stringer => Facing.Below,
            PanelRole.InnerSide or PanelRole.Hopper or PanelRole.Topside or PanelRole.Coaming => Facing.Outboard,
            PanelRole.Bottom => Facing.Above,
            _ => Facing.Inboard,
        };
        Point Wanted(Point at) =>
            facing switch
            {
                Facing.Above => new(0, 1),
                Facing.Below => new(0, -1),
                _ => (panel.IsShell ? centre - at : new Point(at.Y > PlanarMap.Tolerance ? -1 : 1, 0))
                    * (facing == Facing.Inboard ? 1 : -1),
            };
        return line.Segments.Sum(segment => (segment.B - segment.A).Left.Dot(Wanted((segment.A + segment.B) * 0.5))) >= 0
            ? 1
            : -1;
    }

    private IEnumerable<Stretch> Stretches(int index, Compartments compartments)
    {
        // In a section that is not closed, the inside joins the outside; what lies there is then not known.
        Panel panel = section.Panels[index];
        Compartment unknown = Compartment.Unknown(section.Key("spaces"));
        foreach (int i in map.EdgesOf(index))
        {
            MapEdge edge = map.Edges[i];
            var (left, right) = compartments.Beside(i);
            if (panel.IsBottom && !panel.IsShell)
            {
                (left, right) = (left.IsOutside ? unknown : left, right.IsOutside ? unknown : right);
            }
            else if (left.IsOutside && right.IsOutside && panel.Role != PanelRole.Coaming)
            {
                (left, right) = Hand(panel, lines[index]) > 0 ? (unknown, right) : (left, unknown);
            }

            yield return new Stretch(new Extent(edge.From, edge.To), left, right);
        }
    }

    private IEnumerable<PlacedStrake> Strakes(Panel panel, Polyline line)
    {
        double from = 0;
        foreach (var (i, strake) in panel.Strakes.Index())
        {
            double to = i == panel.Strakes.Count - 1 ? line.Length : from + strake.Width!.Value;
            string id = $"{section.Name}/{panel.Name}{(strake.Name is null ? "" : "/")}{strake.Name}";
            yield return new PlacedStrake(
                strake, id, new Extent(from, to), line.Between(from, to), strake.Steel ?? panel.Steel);
            from = to;
        }
    }

    private List<double> Junctions(int panel)
    {
        Polyline line = lines[panel];
        List<double> girths = [];
        void Add(bool holds, double girth)
        {
            if (holds && !girths.Exists(other => Math.Round(other, 4) == Math.Round(girth, 4)))
            {
                girths.Add(girth);
            }
        }

        foreach (int edge in map.EdgesOf(panel))
        {
            Add(Holds(map.Edges[edge].Start), map.Edges[edge].From);
            Add(Holds(map.Edges[edge].End), map.Edges[edge].To);
        }

        for (int corner = 1; corner < line.Girths.Count - 1; corner++)
        {
            double girth = line.Girths[corner];
            Add(line.Tangent(girth - 1e-7).Dot(line.Tangent(girth + 1e-7)) < KnuckleCosine, girth);
        }

        girths.Sort();
        return girths;
    }

    private bool Holds(int node)
    {
        Point[] steel =
        [
            .. map.EdgesAt(node)
                .Where(e => e.Edge.Line < lines.Length && section.Panels[e.Edge.Line].IsSteel)
                .Select(e => e.Direction),
        ];
        if (section.IsSymmetric && map.Nodes[node].Y <= PlanarMap.Tolerance)
        {
            steel = [.. steel, .. steel.Where(direction => direction.Y > 1e-3).Select(direction => direction.Mirrored)];
        }

        return steel.Length > 2 || (steel.Length == 2 && -steel[0].Dot(steel[1]) < KnuckleCosine);
    }
}
