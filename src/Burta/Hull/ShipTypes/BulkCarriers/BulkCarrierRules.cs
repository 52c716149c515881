using Burta.Ships;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>Chapter 20: bulk carriers.</summary>
internal sealed class BulkCarrierRules : Addendum
{
    public override string[] Headings => ["hull/20"];

    public override string Ships => "bulk carriers";

    public override bool AppliesTo(Ship ship) => ship.Particulars.Type == ShipType.BulkCarrier;
}
