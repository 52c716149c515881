namespace Burta.Sizing;

/// <summary>Lightens a design that meets its limits, one variable at a time, until none can go down.</summary>
internal static class Descent
{
    /// <summary>
    /// A longer ladder than this is bisected once so many of its sizes have failed in turn, and taught nothing.
    /// </summary>
    private const int ShortLadder = 80;
    private const int InTurn = 8;

    public static Design Run(Design design, Limits limits)
    {
        Variable[] open = design.Variables;
        while (true)
        {
            Design now = design;
            Move[] moves =
            [
                .. now.Brief.Map(open, variable => Lightest(now, variable, limits)).Where(move => move.Rung < now[move.Variable])
                    .OrderByDescending(move => move.Variable.Worth(now[move.Variable]) - move.Variable.Worth(move.Rung)),
            ];
            if (moves.Length == 0 && open == design.Variables)
            {
                return design;
            }

            // Those that were crowded out by the others go again, before all are gone through once more.
            design = Take(design, moves, limits);
            Variable[] crowded = [.. moves.Where(move => design[move.Variable] != move.Rung).Select(move => move.Variable)];
            open = crowded.Length > 0 ? crowded : design.Variables;
        }
    }

    // Each move is sound alone, but some may draw on the same reserve.
    private static Design Take(Design design, Move[] moves, Limits limits)
    {
        Design all = design.With(moves);
        return moves.Length == 0 ? design
            : limits.Violation(all) == 0 ? all
            : moves.Length == 1 ? design
            : Take(Take(design, moves[..(moves.Length / 2)], limits), moves[(moves.Length / 2)..], limits);
    }

    private static Move Lightest(Design design, Variable variable, Limits limits)
    {
        var (low, high) = (0, design[variable]);
        Screen? screen = high == 0 ? null : new(design, variable, limits, isSound: true);
        HashSet<int> failed = [];

        int? Open(int from, int step)
        {
            for (int rung = from; rung >= low && rung < high; rung += step)
            {
                if (!failed.Contains(rung) && screen!.Passes(rung))
                {
                    return rung;
                }
            }

            return null;
        }

        // What the hull girder needs is mostly met already, so its members try the next size down before the lightest.
        bool fromTop = variable.Slots.Any(slot => slot.InGirder is not null);
        bool bisects = false;
        int unexplained = 0;
        while ((fromTop ? Open(high - 1, -1) : bisects ? Open((low + high) / 2, 1) ?? Open(high - 1, -1)
            : Open(low, 1)) is { } rung)
        {
            var broken = limits.Broken(design.With(new Move(variable, rung)), variable.Sections, out Design judged);
            if (broken.Count == 0)
            {
                (high, fromTop) = (rung, false);
                continue;
            }

            failed.Add(rung);
            screen!.Learn(judged);
            unexplained += screen.IsRuledOut(variable.Ladder[rung]) ? 0 : 1;
            bool needsArea = broken.Exists(one => !variable.Members.Contains(one.Demand.Member) && limits.IsStrength(one.Demand)
                && (variable.IsPlate || !one.Demand.Member.StartsWith(
                    variable.Members[0][..(variable.Members[0].LastIndexOf('/') + 1)], StringComparison.Ordinal)));
            if ((needsArea && (variable.IsPlate || variable.Slots[0].InGirder is not null))
                || (unexplained >= InTurn && variable.Ladder.Length > ShortLadder))
            {
                (low, bisects) = (rung + 1, true);
            }
        }

        return new(variable, high);
    }
}
