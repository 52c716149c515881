using Burta.Findings;

namespace Burta.Fenders.Energy;

/// <summary>The usual number and size of pneumatic fenders between two ships. It is a cross-check, never the design.</summary>
[Clause("fender/sts-equivalent-displacement", BerthingEnergy.AtSea)]
internal static class QuickTable
{
    private const string Source = "fender/sts-equivalent-displacement";

    /// <summary>The equivalent displacements, in thousands of tonnes, at which each column after the first starts.</summary>
    private static readonly double[] Steps = [3, 6, 30, 50, 100, 150, 200, 330];

    private static readonly (int Count, double Diameter)[][] BySea =
    [
        [(3, 1.5), (3, 1.5), (3, 2.5), (4, 3.3), (4, 3.3), (4, 3.3), (5, 3.3), (5, 3.3), (4, 4.5)],
        [(3, 1.5), (3, 1.5), (3, 2.5), (4, 3.3), (4, 3.3), (4, 3.3), (5, 3.3), (4, 4.5), (4, 4.5)],
        [(3, 1.5), (3, 2.5), (3, 2.5), (4, 3.3), (5, 3.3), (4, 4.5), (4, 4.5), (4, 4.5), (5, 4.5)],
    ];

    public static IEnumerable<Term> For(Berthing berthing, int? seaState)
    {
        Term c = EnergyFormulas.EquivalentDisplacement(berthing.Ship.Displacement, berthing.Other!.Displacement);
        if (seaState is not <= 5)
        {
            return [c];
        }

        Sea sea = Velocities.SeaOf(seaState.Value);
        var (count, diameter) = BySea[(int)sea][Steps.Count(step => c >= 1000 * step)];
        Term Entry(Term value, string symbol, Unit unit, string meaning) =>
            value.Named(symbol, unit, meaning, Source).For(sea).For(c)
            .Noting("The quick table for tankers' transfers is second-hand, from an operator's program, and only a cross-check.");
        return [c, Entry(count, "n", Unit.None, "fenders by the quick table"), Entry(diameter, "D", Unit.M, "their diameter by the quick table")];
    }
}
