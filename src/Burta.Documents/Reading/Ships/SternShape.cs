using Burta.Documents.Reading.Shapes;
using Burta.Ships;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships;

/// <summary>The stem, and the stern frame with what hangs on it.</summary>
internal static class SternShape
{
    public static Stem Stem(Keys keys)
    {
        keys.RefuseIf(keys.Has("bar") && keys.Has("t"), "t", "give either a 'bar' or the 't' of a plate stem, not both");
        return new(
            keys.Optional("bar", Map(Bar), "A bar stem, up to the load waterline."),
            keys.Plate("t", "a plate stem, up to the load waterline"),
            keys.M("bracket-spacing", "a", "spacing of its brackets under the load waterline", 10),
            keys.M("upper-bracket-spacing", "a", "spacing of its brackets above the load waterline", 10),
            keys.Plate("bracket-t", "its brackets"),
            keys.Part("bulb", Bulb, "The bulb."));
    }

    public static Stern Stern(Keys keys) => new()
    {
        RudderForce = Force(keys, "rudder-force", "F", "force on the rudder, by Part III of the Rules"),
        Boss = keys.Part(
            "boss",
            own => new PropellerBoss(
                own.Plate("t", "its wall", required: true), own.Mm("shaft", "dp", "rule diameter of the shaft, by Part VI")),
            "The propeller boss."),
        Post = keys.Part("post", Post, "The propeller post."),
        SolePiece = keys.Part("sole-piece", SolePiece, "The sole piece."),
        Horn = keys.Part("horn", Horn, "The horn of a semi-spade rudder."),
        Trunk = keys.Part("trunk", Trunk, "A rudder trunk that stands out under the hull."),
        Propeller = keys.Part("propeller", Propeller, "The propeller."),
        Nozzle = keys.Part("nozzle", Nozzle, "A fixed nozzle round the propeller."),
    };

    private static Term Force(Keys keys, string key, string symbol, string meaning, double least = 0.1) =>
        keys.Measure(key, symbol, Unit.KN, least, 50_000, meaning);

    private static Term Modulus(Keys keys, string key, string meaning) => keys.Measure(key, "Wa", Unit.Cm3, 1, 1e7, meaning);

    private static Term Area(Keys keys, string key, string symbol, string meaning) =>
        keys.Measure(key, symbol, Unit.Cm2, 1, 1e6, meaning);

    private static StemBar Bar(Keys keys) => new(
        keys.Mm("length", "l", "size of the bar fore and aft", required: true),
        keys.Mm("width", "b", "size of the bar athwartships", required: true));

    private static Bulb Bulb(Keys keys) => new(
        keys.Measure("length", "lb", Unit.M, 0, 30, "reach of the bulb forward of the perpendicular", required: true),
        keys.Plate("t", "the bulb"),
        keys.M("platform-spacing", "a", "height between its platforms", 20),
        keys.Yes("wash-bulkhead", "It has a wash bulkhead on the centre plane."));

    private static SternSteel Steel(Keys keys) => new(
        ProfileShape.SteelOf(keys),
        keys.Measure("k", "k", Unit.None, 0.5, 2, "material factor of a casting or forging, above 1 for stronger steel"),
        keys.Measure("yield-stress", "Re", Unit.MPa, 150, 700, "yield stress of a casting or forging whose k is not given"));

    private static PropellerPost Post(Keys keys) => new(
        keys.Yes("cast", "It is a casting. Default: false, welded.") ?? false,
        Steel(keys),
        keys.Mm("length", "l", "size of its section fore and aft"),
        keys.Mm("width", "b", "size of its section athwartships"),
        keys.Plate("t", "its plating, or t1 of a casting"),
        keys.Plate("t2", "a casting's thicker wall"),
        Modulus(keys, "modulus", "section modulus of another shape, in place of these sizes"),
        keys.Optional("stresses", Map(BottomShape.Stresses), "From a stress analysis, in place of its sizes."));

    private static SolePiece SolePiece(Keys keys) => new(
        keys.M("length", "l50", "length of the sole piece from the rudder stock", 20, required: true),
        Force(keys, "force", "R1", "force in its bearing, if not half the rudder's"),
        Steel(keys),
        keys.Required("sections", Named(SoleSection), "Its sections, by name; one must lie at its root."));

    private static SoleSection SoleSection(string name, Keys keys) => new(
        name,
        keys.Measure("distance", "x", Unit.M, 0, 20, "distance from the rudder stock", required: true),
        keys.Mm("width", "b", "width of the section", required: true),
        keys.Mm("height", "h", "height of the section", required: true),
        keys.Plate("t", "its walls, if it is hollow"));

    private static RudderHorn Horn(Keys keys) => new()
    {
        Steel = Steel(keys),
        Height = keys.M("height", "d", "height from its lower bearing to the hull", 20, required: true),
        Force = Force(keys, "force", "B1", "force in its lower bearing"),
        Estimate = keys.Optional(
            "estimate", Map(Estimate), "For one bearing, in place of 'force': the lengths of Hull 11.3.4.1-5."),
        UpperBearing = keys.Optional("upper-bearing", Map(UpperBearing), "Its second bearing, if it has one."),
        BottomPlate = keys.Plate("bottom-t", "the plate that closes its foot"),
        RudderArea = keys.Measure("rudder-area", "A", Unit.M2, 0.1, 500, "side area of the rudder"),
        Area = keys.Measure("area", "A0", Unit.M2, 0.01, 200, "side area of the horn"),
        Sections = keys.Required("sections", Named(HornSection), "Its level sections, by name; one must lie at the hull."),
        Transition = keys.Part("transition", Transition, "Its plating curves into the hull."),
    };

    private static PintleEstimate Estimate(Keys keys) => new(
        keys.M("b", "b", "length b of the rudder", required: true),
        keys.M("l20", "l20", "length l20 of the rudder", required: true),
        keys.M("l30", "l30", "length l30 of the rudder", required: true));

    private static UpperBearing UpperBearing(Keys keys) => new(
        keys.M("height", "zb", "height above the lower bearing", 20, required: true),
        Force(keys, "force", "B2", "force in it, negative against that in the lower one", -50_000));

    private static HornSection HornSection(string name, Keys keys) => new(
        name,
        keys.Measure("height", "z", Unit.M, 0, 20, "height above the lower bearing", required: true),
        keys.Plate("t", "its side plating", required: true),
        Modulus(keys, "modulus", "section modulus about the fore-and-aft axis"),
        Area(keys, "shear-area", "Ah", "area that takes the athwartship force"),
        Area(keys, "enclosed-area", "AT", "area within the middle of its plating"),
        keys.Measure("torsion-arm", "e", Unit.M, 0, 20, "distance from its centre to the rudder stock"));

    private static HornTransition Transition(Keys keys) => new(
        keys.Mm("radius", "r", "radius of the curve", required: true),
        keys.Plate("t", "the curved plating", required: true),
        keys.Mm("web-spacing", "s", "spacing of the webs behind it", required: true),
        keys.Required(
            "webs",
            ListOf(Map(own => new HornWeb(
                own.Mm("breadth", "b", "breadth of the web with the plating", required: true),
                own.Plate("t", "the web", required: true)))),
            "Its transverse webs, 0.7 of the radius above the start of the curve."));

    private static RudderTrunk Trunk(Keys keys) => new(
        keys.Mm("stock", "dc", "diameter of the rudder stock"),
        keys.Mm("diameter", "D", "outer diameter of the trunk", required: true),
        keys.Plate("t", "its wall", required: true),
        keys.M("span", "l", "length from the middle of the bearing to the hull", 20),
        Force(keys, "force", "B", "force in its bearing, by Part III of the Rules"),
        keys.Mm("radius", "r", "radius of its fillet at the hull"),
        keys.Measure("k", "k", Unit.None, 0.4, 1.5, "material factor of Part III, below 1 for stronger steel"),
        keys.Measure("carbon", "C", Unit.Percent, 0, 2, "carbon content"),
        keys.Measure("carbon-equivalent", "Ceq", Unit.Percent, 0, 2, "carbon equivalent"),
        ProfileShape.SteelOf(keys));

    private static Propeller Propeller(Keys keys)
    {
        Term Gap(string letter) => keys.M($"clearance-{letter}", letter, $"clearance {letter} of Hull figure 11.4.2", 20);
        return new(
            keys.M("diameter", "d", "diameter of the propeller", 15, required: true),
            keys.Measure("blades", "Zs", Unit.None, 2, 9, "number of blades"),
            keys.Optional("screws", Choice<Screws>(), "How many there are. Default: single.") ?? default,
            keys.Measure("power", "N", Unit.KW, 1, 100_000, "power at the propeller"),
            Gap("a"),
            Gap("b"),
            Gap("c"),
            Gap("e"));
    }

    private static Nozzle Nozzle(Keys keys) => new()
    {
        Length = keys.M("length", "b", "length of the nozzle", 10, required: true),
        Diameter = keys.M("diameter", "D", "diameter to the middle of its ring", 15, required: true),
        RingSpacing = keys.M("ring-spacing", "s", "spacing of its ring webs", 10),
        WebSpacing = keys.M("web-spacing", "l", "spacing of its fore-and-aft webs, on the outside", 20),
        IsStainless = keys.Yes("stainless", "The propeller zone is of corrosion-resistant steel. Default: false.") ?? false,
        ZoneLength = keys.M("zone-length", "lp", "length of the propeller zone", 10),
        PropellerZone = keys.Plate("t", "the propeller zone"),
        NearZones = keys.Plate("near-t", "zones I and II"),
        FarZone = keys.Plate("far-t", "zone III"),
        Webs = keys.Plate("web-t", "its webs"),
        Modulus = Modulus(keys, "modulus", "section modulus of the ring's profile"),
        Support = new(
            keys.M("support-lever", "a", "lever of the nozzle's force about its weakest support", 10),
            Modulus(keys, "support-modulus", "least section modulus of that support"),
            Area(keys, "support-area", "A", "shear area of that support")),
    };
}
