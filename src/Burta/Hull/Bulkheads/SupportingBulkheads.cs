using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Buckling;
using Burta.Hull.Decks;
using Burta.Hull.Details;
using Burta.Hull.Loads;
using Burta.Hull.Pillars;
using Burta.Ships;

namespace Burta.Hull.Bulkheads;

/// <summary>Bulkheads that carry a deck, whose stiffeners work as pillars (9.5.2).</summary>
[Clause("hull/9.5.2.1", None)]
[Clause("hull/9.5.2.2", None)]
[Clause("hull/9.5.2.3", "no corrugated bulkhead carries a deck")]
internal static class SupportingBulkheads
{
    private const string None = "no bulkhead carries a deck";

    public static void Check(HullCheck hull, BulkheadMembers bulkhead)
    {
        Bulkhead file = bulkhead.Bulkhead;
        MemberFindings lowest = bulkhead.Plates[0].Findings;
        if (bulkhead.Sides.All(side => side.IsDoubleBottom)
            || file.CarriedDeck.OrNeed(lowest, file.Key("carries-deck"), "hull/9.5.2.2") is not { } carried)
        {
            return;
        }

        bool inTweenDeck = DeckSpot.At(hull, file.X, null, file.Heights.From) is not null;
        bulkhead.Plates.ForEach(plate => plate.Require("hull/9.5.2.2", inTweenDeck ? 6.5 : 7.5));
        BulkheadPlate thinnest = bulkhead.Plates.MinBy(plate => plate.Thickness.Value)!;
        MemberFindings findings = bulkhead.Part(file.Corrugations is null ? "stiffeners" : "corrugations");
        if (file.Corrugations is { } waves)
        {
            findings.Require("hull/9.5.2.3", "depth", (1000 * waves.Depth).AtLeast(inTweenDeck ? 100 : 150, Unit.Mm));
        }

        DeckSpot[] decks =
            [.. new[] { -0.1, 0.1 }.Select(side => DeckSpot.At(hull, file.X + side, null, file.Heights.To)).OfType<DeckSpot>()];
        if (file.IsHorizontal)
        {
            findings.Refer("hull/9.5.2.1", $"'{file.Name}' carries a deck, but has no upright stiffeners to do so");
        }
        else if (decks.Length == 0)
        {
            findings.Need(DeckSpot.Missing(file.X, file.Heights.To), Struts.Id);
        }
        else if (Column(file, thinnest.Thickness - thinnest.Corrosion, thinnest.Corrosion) is var (area, inertia, spacing)
            && findings.Knows(area, Struts.Id))
        {
            Term length = hull.Ship.Trace.Derived(file.Heights.Length, "l", Unit.M, "height of the bulkhead");
            foreach (var (spot, load) in decks
                .SelectMany(spot => spot.Loads.Where(load => load.Kind != LoadKind.Flooding).Select(load => (spot, load))))
            {
                Term p = load.At(hull.Motions.At(file.X, new Point(spot.Edge, file.Heights.To)));
                Term force = (p * spacing * carried.Length).Named("P", Unit.KN, "force in one stiffener", "hull/9.5.2.1");
                findings.Require(Struts.Id, "buckling stress", Struts.Buckling(
                    area,
                    inertia,
                    thinnest.Material,
                    length,
                    ColumnEnds.BothPinned,
                    force,
                    DeckPillars.UseOf(spot, load.Kind, hull.Ship.Particulars.Station(file.X))));
            }
        }
    }

    // The net section of half a pitch of corrugation, or of a stiffener with 40 thicknesses of plating.
    private static (Term Area, Term Inertia, Term Spacing) Column(Bulkhead file, Term t, Term corrosion)
    {
        if (file.Corrugations is { } waves)
        {
            return (
                (10 * t * (waves.Flange + waves.Web)).Named("A", Unit.Cm2, "area of half a pitch"),
                (DetailFormulas.TrapezoidModulus(1000 * waves.Depth, t, waves.Flange, waves.Web) * 50 * waves.Depth)
                    .Named("Ialpha", Unit.Cm4, "its moment of inertia"),
                CorrugatedBulkheads.HalfPitch(waves.Flange, waves.Web, waves.Depth));
        }

        if (file.Stiffeners is not { Spacing: { } spacing, Profile: var profile })
        {
            return (Term.Missing(file.Key("stiffeners.spacing")), 0, 0);
        }

        AreaMoments gross = profile.With(Math.Min(40 * t.Value, 1000 * spacing), t.Value);
        Term left = Max(1 - corrosion / profile.Web, 0.01);
        return (
            Trace.On.Derived(gross.Area / 100, "A", Unit.Cm2, $"area of {profile.Name} with 40 t of plating") * left,
            Trace.On.Derived(gross.Inertia / 1e4, "Ialpha", Unit.Cm4, "its moment of inertia") * left,
            Trace.On.Given(spacing, "s", Unit.M, "spacing of the stiffeners"));
    }
}
