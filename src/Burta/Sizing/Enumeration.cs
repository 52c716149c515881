namespace Burta.Sizing;

/// <summary>Where a design has few variables, checks every design that is worth less and could pass, the least first.</summary>
internal static class Enumeration
{
    private const int GreatestVariables = 10;
    private const int GreatestDesigns = 6000;
    private const int Batch = 64;

    /// <summary>The best there is; or the design itself, where there are too many to check.</summary>
    public static Design Best(Design design, Limits limits)
    {
        Variable[] variables = Array.FindAll(design.Variables, variable => variable.Ladder.Length > 1);
        if (variables.Length is 0 or > GreatestVariables)
        {
            return design;
        }

        Move[][] choices = design.Brief.Map(variables, variable => Choices(design, variable, limits));
        double Extra(Move move, int i) => move.Variable.Worth(move.Rung) - move.Variable.Worth(choices[i][0].Rung);
        double room = variables.Index().Sum(one => Extra(new(one.Item, design[one.Item]), one.Index)) - 1e-9 * design.Worth;
        var lighter = choices.Index()
            .Aggregate<(int Index, Move[] Item), IEnumerable<(Move[] Moves, double Extra)>>([([], 0)], (all, own) =>
            from some in all
            from move in own.Item.TakeWhile(move => some.Extra + Extra(move, own.Index) < room)
            select ((Move[])[.. some.Moves, move], some.Extra + Extra(move, own.Index))).Take(GreatestDesigns + 1).ToArray();

        return lighter.Length > GreatestDesigns ? design : lighter.OrderBy(one => one.Extra).Chunk(Batch)
            .SelectMany(
                batch => design.Brief.Map(
                batch, one => design.With(one.Moves) is var trial && limits.Violation(trial) == 0 ? trial : null))
            .FirstOrDefault(passing => passing is not null) ?? design;
    }

    // A size could pass if it does with the most help from the other members. Its own plating may hinder a stiffener, too.
    private static Move[] Choices(Design design, Variable variable, Limits limits)
    {
        Design Heaviest(Func<Variable, bool> which) =>
            design.With(design.Variables.Where(which).Select(one => new Move(one, one.Ladder.Length - 1)));
        bool IsBeside(Variable other) => other.Slots.Any(slot => slot.Panel.SequenceEqual(variable.Slots[0].Panel));
        Screen[] screens =
        [
            .. new[] { design, Heaviest(one => one != variable), Heaviest(one => !IsBeside(one)) }.Select(
                one => new Screen(one, variable, limits, isSound: one == design)),
        ];
        return
        [
            .. Enumerable.Range(0, variable.Ladder.Length)
                .Where(rung => rung == design[variable] || screens.Any(screen => screen.Passes(rung))).Take(200)
                    .Select(rung => new Move(variable, rung)),
        ];
    }
}
