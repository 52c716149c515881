using Burta.Ships;

namespace Burta.Hull.ShipTypes.Environment;

/// <summary>Chapter 28: energy efficiency, which is for review.</summary>
internal sealed class EfficiencyRules : Addendum
{
    public override string[] Headings => ["hull/28"];

    public override string Ships => "cargo and passenger ships on international voyages, or with the notation eco-ef";

    // MARPOL sets a required index for these types alone. Class C and Class D are marks of domestic service.
    public override bool AppliesTo(Ship ship) => ship.Particulars.Has(Notation.EcoEf) || ship.Particulars is
    {
        Type: ShipType.GeneralCargo or ShipType.Container or ShipType.RoRo or ShipType.Passenger
            or ShipType.BulkCarrier or ShipType.Tanker or ShipType.GasCarrier,
        Service: not (ServiceArea.ClassC or ServiceArea.ClassD),
    };

    public override string? Excludes(Ship ship, string clause) =>
        clause == "hull/28.3" && !ship.Particulars.Has(Notation.EcoEf) ? "the file does not ask for the notation eco-ef" : null;

    public override IEnumerable<ClassMark> Marks(Ship ship) =>
        ship.Particulars.Has(Notation.EcoEf) ? [new("ECO EF", Headings) { IsForReview = true }] : [];

    public override void CheckShip(HullCheck hull)
    {
        hull.Ledger.Ship.Refer(
            "hull/28.2", "from 400 gross tonnage on international voyages, PRS approves the EEDI documents of Publication 103/P");
        if (hull.Ship.Particulars.Has(Notation.EcoEf))
        {
            hull.Ledger.Ship.Refer("hull/28.3", "the attained EEDI must not exceed the required one; Burta computes neither");
        }
    }
}
