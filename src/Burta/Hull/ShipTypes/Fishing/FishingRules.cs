using Burta.Ships;

namespace Burta.Hull.ShipTypes.Fishing;

/// <summary>Chapter 22: fishing vessels and factory ships.</summary>
internal sealed class FishingRules : Addendum
{
    public override string[] Headings => ["hull/22"];

    public override string Ships => "fishing vessels and factory ships";

    public override bool AppliesTo(Ship ship) => ship.Particulars.IsFishingFleet;

    public override IEnumerable<ClassMark> Marks(Ship ship) =>
        ship.Particulars.Type == ShipType.Fishing ? [new("FISHING VESSEL", Headings)] : [];

    public override void CheckSections(HullCheck hull) => FishingCheck.Run(hull);
}
