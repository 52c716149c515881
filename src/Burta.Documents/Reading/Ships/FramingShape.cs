using Burta.Documents.Reading.Shapes;
using Burta.Documents.Reading.Yaml;
using Burta.Ships;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships;

/// <summary>Stiffeners and girders, as a file gives them.</summary>
internal static class FramingShape
{
    private static readonly Shape<double> StiffenerSpacing = Metres(0.1, 3);
    private static readonly Shape<double> GirderSpacing = Metres(0.3, 15);
    private static readonly Shape<double> Span = Metres(0.2, 60);

    private static readonly Shape<StiffenerEnd> Bracket =
            Map(keys => new StiffenerEnd(
                EndKind.Bracketed,
                keys.Required("arm", Metres(0.05, 5), "The bracket's arm along the stiffener, m."),
                keys.Optional("depth", Metres(0.05, 5), "Its arm square to the plating, the stiffener included, m."),
                keys.Optional("t", Thickness, "Its thickness, mm."),
                keys.Optional(
                    "flange", Millimetres(20, 500), "The width of the flange on its free edge, if it has one, mm."))
            {
                Joint = keys.Optional(
                    "joint",
                    Choice<BracketJoint>(),
                    "A stiffener's joint, which sets the least arm. Default: other-stiffener-joint."),
                Radius = keys.Optional(
                    "radius", Millimetres(20, 10_000), "If it is the member's own flange, curved: the radius, mm."),
                EdgeStiffener = keys.Optional(
                    "edge-stiffener",
                    In(Unit.Cm2, 0, 500),
                    "A girder's bracket with a free edge over 1.5 m: its stiffener's area, cm2."),
            });

    private static readonly Shape<StiffenerEnd> End = Choice<EndKind>().Select(kind => new StiffenerEnd(kind))
        .OrIf<YamlMap>(Bracket);

    private static readonly Shape<Ends> Ends = Choice<EndKind>()
        .Select(kind => new Ends(new(kind), new(kind)))
        .OrIf<YamlMap>(
            Map(keys => new Ends(
                keys.Required("lower", End, "The lower (or inboard, or aft) end: a word, or its bracket."),
                keys.Required("upper", End, "The other end: a word, or its bracket."))))
        .OrIf(value => (value as YamlMap)?.Find("arm") is not null, Bracket.Select(both => new Ends(both, both)));

    public static StiffenerSet Set(Keys keys) => Common(keys, StiffenerSpacing, "Their spacing, m.");

    public static StiffenerSet GirderSet(Keys keys) => Common(keys, GirderSpacing, "Their spacing, m.");

    /// <summary>Stiffeners of which only the size and the spacing matter.</summary>
    public static StiffenerSet Spaced(Keys keys) => new()
    {
        Profile = keys.Required("profile", ProfileShape.ByName, "Their profile."),
        Spacing = keys.Optional("spacing", StiffenerSpacing, "Their spacing, m."),
    };

    public static StiffenerSet Struts(Keys keys) =>
        Spaced(keys) with
        {
            Span = keys.Optional(
                "span",
                Span,
                "Their length between supports, m. Default: the panel's greatest breadth from side to side."),
        };

    public static Frames Frames(Keys keys) =>
        new(Common(keys, StiffenerSpacing, "Their spacing, m. Default: the ship's frame spacing."))
        {
            Intermediate = keys.Fitted(
                "intermediate",
                ProfileShape.ByName.Select(profile => new IntermediateFrames(profile)).OrIf<YamlMap>(Map(Intermediate)),
                "Frames halfway between: a profile that runs over the whole panel, or one with its heights."
            ).Value,
            TrippingBrackets = keys.Fitted(
                "tripping-brackets", Map(TrippingBrackets), "The brackets that keep the frames from tripping."),
            CurvatureFactor = keys.Optional(
                "curvature-factor", In(Unit.None, 0.2, 4), "K3 of 20/P 5.1, in place of the one from the panel's shape."),
        };

    public static Longitudinals Longitudinals(Keys keys)
    {
        var group = new Longitudinals(Common(keys, StiffenerSpacing, "Their spacing along the line, m."))
        {
            First = keys.Required("first", Metres(0, 100), "The distance along the line to the first, m."),
            Count = keys.Required("count", Whole(1, 500), "How many there are."),
            Connection = keys.Optional("connection", Map(BottomShape.Connection), "Bottom forward: the welds to each floor."),
        };
        keys.RefuseIf(group is { Count: > 1, Spacing: null }, "spacing", "more than one longitudinal needs a 'spacing'");
        return group;
    }

    public static Stringers Stringers(Keys keys) =>
        new(Girder(keys, Common(keys)))
        {
            Heights = keys.Required("heights", OneOrMore(Height), "The z of each."),
            Kind = keys.Required(
                "kind", Choice<StringerKind>(), "Whether they lie between the frames, run past them, or carry them."),
        };

    public static WebFrames WebFrames(Keys keys) => new(Girder(keys, GirderSet(keys)))
    {
        CrossTie = keys.Optional("cross-tie-profile", ProfileShape.StrutByName, "The section of the cross ties."),
        CrossTieLength = keys.Optional("cross-tie-length", Span, "Their length, m."),
        CrossTies = keys.Optional("cross-ties", OneOrMore(Height), "The z of each cross tie that holds them.") ?? [],
    };

    /// <summary>Adds what a girder has beyond a stiffener.</summary>
    public static GirderSet Girder(Keys keys, StiffenerSet common) => new(common)
    {
        CutOuts = CutOuts(keys),
        TrippingBrackets = keys.Part("tripping-brackets", GirderBrackets, "The brackets that keep the flange from tripping."),
        WebStiffeners = keys.Part(
            "web-stiffeners",
            own => new WebStiffeners(
                own.M("spacing", "s", "spacing of the web's stiffeners", 10, required: true),
                own.Plate("t", "the web's stiffeners"),
                own.Yes("along-flange", "They run along the girder. Default: false, across the web.") ?? false),
            "The stiffeners of the web."),
        Holes = keys.Part(
            "holes",
            own => new WebHoles(
                own.Mm("depth", "h", "depth of the holes", required: true),
                own.Mm("to-slots", "a", "least distance from a hole to a stiffener's slot"),
                own.Mm("to-brackets", "a", "least distance from a hole to the toe of an end bracket")),
            "Lightening holes and manholes in the web."),
        FlangeRadius = keys.Optional("flange-radius", Millimetres(50, 100_000), "The least radius of a curved flange, mm."),
    };

    public static StiffenerSet Common(Keys keys) => Common(keys, null, "");

    private static GirderBrackets GirderBrackets(Keys keys) => new(
        keys.M("spacing", "a", "greatest distance between tripping brackets", 30, required: true),
        keys.Plate("t", "the tripping brackets"),
        keys.Mm("base", "b", "width of a tripping bracket at the plating"),
        keys.Measure("edge-area", "f", Unit.Cm2, 0, 200, "area of the flange on a tripping bracket's free edge"),
        keys.Yes("welded-to-flange", "They reach the girder's flange, and are welded to it."),
        keys.Yes("backed", "A small bracket stands opposite each, under the flange."));

    private static double? CutOuts(Keys keys) =>
        keys.Optional(
            "cut-outs",
            Millimetres(0, 3000),
            "The depth of web lost to slots and holes, mm. Default: the height of the stiffeners that cross it.");

    private static StiffenerSet Common(Keys keys, Shape<double>? spacing, string spacingMeaning) =>
        new()
        {
            Profile = keys.Required("profile", ProfileShape.ByName, "Their profile."),
            Spacing = spacing is null ? null : keys.Optional("spacing", spacing, spacingMeaning),
            Span = keys.Optional(
                "span", Span, "Their span, m. Default: the distance between the supports that the file shows."),
            Ends = keys.Optional("ends", Ends, "How they are held: one word or one bracket for both ends, or lower and upper."),
            Steel = ProfileShape.SteelOf(keys),
            WebAngle = keys.Optional(
                "web-angle", In(Unit.Deg, 0, 75), "The angle between the web and the normal to the plating. Default: 0."),
        };

    private static IntermediateFrames Intermediate(Keys keys) => new(
        keys.Required("profile", ProfileShape.ByName, "Their profile."),
        keys.Optional("from", Height, "The z of their lower ends. Default: the foot of the panel."),
        keys.Optional("to", Height, "The z of their upper ends. Default: the top of the panel."));

    private static TrippingBrackets TrippingBrackets(Keys keys) => new(
        keys.Required("spacing", Metres(0.2, 15), "The greatest distance between them, or to a frame's end, m."),
        keys.Required("t", Thickness, "Their thickness, mm."));
}
