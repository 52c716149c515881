using Burta.Geometry;

namespace Burta.Ships.Layout;

/// <summary>The gross area and moments of the steel that runs fore and aft, over the whole section, in m.</summary>
internal static class SectionProperties
{
    public static AreaMoments Of(SectionLayout section)
    {
        AreaMoments sum = default;
        foreach (PanelLayout panel in section.Panels)
        {
            foreach (AreaMoments part in Parts(panel))
            {
                bool once =
                    !section.Section.IsSymmetric
                    || panel.IsCentral
                    || Math.Abs(part.Centroid.Y) < PlanarMap.Tolerance / 2;
                sum += (once ? part : part + part.Mirrored) * section.Effectiveness(panel);
            }
        }

        return sum;
    }

    private static IEnumerable<AreaMoments> Parts(PanelLayout panel)
    {
        foreach (PlacedStrake strake in panel.Strakes)
        {
            yield return strake.Line.Segments.Aggregate(default(AreaMoments), (sum, segment) =>
                sum + AreaMoments.Strip(segment.A, segment.B, strake.Strake.Thickness / 1000));
        }

        foreach (var (group, girth) in panel.Longitudinals.Where(l => l.Group.Ends?.Any(EndKind.Sniped) != true))
        {
            AreaMoments own = group.Profile.Moments;
            double plate = panel.Strakes.First(strake => girth <= strake.Girths.To + PlanarMap.Tolerance).Strake.Thickness;
            Point centroid = panel.Line.At(girth) + panel.Normal(girth) * ((own.Centroid.Z + plate / 2) / 1000);
            yield return AreaMoments.Lumped(own.Area / 1e6, centroid, own.Inertia / 1e12, panel.Normal(girth));
        }

        if (panel.Panel.Flange is { } flange)
        {
            yield return AreaMoments.Lumped(
                flange.Width * flange.Thickness / 1e6, panel.Line.Points.MaxBy(point => point.Z));
        }
    }
}
