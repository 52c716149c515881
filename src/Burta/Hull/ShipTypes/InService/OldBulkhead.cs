using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Bulkheads;
using Burta.Hull.ShipTypes.BulkCarriers;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.InService;

/// <summary>The bulkhead between holds 1 and 2 as gauged, with hold 1 flooded (supplement 2.1).</summary>
[Clause("hull/S2.1.2.1", None)]
[Clause("hull/S2.1.2.2", None)]
[Clause("hull/S2.1.2.3.1", None)]
[Clause("hull/S2.1.2.3.2", "water alone governs no flooded bulkhead")]
[Clause("hull/S2.1.2.4", Uneven)]
[Clause("hull/S2.1.2.5.1", Uneven)]
[Clause("hull/S2.1.2.5.2", "only homogeneous conditions govern the flooded bulkheads")]
[Clause("hull/S2.1.3.1", None)]
[Clause("hull/S2.1.3.1.1", None)]
[Clause(Shape, None)]
[Clause("hull/S2.1.4.2", None)]
[Clause("hull/S2.1.4.3", None)]
[Clause("hull/S2.1.4.4", None)]
[Clause("hull/S2.1.4.5", None)]
[Clause("hull/S2.1.4.6.1", None)]
[Clause("hull/S2.1.4.6.2", None)]
[Clause("hull/S2.1.4.7", None)]
[Clause(Renewal, None)]
internal static class OldBulkhead
{
    private const string Shape = "hull/S2.1.4.1";
    private const string Renewal = "hull/S2.1.6";
    private const string None =
        "its sides and dates leave the first hold out, or that hold's bulkhead has no upright corrugations";
    private const string Uneven = "no homogeneous condition governs a flooded bulkhead";

    private static readonly CorrugationBook Book = new()
    {
        Section = "hull/S2.1",
        Gamma = OldBulkheadFormulas.Gamma,
        DryPressure = OldBulkheadFormulas.DryPressure,
        DryForce = OldBulkheadFormulas.DryForce,
        InWater = OldBulkheadFormulas.InWater,
        InSunkCargo = OldBulkheadFormulas.InSunkCargo,
        SunkForce = OldBulkheadFormulas.SunkForce,
        InDryCargo = OldBulkheadFormulas.InDryCargo,
        InWetCargo = OldBulkheadFormulas.InWetCargo,
        WetForce = OldBulkheadFormulas.WetForce,
        WaterForce = OldBulkheadFormulas.WaterForce,
        RelievedPressure = OldBulkheadFormulas.RelievedPressure,
        RelievedForce = OldBulkheadFormulas.RelievedForce,
        Span = OldBulkheadFormulas.Span,
        Moment = OldBulkheadFormulas.Moment,
        Shear = OldBulkheadFormulas.Shear,
        Usage = OldBulkheadFormulas.Usage,
        LowerCap = OldBulkheadFormulas.LowerCap,
        ShearStress = OldBulkheadFormulas.ShearStress,
        WebShare = OldBulkheadFormulas.WebShare,
        LowerModulus = OldBulkheadFormulas.LowerModulus,
        Modulus = OldBulkheadFormulas.Modulus,
        PermissibleShear = OldBulkheadFormulas.PermissibleShear,
        Slenderness = OldBulkheadFormulas.Slenderness,
        FlangeShare = OldBulkheadFormulas.FlangeShare,
        EffectiveWidth = OldBulkheadFormulas.EffectiveWidth,
        CriticalShear = OldBulkheadFormulas.CriticalShear,
        ElasticShear = OldBulkheadFormulas.ElasticShear,
        Local = OldBulkheadFormulas.Local,
        Narrower = OldBulkheadFormulas.Narrower,
        Wider = OldBulkheadFormulas.Wider,
        Renewal = OldBulkheadFormulas.Renewal,
        ShedderCredit = OldBulkheadFormulas.ShedderCredit,
        GussetCredit = OldBulkheadFormulas.GussetCredit,
        Renewed = OldBulkheadFormulas.Renewed,
    };

    public static void Check(BulkShip bulk)
    {
        Hold first = bulk.Holds.First(hold => hold.IsForemost);
        double x = first.Extent.From;
        foreach (string key in Undescribed.MissingBulkheads(bulk.Ship.Layout, first.Space, new Extent(x, x).Widened(0.05)))
        {
            bulk.Findings.Need(key, BulkScope.Under("hull/S2.1"));
        }

        foreach (CorrugatedWall wall in CorrugatedWall.All(bulk).Where(wall => Math.Abs(wall.Bulkhead.X - x) < 0.05))
        {
            MemberFindings findings = wall.Members.Part("corrugations");
            findings.Require(
                Shape, "the corrugations keep their shape", wall.Angle >= 50 - 1e-9 ? true : wall.Given.HasMidSpanShedders,
                "under 50°, fit a row of shedders at mid-span", wall.Given.Key("mid-span-shedders"));
            foreach (Corrugation corrugation in new CorrugationChecks(bulk, wall, Book, LoadsOn(bulk, wall, first)).AsGauged())
            {
                Gussets(bulk, wall, corrugation, findings);
            }
        }
    }

    private static WallLoads LoadsOn(BulkShip bulk, CorrugatedWall wall, Hold first)
    {
        Term reduced = bulk.Ship.Ship.InService?.ReducedDraught is { } draught
            ? bulk.Trace.Given(draught, "Tr", Unit.M, "draught at the reduced load line")
            : bulk.Ship.T;
        var loads = new WallLoads(bulk, wall, Book, bulk.Level(
            (deadweight, typeB) => OldBulkheadFormulas.Level(bulk.Depth, deadweight, typeB, bulk.Ship.T, reduced)));
        Hold? second = wall.Holds.FirstOrDefault(hold => hold != first);
        CargoPlan[] plans = [.. bulk.Plans.All.Where(plan => !plan.IsMultiport)];
        bool IsEven(CargoPlan plan) => second is not null && plan.IsHomogeneous(wall.Holds);
        foreach (CargoPlan plan in plans)
        {
            // The formula for the level is written for hold 1, so the relief takes the lower of the two.
            Heap? flooded = HeapIn(bulk, wall, plan, first), dry = IsEven(plan) ? HeapIn(bulk, wall, plan, second!) : null;
            loads.Add(
                flooded, dry is not null && flooded is not null ? dry with { Level = Min(dry.Level, flooded.Level) } : null);
        }

        if (plans.All(IsEven))
        {
            loads.Add(flooded: null, dry: null);
        }

        return loads;
    }

    private static Heap? HeapIn(BulkShip bulk, CorrugatedWall wall, CargoPlan plan, Hold hold)
    {
        if (plan.In(hold) is not { Cargo.IsLoose: true } load)
        {
            return null;
        }

        Trace trace = bulk.Trace;
        SectionLayout midship = bulk.Holds.Select(one => one.Section!)
            .MinBy(one => Math.Abs(one.X - bulk.Ship.Particulars.Amidships))!;
        Point[] hopper = [.. midship.WithRole(PanelRole.Hopper).SelectMany(panel => panel.Line.Points)];
        Term stool = !wall.HasLowerStool ? 0
            : wall.Given.LowerStool is { } lower
                ? (lower.TopWidth + lower.BaseWidth) / 2 * wall.StoolHeight
                    * trace.Derived(hold.BreadthAt((hold.Bottom + wall.Foot) / 2), "b", Unit.M, "mean breadth of the stool")
            : ((Term)0).Lacking(Gap.Key(wall.Given.Key("lower-stool")));
        Term density = bulk.Density(load.Cargo);
        Term level = OldBulkheadFormulas.CargoLevel(
            trace.Derived(load.Mass, "Mc", Unit.Tonnes, $"mass in {hold.Name}, in {plan.Name}"),
            density,
            trace.Derived(hold.Extent.Length, "lc", Unit.M, "length of the hold"),
            bulk.Ship.B,
            stool.Named("VLS", Unit.M3, "volume of the lower stool"),
            trace.Derived(
                hopper.Select(point => point.Z).Append(hold.Bottom).Max(), "hHT", Unit.M, "height of the hoppers amidships"),
            bulk.InnerBottom(hold),
            trace.Derived(
                hopper.Max(point => (double?)bulk.Ship.B.Value / 2 - Math.Abs(point.Y)) ?? 0,
                "bHT",
                Unit.M,
                "breadth of the hoppers amidships"));
        return new(level, density, bulk.Permeability(load.Cargo), bulk.Repose(load.Cargo));
    }

    // Flanges much stronger than what carries them need gussets or strips. The thickness for local pressure does not count.
    private static void Gussets(BulkShip bulk, CorrugatedWall wall, Corrugation corrugation, MemberFindings findings)
    {
        BulkheadPlate foot = wall.Strakes[0];
        double margin = corrugation.BendingMargin(foot, GaugedPart.Flange);
        bool isRenewed = Math.Min(margin, corrugation.LocalMargin(foot, GaugedPart.Flange)) < 0.5;
        Term usage = corrugation.Bending(0).Actual;
        Term net = corrugation.Thickness(foot, GaugedPart.Flange)
            - bulk.Trace.Derived(usage.IsKnown ? margin : double.NaN, "dt", Unit.Mm, "wastage at which bending is just met")
                .LackingAs(usage);
        Term flange = (isRenewed ? OldBulkheadFormulas.Renewed(net) : net + 0.5)
            .Named("tfl", Unit.Mm, "flange that bending needs");
        var (thickness, re) = wall.Support();
        Term needed = OldBulkheadFormulas.NeedsGussets(foot.Material.Re, flange, re, thickness);
        if (!findings.Knows(needed, Renewal))
        {
            return;
        }

        bool hasGussets = wall.Given is { Gussets.Value: { } gussets, Shedders.Value: not null }
            && gussets.Height >= 0.1 * corrugation.Span.Value - 1e-9 && wall.MaterialOf(gussets.Steel).Re >= foot.Material.Re;
        bool holds = needed.Value == 0 || hasGussets || wall.Given.HasDoublingStrips;
        if (!holds && wall.Unstated is { } key)
        {
            findings.Need(key, Renewal);
            return;
        }

        findings.Require(Renewal, "gussets or strips are fitted where needed", Comparison.That(
            holds, "fit gussets a tenth of the span high, with shedders; or doubling strips", needed));
    }
}
