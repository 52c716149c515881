using Burta.Documents.Reading.Shapes;
using Burta.Fenders;
using Burta.Ships.Layout;
using static Burta.Documents.Reading.Shapes.Collections;

namespace Burta.Documents.Reading.Berths;

/// <summary>What a ship file says of its fenders and of the ship that it moors to.</summary>
internal sealed record Meeting(FenderSystem Fender, Vessel Other, Approach Approach)
{
    private const string Key = "mooring-at-sea";

    public static Meeting? Read(Keys keys)
    {
        FenderSystem? fender = keys.Optional(
            "fender",
            Map(own => FenderShape.Models(own, isAtSea: true)),
            "The floating fenders, for the data sheet of 20/P section 1.");
        Vessel? other = keys.Optional(
            "other-ship", Map(own => VesselShape.Vessel("other", own)), "The ship on the other side of the fenders.");
        Approach? approach = keys.Optional(
            "approach", Map(own => VesselShape.Approach(own, new())), "How this ship comes to it. Sea state 6 needs a velocity.");
        keys.RefuseIf(
            keys.Has("fender") && !keys.Has("other-ship"),
            "fender",
            "the fenders' energy depends on the 'other-ship'; describe it");
        keys.RefuseIf(
            !keys.Has("fender") && (keys.Has("other-ship") || keys.Has("approach")),
            keys.Has("other-ship") ? "other-ship" : "approach",
            "this serves the fenders' data sheet; give 'fender' too, or 'fender: {}' to let Burta choose");
        return fender is null || other is null ? null : new Meeting(fender, other, approach ?? new());
    }

    public Berth Of(ShipLayout ship) => new()
    {
        Kind = BerthKind.ShipToShip,
        SeaState = ship.Ship.Mooring!.SeaState,
        Fender = Fender,
        Vessels =
        [
            new Vessel { Name = "own", Path = ["ship"], Hull = ship, Alongside = Other.Name, Approach = Approach, ApproachPath = [Key, "approach"] },
            Other,
        ],
    };
}
