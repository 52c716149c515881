using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Superstructures;
using Burta.Ships;

namespace Burta.Hull.Bulwarks;

/// <summary>The plating and the stay spacing of a section's bulwark (10.5).</summary>
internal static class BulwarkStrength
{
    public const string NoBulwark = "no section has a bulwark";

    /// <summary>The height that Part III asks in general.</summary>
    private const double UsualHeight = 1.0;

    public static MemberFindings Of(SectionMembers section) =>
        section.Part(
            "bulwark",
            section.Layout.Section.Bulwark.Value is { } bulwark
                ? SectionMembers.PlateSize(bulwark.Thickness, section.Ship.MaterialOf(bulwark.Steel))
                : "");

    /// <summary>The side strake that the bulwark stands on.</summary>
    public static Plate? Under(SectionMembers section) =>
        section.Plates.Where(plate => plate.Role == PanelRole.Side).MaxBy(plate => plate.Strake.Line.Top);

    public static Term StaySpacing(SectionMembers section, Bulwark bulwark) =>
        section.Section.Trace.Given(
            bulwark.StaySpacing, "a", Unit.M, "spacing of the stays", section.Layout.Section.Key("bulwark.stay-spacing"));

    [Clause("hull/10.5.2.1", NoBulwark)]
    [Clause("hull/10.5.2.2", "no bulwark is higher than the rule height")]
    [Clause("hull/10.5.2.3", "no bulwark stands on a superstructure aft, or on an upper tier")]
    [Clause("hull/10.5.4.1", NoBulwark)]
    public static void Check(SectionMembers section)
    {
        var (ship, trace, file) = (section.Ship, section.Section.Trace, section.Layout.Section);
        if (file.Bulwark.Value is not { } bulwark)
        {
            if (!file.Bulwark.IsStated)
            {
                Of(section).Need(
                    file.Key("bulwark"), [.. Register.Of(typeof(BulwarkStrength)), .. Register.Of(typeof(BulwarkStays))]);
            }

            return;
        }

        MemberFindings findings = Of(section);
        Term side = Under(section)?.Basic ?? Term.Missing(file.Key("panels") + " (a side)");
        Term ofRuleHeight = BulwarkFormulas.Thickness(ship.L0, side.Named("ts", Unit.Mm, "required of the side below"));
        double rise = section.Layout.ShellTop - section.Layout.DeckHeight;
        if (rise > 1.5 && (section.Section.Station <= 0.25 || rise > 4))
        {
            ofRuleHeight = Max(ofRuleHeight - 1, 3)
                .Named("t", Unit.Mm, "on a superstructure aft, or on an upper tier", "hull/10.5.2.3");
        }

        BulwarkStays.Check(section, bulwark);
        findings.Require("hull/10.5.2.1", Quantity.Thickness, ship.Thickness(bulwark.Thickness).AsThickAs(ofRuleHeight));

        Term height = trace.Given(bulwark.Height, "h", Unit.M, "height of the bulwark");
        Term ruleHeight = trace.GivenOrAssumed(
            bulwark.RuleHeight, UsualHeight, "hr", Unit.M, "height that Part III requires");
        if (height > ruleHeight || height >= 1.8)
        {
            Term high = BulwarkFormulas.HighThickness(height, ruleHeight, ofRuleHeight, AsWall(section, bulwark, height));
            findings.Require("hull/10.5.2.2", Quantity.Thickness, ship.Thickness(bulwark.Thickness).AsThickAs(high));
        }

        findings.Require(
            "hull/10.5.4.1",
            "spacing of the stays",
            StaySpacing(section, bulwark).AtMost(section.Section.Station > 0.43 ? 1.2 : 1.8, Unit.M));
    }

    private static Term AsWall(SectionMembers section, Bulwark bulwark, Term height)
    {
        ShipTerms ship = section.Ship;
        Point foot = Under(section)?.Strake.Line.Points.MaxBy(point => point.Z) ?? new Point(ship.B.Value / 2, ship.H.Value);
        Site site = section.Section.At(foot);
        Term p = Max(
            SeaFormulas.OnSideWall(site.RelativeMotion, site.Z, ship.Ts), WallFormulas.LeastPressure(ship.L0));
        Term stays = StaySpacing(section, bulwark);
        Term bending = WallFormulas.Thickness(
            PlatingFormulas.AspectFactor(stays, height), Min(stays, height), p, 160 * ship.MaterialOf(bulwark.Steel).K);
        return Greatest(bending, WallFormulas.Least(ship.L0, Tier.Lowest, front: false, ship.Ship.Edition))
            .Named("ts", Unit.Mm, "required of a side wall");
    }
}
