using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Bulkheads;
using Burta.Hull.Girders;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Impact;

/// <summary>The bow above the waterline, under the impact of waves (7.4).</summary>
[Clause("hull/7.4.2.1")]
[Clause("hull/7.4.3.1")]
[Clause(Web)]
[Clause(Spacing, "no deck or deep web meets the shell of the bow")]
[Clause("hull/7.4.4.3", NoGirder)]
[Clause("hull/7.4.4.4", NoGirder)]
[Clause("hull/7.4.5")]
internal static class BowImpact
{
    public const string Web = "hull/7.4.4.1";
    private const string Spacing = "hull/7.4.4.2";
    private const string NoGirder = "the bow has no web frame or stringer above the waterline";
    private const double Start = 0.4;

    public static void Check(HullCheck hull)
    {
        ShipTerms ship = hull.Ship;
        SectionMembers[] bow = [.. Sections(hull)];
        if (bow.Length == 0)
        {
            double from = ship.Particulars.Amidships + Start * ship.L0.Value;
            hull.Ledger.Ship.Need(
                Undescribed.SectionWithin(new(from, from + 0.1 * ship.L0.Value)), Register.Of(typeof(BowImpact)));
        }

        if (ship.Amending<IAmendsImpact>() is { BowStart: var start })
        {
            SectionMembers[] flared = [.. hull.Sections.Except(bow).Where(one => one.Section.Station >= start - 1e-9)];
            flared.ToList().ForEach(Check);
            if (flared.Length == 0)
            {
                double middle = ship.Particulars.Amidships;
                hull.Ledger.Ship.Need(
                    Undescribed.SectionWithin(new(middle + start * ship.L0.Value, middle + Start * ship.L0.Value)),
                        "hull/7.4.2.1");
            }
        }

        bow.ToList().ForEach(Check);

        foreach (BulkheadMembers bulkhead
            in hull.Bulkheads.Where(one => bow.Length > 0 && ship.Particulars.Station(one.Bulkhead.X) >= Start))
        {
            SectionMembers nearest = bow.MinBy(section => Math.Abs(section.Layout.X - bulkhead.Bulkhead.X))!;
            foreach (BulkheadPlate plate in bulkhead.Plates.Where(plate => plate.Heights.To > ship.T.Value))
            {
                plate.Require(Web, ImpactFormulas.BowWeb(Over(nearest, plate.Heights), plate.Material.K, plate.Corrosion));
            }
        }
    }

    public static IEnumerable<SectionMembers> Sections(HullCheck hull) =>
        hull.Sections.Where(
            section =>
                section.Section.Station >= Start - 1e-9 && section.Layout.Sides.Any(side => side.Line.Top > hull.Ship.T.Value));

    /// <summary>The greatest pressure on the side between two heights.</summary>
    public static Term Over(SectionMembers section, Extent heights)
    {
        double lowest = Struck(section).From;
        return section.Plates.Where(plate => plate.Role == PanelRole.Side)
            .SelectMany(plate => plate.Fields
                .Where(field => field.Heights.To > lowest && field.Heights.Overlaps(heights.Widened(0.01)))
                .Select(field =>
                    Pressure(plate.Section, plate.Panel, field.Girths.Middle, Math.Max(field.Heights.From, heights.From))))
            .DefaultIfEmpty(0).Aggregate(Governing);
    }

    private static void Check(SectionMembers section)
    {
        Extent struck = Struck(section);
        if (struck.Length > 0)
        {
            Plating(section, struck);
            Framing(section, struck);
        }
    }

    // Aft of the basic region, the impact ends where the sides become upright.
    private static Extent Struck(SectionMembers section) => new(
        section.Ship.Amending<IAmendsImpact>()?.SlammingLevel(section) ?? section.Ship.T.Value,
        section.Section.Station >= Start - 1e-9 ? double.MaxValue : section.Plates.Where(plate => plate.Panel.Panel.IsShell)
            .SelectMany(plate => plate.Fields).Where(field => field.Slope < 89.5).Select(field => field.Heights.To)
                .DefaultIfEmpty().Max());

    private static bool IsStruck(PanelLayout panel, ShipTerms ship) =>
        panel.Role == PanelRole.Side || (panel.Panel.IsShell && ship.Amending<IAmendsImpact>() is not null);

    // The flare is measured square to the waterline, and so is less than the section shows.
    private static Term Pressure(Surroundings section, PanelLayout side, double girth, double z)
    {
        ShipTerms ship = section.Ship;
        Term beta = ship.Trace.Given(
            section.Layout.Section.WaterlineAngle,
            "beta",
            Unit.Deg,
            "angle of the waterline",
            section.Layout.Section.Key("waterline-angle"));
        Point tangent = side.Line.Tangent(girth);
        double slope = Math.Max(
            Math.Sign(side.Line.At(girth).Y) * tangent.Y * Math.Sign(tangent.Z), 0) / Math.Max(Math.Abs(tangent.Z), 0.05);
        Term alpha = beta.IsKnown
            ? ship.Trace.Derived(
                double.RadiansToDegrees(Math.Atan(slope * Cos(Degrees(beta)).Value)),
                "alpha",
                Unit.Deg,
                "flare, square to the waterline")
            : beta;
        Term h0 = ship.Trace.Derived(Math.Max(z - ship.T.Value, 0), "h0", Unit.M, "height above the load waterline");
        Term pressure = ImpactFormulas.BowPressure(
            ImpactFormulas.HeightFactor(MotionFormulas.WaveCoefficient(ship.L0), h0), alpha, ship.Speed, beta, ship.L0);
        return ship.Amending<IAmendsImpact>()?.BowPressure(pressure) ?? pressure;
    }

    private static void Plating(SectionMembers section, Extent struck)
    {
        foreach (Plate plate in section.Plates)
        {
            foreach (PlateField field in plate.Fields.Where(field =>
                field.Heights.To > struck.From && field.Heights.From < struck.To))
            {
                if (IsStruck(plate.Panel, plate.Ship))
                {
                    plate.Require(
                        "hull/7.4.2.1",
                        Slamming.Shell(
                            plate, field, Pressure(section.Section, plate.Panel, field.Girths.Middle, field.LoadPoint.Z.Value)));
                }
                else if (plate.Panel.Panel.IsDeck || plate.Panel.Panel.IsBulkhead || plate.Role == PanelRole.Stringer)
                {
                    plate.Require(Web, ImpactFormulas.BowWeb(Over(section, field.Heights), plate.Material.K, field.Corrosion));
                    if (section.Layout.Bottom.MeetsShell(plate.Panel.Line.At(field.Girths.From))
                        || section.Layout.Bottom.MeetsShell(plate.Panel.Line.At(field.Girths.To)))
                    {
                        plate.Findings.Require(
                            Spacing,
                            "spacing of the stiffeners",
                            field.Spacing.AtMost(ImpactFormulas.BowWebSpacing(plate.Thickness), Unit.M));
                    }
                }
            }
        }
    }

    private static void Framing(SectionMembers section, Extent struck)
    {
        bool IsHit(PanelStiffener one) =>
            IsStruck(one.Panel, section.Ship) && one.Heights.To > struck.From && one.Heights.From < struck.To;

        // At mid-span, but with the greatest flare along the part above the waterline.
        Term On(PanelStiffener one) => one.Plates.SelectMany(plate => plate.Fields)
            .Where(field => field.Heights.To > struck.From && field.Heights.Overlaps(one.Heights))
            .Select(field => field.Girths.Middle).Append(one.Girth)
            .Select(girth => Pressure(section.Section, one.Panel, girth, one.Heights.Middle)).Aggregate(Governing);
        foreach (PanelStiffener frame in section.Stiffeners.Where(IsHit))
        {
            Slamming.Stiffening(frame.Member, On(frame), "hull/7.4.3.1", "hull/7.4.3.1");
        }

        foreach (PanelStiffener one in section.WebFrames.Concat(section.Stringers).Where(IsHit))
        {
            var (girder, beam, pu) = (one.Member, one.Beam, On(one));
            GirderSet set = one.Bay is null ? one.Panel.Panel.Stringers.Value! : one.Panel.Panel.WebFrames.Value!;
            Term depth = section.Ship.Trace.Given(beam.Profile.WebHeight / 1000, "hw", Unit.M, "depth of the web");
            Term field = set.WebStiffeners.Value is { } stiffeners ? Min(stiffeners.Spacing, depth) : depth;
            one.Findings.Require(
                Web, "web thickness", beam.Web.AsThickAs(ImpactFormulas.BowWeb(pu, beam.Material.K, beam.WebCorrosion)));
            one.Findings.Require(
                Spacing, "unstiffened width of the web", field.AtMost(ImpactFormulas.BowWebSpacing(beam.Web), Unit.M));
            if (set is not Stringers { Kind: not StringerKind.Supporting })
            {
                one.Findings.Require(
                    "hull/7.4.4.3",
                    Quantity.Modulus,
                    beam.Carries(ImpactFormulas.GirderModulus(girder.Span, girder.Spacing, pu, beam.K)));
                Term slots = SimpleGirders.CutOuts(
                    section.Ship.Trace,
                    set.CutOuts,
                    one.Bay is null
                        ? new[] { one.Panel.Panel.Frames.Value }.OfType<StiffenerSet>()
                        : one.Panel.Panel.Longitudinals.Value ?? []);
                one.Findings.Require(
                    "hull/7.4.4.4", SimpleGirders.EndAreaName, GirderFormulas.WebArea(Max(1000 * depth - slots, 0), beam.Web)
                    .AtLeast(
                        ImpactFormulas.GirderArea(girder.Span, girder.Spacing, pu, beam.Material.K, depth, beam.WebCorrosion),
                        Unit.Cm2));
            }
        }
    }
}
