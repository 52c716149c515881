using Burta.Geometry;
using Burta.Ships;
using Burta.Sizing;

namespace Burta.Documents.Writing.Drawings;

/// <summary>Mass against cost, of each arrangement that a sizing has tried.</summary>
internal static class CostPlot
{
    public static Markup Of(SizingResult result)
    {
        static Point At(Total total) => new(total.Mass, total.Cost / 1000);
        Point[] all = [.. result.Others.Append(result.After).Append(result.Before ?? result.After).Select(At)];
        Extent Range(Func<Point, double> value) =>
            new Extent(all.Min(value), all.Max(value)).Widened(0.12 * (all.Max(value) - all.Min(value)) + 0.005 * all.Max(value));

        Canvas plot = Plot.Of(Range(point => point.Y), Range(point => point.Z), "mass, t", "cost, thousands", 640);
        plot.Line(
            "rated", all.Where(point => point != At(result.Before ?? default)
            && !all.Any(other => other.Y < point.Y && other.Z <= point.Z)).OrderBy(point => point.Y));
        result.Others.ToList().ForEach(other => plot.Dot("s0", At(other)));
        if (result.Before is { } before)
        {
            plot.Dot("s2", At(before));
            plot.Label(Tr("as given"), At(before), new(0, 1), gap: 6);
        }

        plot.Dot("s1", At(result.After));
        plot.Label(Tr("chosen"), At(result.After), new(0, -1), "strong", gap: 6);
        return Markup.Of(
            $"<figure>{plot.Svg(Tr("Mass against cost"))}<figcaption>Each point is an arrangement with its own "
            + $"scantlings. The line joins those that no other beats in both.</figcaption></figure>");
    }
}
