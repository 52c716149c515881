using Burta.Documents.Reading.Shapes;
using Burta.Ships;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships;

/// <summary>Superstructures, deckhouses, casings and bulwarks.</summary>
internal static class SuperstructureShape
{
    public static Superstructure Superstructure(string name, Keys keys) => Tier(name, keys) with
    {
        Clearance = Clearance(keys),
        CarriesStrengthDeck = keys.Yes("strength-deck", "Its deck is part of the strength deck. Default: false.") ?? false,
    };

    public static Superstructure Deckhouse(string name, Keys keys) => Tier(name, keys) with
    {
        IsDeckhouse = true,
        Sides = keys.Part("sides", Wall, "Its side walls."),
        CornerRadius = keys.Measure("corner-radius", "R", Unit.M, 0, 10, "radius of a long deckhouse's corners"),
        Girders = keys.Part("girders", Girders, "A long deckhouse: the girders under sides that stand on beams alone."),
    };

    public static Casing Casing(string name, Keys keys) => new(
        name,
        keys.Required("in", Choice<CasingPlace>(), "What it passes through."),
        keys.Plate("t", "the casing", required: true),
        keys.Required("stiffeners", Map(FramingShape.Set), "Its stiffeners."));

    public static Bulwark Bulwark(Keys keys) => new(
        keys.Required("height", Metres(0.2, 5), "Its height above the deck, m."),
        keys.Optional("rule-height", Metres(0.5, 1.5), "The height that Part III of the Rules requires, m. Default: 1."),
        keys.Required("t", Thickness, "The thickness of its plating, mm."),
        ProfileShape.SteelOf(keys),
        keys.Optional("stay-spacing", Metres(0.2, 6), "The spacing of its stays, m."),
        Clearance(keys))
    {
        Rail = keys.Plate("rail-t", "its rail"),
        Stays = keys.Optional("stays", Map(Stays), "Its stays."),
        Welded = keys.Part(
            "welded-to-sheer",
            own =>
                new BulwarkTransition(own.Mm("radius", "r", "radius at which it runs into the sheer strake", 0, required: true)),
            "Its plating is welded to the sheer strake."),
    };

    private static Superstructure Tier(string name, Keys keys) =>
        new(name, keys.Length(), keys.Required("height", Metres(0.5, 30), "The height of its side, m."), new(null, null), false)
        {
            Tier = keys.Optional("tier", Whole(1, 20), "Counted from the upper deck. Default: 1.") ?? 1,
            Bottom = keys.Optional("bottom", Height, "The z of the deck that it stands on. Default: the depth."),
            Breadth = keys.Optional("breadth", Metres(0.5, 90), "Its breadth, m. Default: the ship's."),
            WebSpacing = keys.M("web-spacing", "a", "greatest distance between its transverse bulkheads or web frames", 200),
            Front = keys.Part("front", Wall, "Its front wall."),
            Aft = keys.Part("aft", Wall, "Its aft wall."),
        };

    private static Clearance Clearance(Keys keys) => new(
        keys.Optional("set-in", Metres(-5, 20), "How far the foot of the wall stands inboard of the ship's side, m."),
        keys.Optional(
            "tumble-home", Metres(-10, 10), "How far the top of the wall stands inboard of its foot, m; negative for flare."));

    private static Wall Wall(Keys keys) => new(
        keys.Plate("t", "the wall", required: true),
        ProfileShape.SteelOf(keys),
        keys.Required("stiffeners", Map(FramingShape.Set), "Its stiffeners."),
        keys.Yes("horizontal", "Its stiffeners run level. Default: false.") ?? false,
        keys.Yes("sheltered", "The sea cannot reach it. Default: false.") ?? false,
        keys.Measure("connection", "Ap", Unit.Cm2, 0, 500, "area that joins a front's stiffener to the deck"));

    private static SideWallGirders Girders(Keys keys) => new(
        keys.Mm("depth", "h", "depth of the girders", required: true),
        keys.Mm("beams", "hb", "depth of the deck's beams", required: true),
        keys.Measure("extension", "l", Unit.M, 0, 40, "length by which they run on past each end wall"));

    private static Stays Stays(Keys keys) => new(
        keys.Mm("width", "b", "width of a stay at the deck", required: true),
        keys.Plate("t", "the stays", required: true),
        keys.Mm("flange", "bm", "width of a stay's flange", 0),
        keys.Mm("holes", "d", "width of the holes near a stay's foot (0 for none)", 0),
        keys.Plate("gangway-t", "the stays beside a gangway, if not that of the others"));
}
