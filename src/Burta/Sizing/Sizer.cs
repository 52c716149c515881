using Burta.Ships;

namespace Burta.Sizing;

/// <summary>The search for the lightest or the cheapest structure that passes.</summary>
internal static class Sizer
{
    /// <param name="brief">The ship, and what may change.</param>
    /// <param name="progress">Is told the share that is done.</param>
    /// <param name="sturdier">The same ship as sized for harder demands, which the result must not be worse than.</param>
    public static SizingResult Run(Brief brief, Action<double> progress, Ship? sturdier = null)
    {
        bool Frees(Freedom freedom) => brief.Plan.Free.Contains(freedom);
        Design given = Design.Of(brief, brief.Layout);
        Limits wanted = Limits.For(given);
        var arranger = new Arranger(wanted);
        progress(0.05);

        Design start = Frees(Freedom.Steel) ? Regrading.Toughened(given) : given;
        Solution first = Solution.From(start, wanted);

        // No result is to be worse than the file's own design, nor than what a search with less freedom finds.
        Design?[] rivals =
        [
            brief.HasBlanks ? null : start,
            Frees(Freedom.Profiles) ? Design.Of(brief, Run(brief.WithFamiliesKept(), _ => { }).Layout) : null,
        ];
        Solution Better(Solution now, Design? rival)
        {
            rival = rival is not null && Frees(Freedom.Steel) ? Regrading.Toughened(rival) : rival;
            bool promises = rival is not null
                && ((wanted.Violation(rival) == 0 && rival.Worth < 1.03 * now.Design.Worth)
                    || wanted.Shortfall(rival.Members) < now.Shortfall);
            return promises && Solution.From(rival!, wanted, refits: false) is var other && other.Beats(now) ? other : now;
        }

        first = rivals.Aggregate(first, Better);

        Solution best = first;
        arranger.Tried.Add(best);
        List<Func<Solution, Solution>> stages = [];
        if (Frees(Freedom.Steel))
        {
            stages.Add(now => arranger.Among(now, Regrading.Zones(now.Design)));
            stages.Add(now => arranger.ByPanel(now, Regrading.Throughout(now.Design)));
        }

        if (Frees(Freedom.IntermediateFrames))
        {
            stages.Add(now => arranger.ByPanel(now, Options.IntermediateFrames(now.Design)));
        }

        if (Frees(Freedom.Spacing))
        {
            stages.Add(now => arranger.ByPanel(now, Options.Spacings(now.Design)));
        }

        double Share(double stagesDone) => 0.05 + 0.9 * (1 + stagesDone) / (stages.Count + 3);
        foreach (var (i, stage) in stages.Index())
        {
            progress(Share(i));
            best = stage(best);
        }

        bool isClose = best != first && best.Design.Worth > 0.985 * first.Design.Worth;
        best = best.Polished(wanted, done => progress(Share(stages.Count + 2 * done)));
        best = isClose && first.Polished(wanted, _ => { }) is var unchanged && !best.Beats(unchanged) ? unchanged : best;
        best = Better(best, sturdier is null ? null
            : Design.Of(brief, brief.Layout.Resized(sturdier with { Mooring = brief.Layout.Ship.Mooring })));
        Design Finished(Solution one) => Frees(Freedom.Steel) ? Regrading.Cheapened(one.Design, one.Limits) : one.Design;
        Design chosen = Frees(Freedom.Steel) ? Descent.Run(Finished(best), best.Limits) : best.Design;
        Solution[] others = brief.Plan.Objective == Objective.Cost
            ? [.. arranger.Tried.Where(one => one.Shortfall <= best.Shortfall)] : [];
        var result = new SizingResult(chosen, best.Limits, brief.Map(others, Finished));
        progress(1);
        return result;
    }
}
