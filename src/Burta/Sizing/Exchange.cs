using System.Collections.Concurrent;
using Burta.Findings;

namespace Burta.Sizing;

/// <summary>
/// Moves steel between members. It measures what a step of each variable does to every demand, finds the best set of steps
/// as if their effects added up, and keeps it if the checks agree.
/// </summary>
internal static class Exchange
{
    /// <summary>Demands with more in hand than this, before and after a step, are left out of the model.</summary>
    private const double Near = -0.6;

    private const int Attempts = 6;
    private const double LeastGain = 0.003;

    /// <summary>The sizes that are offered beside the next, as shares of the present one.</summary>
    private static readonly double[] Up = [0, 0.03, 0.06, 0.1, 0.16, 0.3, 0.7];
    private static readonly double[] Down = [0, 0.02, 0.05, 0.1, 0.2];

    /// <summary>Improves a design that meets its limits, for as long as that gains.</summary>
    /// <param name="design">The one to improve.</param>
    /// <param name="limits">What it is held to.</param>
    /// <param name="part">The section or bulkhead whose members may change.</param>
    public static Design Polish(Design design, Limits limits, string part)
    {
        // What a step does changes little as others move, so all is measured again only after a real gain.
        for (double gain = 1; gain > LeastGain;)
        {
            Dictionary<Variable, List<Effect>> known = [];
            double before = design.Worth;
            while (Improve(design, limits, part, known) is { } better)
            {
                design.Variables.Where(variable => design[variable] != better[variable]).ToList()
                    .ForEach(variable => known.Remove(variable));
                design = better;
            }

            gain = known.Count == 0 ? 0 : (before - design.Worth) / known.Keys.Sum(variable => variable.Worth(design[variable]));
        }

        return design;
    }

    /// <summary>A design that breaks less, by changes in one part or, with none named, in any; null if none is found.</summary>
    public static Design? Mend(Design design, Limits limits, string? part) => Improve(design, limits, part, []);

    private static Design? Improve(Design design, Limits limits, string? part, Dictionary<Variable, List<Effect>> known)
    {
        Variable[] variables = Array.FindAll(
            design.Variables, one => one.Ladder.Length > 1 && (part is null || one.Slots.Any(slot => slot.Part == part)));
        double violation = limits.Violation(design);
        ConcurrentDictionary<string, Design> bases = [];
        Variable[] stale = Array.FindAll(variables, variable => !known.ContainsKey(variable));
        foreach (var (variable, measured) in stale.Zip(design.Brief.Map(stale, variable =>
        {
            string[]? scope = part is null ? null : variable.Sections;
            return design.Effects.GetOrAdd((variable, limits, scope is not null), _ => Effects(
                design, bases.GetOrAdd(Brief.Key(scope ?? []), _ => design.In(scope)), scope, variable, limits, violation == 0));
        })))
        {
            known[variable] = measured;
        }

        Effect[] effects = [.. variables.SelectMany(variable => known[variable])];
        var model =
            new LinearModel(effects, demand => design.Excesses.GetValueOrDefault(demand) - limits.Of(demand), limits.Weight);
        for (int attempt = 0; attempt < Attempts && model.Solve() is { Length: > 0 } chosen; attempt++)
        {
            Design trial = design.With(chosen.Select(effect => effect.Move));
            double left = limits.Violation(trial);
            if (left == 0 ? violation > 0 || trial.Worth < design.Worth : left < violation - Limits.LeastGain)
            {
                return trial;
            }

            model.Correct(chosen, limits.Broken(trial.Members));
        }

        return null;
    }

    private static List<Effect> Effects(
        Design design, Design before, string[]? scope, Variable variable, Limits limits, bool isSound)
    {
        int rung = design[variable];
        var screen = new Screen(design, variable, limits, isSound);
        double Change(int other) => variable.Worth(other) - variable.Worth(rung);
        Effect Measure(int other) =>
            new(new(variable, other), Change(other), Differences(before, design.With(new Move(variable, other)).In(scope)));

        // The others of its direction go by one that is measured. A profile's own checks do not go by its area, but the screen
        // has passed it.
        IEnumerable<Effect> Scaled(int[] rungs, int measured)
        {
            Effect known = Measure(measured);
            return rungs.Select(other => other == measured ? known : new(new(variable, other), Change(other),
            [
                .. known.Shifts.Where(shift => variable.IsPlate || !variable.Members.Contains(shift.Demand.Member))
                    .Select(shift => (shift.Demand, shift.By * Change(other) / known.Change)),
                .. variable.IsPlate ? [] : Moduli(before, variable, other),
            ]));
        }

        int[] Spread(double[] shares, int step) =>
        [
            .. shares.Select(share => Enumerable.Range(1, step > 0 ? variable.Ladder.Length - rung - 1 : rung)
                .Select(i => (int?)(rung + step * i))
                .FirstOrDefault(other => step * Change(other!.Value) > Math.Max(share, 1e-6) * variable.Worth(rung)
                    && screen.Passes(other.Value)))
                .OfType<int>().Distinct(),
        ];

        // What a member breaks itself may be a matter of yes or no, which no one step foretells.
        bool isBroken = !isSound && limits.Broken(variable.Members.Select(design.Ledger.Find).OfType<MemberFindings>()).Count > 0;
        List<Effect> effects = [];
        foreach (int[] rungs in new[] { Spread(Up, 1), Spread(Down, -1) }.Where(rungs => rungs.Length > 0))
        {
            effects.AddRange(isBroken ? rungs.Select(Measure)
                : Scaled(
                    rungs, rungs.FirstOrDefault(other => Math.Abs(Change(other)) > 0.015 * variable.Worth(rung), rungs[^1])));
        }

        return isSound || isBroken ? [.. effects, .. NearMisses(variable, rung, screen).Select(Measure)] : effects;
    }

    // A stronger profile lets its plating be thinner.
    private static IEnumerable<(Demand, double)> Moduli(Design before, Variable variable, int rung)
    {
        static double Modulus(Size size) => size.Profile!.ModulusWith(600, 10);
        double ratio = Modulus(variable.Ladder[rung]) / Modulus(before.SizeOf(variable));
        return
            from member in variable.Members
            from finding in before.Ledger.Find(member)?.Findings ?? []
            where finding.Quantity == Quantity.Modulus && ratio > 1
            select (new Demand(member, finding.Clause, finding.Quantity), (1 - finding.Excess) * (1 - ratio));
    }

    // Lighter sizes that fail their own checks narrowly, and so may pass with help from their neighbours or the hull girder.
    private static IEnumerable<int> NearMisses(Variable variable, int rung, Screen screen)
    {
        List<(int Rung, double Excess)> misses = [];
        for (int other = rung - 1; other >= 0 && misses.Count < 40; other--)
        {
            Size size = variable.Ladder[other];
            if (!screen.IsRuledOut(size, 0.08) && !screen.Passes(other) && screen.Excess(size, 0.1) is <= 0.1 and var excess)
            {
                misses.Add((other, excess));
            }
        }

        double Promise((int Rung, double Excess) miss) =>
            (variable.Worth(rung) - variable.Worth(miss.Rung)) / Math.Max(miss.Excess, 0.005);
        return misses.OrderByDescending(Promise).Take(2).Select(miss => miss.Rung);
    }

    private static (Demand, double)[] Differences(Design before, Design after)
    {
        List<(Demand, double)> shifts = [];
        foreach (var (demand, excess) in after.Excesses)
        {
            double was = before.Excesses.GetValueOrDefault(demand, Math.Min(excess, 0));
            // Where several places break one demand alike, mending one of them is a gain that its excess does not show.
            double by = was > 0 && excess > 0 && after.Overrun(demand) / before.Overrun(demand) is { } share ? was * (share - 1)
                : excess - was;
            if (Math.Max(was, excess) > Near && Math.Abs(by) > 1e-9)
            {
                shifts.Add((demand, by));
            }
        }

        shifts.AddRange(before.Excesses.Where(one => one.Value > 0 && !after.Excesses.ContainsKey(one.Key))
            .Select(one => (one.Key, -one.Value)));
        return [.. shifts];
    }
}
