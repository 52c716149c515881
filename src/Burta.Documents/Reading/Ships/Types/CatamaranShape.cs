using Burta.Documents.Reading.Shapes;
using Burta.Ships;
using Burta.Ships.Types;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;

namespace Burta.Documents.Reading.Ships.Types;

/// <summary>The <c>catamaran</c> part of a ship file.</summary>
internal static class CatamaranShape
{
    public static Ship Read(Ship ship, Keys keys)
    {
        Catamaran? twin = keys.Optional(
            Catamaran.Id, Map(Twin), "Makes the ship a catamaran. Its sections then show one hull, about its own centre plane.");
        return twin is not { HullBreadth: > 0 } || ship.Particulars is null
            ? ship
            : ship with { Catamaran = twin, Particulars = ship.Particulars with { HullBreadth = twin.HullBreadth } };
    }

    private static Catamaran Twin(Keys keys) => new()
    {
        HullBreadth = keys.Required("hull-breadth", Metres(0.5, 30), "The breadth of one hull, m."),
        LeastDraught = keys.M("least-forward-draught", "Tm", "least draught at the forward perpendicular in service"),
        Deadrise = keys.Optional(
            "deadrise",
            NamedValues(section => In(Unit.Deg, 0, 90).Select(angle => (section, angle))),
            "The slope of a rounded bottom, in degrees, by section. Default: the least slope of its bottom panels.") ?? [],
        TransverseMoment = keys.Measure(
            "transverse-moment", "Mps", Unit.KNm, 0, 1e7, "greatest transverse bending moment in still water"),
        TorsionalMoment = keys.Measure(
            "torsional-moment", "Mss", Unit.KNm, 0, 1e7, "greatest torsional moment about the transverse axis in still water"),
        Docking = keys.Optional(
            "docking",
            Map(own => new Docking(
                own.Measure("mass", "Dd", Unit.Tonnes, 1, 100_000, "displacement when ready for docking", required: true),
                own.M("lever", "e", "lever of figure 25.5.10.1", required: true))),
            "The ship on its keel blocks."),
        Bridge = keys.Optional("bridge", Named(Bay), "The structure between the hulls, a length by name.") ?? [],
        EndWalls = keys.Part("end-walls", Strake, "The bridge's front and aft walls, beside the hulls."),
        Partitions =
            keys.Parts("partitions", Partition, "The transverse walls of a superstructure that joins the hulls, by name."),
        Stresses = keys.Optional("stresses", Map(Cases), "The greatest stresses from an analysis of the whole ship.") ?? [],
    };

    private static BridgeBay Bay(string name, Keys keys)
    {
        var bay = new BridgeBay
        {
            Name = name,
            Extent = keys.Length(),
            Steel = ProfileShape.SteelOf(keys),
            IsLongitudinal = keys.Yes("longitudinal", "Its stiffeners run along the ship. Default: false.") ?? false,
            Deck = keys.Required("deck", Map(own => Skin("deck", own)), "The upper plating."),
            WetDeck = keys.Fitted("wet-deck", Map(own => Skin("wet-deck", own)), "The lower plating.").Value,
            Load = keys.Optional("load", In(Unit.TonnesPerM2, 0, 50), "The load on its deck, t/m2. Default: none."),
            IsSheltered = keys.Yes("sheltered", "Its deck lies inside a superstructure. Default: false.") ?? false,
            SlammingFactor = keys.Optional(
                "slamming-factor", In(Unit.None, 0.5, 1), "c(x) of Hull 25.6.5.1, in place of the one from its position."),
            Beams = keys.Required("beams", Map(Girders), "The deep members from hull to hull."),
            Girders = keys.Fitted("girders", Map(Girders), "The deep members along the ship, between the beams.").Value,
            Struts =
                keys.Optional("struts", ProfileShape.ByName, "The profile that joins the two decks' stiffeners at mid-span."),
            Brackets =
                keys.Optional("brackets", Map(Brackets), "The brackets that join the two decks' stiffeners at their ends."),
        };
        bool isDouble = bay.WetDeck is not null;
        keys.RefuseIf(!keys.Has("wet-deck"), "wet-deck", "give the 'wet-deck', or write none for a bridge that is open below");
        keys.RefuseIf(!isDouble && keys.Has("struts"), "struts", "struts need a 'wet-deck' to stand on");
        foreach (var (key, set) in new[] { ("beams", bay.Beams), ("girders", bay.Girders) })
        {
            keys.RefuseIf(
                keys.Has("wet-deck") && set is not null
                    && (isDouble ? set is not { Profile: null, Thickness: not null }
                        : set is not { Profile: not null, Thickness: null }),
                key,
                isDouble ? "between two decks, give the web's 't' and no 'profile'"
                    : "under a single deck, give a 'profile' and no 't'");
        }

        return bay;
    }

    private static BridgeSkin Skin(string name, Keys keys)
    {
        double z = keys.Required("z", Height, "Its height at the aft end.");
        double forward = keys.Optional("forward-z", Height, "Its height at the forward end. Default: the same.") ?? z;
        BridgeStrake plating = Strake(keys);
        StiffenerSet stiffeners = keys.Required("stiffeners", Map(FramingShape.Set), "Its ordinary stiffeners.");
        var joint = keys.Optional(
            "joint",
            Map(own => (Strake: Strake(own), Width: own.M("width", "b", "width of the strake", required: true))),
            "The strake along each hull, if it differs from the rest.");
        return new(name, z, forward, plating, stiffeners)
        {
            Joint = joint?.Strake,
            JointWidth = joint?.Width ?? default,
            Connection = keys.Optional(
                "connection", Map(BottomShape.Connection), "Under slamming: the welds of a stiffener to each girder."),
        };
    }

    private static BridgeStrake Strake(Keys keys) =>
        new(keys.Required("t", Thickness, "Its thickness, mm."), ProfileShape.SteelOf(keys));

    private static BridgeGirders Girders(Keys keys) => new(
        keys.Required("spacing", Metres(0.3, 15), "Their spacing, m."),
        keys.Optional("profile", ProfileShape.ByName, "Under a single deck: their profile."),
        keys.Optional("t", Thickness, "Between two decks: the thickness of their webs, mm."))
    {
        CutOuts = keys.Optional(
            "cut-outs",
            Millimetres(0, 3000),
            "The depth of web lost to slots and holes, mm. Default: the height of the stiffeners that cross it."),
        StiffenerSpacing = keys.M("stiffener-spacing", "s", "spacing of the web's stiffeners"),
    };

    private static BridgeBrackets Brackets(Keys keys) => new(
        keys.M("width", "b", "width of the bracket", required: true),
        keys.Plate("t", "the bracket", required: true),
        keys.Optional("height", Metres(0.05, 10), "Its height, m. Default: the depth of the bridge."),
        keys.Yes("flanged", "Its free edge has a flange. Default: false.") ?? false);

    private static BridgePartition Partition(string name, Keys keys) => new(
        name,
        keys.Plate("t", "the partition", required: true),
        keys.M("height", "h", "height of the partition", required: true),
        keys.Part(
            "opening",
            own => new PartitionOpening(
                own.M("width", "bo", "width of the opening", required: true),
                own.M("height", "ho", "height of the opening", required: true)),
            "Its largest opening."),
        keys.Yes("backed", "Each hull has a bulkhead, a partition or a strong frame in its plane."));

    private static Dictionary<BridgeCase, BridgeStresses> Cases(Keys keys)
    {
        Dictionary<BridgeCase, BridgeStresses> cases = [];
        void Read(BridgeCase load, string key, string meaning)
        {
            if (keys.Optional(key, Map(Stresses), meaning) is { } stresses)
            {
                cases[load] = stresses;
            }
        }

        Read(BridgeCase.Bending, "bending", "Under the transverse bending of Hull 25.5.5.");
        Read(BridgeCase.TransverseTorsion, "transverse-torsion", "Under torsion about the transverse axis, Hull 25.5.6.");
        Read(BridgeCase.LongitudinalTorsion, "longitudinal-torsion", "Under torsion about the longitudinal axis, Hull 25.5.7.");
        Read(BridgeCase.Combined, "combined", "The worst of the four combinations of Hull 25.5.9.");
        Read(BridgeCase.Docking, "docking", "In dock, Hull 25.5.10; the equivalent stress is enough.");
        return cases;
    }

    private static BridgeStresses Stresses(Keys keys) => new(
        keys.Measure("normal", "sigma", Unit.MPa, 0, 2000, "normal stress"),
        keys.Measure("shear", "tau", Unit.MPa, 0, 2000, "shear stress"),
        keys.Measure("equivalent", "sigmazr", Unit.MPa, 0, 2000, "equivalent stress"));
}
