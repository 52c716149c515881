using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Details;
using Burta.Hull.Members;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Bulkheads;

/// <summary>Bulkheads with trapezoidal corrugations (9.3.3, 9.4.1.3, 9.4.2.1).</summary>
[Clause(Strips, None)]
[Clause("hull/9.3.3.2", None)]
[Clause(Buckling, None)]
internal static class CorrugatedBulkheads
{
    private const string Strips = "hull/9.3.3.1";
    private const string Buckling = "hull/9.4.1.3";
    private const string None = "no bulkhead is corrugated";

    public static void Check(BulkheadMembers bulkhead, Corrugations waves)
    {
        var (ship, file) = (bulkhead.Ship, bulkhead.Bulkhead);
        Term pitch = HalfPitch(waves.Flange, waves.Web, waves.Depth);
        EndKind end = waves.AreEndsFixed ? EndKind.Continuous : EndKind.Welded;
        MemberFindings findings = bulkhead.Part("corrugations", $"{Words.Figure(1000 * waves.Depth.Value)} mm deep");
        foreach (Extent bay in bulkhead.Bays)
        {
            Term span = bulkhead.SpanOf(waves.Span, bay, "corrugations");
            if (!file.IsHorizontal)
            {
                findings.Require(Strips, "span", span.AtMost(15, Unit.M).Mended("fit a stringer"));
                findings.Require(
                    Strips, "width of the plane strips", waves.SideStrip.AtLeast(0.08 * ship.B, Unit.M, "0.08 of the breadth"));
            }

            foreach (BulkheadPlate plate in bulkhead.Plates.Where(plate => plate.Heights.Overlaps(bay)))
            {
                // The web stands in for a profile, so that the corrugation takes its ends and stresses as a stiffener does.
                var set = new StiffenerSet
                {
                    Profile = Profile.FlatBar(1000 * waves.Depth.Value, plate.Thickness.Value),
                    Ends = new(new(end), new(end)),
                    Steel = plate.Material.Steel
                };
                Stiffener member = bulkhead.Member(
                    "corrugations", set, plate.Heights, file.IsHorizontal ? Run.Transverse : Run.Vertical, span, pitch, 0);
                Term required = bulkhead.Loaded(member, file.IsHorizontal ? plate.Heights : bay)
                    .Select(loaded => StiffenerStrength.Required(loaded, loaded.Loads[0], lenient: false)).DefaultIfEmpty(15)
                    .Aggregate(Governing);
                Strength(
                    findings, plate.Findings, plate.Thickness, plate.Corrosion, waves.Flange, waves.Web, waves.Depth, required);
            }
        }
    }

    /// <summary>A longitudinal bulkhead whose line zigzags. Its first and last pieces are the plane strips.</summary>
    public static void Check(SectionMembers section)
    {
        foreach (PanelLayout panel in section.Layout.WithRole(PanelRole.LongitudinalBulkhead)
            .Where(panel => panel.Panel is { Corners.Count: >= 6, Radii.Count: 0 }))
        {
            (Point A, Point B)[] pieces = [.. panel.Line.Segments];
            bool IsFlange((Point A, Point B) piece) => Math.Abs(piece.A.Y - piece.B.Y) <= PlanarMap.Tolerance;
            double[] Widths(bool flanges) =>
                [.. pieces[1..^1].Where(piece => IsFlange(piece) == flanges).Select(piece => piece.A.DistanceTo(piece.B))];
            if (Widths(flanges: true).Length == 0 || Widths(flanges: false).Length < 2)
            {
                continue;
            }

            MemberFindings findings = section.Ledger.For($"{panel.Id}/corrugations");
            double strip = new[] { pieces[0], pieces[^1] }.Min(piece => IsFlange(piece) ? piece.A.DistanceTo(piece.B) : 0);
            findings.Require(Strips, "width of the plane strips", section.Ship.Trace
                .Derived(strip, "b", Unit.M, "narrower plane strip")
                .AtLeast(0.13 * section.Ship.H, Unit.M, "0.13 of the depth"));
            Term s2 = section.Ship.Trace.Derived(Widths(flanges: true).Max(), "s2", Unit.M, "width of a flange");
            Term s3 = section.Ship.Trace.Derived(Widths(flanges: false).Max(), "s3", Unit.M, "width of a web");
            Term depth = section.Ship.Trace.Derived(
                pieces[1..^1].Max(piece => Math.Abs(piece.A.Y - piece.B.Y)), "h", Unit.M, "depth of the corrugations");
            Term span = section.Ship.Trace.Given(
                panel.Panel.WebFrames.Value?.Spacing, "l", Unit.M, "span", panel.Key("web-frames.spacing"));
            foreach (var (plate, field) in section.Plates.Where(plate => plate.Panel == panel)
                .SelectMany(plate => plate.Fields.Select(field => (plate, field))))
            {
                Term required = field.Loads.Select(load => StiffenerFormulas.Modulus(
                    span,
                    HalfPitch(s2, s3, depth),
                    load.At(field.LoadPoint),
                    StiffenerFormulas.MomentFactor(Fixity.ContinuousLongitudinal),
                    LongitudinalStress.Of(
                        section.Section,
                        panel,
                        field.Girths.Middle,
                        plate.Material.K,
                        load.Kind))).DefaultIfEmpty(15).Aggregate(Governing);
                Strength(findings, plate.Findings, plate.Thickness, field.Corrosion, s2, s3, depth, required);
            }
        }
    }

    /// <summary>One flange and the run of one web.</summary>
    public static Term HalfPitch(Term s2, Term s3, Term depth) =>
        (s2 + Sqrt(Max(Square(s3) - Square(depth), 0))).Named("s1", Unit.M, "half the pitch of the corrugations", "hull/9.3.3.2");

    private static void Strength(
        MemberFindings findings, MemberFindings plate, Term t, Term corrosion, Term s2, Term s3, Term depth, Term required)
    {
        Term modulus = DetailFormulas.TrapezoidModulus(1000 * depth, t - corrosion, s2, s3);
        findings.Require(
            StiffenerStrength.Id, Quantity.Modulus, modulus.AtLeast(required, Unit.Cm3).Mended("deepen the corrugations"));
        plate.Require(
            Buckling,
            "thickness against buckling",
            t.AsThickAs(BulkheadFormulas.Thickness(s2, s3) * BulkheadFormulas.Relief(required, modulus), "with the relief"));
    }
}
