using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Buckling;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.HullGirder;

/// <summary>The sides and longitudinal bulkheads of a section under the hull girder's shear (15.8, 15.11, 13.3.2.8).</summary>
[Clause(Single, "every section has longitudinal bulkheads")]
[Clause(Paired, "no section has two longitudinal bulkheads")]
[Clause(Least, "no section in the cargo area has two or more longitudinal bulkheads")]
[Clause(Direct)]
[Clause(Buckling)]
[Clause("hull/13.3.2.8")]
internal sealed class ShearStrength
{
    public const string Single = "hull/15.11.1";
    public const string Paired = "hull/15.11.2";
    private const string Least = "hull/15.11.4";
    private const string Direct = "hull/15.8.2.4";
    private const string Buckling = "hull/13.3.2.3";

    private readonly SectionMembers members;
    private readonly Surroundings section;
    private readonly Plate[] webs;
    private readonly Plate[] bulkheads;
    private readonly int count;
    private readonly ShearForce force;

    private ShearStrength(SectionMembers members)
    {
        (this.members, section) = (members, members.Section);
        webs = [.. members.Plates.Where(IsWeb)];
        bulkheads = Array.FindAll(webs, plate => plate.Role == PanelRole.LongitudinalBulkhead);
        count = Count(members.Layout, Through(bulkheads, HalfDepth).Select(plate => plate.Panel));
        force = section.Loads.Shear(section.X, corrected: count == 0);
    }

    private double HalfDepth => (section.Girder.Keel + members.Layout.DeckHeight) / 2;

    public static void Check(SectionMembers members)
    {
        if (GirderStrength.Covers(members.Ship))
        {
            new ShearStrength(members).Check();
        }
    }

    /// <summary>A side, or a bulkhead that joins the bottom to the deck.</summary>
    public static bool IsWeb(Plate plate)
    {
        SectionLayout layout = plate.Section.Layout;
        return layout.Effectiveness(plate.Panel) > 0 && !layout.IsSuperstructure(plate.Panel) && plate.Role switch
        {
            PanelRole.Side => true,
            PanelRole.InnerSide or PanelRole.LongitudinalBulkhead => plate.Panel.Panel.IsTight && Reaches(layout, plate.Panel),
            _ => false,
        };
    }

    // It may be drawn in several panels, and stand on a hopper or under a topside tank.
    private static bool Reaches(SectionLayout layout, PanelLayout panel)
    {
        PanelLayout[] line =
            [
                .. layout.Panels.Where(
                    other => other.Role is PanelRole.Hopper or PanelRole.Topside
                        || (other.Role == panel.Role && other.IsCentral == panel.IsCentral)),
            ];
        return line.Max(other => other.Line.Top) >= layout.DeckHeight - 0.05
            && line.Min(other => other.Line.Bottom) <= layout.Bottom.Keel + (layout.Bottom.Depth ?? 0) + 0.1 * layout.DeckHeight;
    }

    private static int Count(SectionLayout layout, IEnumerable<PanelLayout> panels) =>
        panels.Sum(panel => layout.Section.IsSymmetric && !panel.IsCentral ? 2 : 1);

    // One strake of each panel that passes a level: the thinner, at a seam.
    private static IEnumerable<Plate> Through(IEnumerable<Plate> plates, double z) =>
        plates.Where(plate => plate.Strake.Heights.Contains(z))
        .GroupBy(plate => Math.Round(plate.Strake.Line.At(plate.Strake.Line.GirthAtHeight(z) ?? 0).Y, 2))
        .Select(seam => seam.MinBy(plate => plate.Thickness.Value)!);

    private void Check()
    {
        foreach (Plate plate in webs)
        {
            if (!plate.Findings.Knows(section.Inertia, Single, Buckling))
            {
                continue;
            }

            Term allowed = (110 * plate.Material.K).Named("tau", Unit.MPa, "permissible shear stress");
            Term flow = FromFlow(plate);
            Term stress =
                count switch { 0 => InSide(plate, allowed), 2 => InPair(plate, allowed), _ => flow.Citing("hull/13.3.2.8") };
            if (count is 0 or 2)
            {
                plate.Findings.OrRefer(
                    Direct,
                    "shear stress from the shear flow",
                    flow.AtMost(allowed, Unit.MPa),
                    $"the shear flow gives '{plate.Findings.Id}' over 110 k, though 15.11 may be met");
            }
            else
            {
                plate.Findings.Require(Direct, "shear stress from the shear flow", flow.AtMost(allowed, Unit.MPa));
            }

            Withstands(allowed, stress);
            foreach (PlateField field in plate.Fields)
            {
                Term critical = BucklingFormulas.CriticalShear(
                    PlateBuckling.InShear(Piece.Of(plate, field), field.Spacing, field.Length), plate.Material.Re);
                plate.Findings.Require(
                    Buckling,
                    "buckling stress in shear",
                    critical.AtLeast(stress, Unit.MPa).Mended("use a thicker plate, or closer stiffeners"));
                Withstands(critical, stress);
            }
        }

        if (count == 1)
        {
            members.Ledger.For(members.Layout.Name).Refer(
                "hull/15.8.1",
                $"PRS considers the shear strength of '{members.Layout.Name}', which has one longitudinal bulkhead");
        }
        else if (count >= 2 && members.Ship.Layout.CargoArea?.Contains(members.Layout.X) != false)
        {
            LeastThickness();
        }
    }

    private void Withstands(Term limit, Term stress)
    {
        if (!(stress <= 0))
        {
            section.Girder.Capacity.LimitShear(
                Abs(force.Still + force.Wave + force.Correction) * limit / stress, isPaired: count == 2);
        }
    }

    // The first moment is greatest at the strake's level nearest the neutral axis.
    private (double Level, Term Moment) Cut(Plate plate)
    {
        ShearFlow flow = section.Girder.Steel.Flow!;
        double z = Math.Clamp(flow.NeutralAxis, plate.Strake.Line.Bottom, plate.Strake.Line.Top);
        return (z, section.Trace.Derived(flow.FirstMoment(z) * 1e6, "Sn", Unit.Cm3, $"first moment of the section beyond z = {Words.Figure(z, 3)}"));
    }

    private Term FromFlow(Plate plate)
    {
        FlowPiece? peak = section.Girder.Steel.PeakIn(plate.Panel, plate.Strake);
        Term flow = section.Trace.Derived((peak?.Greatest ?? 0) / 1000, "q", Unit.PerMm, "greatest shear flow in the strake for 1 N");
        Term t = section.Trace.Derived(1000 * peak?.Thickness ?? 1, "t", Unit.Mm, "thickness that carries it");
        return (1000 * Abs(force.Still + force.Wave + force.Correction) * flow / t)
            .Named("tau", Unit.MPa, "shear stress by thin-walled theory");
    }

    // The two skins of a double side count together, where both pass the strake's middle.
    private Term InSide(Plate plate, Term allowed)
    {
        var (level, moment) = Cut(plate);
        bool IsBeside(Plate other) => other.Role != plate.Role && other.Strake.Line.Start.Y * plate.Strake.Line.Start.Y >= 0;
        double other = new[] { level, plate.Strake.Heights.Middle }.Min(
            z => Through(webs.Where(IsBeside), z).Sum(one => one.Thickness.Value));
        Term both = other > 0 ? (plate.Thickness + members.Ship.Thickness(other, "thickness of the other skin"))
            .Named("t", Unit.Mm, "the two skins together") : plate.Thickness;
        Term required = ShearFormulas.SideThickness(force.Still, force.Wave, force.Correction, allowed, moment, section.Inertia);
        plate.Findings.Require(Single, other > 0 ? "thickness of the two skins" : Quantity.Thickness, both.AsThickAs(required));
        return BucklingFormulas.ShearInSide(force.Still + force.Correction, force.Wave, moment, both, section.Inertia);
    }

    private Term InPair(Plate plate, Term allowed)
    {
        static double Area(Plate plate) =>
            10 * plate.Thickness.Value * plate.Strake.Heights.Length * (plate.Panel.Panel.Corners.Count >= 6 ? 0.8 : 1);
        double sides = members.Layout.Section.IsSymmetric ? 1 : 2;
        Term share = Clamp(
            ShearFormulas.BulkheadShare(
                section.Trace.Derived(webs.Except(bulkheads).Sum(Area) / sides, "Ab", Unit.Cm2, "shear area of a side"),
                section.Trace.Derived(bulkheads.Sum(Area) / sides, "Aw", Unit.Cm2, "shear area of a bulkhead")),
            0,
            0.5);
        Section file = members.Layout.Section;
        bool isBulkhead = plate.Role == PanelRole.LongitudinalBulkhead;
        Term correction = (isBulkhead ? file.ShearCorrections?.Bulkhead : file.ShearCorrections?.Side)
            ?? ((Term)0).Lacking(Gap.Key(file.Key("shear-corrections")));
        var (still, wave, moment) = (Abs(force.Still), Abs(force.Wave), Cut(plate).Moment);
        plate.Require(Paired, isBulkhead
            ? ShearFormulas.BulkheadThickness(share, still, wave, correction, allowed, moment, section.Inertia)
            : ShearFormulas.BesideBulkheads(share, still, wave, correction, allowed, moment, section.Inertia));
        return isBulkhead
            ? BucklingFormulas.ShearInBulkhead(share, still, wave, correction, moment, plate.Thickness, section.Inertia)
            : BucklingFormulas.ShearBesideBulkhead(share, still, wave, correction, moment, plate.Thickness, section.Inertia);
    }

    private void LeastThickness()
    {
        ShipTerms ship = members.Ship;
        double half = ship.H.Value / 2;
        static Term Addition(Plate plate) => plate.Fields.Select(field => field.Corrosion).Aggregate(Governing);
        Plate[] cut = [.. Through(webs, half)];
        Term Sum(Func<Plate, Term> each) =>
            cut.Select(plate => Count(members.Layout, [plate.Panel]) * each(plate)).DefaultIfEmpty(0)
                .Aggregate((sum, one) => sum + one);
        members.Ledger.For(members.Layout.Name).Require(
            Least, "sides and bulkheads together", Sum(plate => plate.Thickness).Named("sumt", Unit.Mm, "sum at half the depth")
            .AtLeast(
                ShearFormulas.LeastSum(
                    ship.L0,
                    ship.B,
                    webs.MinBy(plate => plate.Material.K.Value)!.Material.K,
                    section.Trace.Derived(count, "n", Unit.None, "longitudinal bulkheads"),
                    Sum(Addition).Named("sumtk", Unit.Mm, "sum of their corrosion additions")),
                Unit.Mm));
        foreach (Plate plate in bulkheads.Where(plate => count == 2 && plate.Strake.Line.Top >= half))
        {
            Term rise = section.Trace.Derived(
                (plate.Strake.Line.Bottom - half) / (members.Layout.DeckHeight - half),
                "share",
                Unit.None,
                "of the way from half the depth to the deck");
            plate.Require(Least, (ShearFormulas.LeastBulkhead(ship.L0, ship.B, plate.Material.K, Addition(plate)) * Interpolate(rise, (0, 1), (1, 0.9))).Named("t", Unit.Mm, "at the strake's lower edge"));
        }
    }
}
