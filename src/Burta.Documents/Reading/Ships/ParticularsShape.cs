using Burta.Documents.Reading.Shapes;
using Burta.Documents.Reading.Yaml;
using Burta.Ships;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships;

/// <summary>The <c>ship</c> part of a ship file.</summary>
internal static class ParticularsShape
{
    public static Shape<Particulars> Shape { get; } =
        Map(keys => new Particulars
        {
            Name = keys.Optional("name", Text, "The name for reports."),
            Type = keys.Required("type", Choice<ShipType>(), "The ship's type, which picks the additional chapters."),
            Notations = keys.Optional(
                "notations", OneOrMore(Choice<Notation>()), "What else it is built for; each adds its clauses.") ?? [],
            Service = keys.Optional("service", Choice<ServiceArea>(), "The area of service. Default: unrestricted."),
            RuleLength = keys.Required("rule-length", Metres(10, 500), "The rule length L0, m."),
            LengthBp = keys.Optional(
                "length-bp", Metres(10, 520), "The length between perpendiculars, m. Default: the rule length."),
            LoadLineLength = keys.Optional(
                "load-line-length", Metres(10, 520), "The length L of the Load Line Convention, m."),
            Breadth = keys.Required("breadth", Metres(2, 90), "The moulded breadth B, m."),
            ScantlingBreadth = keys.Optional(
                "scantling-breadth", Metres(2, 90), "The breadth Bs at the scantling draught, m. Default: the breadth."),
            Depth = keys.Required("depth", Metres(1, 50), "The moulded depth H, m."),
            Draught = keys.Required("draught", Metres(0.5, 35), "The draught T at the summer load waterline, m."),
            ScantlingDraught = keys.Optional(
                "scantling-draught", Metres(0.5, 35), "The scantling draught Ts, m. Default: the draught."),
            BallastDraught = keys.Optional("ballast-draught", Metres(0.2, 35), "The least draught in ballast, m."),
            HeavyWeatherDraught = keys.Optional(
                "heavy-weather-draught", Metres(0.2, 35), "The least draught at the forward perpendicular in heavy weather, m."),
            LoadLinePerpendicular = keys.Optional(
                "load-line-perpendicular", Metres(10, 530), "The x of the load line length's forward end. Default: length-bp."),
            BlockCoefficient = keys.Required("block-coefficient", In(Unit.None, 0.3, 1), "The block coefficient."),
            Displacement = keys.Optional("displacement", In(Unit.Tonnes, 5, 800_000), "At the summer load waterline, t."),
            Speed = keys.Optional("speed", In(Unit.Knots, 0, 45), "The service speed, kn."),
            BulkheadDeck = keys.Optional(
                "bulkhead-deck",
                Metres(1, 50),
                "The z of the bulkhead deck, to which compartments flood. Default: the depth."),
            Frames = Frames(keys),
            Steel = ProfileShape.SteelOf(keys, "The steel of members that name none. Default: A."),
            IceClass = keys.Optional(
                "ice-class",
                Choice([.. Enum.GetValues<IceClass>().Select(mark => ($"{mark}", mark))]),
                "Its mark for ice, if it has one."),
            DesignTemperature = keys.Optional(
                "design-temperature", In(Unit.Celsius, -70, 30), "For cold service: the lowest mean daily air temperature, °C."),
            StillWaterShear = keys.Optional(
                "still-water-shear",
                In(Unit.KN, 0, 1e6),
                "The greatest shear force of the loading conditions, of either sign, kN."),
            HasFatigueAnalysis = keys.Optional(
                "fatigue-analysis",
                Flag,
                "A fatigue analysis was made, so that PW40 steel has k = 1.52. Default: false."
            ) ?? false,
            StillWaterMoments = keys.Optional(
                "still-water-moments", Map(Moments), "The greatest bending moments of the loading conditions."),
            BowFlare = keys.Optional(
                "bow-flare",
                Map(Flare),
                "The shape of the bow, which may raise the sagging wave moment (Hull 15.5.2.2)."),
        });

    private static Shape<double> FrameSpace => Metres(0.2, 2);

    private static FrameTable? Frames(Keys keys)
    {
        Shape<FrameTable> table = ListOf(Map(FrameRange))
            .Unless(ranges =>
                ranges.Any(range => range.To <= range.From)
                || ranges.Zip(ranges.Skip(1)).Any(pair => pair.Second.From != pair.First.To)
                    ? "each range of frames must run forward, and start where the one before it ends"
                    : null)
            .Select(ranges => ranges.Count > 0 ? new FrameTable(ranges) : FrameTable.Uniform(double.NaN));
        FrameTable? frames = keys.Optional(
            "frame-spacing",
            FrameSpace.Select(FrameTable.Uniform).OrIf<YamlList>(table),
            "One spacing in m, or a list of ranges of frames.");
        double? zero = keys.Optional("frame-zero", Metres(-50, 50), "The x of frame 0. Default: 0.");
        return frames is null ? null : frames with { FrameZero = zero ?? 0 };
    }

    private static FrameRange FrameRange(Keys keys) => new(
        keys.Required("from", Whole(-200, 2000), "The number of its first frame."),
        keys.Required("to", Whole(-200, 2000), "The number of its last frame."),
        keys.Required("spacing", FrameSpace, "The spacing between them, m."));

    private static StillWaterMoments Moments(Keys keys) =>
        new(
            keys.Required("hogging", In(Unit.KNm, 0, 5e7), "The greatest hogging moment, kNm; 0 if the ship never hogs."),
            Math.Abs(
                keys.Required(
                    "sagging",
                    In(Unit.KNm, -5e7, 5e7),
                    "The greatest sagging moment, kNm, with either sign; 0 if the ship never sags.")));

    private static BowFlare Flare(Keys keys) =>
        new(
            keys.Required(
                "deck-area",
                In(Unit.M2, 1, 10_000),
                "Fpd: the upper and forecastle deck in plan, forward of 0.3 L0 from amidships, m2."),
            keys.Required(
                "waterplane-area", In(Unit.M2, 1, 10_000), "Fwd: the load waterplane over the same length, m2."),
            keys.Required(
                "deck-height",
                Metres(0.3, 40),
                "zpd: the height of that deck above the load waterline at the forward perpendicular, m."));
}
