using Burta.Geometry;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Sizing;

/// <summary>Sets a panel's longitudinals out anew, evenly between the lines that hold its plating.</summary>
internal static class Respacing
{
    private const double Tolerance = 5 * PlanarMap.Tolerance;

    /// <summary>
    /// A group is split where a girder or a deck crosses it. Where it starts beside another group, or at a panel's free
    /// end, its outer longitudinal stays, so that the field beyond is not widened.
    /// </summary>
    public static IReadOnlyList<Longitudinals> Of(PanelLayout panel, double spacing)
    {
        double[] lines = [.. panel.Longitudinals.Select(one => one.Girth)];
        List<Longitudinals> groups = [];
        foreach (Longitudinals group in panel.Panel.Longitudinals.Value ?? [])
        {
            foreach (var run in group.Girths.Where(girth => !panel.Supports.Any(support => Math.Abs(support - girth) < Tolerance))
                .GroupBy(girth => panel.Supports.Count(support => support < girth)))
            {
                var (first, last) = (run.First(), run.Last());
                double? below = panel.Supports.Where(girth => girth < first).Max(girth => (double?)girth);
                bool startsAtSupport = below is not null && !lines.Any(girth => girth > below + Tolerance && girth < first);
                double? above = panel.Supports.Concat(lines).Where(girth => girth > last).Min(girth => (double?)girth);
                var (from, to) = (startsAtSupport ? below!.Value : first, above ?? last);
                int own = (startsAtSupport ? 0 : 1) + (above is null ? 1 : 0);
                int fields = Math.Max((int)Math.Round((to - from) / spacing), 2 - Math.Min(own, 1));
                double even = Math.Round((to - from) / fields, 3);
                groups.Add(even < 0.2
                    ? group with { First = Math.Round(first, 3), Count = run.Count() }
                    : group with
                    {
                        First = Math.Round(startsAtSupport ? from + even : first, 3),
                        Spacing = above is null ? Math.Floor(1000 * (to - from) / fields + 1e-6) / 1000 : even,
                        Count = fields - 1 + own,
                    });
            }
        }

        // A group that lies wholly on supports has nowhere to go.
        return groups.Select(group => group.Entry).Distinct().Count() < panel.Longitudinals.Select(one => one.Group.Entry)
            .Distinct().Count()
            ? panel.Panel.Longitudinals.Value! : groups;
    }
}
