using Burta.Ships;

namespace Burta.Hull.ShipTypes.InService;

/// <summary>The supplement: what ships in service must meet.</summary>
internal sealed class InServiceRules : Addendum
{
    public override string[] Headings => ["hull/S1", "hull/S2", "hull/SA1", "hull/SA2", "hull/SA3"];

    public override string Ships => "existing cargo ships";

    public override bool AppliesTo(Ship ship) => ship.Particulars.Type is ShipType.BulkCarrier or ShipType.GeneralCargo;
}
