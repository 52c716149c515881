using Burta.Findings;
using Burta.Hull.Brackets;
using Burta.Hull.Members;
using Burta.Ships;
using static Burta.Hull.Buckling.BucklingFormulas;

namespace Burta.Hull.Buckling;

/// <summary>The clauses of chapter 13 whose stresses come from an analysis to chapter 14.</summary>
[Clause(Combined, NoPanel)]
[Clause("hull/13.3.2.6", NoPanel)]
[Clause("hull/13.3.2.9", NoPanel)]
[Clause("hull/13.4.3.6", NoPanel)]
[Clause("hull/13.4.3.7", NoPanel)]
[Clause("hull/13.4.3.8", NoOpening)]
[Clause("hull/13.4.3.9", NoOpening)]
[Clause("hull/13.4.3.10", "no such opening has a ring")]
[Clause("hull/13.4.3.11", "no such opening has flat bars beside it")]
[Clause(Edge, "the file names no analysed bracket")]
[Clause(Joint, "the file names no joint of girders without a bracket")]
internal static class AnalysedStresses
{
    private const string Combined = "hull/13.3.2.5";
    private const string Edge = "hull/13.8.3.4";
    private const string Joint = "hull/13.8.3.5";
    private const string NoPanel = "the file names no field under combined stresses";
    private const string NoOpening = "no field under combined stresses has an opening";

    public static void Check(HullCheck hull)
    {
        MemberFindings ship = hull.Ledger.Ship;
        if (hull.Ship.Ship.Analysis.OrNeed(ship, "analysis", Combined, Edge, Joint) is not { } analysis)
        {
            return;
        }

        foreach (StressedPanel panel in analysis.Panels.Each(ship, "analysis.panels", Combined))
        {
            MemberFindings findings = hull.Ledger.For($"analysis/{panel.Name}");
            Piece[] pieces = [.. hull.Pieces.Where(piece => piece.Id == panel.Member)];
            if (pieces.Length == 0)
            {
                findings.Need(hull.NoSuchMember($"analysis.panels.{panel.Name}.member", panel.Member), Combined);
            }

            Array.ForEach(pieces, piece => Check(panel, piece, findings));
        }

        foreach (StressedBracket bracket in analysis.Brackets.Each(ship, "analysis.brackets", Edge))
        {
            Term allowed = BracketFormulas.EdgeStress(
                bracket.Allowable, bracket.IsIntegral ? BracketMake.Integral : BracketMake.WeldedOn);
            hull.Ledger.For($"analysis/{bracket.Name}").Require(Edge, "stress at the free edge", bracket.Stress
                .AtMost(
                    Min(allowed, 200 * hull.Ship.MaterialOf(bracket.Steel).K),
                    Unit.MPa,
                    "and no more than the 200k of 14.5.3.3"));
        }

        foreach (Corner corner in analysis.Corners.Each(ship, "analysis.corners", Joint))
        {
            var (a, b) = (corner.First, corner.Second);
            hull.Ledger.For($"analysis/{corner.Name}")
                .Require(Joint, Quantity.Thickness, corner.Thickness.AsThickAs(BracketFormulas.CornerWeb(
                a.Stress,
                b.Stress,
                a.Shear,
                b.Shear,
                a.FlangeArea,
                b.FlangeArea,
                a.Depth,
                b.Depth,
                a.Web,
                b.Web,
                hull.Ship.MaterialOf(corner.Steel).K)));
        }
    }

    private static void Check(StressedPanel panel, Piece piece, MemberFindings findings)
    {
        var (s, l, net) = (panel.Width, panel.Length, PlateBuckling.Net(piece));
        var (pressed, sheared) = panel.Hole is { } hole ? Reductions(hole, piece.Thickness, s, l) : (1, 1);
        Term Reduced(Term stress, Term factor, string symbol) =>
            (panel.Hole is null ? stress : factor * stress)
                .Named(symbol, Unit.MPa, "elastic buckling stress under that stress alone");

        // The stresses are taken as uniform, and the long edges as held by flat bars, which is the worst of each.
        Term lambda = Interaction(
            panel.Along,
            panel.Across,
            panel.Shear,
            Reduced(Elastic(AlongStiffeners(1), piece.Material.E, net, s), pressed, "sigmaxE"),
            Reduced(Elastic(AcrossStiffeners(EdgeSupport.FlatBar, s, l, 1), piece.Material.E, net, s), pressed, "sigmayE"),
            Reduced(PlateBuckling.InShear(piece, s, l), sheared, "tauE"));
        Term design = Equivalent(panel.Along, panel.Across, panel.Shear);
        Term critical = design.Value == 0
            ? piece.Material.Re
            : CriticalEquivalent(
                ElasticEquivalent(lambda * Max(panel.Along, 0), lambda * Max(panel.Across, 0), lambda * Abs(panel.Shear)),
                piece.Material.Re);
        findings.Require(
            Combined,
            "buckling stress, combined",
            critical.AtLeast(design, Unit.MPa).Mended("use a thicker plate, or divide the field"));
    }

    private static (Term Pressed, Term Sheared) Reductions(PanelHole hole, Term t, Term s, Term l)
    {
        var (c, d) = (hole.Along, hole.Across);
        double shape = Math.Round(c.Value / d.Value, 6);
        Term pressed = (shape switch
        {
            1 => Min(RoundOpening(TableRow.Row1, d, s), RoundOpening(TableRow.Row2, d, s)),
            >= 1.25 and <= 2 when d / s <= 0.7 => Min(OvalOpening(TableRow.Row3, l, s), OvalOpening(TableRow.Row4, l, s)),
            >= 0.5 and <= 0.8 when d / s <= 0.75 => Min(OvalOpening(TableRow.Row5, l, s), OvalOpening(TableRow.Row6, l, s)),
            _ => Term.Unknown(Gap.Review("the opening lies outside the ranges of table 13.4.3.8")),
        }).Noting("The load arrows of table 13.4.3.8 are lost; the lower of each pair of rows is used for both directions.");
        Term sheared = OpeningInShear(c, d, l, s);
        Term Whole() => ((Term)1).Named("rk", Unit.None, "no reduction, for the ring", "hull/13.4.3.10");
        bool IsStout(FlatBar bar) => bar.Thickness >= t && bar.Height >= 4 * bar.Thickness.Value;
        return hole switch
        {
            { Ring: { } ring } when ring.Thickness >= 2 * t.Value && ring.Height >= 4 * t.Value =>
                (IsStout(ring) ? Whole() : pressed, Whole()),
            { Ring: { } ring } when IsStout(ring) => (Whole(), Min(sheared * RingCredit(c, d, l, s), 1)),
            { Bars: { } bars } when bars.Thickness >= t && bars.Height >= 4 * t.Value =>
                (pressed, sheared * BarsCredit(d, s, bars.Height, bars.Thickness)),
            _ => (pressed, sheared),
        };
    }
}
