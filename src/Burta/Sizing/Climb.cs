using Burta.Findings;

namespace Burta.Sizing;

/// <summary>Fits all variables at once, each to the checks of its own members.</summary>
internal sealed class Climb
{
    /// <summary>In these first rounds sizes may also go down, while the hull girder settles.</summary>
    private const int FreeRounds = 2;

    /// <summary>How many sizes are tried for a detail, which more steel does not help as a rule.</summary>
    private const int Patience = 10;

    private const int GreatestRounds = 80;

    private readonly Variable variable;
    private readonly Limits limits;
    private readonly HashSet<int> failed = [];
    private (double Violation, int Rung) best = (double.PositiveInfinity, 0);
    private Screen? last;
    private int inVain;
    private bool isDone;

    private Climb(Variable variable, Limits limits) => (this.variable, this.limits) = (variable, limits);

    /// <summary>The lightest sizes that meet their own members' checks, as nearly as can be.</summary>
    public static Design Fit(Design design, Limits limits, int freeRounds = FreeRounds)
    {
        Climb[] climbs =
            [.. design.Variables.Where(variable => variable.Ladder.Length > 1).Select(variable => new Climb(variable, limits))];
        design = freeRounds > 0 ? Flanges.Restore(design, limits) : design;
        for (int round = 0; round < GreatestRounds; round++)
        {
            Design now = design;
            bool isFree = round < freeRounds;
            HashSet<string> broken = [.. limits.Broken(now.Members).Select(one => one.Demand.Member)];
            Climb[] active =
                Array.FindAll(climbs, climb => !climb.isDone && (isFree || climb.variable.Members.Any(broken.Contains)));
            Screen[] screens = now.Brief.Map(active, climb => new Screen(now, climb.variable, limits, isSound: false));

            // Where one group of longitudinals fails its trials, the others of that member are not blamed.
            bool[] passes = [.. active.Select((climb, i) => screens[i].Excess(now.SizeOf(climb.variable), 0) <= 0)];
            HashSet<string> explained = [.. active.Where((_, i) => !passes[i]).SelectMany(climb => climb.variable.Members)];
            Move[] moves =
            [
                .. now.Brief.Map([.. active.Index()], one => one.Item.Next(
                    now, screens[one.Index], isFree,
                    isBlamed: one.Item.variable.Members.Any(
                        member => broken.Contains(member) && !(passes[one.Index] && explained.Contains(member)))))
                    .Where(move => move.Rung != now[move.Variable]),
            ];
            if (moves.Length == 0 && !isFree)
            {
                break;
            }

            round = moves.Length == 0 ? freeRounds - 1 : round;
            design = moves.Length == 0 ? design : isFree ? Flanges.Restore(design.With(moves), limits) : design.With(moves);
        }

        return design;
    }

    private Move Next(Design design, Screen screen, bool isFree, bool isBlamed)
    {
        int rung = design[variable];
        screen.Recall(last);
        last = screen;
        if (!isBlamed && !isFree)
        {
            return new(variable, rung);
        }

        MemberFindings[] own = [.. variable.Members.Select(design.Ledger.Find).OfType<MemberFindings>()];
        if (isBlamed)
        {
            failed.Add(rung);
        }

        if (!isFree)
        {
            double violation = limits.Violation(own);
            bool gains = violation < best.Violation * (1 - 1e-6);
            best = gains ? (violation, rung) : best;
            inVain = gains ? inVain : inVain + 1;
        }

        int? next = screen.First(isFree ? 0 : rung + 1, variable.Ladder.Length);
        while (next is { } candidate && failed.Contains(candidate))
        {
            next = screen.First(candidate + 1, variable.Ladder.Length);
        }

        bool needsStrength = limits.Broken(own).Exists(one => limits.IsStrength(one.Demand));
        if (isFree || (next is not null && inVain < (needsStrength ? 3 : 1) * Patience))
        {
            return new(variable, next ?? rung);
        }

        if (next is null && Nearest(screen, rung) is var nearest && !failed.Contains(nearest))
        {
            return new(variable, nearest);
        }

        isDone = true;
        return new(variable, best.Rung);
    }

    // No size passes, so take the one that comes nearest: by its trials, or else the largest.
    private int Nearest(Screen screen, int rung)
    {
        int[] open = [.. Enumerable.Range(0, variable.Ladder.Length).Where(other => !screen.IsRuledOut(variable.Ladder[other]))];
        (double Excess, int Rung) nearest = (double.PositiveInfinity, open.Length == 0 ? variable.Ladder.Length - 1 : rung);
        foreach (int other in open)
        {
            double excess = Math.Max(screen.Excess(variable.Ladder[other], nearest.Excess), 0);
            nearest = excess < nearest.Excess - 1e-9 ? (excess, other) : nearest;
        }

        return nearest.Rung;
    }
}
