using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Buckling;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Ships;
using static Burta.Hull.Details.DetailFormulas;

namespace Burta.Hull.Girders;

/// <summary>What keeps a girder from buckling: its flange, web, holes and tripping brackets (3.5, 3.6, 13.6.4.2).</summary>
/// <param name="girder">The girder.</param>
/// <param name="set">Its entry in the file.</param>
/// <param name="slots">The depth of the stiffeners that pass through it, in mm.</param>
/// <param name="minimum">The clause of 13.2 for its parts.</param>
[Clause("hull/3.2.2.4", NotCurved)]
[Clause("hull/3.2.2.5", NotCurved)]
internal sealed class GirderProportions(Stiffener girder, GirderSet set, Term slots, string minimum)
{
    private const string NoGirder = SimpleGirders.NoGirder;
    private const string NotCurved = "no girder has a curved flange of that kind";
    private const string NoHoles = "no girder has holes in its web";
    private const string NoBrackets = "no girder has tripping brackets that this asks anything of";

    private readonly Term depth = girder.Ship.Trace.Given(girder.Beam.Profile.WebHeight, "h", Unit.Mm, "depth of the web");
    private readonly Term width = girder.Ship.Trace.Given(girder.Beam.Profile.FlangeWidth, "bm", Unit.Mm, "width of the flange");

    private MemberFindings Findings => girder.Findings;

    private Beam Beam => girder.Beam;

    private bool IsSymmetric => Beam.Profile.Kind == ProfileKind.Tee;

    /// <summary>The effective area of a curved flange, or null if it is straight.</summary>
    public static Term? CurvedFlange(GirderSet set)
    {
        if (set is not { FlangeRadius: { } radius, Profile: { FlangeThickness: > 0 } profile })
        {
            return null;
        }

        Term r = Trace.On.Given(radius, "r", Unit.Mm, "radius of the flange");
        Term bm = Trace.On.Given(profile.FlangeWidth, "bm", Unit.Mm, "width of the flange");
        Term tm = Trace.On.Given(profile.FlangeThickness, "tm", Unit.Mm, "thickness of the flange");
        Term b = Outstand(
            bm, Trace.On.Given(profile.Web, "ts", Unit.Mm, "thickness of the web"), profile.Kind == ProfileKind.Tee);
        Term c = CurvedEfficiency(CurvedCoefficient(CurvedSlenderness(b, r, tm)), r, tm, b);
        return set.TrippingBrackets.Value is { ReachFlange: true } brackets
            ? SupportedArea(r, tm, c, 1000 * brackets.Spacing, bm)
            : CurvedArea(c, bm, tm);
    }

    public void Check()
    {
        Flange();
        Web();
        Holes();
        if (Beam.Profile.FlangeThickness > 0)
        {
            Tripping();
        }
    }

    private void Least(string quantity, Term thickness) =>
        Findings.Require(minimum, quantity, thickness.AsThickAs(MinimumThickness.Of(
        girder.Ship,
        5,
        MinimumFormulas.GirderFactor(MinimumThickness.SpaceOf(girder.Inside)),
        Beam.Material,
        Beam.WebCorrosion,
        girder.Inside.IsPeakTank)));

    [Clause("hull/3.6.2.1", NoGirder)]
    [Clause("hull/3.6.2.2", NoGirder)]
    private void Flange()
    {
        foreach (StiffenerEnd? end in new[] { girder.Ends?.Lower, girder.Ends?.Upper }.Where(end => end?.Thickness is not null))
        {
            Least("thickness of the end brackets", girder.Ship.Thickness(end!.Thickness!.Value));
        }

        if (Beam.Profile.FlangeThickness > 0)
        {
            Term t = girder.Ship.Trace.Given(Beam.Profile.FlangeThickness, "tm", Unit.Mm, "thickness of the flange");
            Findings.Require("hull/3.6.2.1", "outstand of the flange", ((width - Beam.Web) / (IsSymmetric ? 2 : 1))
                .AtMost(GreatestOutstand(t, Beam.Material.Re, Beam.Material.Metal), Unit.Mm));
            Findings.Require("hull/3.6.2.2", "greatest flange thickness", t.AtMost(3 * Beam.Web, Unit.Mm, "three times the web"));
        }
    }

    [Clause("hull/3.6.3.1", NoGirder)]
    [Clause("hull/5.2.3.3", NoGirder)]
    [Clause("hull/5.2.3.4", NoGirder)]
    [Clause("hull/13.6.4.2", NoGirder)]
    [Clause("hull/16.3.3.2", "no girder stands in a cargo or ballast tank")]
    private void Web()
    {
        const string Id = "hull/3.6.3.1";
        WebStiffeners? stiffeners = set.WebStiffeners.Value;
        Comparison slender = (depth / Beam.Web).AtMost(WebSlenderness(Beam.Material.Re, Beam.Material.Metal), Unit.None)
            .Mended("stiffen the web");
        if (stiffeners is not null)
        {
            Findings.Require(Id, "the web is stiffened", true, "");
            Least("thickness of the web's stiffeners", stiffeners.Thickness);
        }
        else
        {
            Findings.Require(
                Id,
                "slenderness of the web",
                slender.IsMet || set.WebStiffeners.IsStated
                    ? slender
                    : slender with { Actual = Term.Missing($"{girder.Key}.web-stiffeners") });
        }

        Term high = stiffeners is { AreAlongFlange: true } ? Min(stiffeners.Spacing, depth / 1000) : depth / 1000;
        Term wide = stiffeners is { AreAlongFlange: false } ? stiffeners.Spacing : girder.Span;
        if (girder.Inside.Space?.Kind is SpaceKind.Ballast or SpaceKind.CargoOil)
        {
            Term p = girder.Ship.Trace.Derived(20, "p", Unit.KPa, "least pressure on a web in a tank").Citing("hull/16.3.3.2");
            Term t = PlatingFormulas.Thickness(
                PlatingFormulas.AspectFactor(high, wide), Min(high, wide), p, 160 * Beam.Material.K, Beam.WebCorrosion);
            Findings.Require("hull/13.4.2.1", "web thickness", Beam.Web.AsThickAs(t));
        }

        Term critical = BucklingFormulas.CriticalShear(
            PlateBuckling.InShear(
                Piece.Of(girder),
                Min(high, wide).Named("s", Unit.M, "shorter side of the web's field"),
                Max(high, wide).Named("l", Unit.M, "its longer side")),
            Beam.Material.Re);
        foreach (LoadCase load in girder.Loads)
        {
            Term force = (girder.Pressure(load) * girder.Spacing * girder.Span).Named("P", Unit.KN, "load on the girder");
            Findings.Require("hull/13.6.4.2", "web area against buckling in shear", (depth * Beam.Web / 100)
                .AtLeast(
                    BeamFormulas.ShearArea(
                        BeamFormulas.ShearFactor(SimpleGirders.ShapeOf(girder), SimpleGirders.EndsOf(girder)), force, critical),
                    Unit.Cm2));
        }
    }

    [Clause("hull/3.5.1.1", NoGirder)]
    [Clause("hull/3.5.1.2", NoHoles)]
    [Clause("hull/3.5.1.3", NoHoles)]
    private void Holes()
    {
        const string Id = "hull/3.5.1.1";
        Findings.Require(Id, "depth of the slots", slots.AtMost(0.4 * depth, Unit.Mm, "0.4 of the web").Mended("deepen the web"));
        if (set.Holes.OrNeed(Findings, $"{girder.Key}.holes", "hull/3.5.1.2", "hull/3.5.1.3") is not { } holes)
        {
            return;
        }

        // From 0.4 to 0.6 is for the middle of the span, in justified cases.
        Findings.Require(Id, "depth of the holes", holes.Depth.AtMost(0.6 * depth, Unit.Mm, "0.6 of the web"));
        if (holes.Depth > 0.4 * depth.Value)
        {
            Findings.Refer(Id, $"the holes of '{Findings.Id}' take over 0.4 of its web, which is allowed only about mid-span");
        }

        if (slots > 0)
        {
            Findings.Require("hull/3.5.1.2", "from a hole to a slot", holes.ToSlots.AtLeast(slots, Unit.Mm));
        }

        if (girder.Ends?.Any(EndKind.Bracketed) != false)
        {
            Findings.Require("hull/3.5.1.3", "from a hole to a bracket", holes.ToBrackets.AtLeast(depth, Unit.Mm));
        }
    }

    [Clause("hull/3.6.4.2", NoGirder)]
    [Clause("hull/3.6.4.3", NoBrackets)]
    [Clause("hull/3.6.4.4", NoBrackets)]
    [Clause("hull/3.6.4.5", NoBrackets)]
    [Clause("hull/3.6.4.6", NoBrackets)]
    private void Tripping()
    {
        string key = $"{girder.Key}.tripping-brackets";
        GirderBrackets? brackets = set.TrippingBrackets.Value;
        Comparison spacing = (brackets?.Spacing ?? girder.Span).AtMost(TrippingSpacing(width), Unit.M);
        Findings.Require(
            "hull/3.6.4.2",
            "spacing of tripping brackets",
            spacing.IsMet || set.TrippingBrackets.IsStated ? spacing : spacing with { Actual = Term.Missing(key) });
        if (brackets is null)
        {
            return;
        }

        Findings.Require("hull/3.6.4.3", "thickness of tripping brackets", brackets.Thickness.AsThickAs(RequiredWeb()));
        Least("thickness of tripping brackets", brackets.Thickness);
        Findings.Require(
            "hull/3.6.4.5", "base of tripping brackets", brackets.Base.AtLeast(depth / 2, Unit.Mm, "half their height"));
        if (width / (IsSymmetric ? 2 : 1) > 150)
        {
            Findings.Require(
                "hull/3.6.4.4",
                "tripping brackets are welded to the flange",
                brackets.ReachFlange,
                "weld them to it",
                $"{key}.welded-to-flange");
        }

        if (IsSymmetric && width > 400)
        {
            Findings.Require(
                "hull/3.6.4.4",
                "tripping brackets are backed",
                brackets.AreBacked,
                "fit a small bracket opposite each",
                $"{key}.backed");
        }

        Term area = TrippingEdge(
            Sqrt(Square(depth) + Square(brackets.Base)).Named("lk", Unit.Mm, "free edge of a tripping bracket"),
            brackets.Thickness,
            Beam.Material.Metal);
        if (!(area <= 0))
        {
            Findings.Require("hull/3.6.4.6", "edge flange of tripping brackets", brackets.EdgeArea.AtLeast(area, Unit.Cm2));
        }
    }

    // The greater of the minimum thickness and that which gives the area of 13.6.3.1.
    private Term RequiredWeb()
    {
        Term least = Findings.Greatest("web thickness", Clauses.IsBasic);
        Term area = Findings.Greatest(SimpleGirders.EndAreaName);
        return (area.IsKnown || area.HasGaps ? Greatest(least, Min(100 * area / Max(depth - slots, 1), Beam.Web)) : least)
            .Named("t", Unit.Mm, "thickness that the web needs");
    }
}
