using Burta.Geometry;
using Burta.Hull.HullGirder;
using Burta.Ships;
using Burta.Ships.Conditions;

namespace Burta.Documents.Writing.Drawings;

/// <summary>The curves of the loading conditions, within what the hull girder permits.</summary>
internal static class GirderPlots
{
    private const double Width = 800;

    public static Markup Envelopes(CheckResult result)
    {
        FloatedCondition[] planned = [.. result.Layout.Conditions.Where(condition => condition.Variant is null)];
        if (planned.Length == 0 && !result.Permissible.Along(Waters.Sea).Any(at => double.IsFinite(at.Hogging)))
        {
            return default;
        }

        Markup key = Markup.Each(
            planned.Index(),
            one => Markup.Of($"<span class=\"key {Plot.Colour(one.Index)}\"></span> {one.Index + 1} {one.Item.Name} "));
        return Markup.Of($"""
            <figure>{Graph(result, "bending moment, MNm", at => at.Moment, at => at.Hogging, at => at.Sagging)}
            {Graph(result, "shear force, MN", at => at.Shear, at => at.PositiveShear, at => at.NegativeShear)}
            <figcaption>In still water, with hogging positive.<br>{key}<br>{(result.Layout.Conditions.Any(one => one.Variant is not null)
                ? Tr("Thin lines are the same with part-filled tanks empty or full.") : "")}<br>
            The permissible values are dashed at sea, and dotted in harbour.</figcaption></figure>
            """);
    }

    public static Markup Loads(FloatedCondition condition)
    {
        IReadOnlyList<CurveStation> curves = condition.Curves;
        Canvas plot = Plot.Of(
            new(curves[0].X, curves[^1].X),
            new(0, 1.08 * curves.Max(at => Math.Max(at.Weight, at.Buoyancy))),
            "x, m",
            "t/m",
            Width);
        plot.Line("curve s1", curves.Select(at => new Point(at.X, at.Weight)));
        plot.Line("curve s0", curves.Select(at => new Point(at.X, at.Buoyancy)));
        return Markup.Of($"""
            <figure>{plot.Svg(Tr("Weight and buoyancy"))}
            <figcaption><span class="key s1"></span> weight <span class="key s0"></span> buoyancy</figcaption></figure>
            """);
    }

    private static Markup Graph(
        CheckResult result, string name, Func<CurveStation, double> value, params Func<PermissibleLoads, double>[] limits)
    {
        IReadOnlyList<FloatedCondition> conditions = result.Layout.Conditions;
        Waters[] waters =
            [.. conditions.Select(one => one.Condition.Waters).Append(Waters.ExposedHarbour).Prepend(Waters.Sea).Distinct()];
        var bounds = (
            from place in waters
            from limit in limits
            select (
                IsSea: place == Waters.Sea,
                Points: result.Permissible.Along(place).Select(at => new Point(at.X, limit(at) / 1000))
                    .Where(point => double.IsFinite(point.Z)).ToArray())).ToList();
        Point[] Curve(FloatedCondition condition) => [.. condition.Curves.Select(at => new Point(at.X, value(at) / 1000))];
        Point[] all = [default, .. bounds.SelectMany(bound => bound.Points), .. conditions.SelectMany(Curve)];
        var up = new Extent(all.Min(point => point.Z), all.Max(point => point.Z));
        var across = new Extent(
            all.Min(point => point.Y), Math.Max(all.Max(point => point.Y), result.Layout.Particulars.RuleLength));
        Canvas plot = Plot.Of(across, up.Widened(0.05 * up.Length + 1e-3), "x, m", name, Width);
        plot.Line("axis", new(across.From, 0), new(across.To, 0));
        bounds.ForEach(bound => plot.Line(bound.IsSea ? "limit" : "rated", bound.Points));
        foreach (var (index, alike) in conditions.GroupBy(one => one.Condition.Name).Index())
        {
            foreach (FloatedCondition condition in alike)
            {
                plot.Line($"curve {Plot.Colour(index)}{(condition.Variant is null ? "" : " thin")}", Curve(condition));
            }

            Point peak = Curve(alike.First()).MaxBy(point => Math.Abs(point.Z));
            plot.Label(Num(index + 1), peak, new(0, peak.Z < 0 ? -1 : 1), "strong", gap: 1);
        }

        return plot.Svg(Tr(name));
    }
}
