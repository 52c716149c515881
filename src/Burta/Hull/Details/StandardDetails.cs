using Burta.Findings;
using Burta.Hull.Brackets;
using Burta.Hull.Members;
using Burta.Hull.Welds;
using Burta.Ships;
using static Burta.Hull.Details.DetailFormulas;

namespace Burta.Hull.Details;

/// <summary>The yard's standard details, each against the member of the ship that asks most of it (chapters 3 and 4).</summary>
internal sealed class StandardDetails(HullCheck hull, Ships.Details details)
{
    private const string NoSnipes = "no member is sniped";
    private const string NoFlanges = "no bracket has a flange";

    public static void Check(HullCheck hull)
    {
        if (hull.Ship.Ship.Details is not { } details)
        {
            hull.Ledger.Ship.Need("details", Register.Of(typeof(StandardDetails)));
            return;
        }

        var check = new StandardDetails(hull, details);
        check.Seams();
        check.Joints();
        check.Laps();
        check.Holes();
        check.Scallops();
        check.Snipes();
        check.BracketFlanges();
    }

    private static Term Of(Term size, string id, string what = "thickness") =>
        size.Named(what == "thickness" ? "t" : "h", Unit.Mm, $"{what} of {id}");

    private static Term WebOf(Stiffener member) => Of(member.Beam.Web, member.Findings.Id);

    private static Term DepthOf(Stiffener member) => Of(member.Beam.Profile.WebHeight, member.Findings.Id, "depth");

    private MemberFindings Part(string name) => hull.Ledger.For($"details/{name}");

    [Clause("hull/3.3.1")]
    private void Seams()
    {
        const string Id = "hull/3.3.1";
        MemberFindings findings = Part("seams");
        if (details.Seams.OrNeed(findings, "details.seams", Id) is not { } seams)
        {
            return;
        }

        findings.Require(Id, "between butts", seams.Butts.AtLeast(200, Unit.Mm));
        findings.Require(Id, "from a butt to a fillet", seams.ButtToFillet.AtLeast(75, Unit.Mm));
        if (seams.ShortButtToFillet.IsKnown)
        {
            findings.Require(Id, "the same, over 2 m or less", seams.ShortButtToFillet.AtLeast(50, Unit.Mm));
        }

        findings.Require(Id, "angle between butts", seams.Angle.AtLeast(60, Unit.Deg));
        foreach (Plate plate in hull.Sections.SelectMany(section => section.Plates)
            .Where(one => one.Role == PanelRole.Side || one.Panel.Panel.IsDeck))
        {
            Term t = Of(plate.Thickness, plate.Findings.Id);
            findings.Require(Id, "from a seam to a girder", seams.ToGirders.AtLeast(SeamDistance(t, erection: false), Unit.Mm));
            findings.Require(
                Id, "the same, at erection", seams.ErectionToGirders.AtLeast(SeamDistance(t, erection: true), Unit.Mm));
        }
    }

    [Clause("hull/3.4.2.2", Beam.NoStiffener)]
    [Clause("hull/4.2.1.2")]
    [Clause("hull/4.2.3.5")]
    [Clause("hull/4.3.5", "no side has frames")]
    [Clause("hull/4.3.7", "no collar plates are fitted on girders")]
    private void Joints()
    {
        MemberFindings findings = Part("joints");
        findings.Require("hull/4.2.1.2", "taper at a step over 3 mm", details.Taper.AtLeast(3, Unit.None));
        foreach (Piece piece in hull.Pieces)
        {
            Term limit = Min(Of(piece.Thickness, piece.Id) / 2, 5)
                .Noting("Figure 4.2.3.5 is lost; of its limits, 5 and 8 mm, the lower is used.");
            findings.Require(
                "hull/4.2.3.5", "misalignment", details.Misalignment.AtMost(limit, Unit.Mm, "half the thickness, or 5 mm"));
        }

        foreach (Stiffener stiffener in hull.Stiffeners)
        {
            Term plating = Of(stiffener.Beam.Plating, $"the plating under {stiffener.Findings.Id}");
            findings.Require(
                "hull/3.4.2.2", "bare plating at an end", details.StiffenerEndGap.AtMost(BarePlating(plating), Unit.Mm));
            if (stiffener.IsMainFrame)
            {
                findings.Require(
                    "hull/4.3.5",
                    "gap under a frame",
                    details.FrameFootGap.AtMost(Min(5 * WebOf(stiffener), 50), Unit.Mm, "greatest gap"));
            }
        }

        foreach (Stiffener girder in hull.Girders)
        {
            if (details.Collars.OrNeed(findings, "details.collars", "hull/4.3.7") is { } collars)
            {
                findings.Require(
                    "hull/4.3.7",
                    "thickness of collars",
                    collars.Thickness.AsThickAs(0.75 * WebOf(girder), "three quarters of the web"));
            }
        }
    }

    [Clause("hull/4.2.2.4", "there are no lap joints")]
    private void Laps()
    {
        MemberFindings findings = Part("laps");
        if (details.Laps.OrNeed(findings, "details.laps", "hull/4.2.2.4") is { } laps)
        {
            // A lap may lie in any space, so it takes the ship's greatest corrosion addition.
            Term tk = hull.Pieces.Select(piece => piece.Corrosion).Where(one => one.IsKnown).DefaultIfEmpty(0)
                .Aggregate(Governing);
            findings.Require("hull/4.2.2.4", "overlap", laps.Overlap.AtLeast(WeldFormulas.Overlap(laps.Thickness), Unit.Mm));
            findings.Require(
                "hull/4.2.2.4", "throat", laps.Throat.AtLeast(WeldFormulas.Throat(0.4, 1, laps.Thickness - tk, tk), Unit.Mm));
        }
    }

    [Clause("hull/3.5.1.4", "no stiffener stands in a tank")]
    private void Holes()
    {
        const string Id = "hull/3.5.1.4";
        MemberFindings findings = Part("drain-holes");
        foreach (Stiffener stiffener in hull.Stiffeners.Where(one => one.Inside.IsTank && one.Run != Run.Vertical))
        {
            if (details.DrainHoles.OrNeed(findings, "details.drain-holes", Id) is { } holes)
            {
                findings.Require(Id, "height", holes.Height.AtMost(DrainHeight(DepthOf(stiffener)), Unit.Mm));
                findings.Require(Id, "length", holes.Length.AtMost(150, Unit.Mm));
                findings.Require(
                    Openings.Corners, "corner radius", holes.Radius.AtLeast(2 * WebOf(stiffener), Unit.Mm, "two thicknesses"));
            }
            else if (details.DrainHoles.IsStated)
            {
                findings.Require(Id, "holes are cut", false, "cut drain and air holes in the stiffeners of tanks");
            }
        }
    }

    [Clause("hull/4.2.3.11", "no weld is scalloped")]
    private void Scallops()
    {
        MemberFindings findings = Part("scallops");
        if (details.Scallops.OrNeed(findings, "details.scallops", "hull/4.2.3.11") is not { } scallops)
        {
            return;
        }

        findings.Require(WeldTable.Intermittent, "corner radius", scallops.Radius.AtLeast(25, Unit.Mm));
        foreach (Term depth in hull.Stiffeners.Select(DepthOf))
        {
            findings.Require(
                WeldTable.Intermittent, "height", scallops.Height.AtMost(Min(0.25 * depth, 75), Unit.Mm, "greatest height"));
            findings.Require("hull/4.2.3.11", "from an end", scallops.ToEnds.AtLeast(2 * depth, Unit.Mm, "twice the depth"));
            findings.Require(
                "hull/4.2.3.11", "from a bracket", scallops.ToBrackets.AtLeast(0.5 * depth, Unit.Mm, "half the depth"));
        }
    }

    [Clause("hull/4.3.6", NoSnipes)]
    private void Snipes()
    {
        const string Id = "hull/4.3.6";
        MemberFindings findings = Part("snipes");
        Stiffener[] sniped = [.. hull.Stiffeners.Where(one => one.Ends?.Any(EndKind.Sniped) == true)];
        if (details.Snipes.Value is not { } snipes)
        {
            findings.Need("details.snipes", sniped.Length > 0 ? [Id, EndBrackets.Sniped] : details.Snipes.IsStated ? [] : [Id]);
            return;
        }

        findings.Require(Id, "taper of the web", snipes.WebTaper.AtLeast(1.5, Unit.None));
        findings.Require(Id, "taper of the flange", snipes.FlangeTaper.AtLeast(1.5, Unit.None));
        findings.Require(Id, "nose of the flange", snipes.FlangeNose.AtMost(3, Unit.None));
        findings.Require(Id, "least nose of the web", snipes.Nose.AtLeast(10, Unit.Mm));
        findings.Require(Id, "nose of the web", snipes.Nose.AtMost(15, Unit.Mm));
        findings.Require(Id, "gap", snipes.Gap.AtMost(25, Unit.Mm));
        foreach (Stiffener stiffener in sniped)
        {
            findings.Require(
                EndBrackets.Sniped, "gap", snipes.Gap.AtMost(BracketFormulas.SnipeGap(stiffener.Beam.Plating), Unit.Mm));
            findings.Require(
                EndBrackets.Sniped, "nose", snipes.Nose.AtMost(BracketFormulas.SnipeNose(WebOf(stiffener)), Unit.Mm));
        }
    }

    [Clause("hull/4.3.3", NoFlanges)]
    [Clause("hull/4.3.4", NoFlanges)]
    private void BracketFlanges()
    {
        MemberFindings findings = Part("bracket-flanges");
        StiffenerEnd[] flanged =
        [
            .. hull.Stiffeners.Concat(hull.Girders)
            .SelectMany(one => one.Ends is { } ends ? new[] { ends.Lower, ends.Upper } : [])
                .Where(end => end is { Flange: not null, Thickness: not null }),
        ];
        if (details.BracketFlanges.Value is not { } flanges)
        {
            findings.Need(
                "details.bracket-flanges",
                flanged.Length > 0 || !details.BracketFlanges.IsStated ? ["hull/4.3.3", "hull/4.3.4"] : []);
            return;
        }

        Term thinnest = Of(
            flanged.Select(end => end.Thickness!.Value).Append(40).Min(), "the thinnest flanged bracket, or 40 mm");
        findings.Require("hull/4.3.3", "taper", flanges.Taper.AtLeast(1, Unit.None));
        findings.Require("hull/4.3.3", "nose", flanges.Nose.AtMost(thinnest, Unit.Mm));
        findings.Require("hull/4.3.4", "from the toe to a butt", flanges.ButtDistance.AtLeast(150, Unit.Mm));
        findings.Require("hull/4.3.4", "angle between the flanges", flanges.Angle.AtMost(45, Unit.Deg));
    }
}
