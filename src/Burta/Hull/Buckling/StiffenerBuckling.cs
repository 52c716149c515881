using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using static Burta.Hull.Buckling.ColumnFormulas;

namespace Burta.Hull.Buckling;

/// <summary>Longitudinals under the hull girder's compression, and the members across them (13.5.3, 13.6.4.3).</summary>
[Clause(Id, NoLongitudinal)]
[Clause("hull/13.5.3.2", NoLongitudinal)]
[Clause("hull/13.5.3.3", NoLongitudinal)]
[Clause("hull/13.5.3.4", NoLongitudinal)]
[Clause("hull/13.5.3.5", "no longitudinal amidships is an angle or a tee")]
[Clause("hull/13.5.3.6", "no plating amidships is framed transversely")]
[Clause("hull/13.6.4.3", "no girder amidships holds pressed longitudinals")]
internal static class StiffenerBuckling
{
    public const string Id = "hull/13.5.3.1";

    private const string NoLongitudinal = "no longitudinal amidships shares in the hull girder's bending";

    public static void Check(SectionMembers section)
    {
        bool IsPressed(PanelStiffener one) => PlateBuckling.IsPressed(section.Section, one.Panel);
        PanelStiffener[] longitudinals = [.. section.Longitudinals.Where(IsPressed)];
        Array.ForEach(longitudinals, Longitudinal);
        foreach (PanelStiffener frame in section.Frames.Concat(section.IntermediateFrames).Where(IsPressed))
        {
            Across(frame);
        }

        foreach (PanelStiffener girder in section.WebFrames)
        {
            foreach (PanelStiffener held
                in longitudinals.Where(one => one.Panel == girder.Panel && girder.Bay!.Girths.Contains(one.Girth)))
            {
                Term target = Target(StressIn(held), held.Beam.Material.Re);
                var (plate, field, _) = Plating(held);
                Term needed =
                    Needed(
                        target, Column(held.Member, PlateBuckling.Net(plate, field)).Area, held.Member.Span,
                        held.Beam.Material.E);
                girder.Findings.Require("hull/13.6.4.3", "moment of inertia", girder.Beam.Inertia
                    .AtLeast(OfSupport(girder.Member.Span, needed, girder.Member.Spacing, held.Member.Spacing), Unit.Cm4));
            }
        }
    }

    /// <summary>A longitudinal's critical stress as a column, and the hull girder's compression in it.</summary>
    public static (Term Critical, Term Stress) Flexure(PanelStiffener longitudinal)
    {
        var (plate, field, _) = Plating(longitudinal);
        var (area, inertia) = Column(longitudinal.Member, PlateBuckling.Net(plate, field));
        Beam beam = longitudinal.Beam;
        Term elastic = Flexural(beam.Material.E, inertia, area, longitudinal.Member.Span, ColumnEnds.BothPinned);
        return (BucklingFormulas.Critical(elastic, Min(beam.PlatingMaterial.Re, beam.Material.Re)), StressIn(longitudinal));
    }

    private static Term StressIn(PanelStiffener longitudinal) =>
        longitudinal.Section.Compression(Level(longitudinal), longitudinal.Beam.K);

    // The flange of a longitudinal may lie farther from the neutral axis than its plating.
    private static double Level(PanelStiffener longitudinal)
    {
        Point foot = longitudinal.Panel.Line.At(longitudinal.Girth);
        Point middle = foot + longitudinal.Panel.Normal(longitudinal.Girth) * (
            longitudinal.Beam.Profile.Moments.Centroid.Z / 1000);
        double axis = longitudinal.Section.NeutralAxis;
        return Math.Abs(middle.Z - axis) > Math.Abs(foot.Z - axis) ? middle.Z : foot.Z;
    }

    // The weakest of the fields on its two sides.
    private static (Plate Plate, PlateField Field, Term Elastic) Plating(PanelStiffener longitudinal)
    {
        (Plate Plate, PlateField Field, Term Elastic)? weakest = null;
        for (int i = 0; i < longitudinal.Plates.Count; i++)
        {
            Plate plate = longitudinal.Plates[i];
            foreach (PlateField field in plate.Fields)
            {
                if (field.Girths.Widened(longitudinal.Member.Spacing.Value / 2).Contains(longitudinal.Girth))
                {
                    Term elastic = PlateBuckling.ElasticOf(plate, field, 1);
                    weakest = weakest?.Elastic.Value.CompareTo(elastic.Value) <= 0 ? weakest : (plate, field, elastic);
                }
            }
        }

        return weakest!.Value;
    }

    /// <summary>A stiffener with its plating, net.</summary>
    public static (Term Area, Term Inertia) Column(Stiffener member, Term plating)
    {
        Beam beam = member.Beam;
        Profile net = beam.WebCorrosion + beam.FlangeCorrosion > 0
            ? beam.Profile.Thinned(beam.WebCorrosion.Value, beam.FlangeCorrosion.Value)
            : beam.Profile;
        AreaMoments whole = net.With(1000 * member.Spacing.Value, plating.Value);
        Term Named(double value, string symbol, Unit unit, string what) => beam.Ship.Trace.Take(value)
            .Named(symbol, unit, $"{what} of {beam.Profile.Name} with its plating, net")
            .For(member.Spacing, plating, beam.WebCorrosion);
        return (Named(whole.Area / 100, "A", Unit.Cm2, "area"),
            Named(whole.Inertia / 1e4, "Ialpha", Unit.Cm4, "moment of inertia"));
    }

    public static void Longitudinal(PanelStiffener longitudinal)
    {
        var (member, beam, profile) = (longitudinal.Member, longitudinal.Beam, longitudinal.Beam.Profile);
        var (plate, field, ofPlating) = Plating(longitudinal);
        var (trace, level) = (beam.Ship.Trace, Level(longitudinal));
        Term stress = longitudinal.Section.Compression(level, beam.K);
        double slope = Piece.SlopeOf(longitudinal.Panel.Normal(longitudinal.Girth));
        Term e = beam.Material.E;
        Term ts = PlateBuckling.Net(beam.Web, slope, member.Inside, member.Inside)
            .Named("ts", Unit.Mm, "net thickness of the web");
        Term hs = trace.Given(profile.WebHeight, "hs", Unit.Mm, "depth of the web");
        Term bm = trace.Given(profile.FlangeWidth, "bm", Unit.Mm, "width of the flange");
        Term flange = trace.Given(profile.FlangeThickness, "t", Unit.Mm, "thickness of the flange");
        Term tm = PlateBuckling.Net(flange, 90 - slope, member.Inside, member.Inside)
            .Named("tm", Unit.Mm, "net thickness of the flange");
        bool flanged = profile.FlangeThickness > 0;
        Term warping = !flanged ? WarpingOfBar(hs, ts)
            : profile.Kind == ProfileKind.Tee ? WarpingOfTee(tm, bm, hs)
            : WarpingOfAngle(bm, hs, tm, ts);
        Term reserve = Reserve(Usage(stress, ofPlating), flanged);
        Term plating = PlateBuckling.Net(plate, field);
        Term k = Restraint(Spring(reserve, e, plating, member.Spacing, hs, ts), member.Span, e, warping);
        var (area, inertia) = Column(longitudinal.Member, plating);
        ReadOnlySpan<(string Quantity, Term Elastic)> modes =
        [
            ("flexural buckling stress", Flexural(e, inertia, area, member.Span, ColumnEnds.BothPinned)),
            ("torsional buckling stress", Torsional(
                e,
                warping,
                flanged ? Polar(hs, ts, bm, tm) : PolarOfBar(hs, ts),
                flanged ? Torsion(hs, ts, bm, tm) : TorsionOfBar(hs, ts),
                member.Span,
                HalfWaves(k),
                k)),
            ("web buckling stress", Web(e, ts, hs)),
        ];
        Term yield = beam.PlatingMaterial.Re < beam.Material.Re ? beam.PlatingMaterial.Re : beam.Material.Re;
        foreach (var (quantity, elastic) in modes)
        {
            Term critical = BucklingFormulas.Critical(elastic, yield);
            member.Findings.Require(
                Id, quantity, critical.AtLeast(BucklingFormulas.Criterion(Buckled.Stiffener, stress), Unit.MPa)
                .Mended("use a stockier profile, or a shorter span"));
            longitudinal.Section.Withstands(level, critical / 1.1);
        }

        if (profile.Kind is ProfileKind.Angle or ProfileKind.BuiltAngle or ProfileKind.Tee)
        {
            member.Findings.Require(
                "hull/13.5.3.5",
                "flange thickness",
                flange.AsThickAs(Flange(profile.Kind == ProfileKind.Tee ? bm / 2 : bm, beam.Material.K)));
        }
    }

    public static void Across(PanelStiffener frame)
    {
        if (!frame.Plates
            .Any(
                plate =>
                    plate.Fields.Any(field => field.Framing == Framing.Transverse && field.Girths.Overlaps(frame.Bay!.Girths))))
        {
            return;
        }

        var (member, beam) = (frame.Member, frame.Beam);
        Term stress = frame.Section.Compression(frame.Heights.Middle, beam.PlatingMaterial.K)
            .Noting(
                frame.Heights.Length > 1 ? "Hull 13.5.3.6 names no place for σr; that at the frame's mid-span is used." : null);
        member.Findings.Require("hull/13.5.3.6", "moment of inertia", beam.Inertia
            .AtLeast(
                AcrossCompression(stress, Target(stress, beam.PlatingMaterial.Re), member.Span, member.Spacing, beam.Plating),
                Unit.Cm4));
    }
}
