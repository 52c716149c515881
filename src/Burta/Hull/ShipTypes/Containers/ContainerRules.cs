using Burta.Ships;

namespace Burta.Hull.ShipTypes.Containers;

/// <summary>Chapter 18: ships that carry containers.</summary>
internal sealed class ContainerRules : Addendum
{
    public override string[] Headings => ["hull/18"];

    public override string Ships => "ships that carry containers";

    public override bool AppliesTo(Ship ship) =>
        ship.Particulars.Type == ShipType.Container || ship.Particulars.Has(Notation.Acc);
}
