using Burta.Findings;
using Burta.Ships;

namespace Burta.Hull.ShipTypes.Tugs;

/// <summary>Section 23.2: tugs.</summary>
[Clause(Id)]
internal sealed class TugRules : Addendum, IAmendsDraught
{
    private const string Id = "hull/23.2.1.1";

    public override string[] Headings => ["hull/23.2"];

    public override string Ships => "tugs";

    public override bool AppliesTo(Ship ship) => ship.Particulars.Type == ShipType.Tug || ship.Particulars.Has(Notation.Tug);

    public override IEnumerable<ClassMark> Marks(Ship ship) => [new("TUG", Headings)];

    public Term Draught(ShipTerms ship) => TugFormulas.Draught(ship.T, ship.H);

    public Term ScantlingDraught(ShipTerms ship) => ship.Ts > ship.T ? ship.Ts : ship.T;

    public override void CheckSections(HullCheck hull) => hull.Sections.ForEach(TugForePeak.Check);

    public override void CheckShip(HullCheck hull)
    {
        hull.Ledger.Ship.Show(hull.Ship.T);
        if (4.5 * hull.Ship.Ts >= hull.Ship.L0)
        {
            hull.Ledger.Ship.Leave(
                Id, Gap.NotImplemented("at this draught the pitch of 17.3.2 is not positive, so PRS must give the loads"));
        }

        if (!hull.Sections.Exists(section => TugForePeak.Sides(section).Any()))
        {
            hull.Ledger.Ship.Need("a section through the fore peak", Register.Of(typeof(TugForePeak)));
        }

        TugDeck.Check(hull);
    }
}
