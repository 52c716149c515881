using Burta.Geometry;
using Burta.Ships;

namespace Burta.Documents.Writing.Drawings;

/// <summary>The frame of a graph.</summary>
internal static class Plot
{
    public const int Colours = 4;

    public static Canvas Of(Extent across, Extent up, string acrossName, string upName, double width)
    {
        var canvas = new Canvas(across, up, (width, 250), (52, 26, 16, 42), toScale: false);
        foreach (double value in Canvas.Ticks(up, 6))
        {
            canvas.Line("grid", new Point(across.From, value), new Point(across.To, value));
        }

        canvas.Axes(8, 6, 0);
        canvas.Label(Tr(acrossName), new(across.Middle, up.From), new(0, -1), gap: 22);
        canvas.Label(Tr(upName), new(across.From, up.To), new(0, 1), gap: 8);
        return canvas;
    }

    public static string Colour(int series) => FormattableString.Invariant($"s{series % Colours}");
}
