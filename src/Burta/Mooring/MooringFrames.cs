using Burta.Findings;
using Burta.Geometry;
using Burta.Hull;
using Burta.Hull.Members;
using Burta.Ships;
using static Burta.Mooring.MooringFormulas;

namespace Burta.Mooring;

/// <summary>Transverse side frames (20/P 5.1, 5.2, 5.5).</summary>
internal static class MooringFrames
{
    public static void Check(MooredSide side)
    {
        foreach (PanelStiffener frame in side.Members.Frames.Where(frame => frame.Panel.Role == PanelRole.Side))
        {
            var heights = new Extent(frame.Bay!.Reach.Bottom, frame.Bay.Reach.Top);
            if (side.Pressure(heights) is { } pressure)
            {
                Modulus(
                    side,
                    frame,
                    FrameModulus(Factor(frame), pressure, frame.MainSpacing, frame.Member.Span, frame.Beam.Material.Re));
                AsHullRules(side, frame);
            }
        }
    }

    [Clause("cwm/5.1", "no transverse frame lies in a zone")]
    [Clause("cwm/5.2", "no intermediate frame lies in a zone")]
    private static void Modulus(MooredSide side, PanelStiffener frame, Term alone)
    {
        Term w0 = alone.Named("W0", Unit.Cm3, "frame without intermediate frames");
        PanelStiffener? intermediate = side.Members.IntermediateBeside(frame);
        Extent run = frame.Panel.Intermediates is { } girths ? frame.Panel.HeightsOf(girths) : default;
        if (intermediate is not null && run.Overlaps(side.Heights))
        {
            side.Of(intermediate.Findings)
                .Require("cwm/5.2", Quantity.Modulus, intermediate.Beam.Has(IntermediateModulus(w0)).WithoutAllowance());
        }

        // A fender may strike anywhere in the zones, so the credit needs intermediate frames all through them.
        if (intermediate is not null && run.Covers(frame.Heights.Within(side.Heights)))
        {
            Term required = MainFrameModulus(
                w0, intermediate.Beam.Gross.Named("W1", Unit.Cm3, "intermediate frame as built"));
            side.Of(frame.Findings).Require("cwm/5.2", Quantity.Modulus, frame.Beam.Has(required).WithoutAllowance());
        }
        else
        {
            Term required = alone.Noting(
                intermediate is null
                    ? null
                    : "The intermediate frames get no credit, as they do not run through all the zones in this span.");
            side.Of(frame.Findings).Require("cwm/5.1", Quantity.Modulus, frame.Beam.Has(required).WithoutAllowance());
        }
    }

    [Clause("cwm/5.5", "no frame or longitudinal lies in a zone")]
    public static void AsHullRules(MooredSide side, PanelStiffener frame) =>
        side.Of(frame.Findings)
            .Repeat(frame.Findings, "cwm/5.5", clause =>
                Clauses.IsUnder(clause, "hull/13.5.2")
                || (Clauses.IsUnder(clause, "hull/7.3.3") && clause != "hull/7.3.3.2"));

    public static Term Factor(PanelStiffener frame)
    {
        var (member, trace) = (frame.Member, frame.Section.Trace);
        Stringers? stringers = frame.Panel.Panel.Stringers.Value;
        int inSpan = frame.Panel.StringerGirths.Count(frame.Bay!.Girths.Widened(-PlanarMap.Tolerance).Contains);
        Term Count(StringerKind kind) =>
            trace.Of(
                stringers?.Kind == kind ? inSpan : 0,
                "n",
                Unit.None,
                $"{kind.Word()} stringers in the span",
                frame.Panel.Panel.Stringers.IsStated ? Origin.Derived : Origin.Assumed);
        Term ratio = trace.Derived(
            (stringers?.Profile.WebHeight ?? 0) / frame.Beam.Profile.WebHeight,
            "ratio",
            Unit.None,
            "web depth of the stringer over that of the frame");
        return FrameFactor(
            IntercostalFactor(Count(StringerKind.Intercostal), ratio, member.Span, frame.MainSpacing),
            ContinuousFactor(Count(StringerKind.Continuous)),
            CurveFactor(frame, hasStringers: inSpan > 0));
    }

    private static Term CurveFactor(PanelStiffener frame, bool hasStringers)
    {
        Trace trace = frame.Section.Trace;
        if (frame.Panel.Panel.Frames.Value!.CurvatureFactor is { } given)
        {
            return trace.Of(given, "K3", Unit.None, "credit for the curve of the frame", Origin.Overridden);
        }

        Polyline reach = frame.Bay!.Reach;
        Polyline down = reach.Start.Z > reach.End.Z ? reach : reach.Between(reach.Length, 0);
        Point chord = down.End - down.Start;
        double[] offsets =
        [
            .. down.Points.Select(point => chord.Direction.Cross(point - down.Start) * Math.Sign(down.Start.Y)),
        ];
        Term f = trace.Derived(
            Math.Round(Math.Abs(down.Tangent(0).Cross(chord)), 3),
            "f",
            Unit.M,
            "from the lower support to the tangent at the upper one");
        Term f1 = trace.Derived(
            Math.Round(offsets.Max(Math.Abs), 3), "f1", Unit.M, "greatest offset of the frame from its chord");
        Term l = trace.Derived(chord.Length, "l", Unit.M, "chord of the frame");
        Term k3 = hasStringers ? CurvatureWithStringers(f, f1, l) : Curvature(f, f1, l);

        // The credit is that of an arch, which a hollow frame is not.
        return k3 <= 0 ? Term.Missing($"{frame.Member.Key}.curvature-factor")
            : offsets.Min() < -0.002 ? Min(k3, 1).Named("K3", Unit.None, "no credit for a hollow frame")
            : k3;
    }
}
