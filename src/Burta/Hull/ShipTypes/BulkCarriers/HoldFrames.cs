using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Members;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using Burta.Ships.Layout;
using static Burta.Hull.ShipTypes.BulkCarriers.BulkFormulas;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>The frames and the shell of a single side, between the hopper and the topside tank (20.5, 20.12.2.5).</summary>
internal sealed class HoldFrames(BulkShip bulk, SectionMembers section, Hold hold, PanelStiffener frame)
{
    private const string None = "no hold has a single side beside a hopper or a topside tank";
    private const string Brackets = "hull/20.5.4";
    private const string Shape = "hull/20.5.5";
    private const string Welds = "hull/20.5.7";
    private const string Grade = "hull/20.12.2.5";

    private readonly Beam beam = frame.Beam;
    private readonly MemberFindings findings = frame.Findings;
    private readonly Term leastWeb = FrameWeb(bulk.Ship.L0, hold.IsForemost);

    private Trace Trace => bulk.Trace;

    private Profile Profile => beam.Profile;

    private bool IsSymmetric => Profile.Kind == ProfileKind.Tee;

    private Term Span =>
        Trace.Derived(Math.Max(frame.Bay!.Reach.Chord, frame.Member.Span.Value), "h", Unit.M, "full span, without brackets");

    private Term Flange => bulk.Ship.Thickness(Profile.FlangeThickness, "thickness of the flange");

    private IEnumerable<(StiffenerEnd End, FrameBracket Which)> Ends =>
        frame.Member.Ends is { } ends ? [(ends.Lower, FrameBracket.Lower), (ends.Upper, FrameBracket.Upper)] : [];

    [Clause("hull/20.5.8", None)]
    public static void Check(BulkShip bulk, SectionMembers section, Hold hold)
    {
        SectionLayout layout = section.Layout;
        bool hasTanks = layout.WithRole(PanelRole.Hopper).Concat(layout.WithRole(PanelRole.Topside)).Any();
        bool applies = hasTanks && bulk.Applies("hull/20.5");
        Plate[] shell = [.. section.Plates.Where(
            plate => plate.Role == PanelRole.Side && plate.Fields.Any(field => Hold.Bounds(field.Stretch)))];
        foreach (Plate plate in applies ? shell : [])
        {
            plate.Require("hull/20.5.8", SingleSide(bulk.Ship.L0));
        }

        foreach (PanelLayout side in shell.Select(plate => plate.Panel).Distinct().Where(side => side.Panel.Frames.Value is null))
        {
            string[] clauses = [.. applies ? ["hull/20.5.3", Brackets, Shape, Welds] : (string[])[], Grade];
            bulk.Findings.Need(side.Key("frames"), [.. clauses.Where(bulk.Applies)]);
        }

        foreach (PanelStiffener frame in section.Frames.Where(
            one => one.Panel.Role == PanelRole.Side && one.Member.Inside.Space == hold.Space))
        {
            var checks = new HoldFrames(bulk, section, hold, frame);
            if (applies)
            {
                checks.Web();
                checks.Section();
                checks.EndBrackets();
                checks.Throats();
                checks.Tripping();
            }

            if (bulk.Applies(Grade))
            {
                checks.Toughness();
            }
        }
    }

    [Clause("hull/20.5.3", None)]
    private void Web() => findings.Require("hull/20.5.3", "web thickness", beam.Web.AsThickAs(leastWeb));

    [Clause(Shape, None)]
    private void Section()
    {
        Term k = beam.Material.K;
        Term depth = Trace.Given(Profile.WebHeight, "d", Unit.Mm, "depth of the web");
        findings.Require(Shape, "slenderness of the web", (depth / beam.Web).Named("d/tw", Unit.None, "slenderness of the web")
            .AtMost(WebSlenderness(IsSymmetric ? FrameFlange.Symmetric : FrameFlange.Asymmetric, k), Unit.None));
        if (Profile.Kind is not (ProfileKind.BulbFlat or ProfileKind.FlatBar) && Profile.FlangeThickness > 0)
        {
            Term outstand = Trace.Derived(
                (Profile.FlangeWidth - Profile.Web) / (IsSymmetric ? 2 : 1), "b", Unit.Mm, "outstand of the flange");
            findings.Require(Shape, "outstand of the flange", outstand.AtMost(Outstand(Flange, k), Unit.Mm));
        }

        foreach (var (end, which) in Ends.Where(one => one.End.Radius is not null))
        {
            Term width = Trace.Given(end.Flange ?? Profile.FlangeWidth, "bf", Unit.Mm, "width of the flange");
            findings.Require(
                Shape,
                which == FrameBracket.Lower ? "radius of the lower bracket" : "radius of the upper bracket",
                Trace.Given(end.Radius!.Value, "r", Unit.Mm, "radius as built").AtLeast(FlangeRadius(width, Flange), Unit.Mm));
        }

        bool? mustBeIntegral = beam.Material.Steel.IsHigherStrength ? true : BulkScope.IsAsLongAs(bulk.Ship.Particulars, 190);
        bool isIntegral = IsSymmetric && Ends.All(one => one.End.Radius is not null);
        bool isDrawn = frame.Member.Ends is not null && Ends.All(one => one.End.Arm is not null);
        if (mustBeIntegral != false)
        {
            findings.Require(
                Shape,
                "symmetric, with integral brackets",
                IsSymmetric && !isDrawn ? null : isIntegral ? true : !mustBeIntegral,
                "use a tee whose flange curves into each bracket, and give the radius",
                mustBeIntegral is null ? "ship.load-line-length" : frame.Member.BracketsKey);
        }
    }

    [Clause(Brackets, None)]
    private void EndBrackets()
    {
        Stiffener member = frame.Member;
        findings.Need(member.BracketsKey, member.Ends is null ? [Brackets] : []);
        findings.Refer(Brackets, "the brackets need soft toes, and backing brackets on longitudinals that span from web to web");
        Term middle = member.Loads.Select(load => StiffenerStrength.Required(member, load, lenient: false)).Aggregate(Governing);
        foreach (var (end, which) in Ends)
        {
            if (end is not { Arm: { } arm, Depth: { } depth, Thickness: { } t })
            {
                findings.Require(
                    Brackets, "end brackets are fitted", end.Kind == EndKind.Bracketed ? null : false, "fit end brackets",
                    member.BracketsKey);
                continue;
            }

            string name = which.Word();
            Term thickness = bulk.Ship.Thickness(t, "thickness of the bracket");
            findings.Require(
                Brackets, $"thickness of the {name} bracket", thickness.AsThickAs(Bracket(which, beam.Web, leastWeb)));
            findings.Require(Brackets, $"length of the {name} bracket", Trace.Given(arm, "a", Unit.M, "arm along the frame")
                .AtLeast(0.125 * Span, Unit.M, "an eighth of the span"));
            findings.OrRefer(
                Brackets,
                $"depth of the {name} bracket",
                Trace.Given(depth, "b", Unit.M, "depth of the bracket, with the frame").AtLeast(
                    1.5 * Trace.Given(Profile.WebHeight / 1000, "d", Unit.M, "depth of the web"), Unit.M,
                    "half as deep again as the web"),
                $"a bracket of '{findings.Id}' is shallower than figure 20.5.4-2 has it in general");
            findings.Require(
                Brackets, $"section modulus at the {name} end", (beam with { Profile = Through(end, 1000 * depth, t) })
                .Carries(AtBracket(middle)).Mended("deepen the bracket"));
        }
    }

    // An integral bracket is the frame's own web and flange; a separate one is no stronger than the thinner of the two webs.
    private Profile Through(StiffenerEnd end, double depth, double t)
    {
        double height = Math.Max(depth, Profile.Height);
        return end.Radius is not null && Profile.FlangeThickness > 0
            ? Profile.Built(
                ProfileKind.Tee, height - Profile.FlangeThickness, t, end.Flange ?? Profile.FlangeWidth, Profile.FlangeThickness)
            : end.Flange is { } width ? Profile.Built(ProfileKind.BuiltAngle, height - t, Math.Min(t, Profile.Web), width, t)
            : Profile.FlatBar(height, Math.Min(t, Profile.Web));
    }

    // Each zone's throat must do for the thickest pair of plates that it joins.
    [Clause(Welds, None)]
    private void Throats()
    {
        if (hold.Given.FrameWelds is not { } welds)
        {
            findings.Need(hold.Key("frame-welds"), Welds);
            return;
        }

        double shell = frame.Plates.Select(plate => plate.Thickness.Value).Append(Profile.IsBuilt ? Profile.FlangeThickness : 0)
            .Max();
        double tanks = section.Plates.Where(plate => plate.Role is PanelRole.Hopper or PanelRole.Topside
            && plate.Strake.Heights.Widened(0.01).Overlaps(frame.Heights)).Select(plate => plate.Thickness.Value).Append(shell)
                .Max();
        Term web =
            bulk.Ship.Thickness(Ends.Select(one => one.End.Thickness ?? 0).Append(Profile.Web).Max(), "thickest web or bracket");
        findings.Require(Welds, "throat at the ends", welds.Ends.AtLeast(
            Throat(FrameZone.A, web, bulk.Ship.Thickness(tanks, "thickest plate that it joins")), Unit.Mm));
        findings.Require(Welds, "throat at mid-span", welds.Middle.AtLeast(
            Throat(FrameZone.B, beam.Web, bulk.Ship.Thickness(shell, "thickest plate that it joins")), Unit.Mm));
    }

    [Clause("hull/20.5.6", "the foremost hold has no asymmetric frames")]
    private void Tripping()
    {
        if (hold.IsForemost && !IsSymmetric)
        {
            Fitted<TrippingBrackets> brackets = frame.Panel.Panel.Frames.Value!.TrippingBrackets;
            findings.Require(
                "hull/20.5.6",
                "tripping brackets are fitted",
                brackets.IsStated ? brackets.Value is not null : null,
                "fit them at every second frame",
                $"{frame.Member.Key}.tripping-brackets");
        }
    }

    [Clause(Grade, "no hold has a single side")]
    private void Toughness()
    {
        const int D = 2;
        const string Advice = "use grade D or DH";
        if (section.Frames.Any(other => other.Member.Inside == frame.Member.Inside && other.Panel.Role == PanelRole.Side
            && other.Heights.From < frame.Heights.From - 0.01))
        {
            return;
        }

        findings.Require(Grade, "the lower end is of grade D", (hold.Given.FrameFeet ?? beam.Material.Steel).Rank >= D, Advice);
        Extent belt = new Extent(frame.Heights.From, frame.Heights.From).Widened(0.125 * Span.Value);
        foreach (Plate plate in section.Plates.Where(plate => plate.Panel.Panel.IsShell && plate.Strake.Heights.Overlaps(belt)))
        {
            plate.Findings.Require(Grade, "it is of grade D at the frames' feet", plate.Material.Steel.Rank >= D, Advice);
        }
    }
}
