using Burta.Findings;
using Burta.Hull.Bulwarks;
using Burta.Hull.Members;
using Burta.Ships;

namespace Burta.Hull.ShipTypes.Fishing;

/// <summary>Chapter 22: what fishing vessels and factory ships need beyond the basic requirements.</summary>
internal static class FishingCheck
{
    public static void Run(HullCheck hull)
    {
        CatchSpaces.Check(hull);
        DoubleBottom(hull);
        SideTrawling.Check(hull);

        // After the side trawling gear, whose thicker side the bulwark follows.
        hull.Sections.ForEach(Bulwarks);
        if (hull.Ship.Ship.SternRamp.Value is { } ramp)
        {
            var members = new RampMembers(hull, ramp);
            new RampDeck(members).Check();
            new RampSides(members).Check();
        }
        else if (!hull.Ship.Ship.SternRamp.IsStated)
        {
            hull.Ledger.Ship.Need(
                SternRamp.Id, [.. Register.Implemented.Keys.Where(clause => Clauses.IsUnder(clause, "hull/22.3"))]);
        }
    }

    [Clause("hull/22.2.4", "the ship is shorter than 75 m")]
    private static void DoubleBottom(HullCheck hull)
    {
        // The load line length lies within a few per cent of the other two.
        Particulars ship = hull.Ship.Particulars;
        double about = ship.LengthBp ?? ship.RuleLength;
        bool? applies =
            ship.LoadLineLength is { } length ? length >= 75
            : Math.Max(about, ship.RuleLength) < 70 ? false
            : about >= 75 ? true
            : null;
        SectionMembers[] between =
        [
            .. hull.Sections.Where(s =>
                Math.Abs(s.Section.Station) < 0.45 && !s.Layout.Compartments.Any(c => c.Space is { IsPeak: true })),
        ];
        if (applies != false && between.Length == 0)
        {
            hull.Ledger.Ship.Need("a section between the peaks", "hull/22.2.4");
        }

        foreach (SectionMembers section in applies == false ? [] : between)
        {
            MemberFindings findings = hull.Ledger.For(section.Layout.Name);
            bool fitted = section.Layout.WithRole(PanelRole.InnerBottom).Any(panel => panel.Panel.IsTight);
            if (fitted || applies == true)
            {
                findings.Require(
                    "hull/22.2.4",
                    "a watertight double bottom is fitted",
                    Comparison.That(fitted, "fit one, unless PRS agrees that it is impracticable here"));
            }
            else
            {
                findings.Need("ship.load-line-length", "hull/22.2.4");
            }
        }
    }

    [Clause("hull/22.2.5", BulwarkStrength.NoBulwark)]
    private static void Bulwarks(SectionMembers section)
    {
        Section file = section.Layout.Section;
        if (file.Bulwark.Value is { } bulwark)
        {
            MemberFindings findings = BulwarkStrength.Of(section);
            Term side = BulwarkStrength.Under(section)
                ?.Findings.Greatest(Quantity.Thickness, clause => Clauses.IsBasic(clause) || clause == "hull/22.4.2")
                ?? Term.Missing(file.Key("panels") + " (a side)");
            Term twoFrames = (2 * section.Section.FrameSpacing).Named("a", Unit.M, "two frame spaces");
            findings.Require(
                "hull/22.2.5",
                Quantity.Thickness,
                section.Ship.Thickness(bulwark.Thickness).AsThickAs(FishingFormulas.Bulwark(side)));
            findings.Require(
                "hull/22.2.5",
                "spacing of the stays",
                BulwarkStrength.StaySpacing(section, bulwark).AtMost(twoFrames, Unit.M));
        }
        else if (!file.Bulwark.IsStated)
        {
            BulwarkStrength.Of(section).Need(file.Key("bulwark"), "hull/22.2.5");
        }
    }
}
