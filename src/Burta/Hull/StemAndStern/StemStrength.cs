using Burta.Findings;
using Burta.Hull.Impact;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Ships;

namespace Burta.Hull.StemAndStern;

/// <summary>The stem and the bulb (11.2).</summary>
[Clause("hull/11.2.1.1", "the ship has a bar stem")]
[Clause("hull/11.2.1.2", "the ship has a bar stem")]
[Clause("hull/11.2.2.1", "the ship has a plate stem")]
[Clause("hull/11.2.2.2", "the ship has a bar stem")]
[Clause("hull/11.2.3.1", NoBulb)]
[Clause("hull/11.2.3.2", "the ship has no bulb longer than 0.03 L0")]
[Clause("hull/11.2.3.3", NoBulb)]
internal static class StemStrength
{
    private const string NoBulb = "the ship has no bulb";

    public static void Check(HullCheck hull)
    {
        ShipTerms ship = hull.Ship;
        if (ship.Ship.Stem is not { } stem)
        {
            hull.Ledger.Ship.Need("stem", Register.Of(typeof(StemStrength)));
            return;
        }

        MemberFindings findings = hull.Ledger.For(
            "stem",
            stem.Bar is { } size ? $"{Words.Figure(size.Length.Value)}x{Words.Figure(size.Width.Value)}" : stem.Thickness.Size());
        if (stem.Bar is { } bar)
        {
            findings.Require(
                "hull/11.2.2.1", "length of the section", bar.Length.AtLeast(StemFormulas.BarLength(ship.L0), Unit.Mm));
            findings.Require("hull/11.2.2.1", "width of the section", bar.Width.AtLeast(StemFormulas.BarWidth(ship.L0), Unit.Mm));
        }
        else
        {
            Plated(hull, stem, findings);
        }

        if (stem.Bulb.OrNeed(findings, "stem.bulb", "hull/11.2.3.1", "hull/11.2.3.2", "hull/11.2.3.3") is { } bulb)
        {
            MemberFindings part = hull.Ledger.For("stem/bulb", bulb.Thickness.Size());
            part.Require("hull/11.2.3.1", "spacing of the platforms", bulb.PlatformSpacing.AtMost(2, Unit.M));
            part.Require("hull/11.2.3.3", Quantity.Thickness, bulb.Thickness.AsThickAs(StemFormulas.Bulb(ship.L0)));
            if (bulb.Length > 0.03 * ship.L0.Value)
            {
                part.Require(
                    "hull/11.2.3.2",
                    "a wash bulkhead is fitted",
                    bulb.HasWashBulkhead,
                    "fit one on the centre plane",
                    "stem.bulb.wash-bulkhead");
            }
        }
    }

    private static void Plated(HullCheck hull, Stem stem, MemberFindings findings)
    {
        ShipTerms ship = hull.Ship;
        SectionMembers? bow = hull.Sections.Where(section => section.Section.Station >= 0.4).MaxBy(section => section.Layout.X);
        Term Fitted(Func<Plate, bool> which, string of) => bow is null
            ? Term.Missing("a section through the fore peak")
            : ship.Thickness(
                bow.Plates.Where(which).Select(plate => plate.Thickness.Value).DefaultIfEmpty().Max(),
                $"thickness of {of} in {bow.Layout.Name}");
        Term shell = Fitted(plate => plate.Role == PanelRole.Side && plate.Strake.Heights.From < ship.T.Value, "the side");
        findings.Require("hull/11.2.1.1", "spacing of the brackets under water", stem.BracketSpacing.AtMost(1, Unit.M));
        findings.Require("hull/11.2.1.1", "spacing of the brackets above water", stem.UpperBracketSpacing.AtMost(1.5, Unit.M));
        findings.Require("hull/11.2.1.2", "thickness of the brackets", stem.BracketThickness.AsThickAs(shell));
        Term t = StemFormulas.Plating(ship.L0, ship.T);
        if (stem.BracketSpacing <= 0.5 + 1e-9 && stem.UpperBracketSpacing <= 1 + 1e-9)
        {
            t = Greatest(0.8 * t, shell).Named("t", Unit.Mm, "with close brackets", "hull/11.2.1.2");
        }

        findings.Require("hull/11.2.2.2", Quantity.Thickness, stem.Thickness.AsThickAs(
            Greatest(t, Fitted(plate => plate.Strake.Strake.Role == StrakeRole.Keel, "the keel")),
            "and no thinner than the keel"));
        foreach (SectionMembers section in BowImpact.Sections(hull))
        {
            Term pu = BowImpact.Over(section, new(ship.T.Value, section.Layout.ShellTop));
            Term corrosion = section.Layout.Compartments.Select(room => Corrosion.OfMember(ship.Trace, room, ship.T.Value, horizontal: true))
                .DefaultIfEmpty(0).Aggregate(Governing);
            findings.Require(
                BowImpact.Web,
                "thickness of the brackets",
                stem.BracketThickness.AsThickAs(ImpactFormulas.BowWeb(pu, ship.MaterialOf(null).K, corrosion)));
        }
    }
}
