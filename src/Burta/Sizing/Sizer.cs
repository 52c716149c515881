using Burta.Hull.Members;
using Burta.Ships;

namespace Burta.Sizing;

/// <summary>The search for the lightest or the cheapest structure that passes.</summary>
internal static class Sizer
{
    /// <param name="brief">The ship, and what may change.</param>
    /// <param name="progress">Is told the share that is done.</param>
    public static SizingResult Run(Brief brief, Action<double> progress)
    {
        bool Frees(Freedom freedom) => brief.Plan.Free.Contains(freedom);
        Design given = Design.Of(brief, brief.Layout);
        Limits wanted = Limits.For(given);
        var arranger = new Arranger(wanted);
        progress(0.05);

        Design start = Frees(Freedom.Steel) ? Regrading.Toughened(given) : given;
        Solution best = Solution.From(start, wanted);
        if (!brief.HasBlanks && wanted.Violation(start) == 0 && new Solution(start, wanted, wanted.Shortfall(start.Members)).Beats(best))
        {
            best = Solution.From(start, wanted, refits: false);
        }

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

        best = best.Polished(wanted, done => progress(Share(stages.Count + 2 * done)));
        Design Finished(Solution one) => Frees(Freedom.Steel) ? Regrading.Cheapened(one.Design, one.Limits) : one.Design;
        Design chosen = Frees(Freedom.Steel) ? Descent.Run(Finished(best), best.Limits) : best.Design;
        Solution[] others = brief.Plan.Objective == Objective.Cost ? [.. arranger.Tried.Where(one => one.Shortfall <= best.Shortfall)] : [];
        var result = new SizingResult(chosen, best.Limits, brief.Map(others, Finished));
        progress(1);
        return result;
    }
}
