using Burta.Geometry;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Documents.Writing.Drawings;

/// <summary>The port half of the bulkheads at one x, within the outline of the nearest section.</summary>
internal sealed class BulkheadDrawing
{
    private readonly IReadOnlyList<Bulkhead> parts;
    private readonly SectionLayout? section;
    private readonly double half;
    private readonly Canvas canvas;
    private readonly MemberPen pen;

    public BulkheadDrawing(CheckResult result, IReadOnlyList<Bulkhead> parts, Func<string, string> anchorOf)
    {
        this.parts = parts;
        section = result.Layout.Sections.Where(one => one.Sides.Any())
            .MinBy(one => (one.Bottom.Keel > parts.Min(part => part.Heights.From) + 0.5, Math.Abs(one.X - parts[0].X)));
        half = result.Layout.Particulars.OwnBreadth / 2;
        var heights = new Extent(Math.Min(0, parts.Min(part => part.Heights.From)), parts.Max(part => part.Heights.To));
        canvas = new Canvas(new(0, half), heights, (420, 320), (50, 16, 190, 40));
        pen = new MemberPen(canvas, result.Ledger, anchorOf);
    }

    public Markup Draw()
    {
        canvas.Axes(acrossTicks: 5, upTicks: 6, clear: 12);
        foreach (Bulkhead part in parts)
        {
            Plating(part);
            Framing(part);
        }

        return canvas.Svg(Tr($"Bulkhead at x = {Num(parts[0].X)}"));
    }

    // Beyond the section's heights, its nearest point stands in.
    private double Reach(double z) => section is null ? half : section.Bottom.HalfBreadth(z)
        ?? Math.Abs(
            section.Panels.Where(panel => panel.Panel.IsShell).SelectMany(panel => panel.Line.Points)
                .MinBy(point => (Math.Abs(point.Z - z), -point.Y)).Y);

    private Point[] Edge(Extent heights) =>
        [.. Enumerable.Range(0, 25).Select(i => heights.From + heights.Length * i / 24).Select(z => new Point(Reach(z), z))];

    private void Plating(Bulkhead part)
    {
        double from = part.Heights.From;
        foreach (Strake strake in part.Strakes)
        {
            var heights = new Extent(from, strake == part.Strakes[^1] ? part.Heights.To : from + strake.Width!.Value);
            string id = strake.Name is null ? part.Name : $"{part.Name}/{strake.Name}";
            canvas.Area("room void", [new(0, heights.From), .. Edge(heights), new(0, heights.To)]);
            canvas.Line("seam", new(0, heights.From), new(Reach(heights.From), heights.From));
            canvas.Line("seam", new(0, heights.To), new(Reach(heights.To), heights.To));
            pen.Member(id, "plate", Edge(heights));
            pen.Name(
                id,
                $"{strake.Name ?? part.Name} {Num(strake.Thickness)}",
                new(Reach(heights.Middle), heights.Middle),
                new(1, 0),
                "strong");
            from = heights.To;
        }
    }

    private void Framing(Bulkhead part)
    {
        if (part.Corrugations is { } waves)
        {
            double web = Math.Sqrt(Math.Max(Math.Pow(waves.Web.Value, 2) - Math.Pow(waves.Depth.Value, 2), 0));
            Lines(
                part,
                "corrugations",
                "frame",
                part.IsHorizontal,
                waves.Flange.Value + web,
                0,
                Tr($"corrugations {Num(1000 * waves.Depth.Value)} deep"));
            Lines(part, "corrugations", "frame", part.IsHorizontal, waves.Flange.Value + web, web, null);
        }
        else if (part.Stiffeners is { Spacing: { } spacing } stiffeners)
        {
            Lines(
                part,
                "stiffeners",
                "frame",
                part.IsHorizontal,
                spacing,
                0,
                Tr($"{stiffeners.Profile.Name} at {Num(spacing)}"));
        }

        if (part.Webs is { Spacing: { } apart } webs)
        {
            Lines(part, "webs", "stiffener", level: false, apart, 0, webs.Profile.Name);
        }

        foreach (double z in part.Stringers?.Heights ?? [])
        {
            pen.Member($"{part.Name}/stringers", "stiffener", new(0, z), new(Reach(z), z));
            pen.Name($"{part.Name}/stringers", part.Stringers!.Profile.Name, new(Reach(z), z), new(1, 0));
        }
    }

    private void Lines(Bulkhead part, string name, string style, bool level, double spacing, double offset, string? label)
    {
        var (id, heights, edge) = ($"{part.Name}/{name}", part.Heights, Edge(part.Heights));
        for (double at = offset; at < (level ? heights.Length : edge.Max(point => point.Y)); at += Math.Max(spacing, 0.1))
        {
            double z = heights.From + at;
            Point[] inside = [.. edge.Where(point => point.Y >= at)];
            pen.Member(id, style, level ? [new(0, z), new(Reach(z), z)] : [new(at, inside[0].Z), new(at, inside[^1].Z)]);
        }

        if (label is not null)
        {
            double z = heights.From + 0.25 * heights.Length;
            pen.Name(id, label, new(Reach(heights.Middle), z), new(1, 0));
        }
    }
}
