using Burta.Ships;

namespace Burta.Hull.ShipTypes.SupplyVessels;

/// <summary>Section 23.3: offshore supply vessels.</summary>
internal sealed class SupplyRules : Addendum
{
    public override string[] Headings => ["hull/23.3"];

    public override string Ships => "supply vessels";

    public override bool AppliesTo(Ship ship) => ship.Particulars.Type == ShipType.Supply;
}
