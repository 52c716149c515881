using Burta.Geometry;

namespace Burta.Ships.Layout;

/// <summary>
/// Measures bays and plate fields. Where a panel ends unheld, they run on over the next panel to its first support.
/// </summary>
internal sealed class Spans(Section section, PanelLayout[] panels)
{
    public void Measure()
    {
        foreach (PanelLayout panel in panels.Where(panel => panel.Panel.IsSteel))
        {
            panel.FrameSpans = new(() => Bays(panel, p => p.Supports));
            panel.WebFrameSpans = new(() => Bays(panel, p => p.Junctions));
            panel.Fields = Array.ConvertAll(Between(panel, panel.Lines), girths => Field(panel, girths));
        }
    }

    // The supports ascend.
    private static Extent[] Between(PanelLayout panel, IReadOnlyList<double> supports)
    {
        List<Extent> parts = [];
        double from = 0;
        foreach (double girth in supports)
        {
            if (girth > from + PlanarMap.Tolerance && girth < panel.Line.Length - PlanarMap.Tolerance)
            {
                parts.Add(new(from, girth));
                from = girth;
            }
        }

        parts.Add(new(from, panel.Line.Length));
        return parts.ToArray();
    }

    private Bay[] Bays(PanelLayout panel, Func<PanelLayout, IReadOnlyList<double>> supports) =>
        Array.ConvertAll(Between(panel, supports(panel)), girths => new Bay(girths, Reach(panel, girths, supports)));

    private Polyline Reach(PanelLayout panel, Extent girths, Func<PanelLayout, IReadOnlyList<double>> supports)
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
        double Beyond(double girth) => girth > 0 && girth < panel.Line.Length
            ? 0
            : new Polyline([panel.Line.At(girth), .. RunOn(panel, girth, p => p.Lines, Enters)]).Length;
        return new Extent(girths.From - Beyond(girths.From), girths.To + Beyond(girths.To));
    }

    // The points beyond a panel's end, as far as the next support. There are none from a girth that is held, or is no end.
    private List<Point> RunOn(
        PanelLayout panel, double girth, Func<PanelLayout, IReadOnlyList<double>> supports, Func<PanelLayout, bool> enters)
    {
        List<Point> points = [];
        int mirror = 1;
        for (int step = 0; step < 2 * panels.Length; step++)
        {
            bool isEnd = girth <= 0 || girth >= panel.Line.Length;
            if (!isEnd || supports(panel).Any(support => Math.Abs(support - girth) <= PlanarMap.Tolerance))
            {
                break;
            }

            Point end = panel.Line.At(girth);
            bool crosses = section.IsSymmetric && end.Y <= PlanarMap.Tolerance && !panel.IsCentral;
            PanelLayout? next = crosses ? panel : EndingAt(end, panel);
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

    private PanelLayout? EndingAt(Point end, PanelLayout except)
    {
        bool IsAt(Point point) => Math.Abs(point.Y - end.Y) <= 2 * PlanarMap.Tolerance && point.DistanceTo(end) <= PlanarMap.Tolerance;
        foreach (PanelLayout panel in panels)
        {
            if ((IsAt(panel.Line.Start) || IsAt(panel.Line.End)) && panel != except && panel.Panel.IsSteel)
            {
                return panel;
            }
        }

        return null;
    }
}
