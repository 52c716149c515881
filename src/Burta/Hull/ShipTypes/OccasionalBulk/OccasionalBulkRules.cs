using Burta.Findings;
using Burta.Hull.ShipTypes.BulkCarriers;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.OccasionalBulk;

/// <summary>Chapter 27: dry cargo ships that carry bulk cargo at times.</summary>
[Clause(Double, "a hold has a single side")]
[Clause(Single, "every hold has a double side")]
internal sealed class OccasionalBulkRules : Addendum
{
    private const string Double = "hull/27.2";
    private const string Single = "hull/27.3";

    public override string[] Headings => ["hull/27"];

    public override string Ships => "dry cargo ships that carry bulk cargo at times";

    public override bool AppliesTo(Ship ship) =>
        ship.Particulars.Has(Notation.OccasionalBulk) && ship.Particulars.Type != ShipType.BulkCarrier;

    public override void CheckSections(HullCheck hull)
    {
        if (ClauseOf(hull.Ship.Layout) == Double)
        {
            hull.Sections.ForEach(
                section =>
                    DoubleSides.Check(section, hull.Ship.Ship.OccasionalBulk?.Passage, Key("double-side-passage"), Double));
        }
    }

    public override void CheckShip(HullCheck hull)
    {
        var (layout, findings) = (hull.Ship.Layout, hull.Ledger.Ship);
        string clause = ClauseOf(layout);
        Space[] holds = [.. layout.Ship.Spaces.Where(space => space.IsHold)];
        string[] open = clause == Single ? [Single] : [Double, Single];
        findings.Need("spaces (each hold, of kind bulk-cargo)", holds.Any(hold => hold.Kind == SpaceKind.BulkCargo) ? [] : open);
        foreach (Space hold in holds.Where(hold => clause == Double && !layout.Shapes(hold).Any()))
        {
            findings.Need(Undescribed.SectionThrough(hold), open);
        }

        if (clause == Single)
        {
            findings.Require(
                Single, "it is shorter than 100 m", !BulkScope.IsAsLongAs(layout.Particulars, 100),
                "only a ship with double sides may be longer", "ship.load-line-length");
        }

        OccasionalBulkOutfit? outfit = layout.Ship.OccasionalBulk;
        findings.Require(
            clause, "its freeboard is of type B", outfit?.Freeboard is { } type ? type == AssignedFreeboard.TypeB : null,
            "give up the reduced freeboard", Key("freeboard"));
        findings.Require(
            clause, "it has a loading instrument", outfit?.HasLoadingInstrument, "fit one", Key("loading-instrument"));
        findings.Require(clause, "its ballast spaces are coated", outfit?.IsCoated, "coat them", Key("coated"));
        findings.Require(
            clause,
            "its holds have water alarms and drainage",
            outfit?.HasWaterAlarms,
            "fit them to Part VI",
            Key("water-alarms"));
    }

    private static string Key(string key) => $"{OccasionalBulkOutfit.Id}.{key}";

    private static string ClauseOf(ShipLayout ship) => ship.Sections.Any(Hold.HasSingleSide) ? Single : Double;
}
