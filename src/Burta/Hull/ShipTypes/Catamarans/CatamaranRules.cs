using Burta.Ships;

namespace Burta.Hull.ShipTypes.Catamarans;

/// <summary>Chapter 25: ships with two hulls.</summary>
internal sealed class CatamaranRules : Addendum
{
    public override string[] Headings => ["hull/25"];

    public override string Ships => "catamarans";

    public override bool AppliesTo(Ship ship) => ship.Catamaran is not null;
}
