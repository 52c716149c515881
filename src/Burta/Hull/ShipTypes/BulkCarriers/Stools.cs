using Burta.Findings;
using Burta.Hull.Bulkheads;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>What carries a corrugated bulkhead at its two ends (20.7.4.1).</summary>
internal sealed class Stools(BulkShip bulk, CorrugatedWall wall, WallLoads loads)
{
    private const string Id = "hull/20.7.4.1";

    private readonly MemberFindings findings = wall.Members.Part("supports");

    /// <param name="upperNet">The net thickness that the top of the corrugations needs.</param>
    public void Check(Term upperNet)
    {
        findings.Refer(Id, "the diaphragms, alignment and welds at both ends of each corrugated bulkhead");
        bool? isLong = BulkScope.IsAsLongAs(bulk.Ship.Particulars, 190);
        if (isLong != false)
        {
            findings.Require(
                Id, "a lower stool is fitted", wall.HasLowerStool ? true : !isLong, "fit one", "ship.load-line-length");
            if (!wall.HasUpperStool)
            {
                findings.Refer(Id, $"from 190 m, '{wall.Bulkhead.Name}' needs an upper stool in general");
            }
        }

        Term flange = bulk.Ship.Thickness(wall.Thickness(wall.Strakes[0], GaugedPart.Flange), "thickness of the flange");
        if (wall.HasLowerStool)
        {
            Lower(flange);
        }
        else
        {
            Match(
                "thickness of the supporting floors",
                "yield stress of the supporting floors",
                wall.Support(),
                (flange, wall.Strakes[0].Material.Re));
        }

        if (wall.HasUpperStool)
        {
            Upper(upperNet);
        }
    }

    private Term Thickest(BulkheadPlate strake) => bulk.Ship.Thickness(
        Math.Max(wall.Thickness(strake, GaugedPart.Flange), wall.Thickness(strake, GaugedPart.Web)),
        "thickness of the corrugations");

    private void Match(string ofThickness, string ofYield, (Term T, Term Re) plate, (Term T, Term Re) corrugation)
    {
        findings.Require(Id, ofThickness, plate.T.AtLeast(corrugation.T, Unit.Mm));
        findings.Require(Id, ofYield, plate.Re.AtLeast(corrugation.Re, Unit.MPa).Mended("use the steel of the corrugations"));
    }

    private void Lower(Term flange)
    {
        BulkheadPlate foot = wall.Strakes[0];
        findings.OrRefer(
            Id,
            "height of the lower stool",
            wall.StoolHeight.AtLeast(3 * wall.Depth, Unit.M, "three depths of the corrugations"),
            $"a stool of '{wall.Bulkhead.Name}' has another height than the Rules ask in general");
        if (wall.Given.LowerStool is { } stool)
        {
            Match(
                "thickness of the stool's top plate",
                "yield stress of the stool's top plate",
                (stool.Plate, wall.MaterialOf(stool.Steel).Re),
                (Thickest(foot), foot.Material.Re));
            findings.Require(Id, "projection of the top plate", stool.Projection.AtLeast(flange, Unit.Mm));
            findings.Require(
                Id,
                "width of the lower stool",
                stool.BaseWidth.AtLeast(2.5 * wall.Depth, Unit.M, "2.5 depths of the corrugations"));
        }
        else
        {
            findings.Need(wall.Given.Key("lower-stool"), Id);
        }

        findings.Need(wall.NoSide, wall.Under is null ? [Id] : []);
        foreach (BulkheadPlate plate in wall.LowerStoolSides.SelectMany(side => side.Plates)
            .Where(plate => plate.Heights.Overlaps(new(wall.Foot - wall.Flange.Value, wall.Foot))))
        {
            Match(
                "thickness at the top of the stool's side",
                "yield stress at the top of the stool's side",
                (plate.Thickness, plate.Material.Re),
                (flange, foot.Material.Re));
        }

        wall.LowerStoolSides.ToList().ForEach(side => UnderFlooding(side, isLower: true));
    }

    private void Upper(Term net)
    {
        BulkheadPlate head = wall.Strakes[^1];
        string why = $"a stool of '{wall.Bulkhead.Name}' has another height than the Rules ask in general";
        findings.OrRefer(
            Id,
            "least height of the upper stool",
            wall.UpperStoolHeight.AtLeast(2 * wall.Depth, Unit.M, "two depths of the corrugations"),
            why);
        findings.OrRefer(
            Id,
            "greatest height of the upper stool",
            wall.UpperStoolHeight.AtMost(3 * wall.Depth, Unit.M, "three depths of the corrugations"),
            why);
        if (wall.Given.UpperStool is { } stool)
        {
            Match(
                "thickness of the stool's bottom plate",
                "yield stress of the stool's bottom plate",
                (stool.Plate, wall.MaterialOf(stool.Steel).Re),
                (Thickest(head), head.Material.Re));
            if (!stool.IsRectangular)
            {
                findings.Require(
                    Id,
                    "width of the upper stool",
                    stool.TopWidth.AtLeast(2 * wall.Depth, Unit.M, "two depths of the corrugations"));
            }
        }

        findings.Need(wall.NoSide, wall.UpperStoolSides.Any() ? [] : [Id]);
        foreach (BulkheadMembers side in wall.UpperStoolSides)
        {
            // The Rules speak of one steel; a weaker one must make it up in thickness.
            BulkheadPlate plate = side.Plates[0];
            plate.Findings.Require(Id, "thickness at the foot of the stool's side", plate.Thickness.AsThickAs(
                0.8 * CorrugationFormulas.Gross(net) * Max(head.Material.Re / plate.Material.Re, 1),
                "80 % of what the corrugations need"));
            UnderFlooding(side, isLower: false);
        }
    }

    // A stool is hollow, so the cargo behind it gives no relief.
    private void UnderFlooding(BulkheadMembers side, bool isLower)
    {
        Term Pressure(Term z) => loads.Greatest(load => load.Flooded(z));
        Bulkhead file = side.Bulkhead;
        Term spacing =
            bulk.Trace.Given(file.Stiffeners?.Spacing, "s", Unit.M, "spacing of the stiffeners", file.Key("stiffeners.spacing"));
        Term length = file.IsHorizontal
            ? side.SpanOf(file.Stiffeners?.Span, default, "stiffeners")
            : bulk.Trace.Derived(side.Bays.Max(bay => bay.Length), "l", Unit.M, "height between decks and stringers");
        foreach (BulkheadPlate plate in side.Plates)
        {
            Term corrosion = !isLower ? plate.Corrosion
                : HoldPlating.Addition(
                    bulk.Ship, plate.IsLowest ? HoldPlate.LowestHopperOrStool : HoldPlate.OtherHopperOrStool, plate.Corrosion);
            plate.Require(Id, PlatingFormulas.Thickness(
                PlatingFormulas.AspectFactor(spacing, length),
                spacing,
                Pressure(loads.Height(plate.Heights.From)),
                PlatingFormulas.OtherStress(PlatingCase.FloodedTransverseBulkhead, plate.Material.K),
                corrosion));
        }

        var flooding = new LoadCase(LoadKind.Flooding, site => Pressure(site.Z));
        foreach (Stiffener stiffener in bulk.Hull.Stiffeners.Where(one => one.Key == file.Key("stiffeners")))
        {
            StiffenerStrength.Require(stiffener, Id, flooding);
            stiffener.Findings.Require(
                Id, "end brackets are fitted", file.IsHorizontal ? true : stiffener.Ends?.Both(EndKind.Bracketed),
                "fit end brackets", $"{stiffener.Key}.ends");
        }
    }
}
