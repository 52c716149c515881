using Burta.Geometry;
using Burta.Hull.ShipTypes.BulkCarriers;

namespace Burta.Documents.Writing.Drawings;

/// <summary>The permissible cargo of a flooded hold against its density.</summary>
internal static class CargoPlot
{
    public static Markup Of(CargoCurve curve)
    {
        double top =
            1.25 * Math.Max(curve.Limits.Max(at => Math.Max(at.Permissible, Math.Min(at.Flooded, 2 * at.Permissible))), 1);
        Canvas plot =
            Plot.Of(new(curve.Limits[0].Density, curve.Limits[^1].Density), new(0, top), "density, t/m3", "mass, t", 640);
        plot.Line("rated", curve.Limits.Where(at => at.Flooded <= top).Select(at => new Point(at.Density, at.Flooded)));
        plot.Line($"curve {Plot.Colour(0)}", curve.Limits.Select(at => new Point(at.Density, at.Permissible)));
        return Markup.Of($"""
            <figure>{plot.Svg(curve.Hold)}<figcaption>Permissible cargo in {curve.Hold}, {Cite(curve.Clause)}: the solid line.
            It is the least of what fills the hold, its intact design mass, and what its double bottom bears when flooded,
            which is dashed.</figcaption></figure>
            """);
    }
}
