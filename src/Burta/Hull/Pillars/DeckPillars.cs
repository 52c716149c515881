using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Buckling;
using Burta.Hull.Decks;
using Burta.Hull.Loads;
using Burta.Hull.Materials;
using Burta.Ships;

namespace Burta.Hull.Pillars;

/// <summary>Pillars under the decks that they and those above them carry (8.7, 13.7.3).</summary>
[Clause(Load, None)]
internal sealed class DeckPillars(HullCheck hull, DeckGirders girders)
{
    private const string Load = "hull/13.7.3.2";
    private const string None = "the ship has no pillars";

    private IReadOnlyList<Pillar> Pillars => hull.Ship.Ship.Pillars.Value ?? [];

    /// <summary>The usage factor for a deck's load (13.7.3.1).</summary>
    public static PillarUse UseOf(DeckSpot spot, LoadKind load, double station) =>
        spot.IsOpen && station >= 0.4 ? PillarUse.WeatherDeckForward
            : spot.IsOpen && load == LoadKind.Sea ? PillarUse.WeatherDeckSeaLoad
            : PillarUse.Other;

    public void Check()
    {
        foreach (Pillar pillar
            in hull.Ship.Ship.Pillars.Each(hull.Ledger.Ship, "pillars", [Struts.Id, .. Register.Of(typeof(DeckPillars))]))
        {
            MemberFindings findings = hull.Ledger.For($"pillars/{pillar.Name}", pillar.Section.Name);
            Wall(pillar.Section, findings);
            if (Head(pillar) is not { } spot)
            {
                findings.Need(DeckSpot.Missing(pillar.X, pillar.Heights.To), Struts.Id);
                continue;
            }

            Term length = hull.Ship.Trace.Derived(pillar.Heights.Length, "l", Unit.M, "length of the pillar");
            Term corrosion = Corrosion.OfMember(hull.Ship.Trace, spot.Below, pillar.Heights.To, horizontal: false);
            (Term Force, PillarUse Use)[] loads = [.. Forces(pillar)];
            foreach (var (force, use) in loads)
            {
                findings.Require(Struts.Id, "buckling stress", Struts.Buckling(
                    pillar.Section,
                    hull.Ship.MaterialOf(pillar.Steel),
                    corrosion,
                    length,
                    pillar.AreEndsFixed ? ColumnEnds.BothFixed : ColumnEnds.BothPinned,
                    force,
                    use));
            }

            Heel(pillar, findings, loads.Select(load => load.Force).Aggregate(Governing));
            InTank(pillar, spot, findings);
        }
    }

    [Clause("hull/8.7.2.2", "no pillar is a tube")]
    [Clause("hull/8.7.2.3", "no pillar is made of sections")]
    private static void Wall(Strut strut, MemberFindings findings)
    {
        Term width = Trace.On.Given(
            strut.Width, strut.IsTube ? "dz" : "hs", Unit.Mm, strut.IsTube ? "outer diameter" : "depth of the web");
        findings.Require(
            strut.IsTube ? "hull/8.7.2.2" : "hull/8.7.2.3",
            Quantity.Thickness,
            Trace.On.Given(strut.Wall, "t", Unit.Mm, "thickness of the wall")
            .AsThickAs(strut.IsTube ? PillarFormulas.TubeWall(width) : PillarFormulas.PillarWeb(width)));
    }

    private static bool StandsOn(Pillar upper, Pillar lower) =>
        Math.Abs(upper.Heights.From - lower.Heights.To) <= DeckSpot.Reach && upper.Heights.To > lower.Heights.To
        && double.Hypot(upper.X - lower.X, Math.Abs(upper.Y) - Math.Abs(lower.Y)) <= DeckGirders.Near;

    private DeckSpot? Head(Pillar pillar) =>
        DeckSpot.At(hull, pillar.X, pillar.Y, pillar.Heights.To) ?? DeckSpot.At(hull, pillar.X, null, pillar.Heights.To);

    private Term Area(Pillar pillar)
    {
        Term[] areas = [.. girders.Spans.Select(span => span.AreaAt(pillar.X, pillar.Y, pillar.Heights.To)).OfType<Term>()];
        return pillar.Area is null && areas.Length > 0
            ? areas.Aggregate((sum, area) => sum + area).Named("Fp", Unit.M2, "half the deck on each girder that it holds")
            : hull.Ship.Trace.Given(pillar.Area, "Fp", Unit.M2, "deck area on its head", pillar.Key("area"));
    }

    // Each load of its own deck, with the greatest force in each pillar that stands on it and the severer usage.
    private IEnumerable<(Term Force, PillarUse Use)> Forces(Pillar pillar)
    {
        if (Head(pillar) is not { } spot)
        {
            return [(Term.Missing(DeckSpot.Missing(pillar.X, pillar.Heights.To)), PillarUse.Other)];
        }

        Site site = hull.Motions.At(pillar.X, new Point(pillar.Y, pillar.Heights.To));
        (Term Force, PillarUse Use)[] own = [
            .. DeckGirders.Loads(hull.Ship.Ship, spot, pillar.X, pillar.Y, pillar.Heights.To)
            .Where(load => load.Kind != LoadKind.Flooding)
                .Select(load => (Area(pillar) * load.At(site), UseOf(spot, load.Kind, hull.Ship.Particulars.Station(pillar.X))))
                .DefaultIfEmpty((0, PillarUse.Other)),
        ];
        return Pillars.Where(upper => StandsOn(upper, pillar))
            .Aggregate(own.AsEnumerable(), (sums, upper) =>
                from sum in sums
                from above in Forces(upper)
                select (
                    sum.Force + above.Force, (PillarUse)Math.Min((int)sum.Use, (int)above.Use)))
            .Select(load => (load.Force.Named("P", Unit.KN, $"force in {pillar.Name}", Load), load.Use));
    }

    [Clause("hull/8.7.1.2", "no pillar over 125 mm stands without brackets")]
    private void Heel(Pillar pillar, MemberFindings findings, Term force)
    {
        const string Id = "hull/8.7.1.2";
        if (DeckSpot.At(hull, pillar.X, pillar.Y, pillar.Heights.From) is not null
            && !Pillars.Any(lower => StandsOn(pillar, lower))
            && !hull.Ship.Ship.Bulkheads.Any(
                one => Math.Abs(one.X - pillar.X) <= DeckGirders.Near
                    && Math.Abs(one.Heights.To - pillar.Heights.From) <= DeckSpot.Reach))
        {
            findings.Need($"pillars (one under '{pillar.Name}', whose load no girder is checked for)", Load);
        }

        if (pillar.Section.Width <= 125 || pillar.HasBrackets == true)
        {
            return;
        }

        if (pillar.Doubler.Value is not { } doubler)
        {
            findings.Require(
                Id,
                "a doubler or brackets are fitted",
                pillar.Doubler.IsStated ? false : null,
                "fit one or the other",
                pillar.Key("doubler"));
            return;
        }

        Term t = PillarFormulas.Doubler(force);
        Term width = hull.Ship.Trace.Given(pillar.Section.Width, "dz", Unit.Mm, "width of the pillar");
        findings.Require(Id, "thickness of the doubler", doubler.Thickness.AsThickAs(t));
        findings.Require(
            Id,
            "diameter of the doubler",
            doubler.Diameter.AtLeast(width + 6 * t, Unit.Mm, "six thicknesses more than the pillar"));
    }

    [Clause("hull/8.7.3.1", "no pillar stands in a tank")]
    private void InTank(Pillar pillar, DeckSpot spot, MemberFindings findings)
    {
        if (spot.Below.IsTank)
        {
            Term p = TankLoads.In(spot.Below, hull.Motions.At(pillar.X, new Point(pillar.Y, pillar.Heights.To)));
            Term area = hull.Ship.Trace.Derived(pillar.Section.Area / 100, "A", Unit.Cm2, $"area of {pillar.Section.Name}");
            findings.Require(
                "hull/8.7.3.1", "area in tension", area.AtLeast(PillarFormulas.TensionArea(Area(pillar), p), Unit.Cm2));
        }
    }
}
