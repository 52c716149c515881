using Burta.Documents.Reading.Shapes;
using Burta.Ships;
using Burta.Ships.Types;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships.Types;

/// <summary>The holds of a bulk carrier, and the corrugated bulkheads between them.</summary>
internal static class BulkHoldShape
{
    public static BulkHold Hold(string name, Keys keys, Ship ship) => new(name)
    {
        Capacity = keys.Optional(
            "capacity",
            ListOf(Pair(Height, In(Unit.M3, 0, 200_000), "[z, m3]"), least: 2).Unless(rows =>
                rows[0].Item2 != 0 || rows.Zip(rows.Skip(1)).Any(
                    pair => pair.Second.Item1 <= pair.First.Item1 || pair.Second.Item2 <= pair.First.Item2)
                    ? "start with no volume at the inner bottom, and let both numbers rise"
                    : null),
            "Its volume under each height. Default: from its section and its length, less the stools."),
        TakesBallast = keys.Yes("ballast-hold", "It is filled with water in heavy ballast. Default: false.") ?? false,
        Floors = keys.Optional("floors", Whole(1, 100), "The floors between its stools. Default: from their spacing."),
        BetweenOpenings = keys.Optional(
            "between-openings", Metres(0.5, 90), "The distance across the ship between the outermost openings of a floor, m."),
        GirderOpenings = keys.Optional(
            "girder-openings", Millimetres(0, 5000), "The height of the largest opening in a girder's end bay, mm; 0 if none."),
        AreOpeningsReinforced = keys.Yes(
            "reinforced-openings", "PRS has accepted the reinforcement of those openings. Default: false.") ?? false,
        PartialGirders = keys.Fitted(
            "partial-girders",
            OneOrMore(Text.Unless(girder => BulkShipsShape.Unknown(
                girder,
                ship.Sections.SelectMany(section => section.Panels).Where(panel => panel.Role == PanelRole.BottomGirder)
                    .Select(panel => panel.Name).Distinct()))),
            "End hold: the bottom girders that reach only one of its bulkheads."),
        FrameWelds = keys.Optional(
            "frame-welds",
            Map(own => new FrameWelds(
                own.Measure("ends", "a", Unit.Mm, 1, 30, "throat along the brackets and the end quarters", required: true),
                own.Measure("middle", "a", Unit.Mm, 1, 30, "throat along the middle half", required: true))),
            "Single side: the double continuous welds of its frames."),
        FrameFeet = keys.Optional(
            "frame-feet",
            Map(own => ProfileShape.SteelOf(own)!),
            "Single side: the frames' lower ends with their brackets, if of another steel."),
    };

    public static HoldBulkhead Bulkhead(string name, Keys keys, Ship ship)
    {
        IReadOnlyList<Strake> strakes = ship.Bulkheads.FirstOrDefault(one => one.Name == name)?.Strakes ?? [];

        // The basic checks take the strake's thickness for both plates, so it must be the lesser.
        Shape<IReadOnlyList<(string, double)>> thicker = BulkShipsShape.Among(
            strakes.Select(strake => strake.Name).OfType<string>(),
            strake => Thickness.Unless(t => t < strakes.FirstOrDefault(one => one.Name == strake)?.Thickness
                ? "give the thinner plate as the strake's own 't', and the thicker one here"
                : null).Select(t => (strake, t)));
        return new(name)
        {
            Span = keys.Optional("span", Metres(1, 50), "The span of the corrugations, m. Default: as Hull 20.7.2.3 has it."),
            Flanges = keys.Optional("flanges", thicker, "Built-up corrugations: thicker flanges, mm, by strake.") ?? [],
            Webs = keys.Optional("webs", thicker, "Built-up corrugations: thicker webs, mm, by strake.") ?? [],
            LowerStool = keys.Optional("lower-stool", Map(Lower), "The stool under it, whose side is a bulkhead of its own."),
            UpperStool = keys.Optional("upper-stool", Map(Upper), "The stool over it, whose side is a bulkhead of its own."),
            HasWebBrackets = keys.Yes("web-brackets", "Brackets stand under the webs of the corrugations."),
            Shedders = keys.Part(
                "shedders",
                own => Plates(own) with
                {
                    Slope = own.Required("slope", In(Unit.Deg, 10, 89), "Their angle to the horizontal."),
                },
                "The shedder plates at its foot, or on top of the gussets."),
            Gussets = keys.Part(
                "gussets",
                own => Plates(own) with { Width = own.M("width", "sgu", "width of the gussets", 5, required: true) },
                "The upright gusset plates at its foot."),
            HasMidSpanShedders = keys.Yes("mid-span-shedders", "Ship in service: a row of shedders stands at mid-span."),
            HasDoublingStrips = keys.Yes(
                "doubling-strips", "Ship in service: strips double the flanges and the stool's side. Default: false.") ?? false,
        };
    }

    private static LowerStool Lower(Keys keys) => new(
        keys.M("top-width", "b", "width of the stool at its top", 20, required: true),
        keys.M("base-width", "b", "width of the stool at the inner bottom", 20, required: true),
        keys.Plate("t", "the stool's top plate"),
        ProfileShape.SteelOf(keys),
        keys.Mm("projection", "d", "projection of the top plate beyond the flanges", least: 0),
        keys.Optional("top-slope", In(Unit.Deg, 0, 70), "The slope of its top plate. Default: 0, level.") ?? 0);

    private static UpperStool Upper(Keys keys) => new(
        keys.Required("rectangular", Flag, "Its two sides are upright."),
        keys.M("top-width", "b", "width of the stool at its top", 20),
        keys.Plate("t", "the stool's bottom plate"),
        ProfileShape.SteelOf(keys));

    private static FootPlates Plates(Keys keys) => new(
        keys.M("height", "hg", "height of the foot plates", 5, required: true),
        keys.Plate("t", "the foot plates", required: true),
        ProfileShape.SteelOf(keys),
        keys.Required("in-line", Flag, "They are flat, in line with the stool's side, and welded with full penetration."));
}
