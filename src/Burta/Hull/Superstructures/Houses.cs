using Burta.Findings;
using Burta.Hull.Members;
using Burta.Hull.Stiffeners;
using Burta.Ships;

namespace Burta.Hull.Superstructures;

/// <summary>Superstructures and deckhouses as wholes, and casings (10.2, 10.3.3).</summary>
internal static class Houses
{
    private const string NotLong = "no long deckhouse stands on the strength deck";

    [Clause("hull/10.2.1.2", "the ship has no superstructure or deckhouse")]
    [Clause("hull/1.2.4", "no superstructure carries the strength deck")]
    public static void Check(HullCheck hull)
    {
        var (ship, all) = (hull.Ship, hull.Ledger.Ship);
        string[] clauses = ["hull/10.2.1.2", .. Register.Of(typeof(Walls))];
        foreach (Superstructure house in ship.Ship.Superstructures.Each(all, "superstructures", clauses)
            .Concat(ship.Ship.Deckhouses.Each(all, "deckhouses", [.. clauses, "hull/10.2.1.5", "hull/10.2.1.6"])))
        {
            MemberFindings findings = hull.Ledger.For(house.Name);
            Term length = ship.Trace.Derived(house.Extent.Length, "lp", Unit.M, $"length of {house.Name}");
            findings.Require(
                "hull/10.2.1.2",
                "spacing of bulkheads and web frames",
                (house.WebSpacing.IsKnown || length > 10 ? house.WebSpacing : length).AtMost(10, Unit.M));
            if (house.CarriesStrengthDeck)
            {
                findings.OrRefer(
                    "hull/1.2.4",
                    "length",
                    length.AtLeast(
                        DimensionFormulas.LongBridge(ship.B, ship.Trace.Given(house.Height, "h", Unit.M, "its height")), Unit.M),
                    $"'{house.Name}' is too short for its deck to be the strength deck, unless PRS agrees");
            }

            if (!house.IsDeckhouse && !hull.Sections.Exists(section => house.Extent.Contains(section.Layout.X)
                && section.Layout.Sides.Any(side => side.Line.Top >= (house.Bottom ?? ship.H.Value) + house.Height / 2)))
            {
                findings.Need($"a section through '{house.Name}', with its side and deck", "hull/13.4.2.1", StiffenerStrength.Id);
            }

            if (house.Tier == 1 && Walls.IsLong(ship.Particulars, house))
            {
                LongDeckhouse(ship, house, findings, length);
            }

            Walls.Check(hull, house);
        }

        foreach (Casing casing in ship.Ship.Casings.Each(all, "casings", "hull/10.3.3.1", "hull/10.3.3.2"))
        {
            Sheltered(hull, casing);
        }
    }

    [Clause("hull/10.2.1.5", NotLong)]
    [Clause("hull/10.2.1.6", "no side of a long deckhouse stands on beams alone")]
    private static void LongDeckhouse(ShipTerms ship, Superstructure house, MemberFindings findings, Term length)
    {
        const string Id = "hull/10.2.1.6";
        findings.Require("hull/10.2.1.5", "corner radius", house.CornerRadius.AtLeast(WallFormulas.CornerRadius(length), Unit.M));
        if (house.Girders.OrNeed(findings, house.Key("girders"), Id) is { } girders)
        {
            Term frame = Max(ship.FrameSpacing(house.Extent.From), ship.FrameSpacing(house.Extent.To));
            findings.Require(
                Id, "depth of the girders", girders.Depth.AtLeast(girders.Beams + 100, Unit.Mm, "100 mm more than the beams"));
            findings.Require(Id, "extension of the girders", girders.Extension.AtLeast(3 * frame, Unit.M, "three frame spaces"));
        }
    }

    [Clause("hull/10.3.3.1", "the ship has no sheltered casing")]
    [Clause("hull/10.3.3.2", "the ship has no sheltered casing")]
    private static void Sheltered(HullCheck hull, Casing casing)
    {
        string key = $"casings.{casing.Name}.stiffeners";
        Term s = hull.Ship.Trace.Given(casing.Stiffeners.Spacing, "s", Unit.M, "spacing of the stiffeners", $"{key}.spacing");
        Term l = hull.Ship.Trace.Given(casing.Stiffeners.Span, "l", Unit.M, "span", $"{key}.span");
        hull.Ledger.For($"casings/{casing.Name}", casing.Thickness.Size())
            .Require("hull/10.3.3.1", Quantity.Thickness, casing.Thickness
            .AsThickAs(casing.Place == CasingPlace.Hold ? WallFormulas.CasingInHold(s) : WallFormulas.CasingInAccommodation(s)));
        Beam beam = Beam.Bare(
            hull.Ship,
            casing.Stiffeners,
            StiffenerFormulas.AttachedBreadth(l, s, s),
            casing.Thickness,
            hull.Ship.MaterialOf(null));
        hull.Ledger.For($"casings/{casing.Name}/stiffeners", beam.Profile.Name)
            .Require("hull/10.3.3.2", Quantity.Modulus, beam.Has(WallFormulas.CasingModulus(l, s)));
    }
}
