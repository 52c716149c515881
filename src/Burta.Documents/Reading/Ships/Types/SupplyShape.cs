using Burta.Documents.Reading.Shapes;
using Burta.Geometry;
using Burta.Ships;
using Burta.Ships.Types;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships.Types;

/// <summary>The keys of an offshore supply vessel.</summary>
internal static class SupplyShape
{
    /// <param name="ship">The rest of the file, if it was read without error.</param>
    /// <param name="keys">Those under <c>supply-vessel</c>.</param>
    public static SupplyVessel Read(Ship? ship, Keys keys) => new()
    {
        ExposedRegions = keys.Parts("exposed-regions", Region, "The lengths of the side that are exposed to damage, by name."),
        HasScallopedFrames = keys.Yes("scalloped-frames", "Some side frames are joined to the shell by scalloped welds."),
        AnchorHandling = keys.Parts(
            "anchor-handling", SternPlate, "The stern plating that anchors or drilling gear load heavily, by name."),
        CargoDeck = keys.Part("cargo-deck", CargoDeck, "The open cargo deck. Its panels in the sections give its 'load'."),
        Towline = keys.Part("towline", Towline, "The towline, and the supports of the towing gear."),
        HeavyUnits = keys.Parts("heavy-units", HeavyUnit, "Winches, cranes, independent tanks and other heavy units, by name."),
        HouseTops = keys.Optional(
            "house-tops",
            NamedValues(name => Map(own => HouseTop(name, own))
                .Unless(_ => WorkingShipsShape.Unlisted(name, WorkingShipsShape.Deckhouses(ship), "deckhouses"))),
            "The deck over each deckhouse, by its name under 'deckhouses'.") ?? [],
        HazardousTanks = keys.Fitted(
            "hazardous-tanks",
            NamedValues(name => Map(own => Tank(name, own)).Unless(tank => tank.Kind == TankBuild.Integral
                ? WorkingShipsShape.Unlisted(name, ship?.Spaces.Select(space => space.Name), "spaces")
                : null)),
            "Tanks for hazardous liquids, by name. An integral one has the name of its space."),
    };

    private static ExposedRegion Region(string name, Keys keys) =>
        new(name, keys.Length(), keys.Required("fenders", Flag, "Fenders protect it."));

    private static SternPlate SternPlate(string name, Keys keys) => new(
        name,
        keys.X(),
        keys.Plate("t", "the stern plating", required: true),
        keys.M("spacing", "s", "spacing of the stiffeners", 3, required: true));

    private static CargoDeck CargoDeck(Keys keys) => new(
        keys.Length(),
        keys.Measure("area", "Fp", Unit.M2, 1, 10_000, "deck area between the stow racks"),
        Force(keys, "rack-capacity", "evenly spread load that the stow rack of one side can take"));

    private static Towline Towline(Keys keys) => new(
        Force(keys, "breaking-load", "breaking load of the towline"),
        Force(keys, "design-load", "pull that the supports of the towing gear can take"));

    private static HeavyUnit HeavyUnit(string name, Keys keys) => new(
        name,
        keys.Measure("mass", "M", Unit.Tonnes, 0.1, 10_000, "mass of the unit with its contents", required: true),
        keys.X(),
        new Point(
            keys.Optional("y", Metres(-50, 50), "Its distance from the centre plane, m. Default: 0.") ?? 0,
            keys.Required("z", Height, "The z of its centre of gravity.")),
        Force(keys, "vertical-capacity", "vertical force that its supports can take"),
        Force(keys, "transverse-capacity", "transverse force that its supports can take, with its weight"),
        Force(keys, "longitudinal-capacity", "longitudinal force that its supports can take, with the vertical one"));

    private static HouseTop HouseTop(string name, Keys keys) => new(
        name,
        keys.Plate("t", "the deck", required: true),
        ProfileShape.SteelOf(keys),
        keys.Required("beams", Map(FramingShape.Set), "Its beams."),
        keys.Yes("sheltered", "The sea cannot reach it. Default: false.") ?? false);

    private static HazardousTank Tank(string name, Keys keys)
    {
        var tank = new HazardousTank(
            name,
            keys.Required("kind", Choice<TankBuild>(), "Whether it is part of the hull, or stands in a hold or on deck."),
            keys.Measure("side-distance", "b", Unit.M, 0, 50, "distance of an independent tank from the side"));
        keys.RefuseIf(
            tank.Kind == TankBuild.Integral && keys.Has("kind") && keys.Has("side-distance"),
            "side-distance",
            "an integral tank is measured in the sections; remove this");
        return tank;
    }

    private static Term Force(Keys keys, string key, string meaning) => keys.Measure(key, "P", Unit.KN, 0, 1e6, meaning);
}
