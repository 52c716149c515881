using Burta.Ships;

namespace Burta.Hull.ShipTypes.RoRo;

/// <summary>Chapter 19: passenger ships, ferries and decks for wheeled cargo.</summary>
internal sealed class RoRoRules : Addendum
{
    public override string[] Headings => ["hull/19"];

    public override string Ships => "ro-ro and passenger ships";

    public override bool AppliesTo(Ship ship) => ship.Particulars.Type is ShipType.RoRo or ShipType.Passenger
        || ship.Particulars.Has(Notation.Sd) || ship.Particulars.Has(Notation.Ferry);
}
