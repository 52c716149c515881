using Burta.Documents.Reading.Shapes;
using Burta.Ships;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships;

/// <summary>Deck girders, pillars, hatches, coamings and helicopter platforms.</summary>
internal static class DeckShape
{
    private static Shape<(double X, double Y)> InPlan => Pair(Position, Metres(-50, 50), "a point [x, y]");

    public static DeckGirder Girder(string name, Keys keys)
    {
        var from = keys.Required("from", InPlan, "One end, as [x, y].");
        var to = keys.Required("to", InPlan, "The other end: at the same y for a girder, at the same x for a transverse.");
        keys.RefuseIf(
            keys.Has("from") && keys.Has("to") && (from.X == to.X) == (from.Y == to.Y),
            "to",
            "the two ends must share either their x or their y");
        return new()
        {
            Name = name,
            X = new(Math.Min(from.X, to.X), Math.Max(from.X, to.X)),
            Y = new(Math.Min(from.Y, to.Y), Math.Max(from.Y, to.Y)),
            Z = keys.Required("z", Height, "The z of its deck."),
            Set = FramingShape.Girder(keys, FramingShape.Common(keys)),
            Breadth = keys.Optional(
                "breadth", Metres(0.2, 40), "The breadth of deck that it carries, m. Default for a girder: from the section."),
        };
    }

    public static Pillar Pillar(string name, Keys keys) => new()
    {
        Name = name,
        X = keys.X(),
        Y = keys.Required("y", Metres(-50, 50), "Its y. Off the centre plane it stands for a pair."),
        Heights = keys.Heights(),
        Section = keys.Required("profile", ProfileShape.StrutByName, "Its section."),
        Steel = ProfileShape.SteelOf(keys),
        Area = keys.Optional("area", In(Unit.M2, 0.1, 2000), "The deck area on its head, m2. Default: from the girders there."),
        AreEndsFixed = keys.Yes("fixed-ends", "Both ends are held against turning. Default: false.") ?? false,
        HasBrackets = keys.Yes("brackets", "Brackets spread its load at the heel."),
        Doubler = keys.Part(
            "doubler",
            own => new Doubler(own.Plate("t", "the doubler", required: true), own.Mm("diameter", "d", "diameter of the doubler")),
            "The doubling plate under its heel."),
    };

    public static Hatch Hatch(string name, Keys keys)
    {
        keys.RefuseIf(
            keys.Has("corner-radius") && keys.Has("corner-ellipse"), "corner-ellipse", "give a radius or an ellipse, not both");
        return new()
        {
            Name = name,
            Extent = keys.Length(),
            Breadth = keys.Required("breadth", Metres(0.5, 80), "Its breadth, m."),
            Z = keys.Required("z", Height, "The z of its deck."),
            Load = keys.Optional(
                "load", In(Unit.TonnesPerM2, 0, 50), "Cargo on its covers, t/m2. Default: as on the deck beside it."),
            Radius = keys.Measure("corner-radius", "R", Unit.M, 0, 10, "radius of its corners"),
            Ellipse = keys.M("corner-ellipse", "dy", "breadth of an elliptic corner's curve", 10),
            Insert = keys.Part("insert", Insert, "The thicker plate at each corner."),
            Coaming = keys.Part("coaming", Coaming, "Its coamings."),
            Cantilevers = keys.Part("cantilevers", Cantilevers, "The cantilevers that carry its sides."),
            CrossDeck = keys.Optional(
                "cross-deck", Map(CrossDeck), "A hatch over 0.6 of the breadth: the weaker deck strip at its ends."),
        };
    }

    public static SmallCoaming SmallCoaming(string name, Keys keys) => new(
        name,
        keys.Required("kind", Choice<CoamingKind>(), "What it surrounds."),
        keys.X(),
        keys.Required("z", Height, "The z of its deck."),
        keys.Plate("t", "the coaming", required: true),
        keys.Mm("size", "d", "inner diameter or longer side of a ventilator"),
        keys.Plate("deck-t", "the deck there, if no section shows it"),
        keys.Part(
            "insert",
            own => new CoamingInsert(
                own.Plate("t", "the insert", required: true), own.Mm("size", "b", "shorter side of the insert")),
            "The thicker plate in the deck under a ventilator."),
        keys.Yes("tied-in", "A ventilator's coaming is tied into the deck's stiffening. Default: false.") ?? false);

    public static Helideck Helideck(Keys keys) => new()
    {
        X = keys.X(),
        Z = keys.Required("z", Height, "The z of its plating."),
        Diameter = keys.M("diameter", "D", "diameter of the landing area", 80, required: true),
        Helicopter = keys.Required("helicopter", Map(Helicopter), "The largest helicopter."),
        IsOverAccommodation = keys.Required("over-accommodation", Flag, "People live or work in the rooms under it."),
        HasSnow = keys.Yes("snow", "Snow or ice may lie on it. Default: true.") ?? true,
        Thickness = keys.Plate("t", "the platform", required: true),
        Steel = ProfileShape.SteelOf(keys),
        Mass = keys.Measure("mass", "q", Unit.TonnesPerM2, 0.01, 2, "mass of the platform"),
        Stiffeners = keys.Required("stiffeners", Map(FramingShape.Set), "Its stiffeners."),
        Girders = keys.Required(
            "girders", Map(own => FramingShape.Girder(own, FramingShape.GirderSet(own))), "The girders that carry them."),
        Pillars = keys.Part(
            "pillars",
            own => new HelideckPillars(
                own.Required("profile", ProfileShape.StrutByName, "Their section."),
                own.M("length", "l", "length of the pillars")),
            "The pillars under the ends of the girders."),
    };

    private static Helicopter Helicopter(Keys keys) => new(
        keys.Measure("mass", "M", Unit.Tonnes, 0.1, 60, "greatest take-off mass", required: true),
        keys.M("rotor", "Dr", "diameter of the rotor", required: true),
        keys.Optional("print", Metres(0.05, 0.3), "The side of a wheel's print, m. Default: 0.3."),
        keys.Optional("wheel-share", In(Unit.None, 0.1, 1), "The share of its mass on one wheel when parked. Default: 0.5."));

    private static CornerInsert Insert(Keys keys) => new(
        keys.Plate("t", "the insert", required: true),
        ProfileShape.SteelOf(keys),
        keys.M("along", "l", "reach of the insert fore and aft of the hatch's end"),
        keys.M("across", "b", "reach of the insert outboard of the hatch's side"),
        keys.Mm("to-butt", "a", "distance from the end of the curve to the insert's butt"),
        keys.Yes("intermediate-plate", "A plate of middle thickness lies between it and the deck between the hatches."));

    private static HatchCoaming Coaming(Keys keys) => new(
        keys.M("height", "h", "height of the coaming", 6, required: true),
        keys.Plate("t", "the coaming", required: true),
        ProfileShape.SteelOf(keys),
        keys.Measure("stiffener", "a", Unit.M, 0, 6, "distance from its top to its horizontal stiffener"),
        keys.M("stay-spacing", "a", "spacing of its stays"));

    private static Cantilevers Cantilevers(Keys keys) => new(
        keys.Required("profile", ProfileShape.ByName, "Their section at the root."),
        keys.Required("web-frame", ProfileShape.ByName, "The section of the web frame at the same corner."),
        ProfileShape.SteelOf(keys),
        keys.M("spacing", "b0", "spacing of the cantilevers", 20, required: true),
        keys.Mm("tip-depth", "h", "depth of the web at the hatch"),
        keys.Required("corner", Map(Corner), "Where a cantilever meets its web frame."));

    private static CantileverCorner Corner(Keys keys) => new(
        keys.M("a", "a", "size a of the corner, in Hull figure 8.3.5.1", 6, required: true),
        keys.M("e", "e", "size e of the corner, in Hull figure 8.3.5.1", 6, required: true),
        keys.Plate("t", "the corner's web", required: true),
        keys.Mm("radius", "R", "radius of the flange, if it is rounded", 20),
        keys.Mm("stiffener-spacing", "s", "spacing of the stiffeners along a rounded flange"),
        keys.Yes("stiffened", "The web of a knuckled corner is stiffened."));

    private static CrossDeck CrossDeck(Keys keys) => new(
        keys.Measure("force", "P", Unit.KN, 0, 1e6, "force that presses it athwartships", required: true),
        keys.Measure("area", "A", Unit.Cm2, 1, 1e5, "net area that Hull 8.4.1 counts", required: true),
        keys.Plate("t", "its plating", required: true),
        keys.M("field-length", "a", "side of its plate fields fore and aft", required: true),
        keys.M("field-breadth", "b", "side of its plate fields athwartships", required: true));
}
