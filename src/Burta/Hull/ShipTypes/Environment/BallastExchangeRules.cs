using Burta.Ships;
using Burta.Ships.Conditions;

namespace Burta.Hull.ShipTypes.Environment;

/// <summary>Chapter 30: the exchange of ballast water at sea, which is for review.</summary>
internal sealed class BallastExchangeRules : Addendum
{
    public override string[] Headings => ["hull/30"];

    public override string Ships => "ships with a ballast tank among their spaces";

    // A file that names no space yet does not show that the ship has no ballast.
    public override bool AppliesTo(Ship ship) =>
        ship.Spaces.Count == 0 || ship.Spaces.Any(space => space.Kind == SpaceKind.Ballast) || Exchanges(ship);

    public override void CheckShip(HullCheck hull) => hull.Ledger.Ship.Refer(
        "hull/30.2",
        Exchanges(hull.Ship.Ship)
            ? "the ballast exchange conditions load the hull girder here; PRS approves them, their stability and the plan"
            : "if ballast is exchanged at sea, PRS approves the plan; give its steps as conditions of kind ballast-exchange");

    private static bool Exchanges(Ship ship) => ship.Loading?.Conditions.Any(one => one.Kind == Voyage.BallastExchange) == true;
}
