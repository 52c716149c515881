using Burta.Geometry;

namespace Burta.Ships.Layout;

/// <summary>
/// Measures bays and plate fields. Where a panel ends unheld, they run on over the next panel to its first support.
/// </summary>
internal sealed class Spans(Section section, IReadOnlyList<PanelLayout> panels)
{
    public void Measure()
    {
        foreach (PanelLayout panel in panels.Where(panel => panel.Panel.IsSteel))
        {
            panel.Bays = Bays(panel, p => p.Supports);
            panel.WebFrameBays = Bays(panel, p => p.Junctions);
            panel.Fields = [.. Between(panel, Lines(panel)).Select(girths => Field(panel, girths))];
        }
    }

    private static IEnumerable<double> Lines(PanelLayout panel) =>
        panel.Supports.Concat(panel.Longitudinals.Select(l => l.Girth));

    private static IEnumerable<Extent> Between(PanelLayout panel, IEnumerable<double> supports)
    {
        List<double> stops = [0];
        foreach (double girth in supports.Order())
        {
            if (girth > stops[^1] + PlanarMap.Tolerance && girth < panel.Line.Length - PlanarMap.Tolerance)
            {
                stops.Add(girth);
            }
        }

        return stops.Zip(stops.Skip(1).Append(panel.Line.Length), (from, to) => new Extent(from, to));
    }

    private Bay[] Bays(PanelLayout panel, Func<PanelLayout, IEnumerable<double>> supports) =>
        [.. Between(panel, supports(panel)).Select(girths => new Bay(girths, Reach(panel, girths, supports)))];

    private Polyline Reach(PanelLayout panel, Extent girths, Func<PanelLayout, IEnumerable<double>> supports)
    {
        // A side frame runs on round the bilge; any other stiffener stops at a panel of another kind.
        bool Enters(PanelLayout next) => next.Role == panel.Role || (next.Panel.IsDeck && panel.Panel.IsDeck)
            || (panel.Role, next.Role) is (PanelRole.Side, PanelRole.Bilge) or (PanelRole.Bilge, PanelRole.Side);
        var reach = new Polyline(
        [
            .. RunOn(panel, girths.From, supports, Enters).AsEnumerable().Reverse(),
            .. panel.Line.Between(girths.From, girths.To).Points,
            .. RunOn(panel, girths.To, supports, Enters),
        ]);

        // Over a single bottom, side frames stand on the floors.
        if (
            panel.Role == PanelRole.Side
            && section.Floors.Value?.Depth is { } depth
            && panels.All(p => p.Role != PanelRole.InnerBottom))
        {
            double floorTop = panels.Min(p => p.Line.Bottom) + depth;
            if (floorTop < reach.Top - PlanarMap.Tolerance && reach.GirthAtHeight(floorTop) is { } girth)
            {
                return reach.Start.Z < reach.End.Z ? reach.Between(girth, reach.Length) : reach.Between(0, girth);
            }
        }

        return reach;
    }

    private Extent Field(PanelLayout panel, Extent girths)
    {
        // Plating curved round a bilge or a gunwale is stiff enough to hold the flat plate beside it.
        bool Enters(PanelLayout next) => next.Panel.Radii.All(radius => radius == 0)
            || !(next.Role == PanelRole.Bilge || (next.Role == PanelRole.Side && panel.Panel.IsDeck));
        double Beyond(double girth) => new Polyline([panel.Line.At(girth), .. RunOn(panel, girth, Lines, Enters)]).Length;
        return new Extent(girths.From - Beyond(girths.From), girths.To + Beyond(girths.To));
    }

    // The points beyond a panel's end, as far as the next support. There are none from a girth that is held, or is no end.
    private List<Point> RunOn(
        PanelLayout panel, double girth, Func<PanelLayout, IEnumerable<double>> supports, Func<PanelLayout, bool> enters)
    {
        List<Point> points = [];
        int mirror = 1;
        for (int step = 0; step < 2 * panels.Count; step++)
        {
            bool isEnd = girth <= 0 || girth >= panel.Line.Length;
            if (!isEnd || supports(panel).Any(support => Math.Abs(support - girth) <= PlanarMap.Tolerance))
            {
                break;
            }

            Point end = panel.Line.At(girth);
            bool crosses = section.IsSymmetric && end.Y <= PlanarMap.Tolerance && !panel.IsCentral;
            PanelLayout? next = crosses ? panel : panels.FirstOrDefault(other => other != panel && other.Panel.IsSteel
                && Math.Min(other.Line.Start.DistanceTo(end), other.Line.End.DistanceTo(end)) <= PlanarMap.Tolerance);
            if (next is null || !(crosses || enters(next)))
            {
                break;
            }

            mirror *= crosses ? -1 : 1;
            bool forward = next.Line.Start.DistanceTo(end) < next.Line.End.DistanceTo(end);
            girth = forward ? supports(next).Append(next.Line.Length).Min() : supports(next).Append(0).Max();
            points.AddRange(
                next.Line.Between(forward ? 0 : next.Line.Length, girth).Points.Select(p => p with { Y = p.Y * mirror }));
            panel = next;
        }

        return points;
    }
}
