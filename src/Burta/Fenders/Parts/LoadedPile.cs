using Burta.Findings;

namespace Burta.Fenders.Parts;

/// <summary>A pile with the fender's reaction at one level. New, it is stiffest; corroded, it is weakest.</summary>
[Clause("fender/pile", "the fender stands on no pile")]
internal sealed class LoadedPile(Pile pile, Term level)
{
    private static readonly Term Modulus = Trace.On.Derived(200_000, "E", Unit.MPa, "Young's modulus of steel");

    private readonly Term diameter = Trace.On.Given(pile.Diameter, "DP", Unit.M, "diameter of the pile");
    private readonly Term wall = Trace.On.Given(pile.Wall / 1000, "t", Unit.M, "wall of the pile");
    private readonly Term length =
        (level - Trace.On.Given(pile.Fixity, "z0", Unit.M, "level of fixity")).Named("L", Unit.M, "from the fixity to the load");

    public bool IsKnown => length > 0;

    /// <summary>Of the new pile.</summary>
    public Term Deflection(Term reaction) =>
        PileFormulas.Deflection(reaction, length, Modulus, PileFormulas.Inertia(diameter, wall));

    public void Check(Term reaction, MemberFindings findings)
    {
        Term limit = Steels.Limit(pile.Steel, pile.AllowableStress, "berth.pile.steel");
        Term loss = pile.Corrosion is { } mm
            ? Trace.On.Given(mm / 1000, "c", Unit.M, "wall lost to corrosion, from outside")
            : Trace.On.Derived(0, "c", Unit.M, "wall lost to corrosion").Lacking(Gap.Key("berth.pile.corrosion"));
        Term worn = (diameter - 2 * loss).Named("DP", Unit.M, "diameter of the corroded pile");
        Term left = (wall - loss).Named("t", Unit.M, "wall of the corroded pile");
        foreach (var (state, outside, thickness) in new[] { ("new", diameter, wall), ("corroded", worn, left) })
        {
            Term stress = PileFormulas.Stress(reaction, length, outside, PileFormulas.Inertia(outside, thickness));
            findings.Require(
                "fender/pile",
                $"stress, {state}",
                stress.AtMost(limit, Unit.MPa) with { Advice = "use a larger or thicker pile" });
        }
    }

    public IEnumerable<Term> Figures(Term reaction) =>
    [
        (reaction * length).Named("MP", Unit.KNm, "moment in the pile at its fixity", "fender/pile"),
        Deflection(reaction),
    ];
}
