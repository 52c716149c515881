using Burta.Ships;

namespace Burta.Hull.ShipTypes.Dredgers;

/// <summary>Chapter 24: dredgers, hopper barges and floating cranes.</summary>
internal sealed class DredgerRules : Addendum
{
    public override string[] Headings => ["hull/24"];

    public override string Ships => "dredgers, hopper barges and floating cranes";

    public override bool AppliesTo(Ship ship) =>
        ship.Particulars.Type is ShipType.Dredger or ShipType.HopperBarge or ShipType.FloatingCrane;

    public override string? Excludes(Ship ship, string clause) =>
        IsCrane(ship) && Clauses.IsUnder(clause, "hull/24.2") ? "applies only to dredgers and hopper barges"
        : !IsCrane(ship) && Clauses.IsUnder(clause, "hull/24.3") ? "applies only to floating cranes"
        : null;

    public override IEnumerable<ClassMark> Marks(Ship ship) =>
    [
        new(IsCrane(ship) ? "FLOATING CRANE" : ship.Particulars.Type == ShipType.Dredger ? "DREDGER" : "HOPPER BARGE", Headings),
    ];

    public override void CheckSections(HullCheck hull)
    {
        if (!IsCrane(hull.Ship.Ship))
        {
            Hoppers.CheckPlating(hull);
        }
    }

    public override void CheckShip(HullCheck hull)
    {
        if (!IsCrane(hull.Ship.Ship))
        {
            Hoppers.CheckSpoil(hull);
            WorkingConditions.Check(hull);
        }
    }

    private static bool IsCrane(Ship ship) => ship.Particulars.Type == ShipType.FloatingCrane;
}
