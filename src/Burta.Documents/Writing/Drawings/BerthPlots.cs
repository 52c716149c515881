using Burta.Fenders;
using Burta.Fenders.Energy;
using Burta.Fenders.Selection;
using Burta.Geometry;
using static Burta.Documents.Writing.Markup;

namespace Burta.Documents.Writing.Drawings;

/// <summary>The plots of a fender design.</summary>
internal static class BerthPlots
{
    /// <summary>Reaction and energy against deflection, with the point at which each ship stops.</summary>
    public static Markup Curves(Assessment chosen)
    {
        var (fender, stiffest, governing) = (chosen.Fender, chosen.Stiffest, chosen.Governing);
        if (!(stiffest.Greatest + governing.Capacity).IsKnown)
        {
            return default;
        }

        double stroke = fender.Stroke.Value;
        CurvePoint[] points = [.. fender.Curve.Points.Where(point => point.Deflection < 1), fender.Curve.At(1)];
        Point[] Scaled(Func<CurvePoint, double> share, double rated) =>
            [.. points.Select(p => new Point(p.Deflection * stroke, share(p) * rated))];
        Performance[] shown =
            [
                .. chosen.Cases.GroupBy(one => one.Berthing.Ship.Id)
                .Select(alike => alike.MaxBy(one => one.Berthing.DesignEnergy.Value)!),
            ];
        void Number(Canvas plot, string style, Point at, Performance one)
        {
            plot.Dot(style, at);
            plot.Label(Num(Array.IndexOf(shown, one) + 1), at, new(0, -1), "strong", gap: 5);
        }

        double? limit = fender.Berth.AllowableReaction < 1.6 * stiffest.Greatest.Value ? fender.Berth.AllowableReaction : null;
        Canvas reaction = Graph(
            stroke,
            Math.Max(Math.Max(stiffest.Greatest.Value, fender.Reaction.Value), limit ?? 0),
            "deflection, m",
            "reaction, kN",
            380);
        reaction.Line("rated", Scaled(point => point.Reaction, fender.Reaction.Value));
        reaction.Line("curve s1", Scaled(point => point.Reaction, stiffest.RatedReaction.Value));
        Level(reaction, limit, stroke, Tr("allowable"));
        foreach (Performance one in shown.Where(one => one.Deflection.IsKnown))
        {
            var at = new Point(
                one.Deflection.Value, one.RatedReaction.Value * fender.Curve.At(one.Deflection.Value / stroke).Reaction);
            Number(reaction, "s1", at, one);
        }

        // With a pile or neighbours to help, the fender takes only its part.
        double Own(Performance one) => one.Least.Value * (one.Berthing.DesignEnergy / one.Capacity).Value;
        Canvas energy = Graph(
            stroke,
            shown.Select(Own).Where(double.IsFinite).Append(fender.Energy.Value).Append(governing.Least.Value).Max(),
            "deflection, m",
            "energy, kNm",
            380);
        energy.Line("rated", Scaled(point => point.Energy, fender.Energy.Value));
        energy.Line("curve s0", Scaled(point => point.Energy, governing.Least.Value));
        foreach (Performance one in shown.Where(one => one.Capacity.IsKnown))
        {
            double share = Curve.First(u => fender.Curve.At(u).Energy * one.Least.Value >= Own(one));
            Number(energy, "s0", new(share * stroke, Own(one)), one);
        }

        return Of($"""
            <figure><div class="pair">{reaction.Svg(Tr("Reaction against deflection"))}{energy.Svg(Tr(
                "Energy against deflection"))}</div>
            <figcaption><span class="key s1"></span> The fender at its stiffest, <span class="key s0"></span> at its softest, and as rated
            (dotted). Each point is where a ship stops with its design energy, at its own velocity and angle:
            {Each(shown.Index(), one => Of($"<b>{one.Index + 1}</b> {one.Item.Berthing.Id}. "))}{Tr(
                fender.Curve.Doubt ?? "")}</figcaption></figure>
            """);
    }

    /// <summary>For each ship, the design energy of its worst case as the velocity changes.</summary>
    public static Markup EnergyAgainstVelocity(BerthDesign design)
    {
        Berthing[] shown =
            [.. design.Cases.GroupBy(one => one.Ship.Ship).Select(alike => alike.MaxBy(one => one.DesignEnergy.Value)!)];
        double? capacity = design.Chosen?.Governing.Capacity is { IsKnown: true } known ? known.Value : null;
        double fastest = 1.4 * shown.Max(one => one.Velocity.Value);
        double most = 1.3 * Math.Max(shown.Max(one => one.DesignEnergy.Value), capacity ?? 0);
        Canvas plot = Graph(fastest, most, "berthing velocity, m/s", "design energy, kNm", 640);
        Level(plot, capacity, fastest, Tr("capacity in the governing case"));
        foreach (var (index, one) in shown.Index())
        {
            var (velocity, energy) = (one.Velocity.Value, one.DesignEnergy.Value);
            double end = Math.Min(fastest, velocity * Math.Sqrt(most / energy));
            string colour = Plot.Colour(index);
            plot.Line(
                $"curve {colour}",
                Enumerable.Range(0, 41).Select(i => end * i / 40).Select(v => new Point(v, energy * Math.Pow(v / velocity, 2))));
            plot.Dot(colour, new(velocity, energy));
            plot.Label(one.Id, new(velocity, energy), new(1, -0.8), gap: 6);
        }

        return Of($"<figure>{plot.Svg(Tr("Energy against velocity"))}<figcaption>Each ship in its worst case, with its design "
            + $"point.</figcaption></figure>");
    }

    private static Canvas Graph(double across, double up, string acrossName, string upName, double width) =>
        Plot.Of(new(0, across), new(0, 1.08 * up), acrossName, upName, width);

    private static void Level(Canvas plot, double? value, double across, string name)
    {
        if (value is { } level)
        {
            plot.Line("limit", new Point(0, level), new Point(across, level));
            plot.Label(name, new(0, level), new(1, 1), "failed", gap: 3);
        }
    }
}
