using Burta.Ships;

namespace Burta.Hull.ShipTypes.RoRo;

/// <summary>Chapter 19: passenger ships, ferries and decks for wheeled cargo.</summary>
internal sealed class RoRoRules : Addendum
{
    private static readonly string[] OfPassengerShips =
        ["hull/19.1.1.2", "hull/19.1.5.4", "hull/19.1.5.5", "hull/19.1.5.6", "hull/19.1.5.7", "hull/19.1.5.8", "hull/19.1.5.11"];

    private static readonly string[] OfWheeledCargo =
        ["hull/19.1.2", "hull/19.1.3.3", "hull/19.1.5.2", "hull/19.1.5.3", "hull/19.1.5.8", "hull/19.1.5.10", "hull/19.2"];

    public override string[] Headings => ["hull/19"];

    public override string Ships => "ro-ro and passenger ships";

    /// <summary>The clause sizes a vehicle deck, or gives its loads.</summary>
    public static bool IsOfDecks(string clause) =>
        Clauses.IsUnder(clause, "hull/19.4") || Clauses.IsUnder(clause, "hull/19.5") || Clauses.IsUnder(clause, "hull/19.6");

    /// <summary>For a ro-ro passenger ship. Null if only the load line length, which is near the other two, can tell.</summary>
    public static bool? NeedsHelideck(Ship ship) => ship.Particulars switch
    {
        { LoadLineLength: { } length } => length > 130,
        { RuleLength: < 120, LengthBp: null or < 120 } => false,
        { RuleLength: > 140 } => true,
        _ => null,
    };

    public override bool AppliesTo(Ship ship) => IsPassenger(ship) || HasWheels(ship);

    public override string? Excludes(Ship ship, string clause) => clause switch
    {
        _ when !IsPassenger(ship) && OfPassengerShips.Contains(clause) => "applies only to passenger ships",
        _ when !HasWheels(ship) && (IsOfDecks(clause) || Clauses.IsUnder(clause, "hull/19.3")
            || OfWheeledCargo.Any(heading => Clauses.IsUnder(clause, heading))) =>
            "the ship has no vehicle decks, and neither of the notations ferry and sd",
        "hull/19.1.5.8" when NeedsHelideck(ship) is false => "the ship is not over 130 m",
        _ when ship.VehicleDecks is not { } => null,
        "hull/19.1.5.3" when !ship.VehicleDecks.Any(deck => deck.Vehicles.Any(one => one.IsOnRails)) => WheelStiffeners.NoRails,
        "hull/19.4.4" when ship.VehicleDecks.All(deck => deck.IsForCars) => "the girders of car decks follow 19.5.4",
        _ when Clauses.IsUnder(clause, "hull/19.5") && !ship.VehicleDecks.Any(deck => deck.IsForCars) => CarDeckGirders.None,
        _ => null,
    };

    public override IEnumerable<ClassMark> Marks(Ship ship) => new (bool Has, ClassMark Mark)[]
    {
        (IsPassenger(ship), new("PASSENGER SHIP", "hull/19.1", "hull/6.1.2", "hull/9.2.2")),
        (ship.Particulars.Type == ShipType.RoRo, new("RO-RO SHIP", Headings)),
        (ship.Particulars.Has(Notation.Ferry), new("FERRY", Headings)),
        (HasWheels(ship) && !IsAllWheels(ship), new("SD", Headings)),
    }.Where(one => one.Has).Select(one => one.Mark);

    public override void CheckSections(HullCheck hull)
    {
        foreach (DeckUnderWheels deck in (hull.Ship.Ship.VehicleDecks ?? []).SelectMany(one => DeckUnderWheels.Of(hull, one)))
        {
            WheelPlating.Check(deck);
            WheelStiffeners.Check(deck);
            if (deck.Deck.IsForCars)
            {
                CarDeckGirders.CheckTransverses(deck);
            }
        }
    }

    public override void CheckShip(HullCheck hull)
    {
        Ship ship = hull.Ship.Ship;
        if (IsPassenger(ship))
        {
            new PassengerShip(hull).Check(HasWheels(ship));
        }

        if (HasWheels(ship))
        {
            VehicleDecks.Check(hull, IsAllWheels(ship));
        }
    }

    private static bool IsPassenger(Ship ship) => ship.Particulars.Type == ShipType.Passenger;

    private static bool IsAllWheels(Ship ship) => ship.Particulars.Type == ShipType.RoRo || ship.Particulars.Has(Notation.Ferry);

    private static bool HasWheels(Ship ship) =>
        IsAllWheels(ship) || ship.Particulars.Has(Notation.Sd) || ship.VehicleDecks is not null;
}
