using Burta.Findings;
using Burta.Hull.Members;
using Burta.Ships;
using static Burta.Hull.Details.DetailFormulas;

namespace Burta.Hull.Details;

/// <summary>Openings in the shell, the decks and the longitudinal members (3.5, 7.2.3.2).</summary>
[Clause(Corners, "no opening has corners")]
[Clause("hull/3.5.1.6", NotUpright)]
[Clause("hull/3.5.1.7", "no opening in a longitudinal member is unreinforced")]
[Clause("hull/3.5.2.2", NotMidships)]
[Clause("hull/3.5.2.3", NotMidships)]
[Clause("hull/3.5.2.4", NotMidships)]
[Clause("hull/7.2.3.2", "the side has no opening")]
internal static class Openings
{
    public const string Corners = "hull/3.5.1.5";

    private const string NotUpright = "no side, longitudinal bulkhead or girder has an opening";
    private const string NotMidships = "the strength deck and the bottom have no such opening amidships that needs reinforcing";

    public static void Check(HullCheck hull)
    {
        foreach (Opening opening in hull.Ship.Ship.Openings.Each(hull.Ledger.Ship, "openings", Register.Of(typeof(Openings))))
        {
            MemberFindings findings = hull.Ledger.For($"openings/{opening.Name}", opening.Shape.Word());
            if (hull.Sections.SelectMany(section => section.Plates)
                .FirstOrDefault(plate => plate.Findings.Id == opening.Member) is { } plate)
            {
                Check(opening, plate, findings);
            }
            else
            {
                findings.Need(hull.NoSuchMember($"openings.{opening.Name}.member", opening.Member), Corners);
            }
        }
    }

    private static void Check(Opening opening, Plate plate, MemberFindings findings)
    {
        if (opening.Shape == OpeningShape.Rectangular)
        {
            findings.Require(
                Corners, "corner radius", opening.Radius.AtLeast(2 * plate.Thickness / 1000, Unit.M, "two thicknesses"));
        }

        if (plate.Role == PanelRole.Side || plate.Panel.Panel.IsBulkhead)
        {
            Term deck = plate.Ship.Trace.Derived(plate.Section.Layout.DeckHeight, "zd", Unit.M, "height of the strength deck");
            Comparison clear = (deck - opening.Top).AtLeast(2 * opening.Width, Unit.M, "twice the width")
                .Mended("lower the opening, or make it smaller");
            findings.Require("hull/3.5.1.6", "distance under the deck", clear);
            if (plate.Role == PanelRole.Side)
            {
                findings.Require("hull/7.2.3.2", "distance under the deck", clear);
            }
        }

        if (!(opening.Reinforcement > 0) && plate.Section.Layout.Effectiveness(plate.Panel) > 0)
        {
            findings.Require(
                "hull/3.5.1.7", "distance to the next opening", opening.ToNext.AtLeast(4 * opening.Width, Unit.M, "four widths"));
        }

        // A ship with a hatch over 0.6 B has large openings, and then the whole cargo area counts.
        Ship ship = plate.Ship.Ship;
        bool isOpenShip = plate.Ship.Layout.Sections.SelectMany(section => section.Compartments).SelectMany(room => room.Hatches)
            .Any(hatch => 2 * hatch.To > 0.6 * ship.Particulars.OwnBreadth);
        bool inRegion = Math.Abs(ship.Particulars.Station(opening.X)) < 0.3
            || (isOpenShip && ship.Spaces.Any(space => space.IsHold && !(opening.X < space.From) && !(opening.X > space.To)));
        if (inRegion && plate.Role is PanelRole.StrengthDeck or PanelRole.Bottom or PanelRole.Bilge)
        {
            Edge(opening, plate.Thickness, findings);
        }
    }

    private static void Edge(Opening opening, Term thickness, MemberFindings findings)
    {
        Comparison edge = opening.Reinforcement.AtLeast(Reinforcement(opening.Width, thickness), Unit.Cm2);
        switch (opening.Shape)
        {
            case OpeningShape.Round when opening.Width > 0.325:
                findings.Require("hull/3.5.2.2", "reinforcement", edge);
                break;
            case OpeningShape.Elliptic when opening.Width > 0.5 && findings.Knows(opening.Length, "hull/3.5.2.3")
                && opening.Length < 2 * opening.Width.Value:
                findings.Require("hull/3.5.2.3", "reinforcement", edge);
                break;
            case OpeningShape.Rectangular:
                findings.Require("hull/3.5.2.4", "reinforcement", edge);
                findings.Require("hull/3.5.2.4", "corner radius", opening.IsStreamlined
                    ? opening.Radius.AtLeast(0.15 * opening.Width, Unit.M, "extent of a streamlined corner")
                    : opening.Radius.AtLeast(CornerRadius(opening.Width), Unit.M));
                break;
        }
    }
}
