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

    private static readonly Shape<StiffenerEnd> End = Choice<EndKind>()
        .Select(kind => new StiffenerEnd(kind))
        .OrIf<YamlMap>(
            Map(keys => new StiffenerEnd(
                EndKind.Bracketed,
                keys.Required("arm", Metres(0.05, 5), "The bracket's arm along the stiffener, m."),
                keys.Optional("depth", Metres(0.05, 5), "Its arm square to the plating, the stiffener included, m."),
                keys.Optional("t", Thickness, "Its thickness, mm."),
                keys.Optional(
                    "flange", Millimetres(20, 500), "The width of the flange on its free edge, if it has one, mm."))));

    private static readonly Shape<Ends> Ends = Choice<EndKind>()
        .Select(kind => new Ends(new(kind), new(kind)))
        .OrIf<YamlMap>(
            Map(keys => new Ends(
                keys.Required("lower", End, "The lower (or inboard, or aft) end: a word, or its bracket."),
                keys.Required("upper", End, "The other end: a word, or its bracket."))));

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
        };
        keys.RefuseIf(group is { Count: > 1, Spacing: null }, "spacing", "more than one longitudinal needs a 'spacing'");
        return group;
    }

    public static Stringers Stringers(Keys keys) =>
        new(Common(keys, null, ""))
        {
            Heights = keys.Required("heights", OneOrMore(Height), "The z of each."),
            Kind = keys.Required(
                "kind", Choice<StringerKind>(), "Whether they lie between the frames, run past them, or carry them."),
            CutOuts = CutOuts(keys),
        };

    public static WebFrames WebFrames(Keys keys) => new(GirderSet(keys))
    {
        CutOuts = CutOuts(keys),
        CrossTies = keys.Optional("cross-ties", OneOrMore(Height), "The z of each cross tie that holds them.") ?? [],
    };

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
            Ends = keys.Optional("ends", Ends, "How they are held: one word for both ends, or lower and upper."),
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
