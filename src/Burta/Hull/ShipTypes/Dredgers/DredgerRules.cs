using Burta.Ships;

namespace Burta.Hull.ShipTypes.Dredgers;

/// <summary>Chapter 24: dredgers, hopper barges and floating cranes.</summary>
internal sealed class DredgerRules : Addendum
{
    public override string[] Headings => ["hull/24"];

    public override string Ships => "dredgers, hopper barges and floating cranes";

    public override bool AppliesTo(Ship ship) =>
        ship.Particulars.Type is ShipType.Dredger or ShipType.HopperBarge or ShipType.FloatingCrane;
}
