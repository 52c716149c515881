using Burta.Documents.Reading.Shapes;
using Burta.Geometry;
using Burta.Ships;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships;

/// <summary>A section of a ship file, with its panels.</summary>
internal static class SectionShape
{
    private static readonly Shape<Point> Point = Pair(Metres(-50, 50), Height, "a point [y, z]")
        .Select(pair => new Point(pair.Item1, pair.Item2));

    private static readonly Shape<PanelRole> Role = Choice<PanelRole>();

    public static Section Section(string name, Keys keys)
    {
        var section = new Section
        {
            Name = name,
            X = keys.Required("x", Position, "Its position, forward of the aft perpendicular."),
            IsSymmetric = keys.Optional(
                "symmetric",
                Flag,
                "The panels give the port half, which is mirrored. Default: true."
            ) ?? true,
            Spaces = keys.Optional(
                "spaces",
                NamedValues(space => Point.Select(point => new SpacePoint(space, point))),
                "One point [y, z] inside each space, by the space's name."
            ) ?? [],
            WaterlineAngle = keys.Optional(
                "waterline-angle",
                In(Unit.Deg, 0, 90),
                "Bow: the angle of the waterlines above the load line to the centre plane."),
            BucklingUtilisation = Utilisation(keys, "of its members"),
            ShearCorrections = keys.Optional(
                "shear-corrections",
                Map(Corrections),
                "With two longitudinal bulkheads: what an analysis adds to the size of each share."),
            Floors = keys.Fitted("floors", Map(BottomShape.Floors), "The plate floors."),
            Panels = keys.Required("panels", Named(Panel), "The plating with its stiffeners, by name."),
            Bulwark = keys.Fitted("bulwark", Map(SuperstructureShape.Bulwark), "The bulwark on the open deck."),
            BilgeKeel = keys.Fitted(
                "bilge-keel",
                Map(keel => new BilgeKeel(keel.Required("tip", Point, "Its free edge, as [y, z]."))),
                "The bilge keel."),
            HasChafingBars = keys.Optional(
                "chafing-bars", Flag, "Half-round bars guard the bulwark and the side in way of a trawl gallows."),
        };
        keys.RefuseIf(
            section.Panels.Count > 0 && !section.Panels.Any(panel => panel.IsSteel),
            "panels",
            "a section needs a panel of steel, and not only openings");
        return section;
    }

    /// <summary>Plating given as one thickness <c>t</c>, or as <c>strakes</c>.</summary>
    public static IReadOnlyList<Strake> Plating(Keys keys, bool hasRoles, bool isSteel)
    {
        double? t = keys.Optional("t", Thickness, "The thickness of all its plating, mm. Give this or strakes.");
        IReadOnlyList<Strake>? strakes = keys.Optional(
            "strakes",
            Named(
                (name, strake) =>
                    new Strake(
                        name,
                        strake.Required("t", Thickness, "Its thickness as built, mm."),
                        strake.Optional(
                            "width",
                            Metres(0.05, 100),
                            "Its width along the line, m. The last strake takes what is left."),
                        ProfileShape.SteelOf(strake),
                        hasRoles
                            ? strake.Optional("role", Choice<StrakeRole>(), "Its special part, if it has one.")
                            : null)),
            "Its strakes by name, in order.");
        keys.RefuseIf(t is not null && strakes is not null, "t", "give either 't' or 'strakes', not both");
        keys.RefuseIf(
            isSteel && t is null && strakes is null,
            "t",
            $"{keys.State.Subject} needs a thickness 't' in mm, or 'strakes'");
        return strakes ?? (t is { } whole ? [new Strake(null, whole)] : []);
    }

    private static double? Utilisation(Keys keys, string of) => keys.Optional(
        "buckling-utilisation", In(Unit.None, 0, 20), $"By the Common Structural Rules, for Hull 15.14.6: the greatest {of}.");

    private static ShearCorrections Corrections(Keys keys) => new(
        keys.Measure("side", "DeltaQsb", Unit.KN, -1e6, 1e6, "correction for a side", required: true),
        keys.Measure("bulkhead", "DeltaQsg", Unit.KN, -1e6, 1e6, "correction for a bulkhead", required: true));

    private static Panel Panel(string name, Keys keys)
    {
        PanelRole role = keys.Required("role", Role, "What part of the structure it is.");
        var panel = new Panel
        {
            Name = name,
            Role = role,
            Corners = keys.Required("line", ListOf(Point, least: 2), "Its moulded line, as points [y, z]."),
            Radii = keys.Optional(
                "radius",
                OneOrMore(Metres(-500, 500)),
                "Makes the line an arc, bulging outward; one value a segment, 0 straight, negative hollow."
            ) ?? [],
            Strakes = Plating(keys, hasRoles: true, isSteel: role != PanelRole.Opening),
            Steel = ProfileShape.SteelOf(keys),
            IsTight = keys.Optional("tight", Flag, "It parts the spaces on its two sides. Default: true.") ?? true,
            IsWatertight = keys.Yes("watertight", "A lower deck that is part of the subdivision. Default: false.") ?? false,
            IsSheathed = keys.Optional(
                "sheathed",
                Flag,
                "A deck or inner bottom covered with wood or the like. Default: false."
            ) ?? false,
            Effectiveness = keys.Optional(
                "effectiveness",
                In(Unit.None, 0, 1),
                "The share that counts in the hull girder. Default: 1, but 0 in a superstructure."),
            Load = keys.Optional(
                "load",
                In(Unit.TonnesPerM2, 0, 50),
                "Cargo on an open deck, t/m2. A sheltered deck takes its load from the space above."),
            BucklingUtilisation = Utilisation(keys, "of this panel, in place of the section's"),
            Facing = keys.Optional(
                "stiffeners-stand",
                Choice<Facing>(),
                "The side of its stiffeners. Default: inboard of the shell, under decks, inside wing tanks."),
            Flange = keys.Optional("flange", Map(BottomShape.Flange), "The face plate of a single bottom's girder."),
            Frames = keys.Fitted(
                "frames",
                Map(FramingShape.Frames),
                "Its ordinary transverse stiffeners: frames on a side, beams on a deck."),
            Longitudinals = keys.Fitted(
                "longitudinals",
                OneOrMore(Map(FramingShape.Longitudinals))
                    .Select<IReadOnlyList<Longitudinals>>(groups => [.. groups.Select((group, i) => group with { Entry = i })]),
                "Its longitudinals, in one group or a list of groups."),
            Stringers = keys.Fitted("stringers", Map(FramingShape.Stringers), "Its horizontal girders."),
            WebFrames = keys.Fitted(
                "web-frames",
                Map(FramingShape.WebFrames),
                "Its deep transverse members: web frames on a side, transverses on a deck."),
            PantingBeams = keys.Fitted(
                "panting-beams", Map(FramingShape.Struts), "The beams that hold its stringers in the fore peak."),
        };
        void Only(bool fits, string owner, params string[] names) =>
            Array.ForEach(names, key =>
                keys.RefuseIf(
                    keys.Has("role") && !fits && keys.Has(key),
                    key,
                    $"'{key}' belongs to {owner}; remove it, or correct the 'role'"));
        Only(panel.IsSteel, "a panel of steel", "t", "strakes", "frames", "longitudinals", "stringers", "web-frames");
        Only(panel.IsDeck, "a deck", "load");
        Only(role == PanelRole.BottomGirder, "a bottom girder", "flange");
        Only(role == PanelRole.Side, "a side", "panting-beams");
        return panel;
    }
}
