using Burta.Documents.Reading.Shapes;
using Burta.Ships;
using Burta.Ships.Types;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships.Types;

/// <summary>The <c>ro-ro</c> part of a ship file.</summary>
internal static class RoRoShape
{
    private static readonly string[] OfRoadVehicles = ["wheels", "group", "tyres", "print", "track", "side-gap"];

    public static IReadOnlyList<VehicleDeck> Decks(Keys keys, IReadOnlyList<Space> spaces)
    {
        IReadOnlyList<Vehicle> vehicles = keys.Required("vehicles", Named(Vehicle), "The kinds of vehicle, by name.");
        return keys.Required(
            "decks", Named((name, own) => Deck(name, own, vehicles, spaces)), "The decks that they use, by name.");
    }

    private static Vehicle Vehicle(string name, Keys keys)
    {
        var vehicle = new Vehicle
        {
            Name = name,
            Kind = keys.Required("kind", Choice<VehicleKind>(), "The kind of vehicle."),
            AxleLoad = keys.Required(
                "axle-load", In(Unit.KN, 1, 2000), "On its heaviest axle, kN. For a fork-lift, its whole weight with its load."),
            Wheels = keys.Optional("wheels", Whole(1, 16), "The number of wheels on that axle.") ?? 2,
            Group = keys.Optional("group", Whole(1, 8), "How many of them stand side by side: 2 for twin tyres.") ?? 1,
            Tyres = keys.Optional("tyres", Choice<Tyre>(), "The kind of its tyres.") ?? default,
            Print = keys.Optional(
                "print", Map(Print), "The print of one tyre. Default: estimated by Hull 19.6.1.4, at 15 % more."),
            Track = keys.Optional(
                "track", Metres(0.1, 10), "Between the centres of neighbouring wheels, or groups of wheels, on the axle, m."),
            SideGap = keys.Optional(
                "side-gap", Metres(0, 10), "Clear between the tyres of two vehicles abreast, m. Default: it stands alone."),
            AxleSpacing = keys.Optional("axle-spacing", Metres(0.3, 30), "The least distance between its axles, m."),
            Axles = keys.Optional("axles", Whole(1, 50), "How many axles follow at that distance. Default: as many as fit."),
            IsHarbourOnly = keys.Yes("harbour-only", "It works the cargo, and is not carried at sea. Default: false.") ?? false,
        };
        if (!keys.Has("kind") || keys.State.ErrorPaths.Any(path => path.SequenceEqual([.. keys.State.Path, "kind"])))
        {
            return vehicle;
        }

        foreach (string key in OfRoadVehicles.Where(key => vehicle.IsOnRails && keys.Has(key)))
        {
            keys.RefuseIf(true, key, $"'{key}' belongs to a road vehicle; remove it, or correct the 'kind'");
        }

        if (!vehicle.IsOnRails)
        {
            RefuseOddAxle(vehicle, keys);
        }

        return vehicle;
    }

    private static void RefuseOddAxle(Vehicle vehicle, Keys keys)
    {
        keys.RefuseIf(!keys.Has("wheels"), "wheels", "a road vehicle needs 'wheels': how many its heaviest axle has");
        keys.RefuseIf(!keys.Has("tyres"), "tyres", "a road vehicle needs 'tyres': pneumatic, solid or steel");
        keys.RefuseIf(
            vehicle.Wheels > 2 && !keys.Has("group"), "group", "more than two wheels need a 'group': 2 for twin tyres, else 1");
        keys.RefuseIf(
            keys.Has("wheels") && vehicle.Wheels % vehicle.Group != 0, "group", "the wheels must make up whole groups");
        keys.RefuseIf(
            vehicle is { Group: > 1, Print.Gap: null }, "print", "the print of wheels in a group needs the 'gap' between them");
        keys.RefuseIf(
            vehicle.Print is { } print && vehicle.Track < vehicle.Group * print.Width + (vehicle.Group - 1) * (print.Gap ?? 0),
            "track",
            "the track is less than the width of the wheels, so they would overlap");
    }

    private static TyrePrint Print(Keys keys) => new(
        keys.Required("length", Metres(0.01, 2), "Its length in the way that the wheel rolls, m."),
        keys.Required("width", Metres(0.01, 2), "Its width along the axle, m."),
        keys.Optional("gap", Metres(0, 2), "The clear distance to the next print of its group, m."));

    private static VehicleDeck Deck(string name, Keys keys, IReadOnlyList<Vehicle> vehicles, IReadOnlyList<Space> spaces)
    {
        IReadOnlyList<string> users = keys.Required(
            "vehicles", OneOrMore(OneOf(vehicles.Select(vehicle => vehicle.Name))), "The names of the vehicles that use it.");
        var deck = new VehicleDeck
        {
            Name = name,
            Vehicles = [.. vehicles.Where(vehicle => users.Contains(vehicle.Name))],
            Space = keys.Optional(
                "space", OneOf(spaces.Select(space => space.Name)), "The space of which it is the floor. Give this, z, or both."),
            Z = keys.Optional("z", Height, "Its z: for an open deck, or one that hangs within a space."),
            From = keys.Optional("from", Position, "The x of its aft end."),
            To = keys.Optional("to", Position, "The x of its forward end."),
            Rails = keys.Optional("rails", OneOrMore(Metres(-50, 50)), "The y of each rail."),
            IsMovable = keys.Yes("movable", "It can be hoisted or folded away. Default: false.") ?? false,
            OwnMass = keys.Optional(
                "own-mass", In(Unit.TonnesPerM2, 0.01, 2), "Car deck: its own mass, t/m2. Default: from its scantlings."),
            Connection = keys.Optional("connection", Map(Connection), "The weakest joint of its stiffeners to its girders."),
            Grillage = keys.Part(
                "grillage", Grillage, "Car deck: the stresses of an analysis, where its girders rest on one another."),
        };
        keys.RefuseIf(!keys.Has("space") && !keys.Has("z"), "space", "a vehicle deck needs a 'space', or its 'z'");
        keys.RefuseIf(deck.To <= deck.From, "to", "a vehicle deck must end forward of where it starts");
        keys.RefuseIf(
            keys.Has("rails") && deck.Vehicles.Count == users.Count && !deck.Vehicles.Any(vehicle => vehicle.IsOnRails),
            "rails",
            "rails need a vehicle of kind rail-wagon among the deck's 'vehicles'");
        return deck;
    }

    private static Shape<string> OneOf(IEnumerable<string> names) =>
        Text.Unless(name => names.Contains(name) ? null : $"nothing is named '{name}'; {Words.Suggest(name, names)}");

    private static StiffenerConnection Connection(Keys keys) => new(
        keys.Measure("area", "A", Unit.Cm2, 0.1, 1000, "net area in shear of the web and its lugs", required: true),
        keys.Measure("weld-area", "Aw", Unit.Cm2, 0.1, 1000, "area of the throats of the joint's welds", required: true));

    private static GrillageStresses Grillage(Keys keys) => new(
        keys.Measure("normal", "sigma", Unit.MPa, 0, 2000, "greatest normal stress in the deck's girders", required: true),
        keys.Measure("shear", "tau", Unit.MPa, 0, 2000, "greatest shear stress in the deck's girders", required: true),
        keys.Measure("compression", "sigmaa", Unit.MPa, 0, 2000, "greatest compression in the deck's plating"));
}
