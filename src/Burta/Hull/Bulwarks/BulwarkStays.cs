using Burta.Findings;
using Burta.Hull.Members;
using Burta.Ships;

namespace Burta.Hull.Bulwarks;

/// <summary>The rail, the stays and the foot of a bulwark (10.5.1.3, 10.5.3, 10.5.5).</summary>
[Clause("hull/10.5.1.3", "no bulwark is welded to the sheer strake")]
[Clause("hull/10.5.3.1", BulwarkStrength.NoBulwark)]
[Clause("hull/10.5.5.1", BulwarkStrength.NoBulwark)]
[Clause("hull/10.5.5.2", BulwarkStrength.NoBulwark)]
[Clause("hull/10.5.5.3", BulwarkStrength.NoBulwark)]
[Clause("hull/10.5.5.4", BulwarkStrength.NoBulwark)]
[Clause("hull/10.5.5.5", BulwarkStrength.NoBulwark)]
internal static class BulwarkStays
{
    public static void Check(SectionMembers section, Bulwark bulwark)
    {
        var (file, findings) = (section.Layout.Section, BulwarkStrength.Of(section));
        Term t = section.Ship.Thickness(bulwark.Thickness, "thickness of the bulwark");
        findings.Require("hull/10.5.3.1", "thickness of the rail", bulwark.Rail.AsThickAs(t + 1, "1 mm more than the plating"));
        if (bulwark.Welded.OrNeed(findings, file.Key("bulwark.welded-to-sheer"), "hull/10.5.1.3") is { } welded)
        {
            findings.Require("hull/10.5.1.3", "radius at the sheer strake", welded.Radius.AtLeast(100, Unit.Mm));
        }

        if (bulwark.Stays is not { } stays)
        {
            findings.Need(
                file.Key("bulwark.stays"),
                [.. Register.Of(typeof(BulwarkStays)).Where(id => Clauses.IsUnder(id, "hull/10.5.5"))]);
            return;
        }

        MemberFindings part = section.Part(
            "bulwark/stays", $"{Words.Figure(stays.Width.Value)}x{Words.Figure(stays.Thickness.Value)}");
        part.Require("hull/10.5.5.1", "width at the deck", stays.Width.AtLeast(
            BulwarkFormulas.StayWidth(
                section.Ship.L0,
                BulwarkStrength.StaySpacing(section, bulwark),
                bow: section.Section.Station > 0.43,
                deckcargo: file.Panels.Any(panel => panel.Load > 0),
                welded: bulwark.Welded.Value is not null,
                section.Ship.Trace.Given(bulwark.Height, "h", Unit.M, "height of the bulwark")),
            Unit.Mm));
        part.Require("hull/10.5.5.2", Quantity.Thickness, stays.Thickness.AsThickAs(t + 1, "1 mm more than the plating"));
        part.Require("hull/10.5.5.3", "least flange width", stays.Flange.AtLeast(60, Unit.Mm));
        part.Require("hull/10.5.5.3", "greatest flange width", stays.Flange.AtMost(90, Unit.Mm));
        part.Require("hull/10.5.5.4", "width of the holes", stays.Holes.AtMost(stays.Width / 2, Unit.Mm, "half the stay"));
        Comparison gangway = (stays.AtGangways.IsKnown ? stays.AtGangways : stays.Thickness)
            .AsThickAs(1.25 * t, "a quarter more than the plating");
        part.Require(
            "hull/10.5.5.5", "thickness at a gangway", gangway.IsMet ? gangway : gangway with { Actual = stays.AtGangways });
    }
}
