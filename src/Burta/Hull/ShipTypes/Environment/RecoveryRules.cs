using Burta.Findings;
using Burta.Ships;

namespace Burta.Hull.ShipTypes.Environment;

/// <summary>Chapter 29: oil and chemical recovery vessels, which is for review.</summary>
internal sealed class RecoveryRules : Addendum
{
    private static readonly (Notation Notation, string Mark)[] Kinds =
        [(Notation.OilRecovery, "OIL RECOVERY VESSEL"), (Notation.ChemicalRecovery, "CHEMICAL RECOVERY VESSEL")];

    public override string[] Headings => ["hull/29"];

    public override string Ships => "oil and chemical recovery vessels";

    public override bool AppliesTo(Ship ship) => Marks(ship).Any();

    public override IEnumerable<ClassMark> Marks(Ship ship) =>
        Kinds.Where(kind => ship.Particulars.Has(kind.Notation))
            .Select(kind => new ClassMark(kind.Mark, Headings) { IsForReview = true });

    public override void CheckShip(HullCheck hull)
    {
        MemberFindings ship = hull.Ledger.Ship;
        if (hull.Pieces.Any(piece => piece.Material.Steel.Alloy is not null))
        {
            ship.Refer("hull/29.1.3.2", "a part of the ship is of aluminium, which PRS must approve");
        }

        foreach (string clause in (string[])["hull/29.3.2", "hull/29.3.3", "hull/29.4.1"])
        {
            ship.Refer(clause, "it follows the IBC Code, which Burta does not check");
        }

        foreach (string clause in (string[])["hull/29.3.1", "hull/29.4.2"])
        {
            ship.Refer(clause, "it follows the IMDG Code, which Burta does not check");
        }
    }
}
