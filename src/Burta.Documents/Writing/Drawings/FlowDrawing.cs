using Burta.Geometry;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Documents.Writing.Drawings;

/// <summary>A section with its shear flow drawn square to the plating.</summary>
internal static class FlowDrawing
{
    /// <summary>The greatest flow is this many pixels deep.</summary>
    private const double Depth = 46;

    public static Markup Draw(SectionResult section)
    {
        Point[] points = [.. section.Layout.Panels.SelectMany(panel => panel.Line.Points)];
        var across = new Extent(Math.Min(0, points.Min(point => point.Y)), Math.Max(1, points.Max(point => point.Y)));
        var up = new Extent(
            points.Min(point => point.Z), Math.Max(points.Min(point => point.Z) + 1, points.Max(point => point.Z)));
        var canvas = new Canvas(across, up, (620, 520), (110, 70, 170, 100));
        canvas.Axes(acrossTicks: 8, upTicks: 10, clear: 70);
        Layer(canvas, section);
        foreach (PanelLayout panel in section.Layout.Panels)
        {
            canvas.Line(panel.Panel.IsSteel ? "gear" : "opening", panel.Line.Points);
        }

        if (double.IsFinite(section.Girder.NeutralAxis))
        {
            var end = new Point(across.To + 80 / canvas.Scale, section.Girder.NeutralAxis);
            canvas.Line("centre", end with { Y = across.From }, end);
            canvas.Label(Tr($"neutral axis {Num(end.Z, 3)}"), end, new(1, 0), "centre");
        }

        return canvas.Svg(Tr($"Shear flow in {section.Layout.Name}"));
    }

    public static void Layer(Canvas canvas, SectionResult section)
    {
        double most = section.Flows.Select(flow => flow.Flow).DefaultIfEmpty().Max();
        foreach (PanelLayout panel in section.Girder.Steel.Walls.Where(_ => most > 0))
        {
            FlowPiece[] pieces = [.. section.Girder.Steel.FlowIn(panel)];
            Point Off(FlowPiece piece, Point at, double flow) =>
                at - (piece.B - piece.A).Direction.Left * (panel.Hand * Math.Abs(flow) / most * Depth / canvas.Scale);
            foreach (FlowPiece piece in pieces)
            {
                canvas.Area("flow", [piece.A, Off(piece, piece.A, piece.Start),
                    Off(piece, (piece.A + piece.B) * 0.5, piece.Middle), Off(piece, piece.B, piece.End), piece.B]);
            }

            if (pieces.Length > 0 && pieces.MaxBy(piece => piece.Greatest) is var peak && peak.Greatest > 0.02 * most)
            {
                var (at, flow) = Math.Abs(peak.Start) > Math.Abs(peak.End) ? (peak.A, peak.Start) : (peak.B, peak.End);
                Point tip = Off(peak, at, flow);
                canvas.Label(Num(1000 * Math.Abs(flow), 3), tip, (tip - at).Direction, "water");
                FlowPiece middle = pieces.MinBy(piece => Math.Abs((piece.From + piece.To) / 2 - panel.Girths.Middle));
                Point along = (middle.B - middle.A).Direction * (Math.Sign(middle.Middle) * 9 / canvas.Scale);
                Point head = (middle.A + middle.B) * 0.5;
                canvas.Line("outline", head - along + along.Left * 0.6, head, head - along - along.Left * 0.6);
            }
        }
    }
}
