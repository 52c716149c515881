using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Members;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using static Burta.Hull.Brackets.BracketFormulas;

namespace Burta.Hull.Brackets;

/// <summary>The brackets at the ends of stiffeners and girders (13.8). Each is of its member's steel.</summary>
[Clause(Sniped, "no stiffener is sniped")]
internal static class EndBrackets
{
    public const string Sniped = "hull/13.8.2.8";

    private const string NoBracket = "no stiffener has end brackets";
    private const string NoGirderBracket = "no girder has end brackets";

    [Clause("hull/13.8.2.4", NoBracket)]
    [Clause("hull/13.8.2.5", NoBracket)]
    public static void OfStiffener(Stiffener member)
    {
        if (member.Ends is not { } ends || !(HasBracket(ends.Lower) || HasBracket(ends.Upper)))
        {
            return;
        }

        var (beam, findings) = (member.Beam, member.Findings);
        Term w = member.Loads.Select(load => StiffenerStrength.Required(member, load, lenient: false)).DefaultIfEmpty(15)
            .Aggregate(Governing);
        foreach (Bracket bracket in Of(member, "hull/13.8.2.4", "hull/13.8.2.5"))
        {
            bool flanged = bracket.End.Flange is not null;
            BracketJoint joint = bracket.End.Joint ?? BracketJoint.OtherStiffenerJoint;
            Term net = (bracket.Thickness - beam.WebCorrosion).Named("tw", Unit.Mm, "net thickness of the bracket");
            Term least = Thickness(w, flanged, beam.Material.Re, beam.Material.Re);
            findings.Require("hull/13.8.2.4", $"net thickness of the {bracket.Which} bracket", joint == BracketJoint.WeldedInLine
                ? net.AsThickAs(least)
                : net.AsThickAs(Max(least, beam.Web - beam.WebCorrosion), "and no less than the stiffener's net web"));
            Term arm = Arm(w, net, flanged, member.Ship.Trace.Given(beam.Profile.Height, "hu", Unit.Mm, "depth of the stiffener"), joint)
                .Noting(
                    bracket.End.Joint is null
                        ? "Assumed: the bracket's joint is of the kind that needs the longest arm, as the file names none."
                        : null);
            findings.Require(
                "hull/13.8.2.5",
                $"mean arm of the {bracket.Which} bracket",
                ((bracket.Arm + bracket.Depth) / 2).AtLeast(arm, Unit.Mm));
            findings.Require(
                "hull/13.8.2.5",
                $"shorter arm of the {bracket.Which} bracket",
                Min(bracket.Arm, bracket.Depth).AtLeast(0.8 * arm, Unit.Mm));
            if (bracket.FreeEdge > 50 * net.Value)
            {
                findings.Require(
                    "hull/13.8.2.5",
                    $"flange of the {bracket.Which} bracket",
                    bracket.Flange.AtLeast(FlangeWidth(w).For(bracket.FreeEdge), Unit.Mm));
            }

            if (bracket.End.Radius is { } radius && beam.Profile.FlangeThickness > 0)
            {
                Term outstand = member.Ship.Trace.Derived(
                    beam.Profile.FlangeWidth / (beam.Profile.Kind == ProfileKind.Tee ? 2 : 1),
                    "b1",
                    Unit.Mm,
                    "outstand of the flange");
                findings.Require(
                    "hull/13.8.2.5",
                    $"radius of the {bracket.Which} bracket",
                    member.Ship.Trace.Given(radius, "r", Unit.Mm, "radius as drawn")
                    .AtLeast(
                        Radius(outstand, member.Ship.Thickness(beam.Profile.FlangeThickness, "thickness of the flange")),
                        Unit.Mm));
            }
        }

        Continuity(member);
    }

    [Clause("hull/13.8.3.2", NoGirderBracket)]
    [Clause("hull/13.8.3.3", NoGirderBracket)]
    public static void OfGirder(Stiffener girder, bool onDeckOrBottom)
    {
        const string Edge = "hull/13.8.3.2";
        MemberFindings findings = girder.Findings;
        findings.Need($"{girder.Key}.ends", girder.Ends is null ? [Edge, "hull/13.8.3.3"] : []);
        foreach (Bracket bracket in Of(girder, Edge, "hull/13.8.3.3"))
        {
            Term area = EdgeArea(bracket.FreeEdge / 1000, bracket.Thickness);
            bool isLong = bracket.FreeEdge > 1500;
            findings.Require(Edge, $"thickness of the {bracket.Which} bracket", bracket.Thickness.AsThickAs(girder.Beam.Web));
            findings.Require(
                Edge,
                $"flange area of the {bracket.Which} bracket",
                (bracket.Flange * bracket.Thickness / 100).AtLeast(isLong ? 0.6 * area : area, Unit.Cm2));
            if (isLong)
            {
                findings.Require(Edge, $"stiffener of the {bracket.Which} bracket", girder.Ship.Trace
                    .Given(
                        bracket.End.EdgeStiffener,
                        "A",
                        Unit.Cm2,
                        "area of the edge stiffener",
                        $"{girder.Key}.ends.{bracket.Which}.edge-stiffener")
                    .AtLeast(0.4 * area, Unit.Cm2));
            }

            Term w = findings.Greatest(Quantity.Modulus, Clauses.IsBasic);
            Term arm = GirderArm(
                w.IsKnown || w.HasGaps ? w : 0,
                bracket.Thickness,
                onDeckOrBottom ? BracketedGirder.BottomOrDeck : BracketedGirder.Other);
            findings.Require(
                "hull/13.8.3.3", $"arm of the {bracket.Which} bracket", Min(bracket.Arm, bracket.Depth).AtLeast(arm, Unit.Mm));
        }
    }

    // Where the longitudinal stops short of the bulkhead, the bracket stands alone.
    [Clause("hull/13.8.2.2", "no longitudinal is joined through brackets")]
    private static void Continuity(Stiffener member)
    {
        const string Id = "hull/13.8.2.2";
        foreach (Bracket bracket in member.Run == Run.Longitudinal ? Of(member, Id) : [])
        {
            var (depth, t) = (bracket.Depth.Value, bracket.Thickness.Value);
            Profile section = bracket.End.Flange is { } flange
                ? Profile.Built(ProfileKind.BuiltAngle, depth - t, t, flange, t)
                : Profile.FlatBar(depth, t);
            member.Findings.Require(
                Id,
                $"section modulus at the {bracket.Which} bracket",
                (member.Beam with { Profile = section }).Gross.AtLeast(member.Beam.Gross, Unit.Cm3));
            member.Findings.Require(Id, $"shear area at the {bracket.Which} bracket", (bracket.Depth * bracket.Thickness / 100)
                .AtLeast(member.Beam.Profile.WebHeight * member.Beam.Web / 100, Unit.Cm2, "web area of the longitudinal"));
        }
    }

    private static bool HasBracket(StiffenerEnd end) => end.Kind == EndKind.Bracketed || end.Arm is not null;

    private static IEnumerable<Bracket> Of(Stiffener member, params string[] clauses)
    {
        foreach (var (which, end) in member.Ends is { } ends ? new[] { ("lower", ends.Lower), ("upper", ends.Upper) } : [])
        {
            if (end is { Arm: not null, Depth: not null, Thickness: not null })
            {
                yield return new Bracket(member.Ship.Trace, which, end, member.Beam.Profile.Height);
            }
            else if (end.Kind == EndKind.Bracketed)
            {
                member.Findings.Need(member.BracketsKey, clauses);
            }
        }
    }

    private sealed record Bracket(Trace Trace, string Which, StiffenerEnd End, double MemberDepth)
    {
        public Term Arm => Trace.Given(1000 * End.Arm!.Value, "a1", Unit.Mm, "arm along the member");

        public Term Depth => Trace.Given(1000 * End.Depth!.Value, "a2", Unit.Mm, "arm square to the plating");

        public Term Thickness => Trace.Given(End.Thickness!.Value, "t", Unit.Mm, "thickness of the bracket");

        public Term Flange => Trace.Given(End.Flange ?? 0, "b", Unit.Mm, "width of the bracket's flange");

        public Term FreeEdge =>
            Trace.Derived(
                double.Hypot(Arm.Value, Math.Max(Depth.Value - MemberDepth, 0)), "lw", Unit.Mm, "free edge of the bracket");
    }
}
