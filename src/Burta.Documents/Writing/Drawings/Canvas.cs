using Burta.Geometry;
using Burta.Ships;
using static Burta.Documents.Writing.Markup;

namespace Burta.Documents.Writing.Drawings;

/// <summary>
/// An SVG drawing in the units of its subject. A point's Y runs to the right and its Z up; styles are classes of the page.
/// </summary>
internal sealed class Canvas
{
    private const double LetterWidth = 5.8;
    private const double LineHeight = 12;

    private readonly List<Markup> shapes = [];
    private readonly List<Markup> labels = [];
    private readonly List<(Extent Across, Extent Down)> taken = [];
    private readonly Extent across;
    private readonly Extent up;
    private readonly (double Left, double Top, double Right, double Bottom) margins;

    /// <param name="across">What the drawing spans from left to right.</param>
    /// <param name="up">What it spans from bottom to top.</param>
    /// <param name="room">The most pixels that these may take.</param>
    /// <param name="margins">The pixels round them.</param>
    /// <param name="toScale">Both directions take the same scale.</param>
    public Canvas(
        Extent across,
        Extent up,
        (double Width, double Height) room,
        (double, double, double, double) margins,
        bool toScale = true)
    {
        (this.across, this.up, this.margins) = (across, up, margins);
        var (wide, tall) = (room.Width / Math.Max(across.Length, 1e-3), room.Height / Math.Max(up.Length, 1e-3));
        (Scale, ScaleUp) = toScale ? (Math.Min(wide, tall), Math.Min(wide, tall)) : (wide, tall);
    }

    /// <summary>Pixels to a unit, across.</summary>
    public double Scale { get; }

    public double ScaleUp { get; }

    /// <summary>Round values within a range, about <paramref name="count"/> of them.</summary>
    public static IEnumerable<double> Ticks(Extent range, int count)
    {
        double rough = Math.Max(range.Length, 1e-3) / count;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : rough > decade ? 2 : 1);
        double first = Math.Ceiling(range.From / step - 1e-9);
        return Enumerable.Range(0, count + 2).Select(i => (first + i) * step).Where(range.Contains);
    }

    public void Line(string style, params IEnumerable<Point> points) =>
        shapes.Add(Of($"<polyline class=\"{style}\" points=\"{Pixels(points)}\"/>\n"));

    /// <summary>A line that names itself under the pointer, and leads to <paramref name="anchor"/>.</summary>
    public void Link(string style, IEnumerable<Point> points, string title, string anchor) =>
        shapes.Add(
            Of($"<a href=\"#{anchor}\"><polyline class=\"{style}\" "
            + $"points=\"{Pixels(points)}\"><title>{title}</title></polyline></a>\n"));

    public void Area(string style, IEnumerable<Point> outline) =>
        shapes.Add(Of($"<polygon class=\"{style}\" points=\"{Pixels(outline)}\"/>\n"));

    public void Box(string style, Extent wide, Extent tall) =>
        Area(style, [new(wide.From, tall.From), new(wide.To, tall.From), new(wide.To, tall.To), new(wide.From, tall.To)]);

    public void Dot(string style, Point at) =>
        shapes.Add(Of($"<circle class=\"{style}\" cx=\"{X(at)}\" cy=\"{Y(at)}\" r=\"4\"/>\n"));

    /// <summary>Text that stands clear of a point, on the side given; where other text is in the way, it slides along.</summary>
    public void Label(string text, Point at, Point side, string style = "", double gap = 4)
    {
        double width = text.Length * LetterWidth;
        double anchor = Math.Abs(side.Y) < 0.3 ? 0 : Math.Sign(side.Y);
        double x = X(at) + side.Y * gap + anchor * width / 2;
        double y = Y(at) - side.Z * (gap + LineHeight / 2);
        (Extent Across, Extent Down) Frame(int slide)
        {
            double row = y + LineHeight * (anchor == 0 && side.Z != 0 ? -Math.Sign(side.Z) * Math.Abs(slide) : slide);
            return (new Extent(x, x).Widened(width / 2 + 1), new Extent(row, row).Widened(LineHeight / 2 - 0.5));
        }

        int[] slides = [0, -1, 1, -2, 2, -3, 3];
        var place = slides.Select(Frame).FirstOrDefault(
            frame => !taken.Exists(other => other.Across.Overlaps(frame.Across) && other.Down.Overlaps(frame.Down)), Frame(0));
        taken.Add(place);
        string align = anchor switch { < 0 => "end", > 0 => "start", _ => "middle" };
        labels.Add(
            Of($"<text class=\"{style}\" x=\"{x - anchor * width / 2}\" y=\"{place.Down.Middle + 3.8}\" "
            + $"text-anchor=\"{align}\">{text}</text>\n"));
    }

    /// <summary>Scales along the left and the lower margin, <paramref name="clear"/> pixels off the drawing.</summary>
    public void Axes(int acrossTicks, int upTicks, double clear)
    {
        var corner = new Point(across.From - clear / Scale, up.From - clear / ScaleUp);
        Line("axis", corner with { Y = across.From }, corner with { Y = across.To });
        Line("axis", corner with { Z = up.From }, corner with { Z = up.To });
        foreach (double value in Ticks(across, acrossTicks))
        {
            Line("axis", corner with { Y = value }, new(value, corner.Z - 4 / ScaleUp));
            Label(Num(value), corner with { Y = value }, new(0, -1), "tick", gap: 5);
        }

        foreach (double value in Ticks(up, upTicks))
        {
            Line("axis", corner with { Z = value }, new(corner.Y - 4 / Scale, value));
            Label(Num(value), corner with { Z = value }, new(-1, 0), "tick", gap: 7);
        }
    }

    public Markup Svg(string title)
    {
        double width = margins.Left + across.Length * Scale + margins.Right;
        double height = margins.Top + up.Length * ScaleUp + margins.Bottom;
        return Of($"""
            <svg viewBox="0 0 {width} {height}" width="{width}" role="img" aria-label="{title}">
            {Join(shapes)}{Join(labels)}</svg>
            """);
    }

    private double X(Point point) => margins.Left + (point.Y - across.From) * Scale;

    private double Y(Point point) => margins.Top + (up.To - point.Z) * ScaleUp;

    private Markup Pixels(IEnumerable<Point> points) => Each(points, point => Of($"{X(point)},{Y(point)} "));
}
