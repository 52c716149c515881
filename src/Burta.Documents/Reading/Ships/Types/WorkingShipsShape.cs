using Burta.Documents.Reading.Shapes;
using Burta.Ships;
using Burta.Ships.Types;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships.Types;

/// <summary>The keys of tankers, tugs, supply vessels and dredgers.</summary>
internal static class WorkingShipsShape
{
    public static Ship Read(Ship ship, Keys keys)
    {
        // After an error, the type and the names may be stand-ins.
        Ship? sound = keys.State.ErrorCount == 0 && keys.Has("ship") ? ship : null;
        void Only(string key, Func<Particulars, bool> fits) => keys.RefuseIf(
            sound is not null && keys.Has(key) && !fits(sound.Particulars),
            key,
            $"'{key}' does not belong to a ship of this type; remove it, or correct the ship's 'type'");

        Only("tanker", main => main.Type == ShipType.Tanker);
        Only("tug", main => main.Type == ShipType.Tug || main.Has(Notation.Tug));
        Only("supply-vessel", main => main.Type == ShipType.Supply);
        Only("dredger", main => main.Type is ShipType.Dredger or ShipType.HopperBarge);
        return ship with
        {
            Tanker = keys.Optional("tanker", Map(Tanker), "A tanker's cargo, deadweight, wells and pump room."),
            Tug = keys.Optional("tug", Map(own => Tug(sound, own)), "A tug's fore peak, casings and towing gear."),
            SupplyVessel = keys.Optional(
                "supply-vessel",
                Map(own => SupplyShape.Read(sound, own)),
                "A supply vessel's fenders, cargo deck, equipment and hazardous tanks."),
            Dredger = keys.Optional(
                "dredger", Map(own => Dredger(sound, own)), "The spoil and the work of a dredger or a hopper barge."),
        };
    }

    /// <summary>Why a name refers to nothing; null if it does, or if the names are not known.</summary>
    public static string? Unlisted(string name, IEnumerable<string>? names, string under) =>
        names?.Contains(name) == false ? $"'{name}' is not listed under '{under}'; add it there, or correct the name" : null;

    public static IEnumerable<string>? Deckhouses(Ship? ship) =>
        ship is null ? null : (ship.Deckhouses.Value ?? []).Select(house => house.Name);

    private static Tanker Tanker(Keys keys) => new()
    {
        Cargo = keys.Required("cargo", Choice<TankerCargo>(), "What it carries. Crude oil and oil products make an oil tanker."),
        Deadweight = keys.Optional(
            "deadweight", In(Unit.Tonnes, 10, 600_000), "In t. Default: the displacement less the lightship."),
        SuctionWells = keys.Part("suction-wells", Wells, "The wells of the cargo tanks that reach into the double bottom."),
        PumpRoom = keys.Part("pump-room", PumpRoom, "The cargo pump room."),
        LeastDraught = keys.Optional(
            "least-draught", Metres(0.5, 30), "With cargo on the bottom shell: the least draught with cargo aboard, m."),
        PropellerTop = keys.M("propeller-top", "zp", "height of the propeller's top above the base line"),
        Ballast = keys.Optional(
            "segregated-ballast",
            Map(Ballast),
            "The empty ship with segregated ballast alone, where 'loading' does not float it."),
        ProtectiveVolume = keys.Optional(
            "protective-volume",
            In(Unit.M3, 1, 300_000),
            "The volume that Hull 21.2.3.3 counts, m3. Default: the peak tanks, and the double hull along the cargo tanks."),
    };

    private static TankWells Wells(Keys keys) => new(
        keys.Measure("clearance", "hw", Unit.M, 0, 10, "least distance from a well to the bottom shell", required: true));

    private static PumpRoom PumpRoom(Keys keys) => new(
        keys.Measure("floor", "z", Unit.M, 0, 40, "least height of the pump room's floor above the base line"),
        keys.Part("wells", Wells, "Its bilge wells."),
        keys.Yes("may-flood", "The cargo and ballast systems still work when it is flooded. Default: false.") ?? false);

    private static SegregatedBallast Ballast(Keys keys) => new(
        keys.M("aft-draught", "Ta", "draught at the aft perpendicular", required: true),
        keys.M("forward-draught", "Tf", "draught at the forward perpendicular", required: true),
        keys.Measure("volume", "V", Unit.M3, 1, 300_000, "volume of the ballast aboard"));

    private static Tug Tug(Ship? ship, Keys keys) => new()
    {
        HasStringerBrackets = keys.Yes(
            "stringer-brackets", "Brackets join the stringers of the fore peak to the collision bulkhead."),
        BeamWeld = keys.Measure("panting-beam-weld", "Aw", Unit.Cm2, 0, 500, "area of the weld at a panting beam's end"),
        FrameWeld = keys.Measure(
            "frame-weld", "Aw", Unit.Cm2, 0, 500, "area of the weld between a stringer and a frame that has no panting beam"),
        ExposedCasings = keys.Fitted(
            "exposed-casings",
            OneOrMore(Text.Unless(name => Unlisted(name, Deckhouses(ship), "deckhouses"))),
            "The names, under 'deckhouses', of the machinery casings that no deckhouse shelters."),
        Skylights = keys.Optional(
            "skylights",
            NamedValues(name => Map(own => Skylight(name, own)).Unless(_ => Unlisted(name, Skylights(ship), "coamings"))),
            "The walls of the skylights, by their names under 'coamings'.") ?? [],
        TowingGear = keys.Optional("towing-gear", Named(Gear), "Towing hooks, winches and bitts, by name."),
    };

    private static IEnumerable<string>? Skylights(Ship? ship) =>
        ship is null ? null : (ship.Coamings.Value ?? []).Where(one => one.Kind == CoamingKind.Skylight).Select(one => one.Name);

    private static Skylight Skylight(string name, Keys keys) => new(
        name,
        keys.M("height", "h", "height of the coaming", 5, required: true),
        keys.M("length", "l", "length of the coaming's longer side", 20, required: true),
        keys.Optional("stiffeners", Map(FramingShape.Spaced), "Its upright stiffeners, if it has any."));

    private static TowingGear Gear(string name, Keys keys) => new(
        name,
        keys.X(),
        keys.Optional("y", Metres(-50, 50), "Its distance from the centre plane, m. Default: 0."),
        keys.Required("z", Height, "The z of the deck that it stands on."),
        keys.Optional("t", Thickness, "The thickness of the insert plate under it, mm. Default: the deck as drawn."));

    private static Dredger Dredger(Ship? ship, Keys keys)
    {
        IEnumerable<string>? names = ship is null ? null : (ship.Loading?.Conditions ?? []).Select(one => one.Name);
        Shape<IReadOnlyList<string>> conditions = OneOrMore(Text.Unless(name => Unlisted(name, names, "loading.conditions")));
        return new(
            keys.Part(
                "spoil",
                own => new Spoil(own.Required("abrasive", Flag, "It may be rock, or something else that wears plating fast.")),
                "What the hoppers carry; they are the spaces of kind bulk-cargo."),
            keys.Optional("transit", conditions, "The names of the worst loading conditions on passage."),
            keys.Optional("dredging", conditions, "The names of the worst loading conditions while dredging or being loaded."),
            keys.Optional("discharge", conditions, "The names of the worst loading conditions while discharging."));
    }
}
