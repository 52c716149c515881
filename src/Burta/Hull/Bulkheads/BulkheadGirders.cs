using Burta.Findings;
using Burta.Hull.Details;
using Burta.Hull.Girders;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Ships;

namespace Burta.Hull.Bulkheads;

/// <summary>The stringers and webs of a transverse bulkhead, as simple girders (9.4.3).</summary>
[Clause("hull/3.2.2.6", "no girder runs across corrugations")]
internal static class BulkheadGirders
{
    public static void Check(HullCheck hull, BulkheadMembers bulkhead)
    {
        Bulkhead file = bulkhead.Bulkhead;
        Extent[] bays = [.. bulkhead.Bays];
        foreach (var (below, above) in bays.Zip(bays.Skip(1)))
        {
            Stringers set = file.Stringers!;
            double? widest = bulkhead.Sides.Where(side => side.Gap is null).Max(side => (double?)side.Breadths.Length);
            Term span =
                hull.Ship.Trace.Given(set.Span ?? file.Webs?.Spacing ?? widest, "l", Unit.M, "span", file.Key("stringers.span"));
            Term b = hull.Ship.Trace.Derived((below.Length + above.Length) / 2, "b", Unit.M, "loaded breadth");
            Girder(hull, bulkhead, "stringers", set, new(below.To, below.To), Run.Transverse, span, b);
        }

        if (file.Webs is { } webs)
        {
            Term span = hull.Ship.Trace.Overridable(webs.Span, file.Heights.Length, "l", Unit.M, "span");
            Girder(
                hull,
                bulkhead,
                "webs",
                webs,
                file.Heights,
                Run.Vertical,
                span,
                hull.Ship.Trace.Given(webs.Spacing, "b", Unit.M, "spacing of the webs", file.Key("webs.spacing")));
        }
    }

    private static void Girder(
        HullCheck hull, BulkheadMembers bulkhead, string name, GirderSet set, Extent heights, Run run, Term span, Term b)
    {
        Bulkhead file = bulkhead.Bulkhead;
        bool crosses = file.IsHorizontal == (run == Run.Vertical);
        Term carried = crosses && file.Stiffeners?.Spacing is { } spacing
            ? (span / spacing - 1).Named("n", Unit.None, "stiffeners carried")
            : 0;
        Term breadth = file.Corrugations is not null && crosses
            ? DetailFormulas.AcrossCorrugations(
                CorrugationShape.Trapezoidal, bulkhead.Plates.MinBy(plate => plate.Thickness.Value)!.Thickness, b)
            : SimpleGirders.AttachedBreadth(set.Ends, span, b, b, b, carried);
        Stiffener member = bulkhead.Member(name, set, heights, run, span, b, breadth);
        MinimumThickness.Check(member, "hull/13.2.5.3", 5, MinimumFormulas.GirderFactor(MinimumThickness.SpaceOf(member.Inside)));
        foreach (Stiffener loaded in bulkhead.Loaded(member, heights))
        {
            hull.CheckGirder(
                loaded, set, crosses && file.Stiffeners is { } passing ? [passing] : [], "hull/13.2.5.3", onDeckOrBottom: false);
        }
    }
}
