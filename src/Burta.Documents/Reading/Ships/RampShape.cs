using Burta.Documents.Reading.Shapes;
using Burta.Ships;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships;

/// <summary>The <c>stern-ramp</c> part of a ship file.</summary>
internal static class RampShape
{
    public static Shape<SternRamp> Shape { get; } = Map(Ramp);

    private static Shape<double> Bar => Millimetres(0, 300);

    private static SternRamp Ramp(Keys keys)
    {
        Shape<(double, double)> end = Pair(Position, Height, "a point [x, z]");
        var lower = keys.Required("lower-end", end, "The aft end of the ramp, as [x, z].");
        var upper = keys.Required("upper-end", end, "Its forward end at the deck, as [x, z].");
        var plating = keys.Required("plating", Map(Plating), "The plating of the ramp, zone by zone.");
        return new SternRamp
        {
            LowerEnd = lower,
            UpperEnd = upper,
            Breadth = keys.Required("breadth", Metres(0.5, 15), "Its least breadth, m."),
            GreatestBreadth = keys.Optional(
                "greatest-breadth", Metres(0.5, 15), "Its greatest breadth, m. Default: the least."),
            Steel = ProfileShape.SteelOf(keys),
            Trawling = keys.Optional(
                "trawling", Choice<Trawling>(), "The kind of fishing, which decides how the walls are guarded."),
            Carrier = keys.Fitted(
                "carrier",
                Map(Carrier),
                "A wheeled carrier for the catch. Without one, the trawl is dragged up the ramp."
            ).Value,
            RopePull = keys.Optional("rope-pull", In(Unit.KN, 1, 3000), "The pull of one rope, kN."),
            Protection = keys.Optional(
                "chafing-protection", Choice<ChafingProtection>(), "What keeps the ropes from wearing the plating."),
            DoublerWidth = keys.Optional(
                "doubler-width", Metres(0.05, 5), "With doublers: the width of the strips along the walls, m."),
            Corners = keys.Optional("corners", Map(Corners), "Where the walls meet the transom, the deck and the overhang."),
            Middle = plating.Middle,
            LowerRounding = plating.Lower,
            UpperRounding = plating.Upper,
            Overhang = plating.Overhang,
            Longitudinals = keys.Fitted("longitudinals", Map(FramingShape.Set), "The ramp's longitudinals.").Value,
            Beams = keys.Fitted("beams", Map(FramingShape.Set), "The ramp's ordinary beams.").Value,
            Transverses = keys.Fitted(
                "transverses", Map(FramingShape.GirderSet), "The deep beams that carry the longitudinals."),
            Walls = keys.Optional("walls", Map(Walls), "The walls of the ramp."),
            Transom = keys.Optional("transom", Map(Transom), "The transom beside the ramp."),
        };
    }

    private static (RampPlate? Lower, RampPlate Middle, RampPlate? Upper, RampPlate? Overhang) Plating(Keys keys) =>
        (
            keys.Optional("lower-rounding", Plate("length"), "The thickened plating from the ramp's aft end."),
            keys.Required("middle", Plate(), "The plating between the roundings."),
            keys.Optional("upper-rounding", Plate("length"), "The thickened plating where the ramp turns into the deck."),
            keys.Optional(
                "overhang",
                Map(plate => PlateOf(plate, "length") with { Spacing = Spacing(plate) }),
                "The thickened shell under the ramp's aft end."));

    private static Shape<RampPlate> Plate(string? reach = null) => Map(keys => PlateOf(keys, reach));

    private static RampPlate PlateOf(Keys keys, string? reach) => new(
        keys.Required("t", Thickness, "Its thickness, mm."),
        reach is null ? null : keys.Optional(reach, Metres(0.05, 50), $"Its {reach}, m."));

    private static double? Spacing(Keys keys) =>
        keys.Optional("spacing", Metres(0.1, 3), "The spacing of its stiffeners, m. Default: the frame spacing.");

    private static RampPlate Transom(Keys keys) => PlateOf(keys, null) with
    {
        Spacing = Spacing(keys),
        BarDiameter = keys.Optional("bars", Bar, "The diameter of its half-round chafing bars, mm; 0 if it has none."),
    };

    private static Carrier Carrier(Keys keys) => new(
        keys.Required("catch", In(Unit.Tonnes, 0.1, 500), "The greatest mass of catch that it lifts, t."),
        keys.Required("mass", In(Unit.Tonnes, 0.05, 200), "The mass of its moving part, t."),
        keys.Required("axles", Whole(1, 20), "The number of its axles."));

    private static RampCorners Corners(Keys keys) => new(
        keys.Optional("radius", Millimetres(0, 5000), "The radius of rounded corners, mm."),
        keys.Optional("bar", Bar, "The diameter of the round bar, where the corners are made on one, mm."));

    private static RampWalls Walls(Keys keys) =>
        new()
        {
            Thickness = keys.Required("t", Thickness, "The thickness of their ordinary plating, mm."),
            Stiffeners = keys.Optional(
                "stiffeners", Map(FramingShape.Set), "Their vertical stiffeners, with the greatest span."),
            LowerStrake = keys.Optional("lower-strake", Plate("width"), "The thickened strake along the ramp."),
            RopeStrake = keys.Optional(
                "rope-strake", Plate(), "The part of that strake where the ropes rub, if it is thicker than the rest."),
            EndStrake = keys.Optional("end-strake", Plate("length"), "The thickened plating at the transom."),
            Rounding = keys.Optional(
                "rounding",
                Plate("width"),
                "The rounded plate between wall and transom, with any doubler; its width runs up from the ramp."),
            EndBar = keys.Fitted("end-bar", Map(EndBar), "The half-round bar where the wall turns into the transom."),
            Bars = keys.Fitted("bars", Map(Bars), "Pelagic trawling: the half-round bars along the walls."),
            Recesses = keys.Fitted("recesses", Plate(), "The plating of recesses in the walls."),
        };

    private static EndBar EndBar(Keys keys) => new(
        keys.Required("diameter", Bar, "Its diameter, mm."),
        keys.Required("distance", Metres(0, 5), "Its distance from the transom, m."));

    private static WallBars Bars(Keys keys) => new(
        keys.Required("diameter", Bar, "Their diameter, mm."),
        keys.Required("spacing", Metres(0.05, 2), "The distance between their centres, m."),
        keys.Required("top", Metres(0.05, 5), "The height of the top bar's edge above the ramp, m."));
}
