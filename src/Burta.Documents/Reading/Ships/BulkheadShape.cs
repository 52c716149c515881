using Burta.Documents.Reading.Shapes;
using Burta.Ships;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships;

/// <summary>Transverse bulkheads, tunnels and trunks.</summary>
internal static class BulkheadShape
{
    public static Bulkhead Bulkhead(string name, Keys keys)
    {
        keys.RefuseIf(
            keys.Has("stiffeners") && keys.Has("corrugations"),
            "corrugations",
            "give either 'stiffeners' or 'corrugations', not both");
        return new()
        {
            Name = name,
            X = keys.Required("x", Position, "Its position. The spaces that end here load it."),
            Role = keys.Optional("role", Choice<BulkheadRole>(), "Its part in the subdivision. Default: watertight.") ?? default,
            Heights = keys.Heights(),
            Strakes = SectionShape.Plating(keys, hasRoles: false, isSteel: true),
            Steel = ProfileShape.SteelOf(keys),
            Stiffeners = keys.Optional("stiffeners", Map(FramingShape.Set), "Its stiffeners."),
            IsHorizontal = keys.Yes("horizontal", "Its stiffeners or corrugations run level. Default: false, upright.") ?? false,
            Corrugations = keys.Optional("corrugations", Map(Corrugations), "Its corrugations, in place of stiffeners."),
            SideStiffeners = keys.Fitted(
                "side-stiffeners",
                Map(FramingShape.Spaced),
                "The horizontal stiffeners from the ship's side to the nearest vertical one."),
            Stringers = keys.Optional(
                "stringers",
                Map(own => new Stringers(FramingShape.Girder(own, FramingShape.Common(own)))
                {
                    Heights = own.Required("heights", OneOrMore(Height), "The z of each."),
                }),
                "The level girders that carry upright stiffeners."),
            Webs = keys.Optional(
                "webs", Map(own => FramingShape.Girder(own, FramingShape.GirderSet(own))), "Its upright girders."),
            CarriedDeck = keys.Part(
                "carries-deck",
                own => new CarriedDeck(own.M("length", "a", "length of deck that it carries", required: true)),
                "It stands in place of pillars or a girder under the deck at its top."),
        };
    }

    public static Tunnel Tunnel(string name, Keys keys) => new()
    {
        Name = name,
        IsShaftTunnel = keys.Yes("shaft", "It is the shaft tunnel. Default: false, another tunnel or a trunk.") ?? false,
        Extent = keys.Length(),
        Heights = keys.Heights(),
        Thickness = keys.Plate("t", "its walls", required: true),
        Top = keys.Plate("top-t", "its top, if not that of its walls"),
        Steel = ProfileShape.SteelOf(keys),
        IsTopCurved = keys.Yes("curved-top", "Its top is rounded. Default: false.") ?? false,
        IsSheathed = keys.Yes("sheathed", "Its top is sheathed under the hatches. Default: false.") ?? false,
        Stiffeners = keys.Required("stiffeners", Map(FramingShape.Set), "Its stiffeners."),
    };

    private static Corrugations Corrugations(Keys keys)
    {
        var (
            web,
            depth) = (keys.M("web", "s3", "width of a web, along its slope", 5, true),
            keys.M("depth", "h", "depth of the corrugations", 5, true));
        keys.RefuseIf(keys.Has("web") && depth > web, "depth", "the depth cannot exceed the width of a web along its slope");
        return new(
            keys.M("flange", "s2", "width of a flange", 5, required: true),
            web,
            depth,
            keys.Optional("span", Metres(0.2, 60), "Their span, m. Default for upright ones: between decks and stringers."),
            keys.Yes("fixed-ends", "Both ends are held against turning. Default: false.") ?? false,
            keys.Measure("side-strip", "b", Unit.M, 0, 20, "width of the plane strip at each side"));
    }
}
