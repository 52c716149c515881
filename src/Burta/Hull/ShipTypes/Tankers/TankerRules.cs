using Burta.Ships;

namespace Burta.Hull.ShipTypes.Tankers;

/// <summary>Chapter 21: tankers.</summary>
internal sealed class TankerRules : Addendum
{
    public override string[] Headings => ["hull/21"];

    public override string Ships => "tankers";

    public override bool AppliesTo(Ship ship) => ship.Particulars.Type is ShipType.Tanker or ShipType.GasCarrier;
}
