using Burta.Findings;

namespace Burta.Sizing;

/// <summary>
/// A first guess at the hull girder. Members that are fitted to their own loads alone can leave it so weak that its stresses
/// would
/// swell all the others, so the deck and the bottom are thickened until it has its modulus.
/// </summary>
internal static class Flanges
{
    private const int Rounds = 6;

    /// <summary>The share of the depth within which a plate counts as deck or bottom.</summary>
    private const double Zone = 0.1;

    public static Design Restore(Design design, Limits limits)
    {
        for (int round = 0; round < Rounds && Moves(design, limits) is { Length: > 0 } moves; round++)
        {
            design = design.With(moves);
        }

        return design;
    }

    private static Move[] Moves(Design design, Limits limits) =>
    [
        .. from section in design.Layout.Sections
           where section.HeldMoments is null
           from broken in limits.Broken(design.Ledger.Find(section.Name) is { } girder ? [girder] : [])
           let margin = Zone * (section.DeckHeight - section.Bottom.Keel)
           from variable in design.Variables
           where variable.IsPlate && variable.Slots.Any(slot => slot.Section == section.Name && broken.Demand.Quantity switch
           {
               Quantity.DeckModulus => slot.InGirder?.From >= section.DeckHeight - margin,
               Quantity.KeelModulus => slot.InGirder?.To <= section.Bottom.Keel + margin,
               _ => false,
           })
           let wanted = Size.Of(design.SizeOf(variable).Web / Math.Max(1 - 1.6 * broken.Over, 0.5) + 1e-6)
           group variable.RungOf(wanted) by variable into rungs
           where rungs.Max() > design[rungs.Key]
           select new Move(rungs.Key, rungs.Max()),
    ];
}
