using Burta.Ships;

namespace Burta.Hull.ShipTypes.Tugs;

/// <summary>Section 23.2: tugs.</summary>
internal sealed class TugRules : Addendum
{
    public override string[] Headings => ["hull/23.2"];

    public override string Ships => "tugs";

    public override bool AppliesTo(Ship ship) => ship.Particulars.Type == ShipType.Tug || ship.Particulars.Has(Notation.Tug);
}
