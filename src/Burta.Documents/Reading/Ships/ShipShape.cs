using Burta.Documents.Reading.Berths;
using Burta.Documents.Reading.Shapes;
using Burta.Ships;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships;

/// <summary>The top level of a ship file, and its smaller parts.</summary>
internal static class ShipShape
{
    public const int Format = 1;

    public static Shape<(Ship Ship, Meeting? Meeting)> File { get; } = Map(Ship);

    private static Shape<Extent> Range =>
        Pair(Position, Position, "[from, to]")
            .Select(pair => new Extent(pair.Item1, pair.Item2))
            .Unless(range => range.Length <= 0 ? "the second position must lie forward of the first" : null);

    private static Shape<BreadthCurve> Curve =>
        ListOf(Pair(Position, Metres(0, 50), "[x, y]"), least: 2)
            .Unless(stations =>
                stations.Zip(stations.Skip(1)).Any(pair => pair.Second.Item1 <= pair.First.Item1)
                    ? "list the stations from aft to forward, each x once"
                    : null)
            .Select(stations => new BreadthCurve(stations));

    public static string Schema() => SchemaText.Of(File, "Burta ship file");

    public static Clearance Clearance(Keys keys) =>
        new(
            keys.Optional("set-in", Metres(-5, 20), "How far the foot of the wall stands inboard of the ship's side, m."),
            keys.Optional(
                "tumble-home",
                Metres(-10, 10),
                "How far the top of the wall stands inboard of its foot, m; negative for flare."));

    private static (Ship, Meeting?) Ship(Keys keys)
    {
        keys.Required("format", Whole(Format, Format), "The version of the file format, which is 1.");
        Edition? edition = keys.Optional(
            "rules",
            Choice([.. Enum.GetValues<Edition>().Select(one => (one.Id(), one))]),
            "The edition of the Hull Rules. Default: the newest.");
        keys.State.Alloys = keys.Optional(
            "alloys", ProfileShape.Alloys, "Aluminium alloys, by the names that 'steel' then takes.") ?? [];
        Particulars particulars = keys.Required("ship", ParticularsShape.Shape, "The ship's type and main dimensions.");

        // Later values may name frames and profiles.
        keys.State.Frames = particulars?.Frames;
        keys.State.Profiles = keys.Optional(
            "profiles",
            ProfileShape.Own,
            "Your own profiles, by the names that stiffeners then use."
        ) ?? [];
        Meeting? meeting = null;
        MooringAtSea MooringWithFenders(Keys own)
        {
            MooringAtSea mooring = Mooring(own);
            meeting = Meeting.Read(own);
            return mooring;
        }

        var ship = new Ship
        {
            Edition = edition ?? default,
            Particulars = particulars!,
            HalfBreadths = keys.Optional(
                "half-breadths",
                Map(HalfBreadths),
                "The hull's outline in plan, from which the mooring zones take their ends."),
            Mooring = keys.Optional(
                "mooring-at-sea", Map(MooringWithFenders), "Asks for the checks of Publication 20/P and the mark CWM (MS)."),
            Spaces = keys.Optional("spaces", Named(Space), "Tanks, holds and rooms, by name.") ?? [],
            Sections = keys.Optional("sections", Named(SectionShape.Section), "Cross-sections, by name.") ?? [],
            Bulkheads = keys.Optional(
                "bulkheads",
                Named(Bulkhead),
                "Plane transverse bulkheads, by name; one entry for each height between decks."
            ) ?? [],
            Superstructures = keys.Fitted("superstructures", Named(Superstructure), "Superstructures, by name."),
            Details = keys.Optional("details", Map(DetailsShape.Details), "The yard's standard details, at their worst."),
            Welds = keys.Optional("welds", Named(DetailsShape.Weld), "The weld table, a row by name."),
            Openings = keys.Parts(
                "openings", DetailsShape.Opening, "Openings in the shell, the decks and the longitudinal members, by name."),
            Analysis = keys.Part("analysis", DetailsShape.Analysis, "Stresses from an analysis to Hull chapter 14."),
            SignOffs =
                [
                    .. keys.Optional(
                        "reviewed",
                        ListOf(Map(DetailsShape.SignOffs)),
                        "Clauses for review that a person has signed off.")?.SelectMany(one => one) ?? [],
                ],
            SternRamp = keys.Fitted("stern-ramp", RampShape.Shape, "The ramp of a stern trawler or factory ship."),
            Gallows = keys.Fitted(
                "gallows",
                NamedValues(name => Range.Select(range => new Gallows(name, range))),
                "Trawl gallows at the side, by name, each as [from, to]."),
        };
        return (ship, meeting);
    }

    private static HalfBreadths HalfBreadths(Keys keys) => new(
        keys.Optional("waterline", Curve, "Points [x, y] of the summer load waterline, from aft."),
        keys.Optional("upper-deck", Curve, "Points [x, y] of the upper deck at the side, from aft."));

    private static MooringAtSea Mooring(Keys keys) =>
        new(
            keys.Required(
                "sea-state",
                Whole(0, 6, "; Publication 20/P ends at sea state 6"),
                "The highest sea state for mooring; under 4 counts as 4."),
            keys.Optional("trawling-side", Flag, "Whether the side is also used for trawling, which adds 1 mm for wear."),
            keys.Optional(
                "alongside-displacement",
                In(Unit.Tonnes, 10, 100_000),
                "Factory ship: displacement of the largest fishing vessel alongside, t."),
            keys.Optional(
                "fender-zones",
                ListOf(Range),
                "Factory ship: each mooring as [from, to], between the extreme edges of its floating fenders."));

    private static Space Space(string name, Keys keys)
    {
        var space = new Space
        {
            Name = name,
            Kind = keys.Required("kind", Choice<SpaceKind>(), "What the space holds or is used for."),
            From = keys.Optional("from", Position, "The x of its aft end."),
            To = keys.Optional("to", Position, "The x of its forward end."),
            Top = keys.Optional("top", Height, "The z of its highest point, where that lies above what the sections show."),
            IsPeak = keys.Optional("peak", Flag, "It is the fore or aft peak. Default: false.") ?? false,
            AirPipe = keys.Optional("air-pipe", Height, "Tank: the z of the top of its air pipe."),
            ReliefPressure = keys.Optional(
                "relief-pressure", In(Unit.KPa, 0, 500), "Tank: the setting of its relief valve, if it has one, kPa."),
            IsPartlyFilled = keys.Optional("partly-filled", Flag, "Tank: it may be 20 to 90 % full at sea. Default: true."),
            Density = keys.Optional(
                "density",
                In(Unit.TonnesPerM3, 0.3, 6),
                "Of a liquid or a bulk cargo, t/m3. A liquid counts as at least sea water."),
            Bulk = keys.Optional(
                "cargo",
                Choice<BulkKind>(),
                "Bulk hold: the kind of cargo, which caps the angle of repose. Default: light."),
            AngleOfRepose = keys.Optional(
                "angle-of-repose", In(Unit.Deg, 0, 60), "Bulk hold: in degrees. Default: the cap for its cargo."),
            Load = keys.Optional(
                "load",
                In(Unit.TonnesPerM2, 0, 50),
                "Dry space: the load on its floor, t/m2. Default: the standard load of Hull 16.4.1.1."),
            HoldsSalt = keys.Optional("salt", Flag, "It holds salted fish, or salt in bulk."),
            Temperature = keys.Optional(
                "temperature",
                In(Unit.Celsius, -70, 100),
                "The lowest temperature of a cold liquid cargo or a refrigerated room, °C."),
            IsInsulated = keys.Yes("insulated", "Its boundaries are insulated on its side. Default: false.") ?? false,
            Equipment = keys.Fitted("equipment", Map(Equipment), "Processing space: its machinery."),
        };
        bool kindRead =
            !keys.State.ErrorPaths.Any(path => path.SequenceEqual([.. keys.State.Path, "kind"])) && keys.Has("kind");
        void Only(bool fits, string owner, params string[] names) =>
            Array.ForEach(names, key =>
                keys.RefuseIf(
                    kindRead && !fits && keys.Has(key),
                    key,
                    $"'{key}' belongs to {owner}; remove it, or correct the 'kind'"));
        Only(space.IsTank, "a tank", "air-pipe", "relief-pressure", "partly-filled");
        Only(
            space.IsTank || space.Kind == SpaceKind.BulkCargo,
            "a tank or a bulk hold (other spaces take a 'load')",
            "density");
        Only(space.Kind == SpaceKind.BulkCargo, "a bulk hold", "cargo", "angle-of-repose");
        Only(!space.IsTank, "a dry space", "load", "salt");
        Only(space.Kind == SpaceKind.Processing, "a processing space", "equipment");
        return space;
    }

    private static Equipment Equipment(Keys keys) => new(
        keys.Required("mass", In(Unit.Tonnes, 0.01, 5000), "The mass of the machinery, t."),
        keys.Required("area", In(Unit.M2, 1, 10_000), "The deck area of its room, m2."));

    private static Superstructure Superstructure(string name, Keys keys) =>
        new(
            name,
            new Extent(
                keys.Required("from", Position, "The x of its aft end."),
                keys.Required("to", Position, "The x of its forward end.")),
            keys.Required("height", Metres(0.5, 30), "The height of its side, m."),
            Clearance(keys),
            keys.Optional("strength-deck", Flag, "Its deck is part of the strength deck. Default: false.") ?? false);

    private static Bulkhead Bulkhead(string name, Keys keys) =>
        new()
        {
            Name = name,
            X = keys.Required("x", Position, "Its position. The spaces that end here load it."),
            Role = keys.Optional("role", Choice<BulkheadRole>(), "Its part in the subdivision. Default: watertight.")
                ?? default,
            Heights = new Extent(
                keys.Required("bottom", Height, "The z of its lower edge."),
                keys.Required("top", Height, "The z of its upper edge.")),
            Strakes = SectionShape.Plating(keys, hasRoles: false, isSteel: true),
            Steel = ProfileShape.SteelOf(keys),
            Stiffeners = keys.Optional("stiffeners", Map(FramingShape.Set), "Its vertical stiffeners."),
            SideStiffeners = keys.Fitted(
                "side-stiffeners",
                Map(FramingShape.Spaced),
                "The horizontal stiffeners from the ship's side to the nearest vertical one."),
        };
}
