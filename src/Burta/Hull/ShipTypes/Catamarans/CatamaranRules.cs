using Burta.Findings;
using Burta.Hull.HullGirder;
using Burta.Hull.Impact;
using Burta.Hull.Loads;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Ships;

namespace Burta.Hull.ShipTypes.Catamarans;

/// <summary>
/// Chapter 25. The basic checks take one hull as a ship, under the loads that this chapter puts in place of theirs.
/// </summary>
[Clause("hull/25.5.2.2", "no impact reaches a section")]
[Clause("hull/25.5.4.1")]
[Clause("hull/25.5.4.2")]
[Clause("hull/25.6.2.1")]
[Clause("hull/25.6.3.1", NoSlamming)]
[Clause("hull/25.6.3.2", NoSlamming)]
[Clause("hull/25.6.3.3", NoSlamming)]
[Clause("hull/25.6.4.1")]
[Clause("hull/25.6.6.1", "no tank's pressure governs on any member")]
[Clause("hull/25.6.8.1")]
[Clause("hull/25.6.8.2")]
[Clause("hull/25.6.8.3")]
[Clause("hull/25.6.8.4")]
internal sealed class CatamaranRules : Addendum, IAmendsBreadth, IAmendsMotions, IAmendsTankLoads, IAmendsGirderLoads,
    IAmendsImpact, IAmendsAlloys
{
    private const string NoSlamming = "the least draught forward is deep enough to prevent slamming";

    // The clauses that apply the basic requirements to the hulls are open wherever those are.
    private static readonly (string Clause, string[] Basic)[] Applied =
    [
        ("hull/25.2.1", ["hull/2.2"]),
        ("hull/25.5.1.1", ["hull/13.2"]),
        ("hull/25.5.2.1", ["hull/13.3", "hull/13.4", "hull/13.5"]),
        ("hull/25.5.2.2", ["hull/6.7.2", "hull/6.7.3", "hull/7.4.2", "hull/7.4.3"]),
        ("hull/25.5.3.1", ["hull/13.6", "hull/6.7.4", "hull/7.4.4"]),
        ("hull/25.5.4.1", ["hull/15"]),
        ("hull/25.6.3.1", ["hull/6.7.2.1"]),
        ("hull/25.6.3.2", ["hull/6.7.2.1"]),
        ("hull/25.6.3.3", ["hull/6.7.2.1"]),
    ];

    public override string[] Headings => ["hull/25"];

    public override string Ships => "catamarans";

    public Extent SlammingStations => new(0.15, 0.45);

    public double BowStart => 0.2;

    public string LongAlloyHull => "25.1.1.2 covers catamarans of aluminium, though 2.3.1.1 allows it only under 40 m; ask PRS";

    public override bool AppliesTo(Ship ship) => ship.Catamaran is not null;

    public override string? Replaces(Ship ship, string clause) => clause switch
    {
        "hull/15.5.1" or "hull/15.5.2.2" or "hull/15.9.1" or "hull/15.9.2" or "hull/15.10.1" or "hull/15.10.2" =>
            "a catamaran has the moments and shear forces of 25.6.8",
        "hull/17.3.2" or "hull/17.3.3" => "a catamaran has the pitch and roll of 25.6.2.1",
        _ => null,
    };

    public override IEnumerable<Handover> Handovers(Ship ship)
    {
        Particulars main = ship.Particulars;
        if (main.RuleLength is <= 24 or > 90)
        {
            yield return new(
                "hull/25.1.1.1", "a catamaran of 24 m or less, or of over 90 m, lies outside chapter 25 and is left to PRS");
        }

        // The High-Speed Craft Code's limit, in m/s.
        double volume = 2 * main.OwnBreadth * main.RuleLength * main.Draught * main.BlockCoefficient;
        if (main.Speed * 1852 / 3600 >= 3.7 * Math.Pow(volume, 0.1667))
        {
            yield return new("hull/25.1.1.1", "at this speed the ship is a high-speed craft, which lies outside chapter 25");
        }
    }

    public override void CheckShip(HullCheck hull)
    {
        var twin = new TwinHull(hull.Ship);
        BridgeMembers[] bays = [.. twin.Given.Bridge.Select(bay => new BridgeMembers(hull, bay))];
        var bridge = new BridgeStrength(hull, bays);
        bridge.Check();
        foreach (BridgeMembers bay in bays)
        {
            new BridgeScantlings(bay).Check(bridge.Compression);
            BridgeDetails.Check(bay);
            BridgeUnderWheels.Check(hull, bay);
        }

        BridgeDetails.CheckWalls(hull);
        foreach (OpenPoint point in hull.Ledger.OpenPoints.Where(point => point.Gap.Kind != GapKind.Review).ToList())
        {
            foreach (var (clause, _) in Applied.Where(one => one.Basic.Any(heading => Clauses.IsUnder(point.Clause, heading))))
            {
                hull.Ledger.For(point.Member).Leave(clause, point.Gap);
            }
        }
    }

    public Term Breadth(ShipTerms ship) => new TwinHull(ship).B1.Citing("hull/25.5.4.2");

    public (Term Heave, Term Pitch, Term Roll) Amplitudes(ShipTerms ship)
    {
        var twin = new TwinHull(ship);
        Term Fixed(double angle, string symbol, string meaning) =>
            twin.Reduced(ship.Trace.Derived(angle, symbol, Unit.Rad, meaning).Citing("hull/25.6.2.1"), symbol, Unit.Rad);
        return (twin.Reduced(MotionFormulas.Heave(ship.Ts), "ZA", Unit.M), Fixed(0.15, "thetaA", "pitch amplitude"),
            Fixed(0.25, "phiA", "roll amplitude"));
    }

    // The ship rolls about its own centre plane, and a section does not say which of its sides is the outer one.
    public Term RollLever(ShipTerms ship, Term y)
    {
        var twin = new TwinHull(ship);
        return ((twin.B - twin.B1) / 2 + Abs(y)).Named("y", Unit.M, "load point, from the catamaran's centre plane");
    }

    public Term InTank(Term p6, Term p7, Term p8) =>
        Greatest(Greatest(p6, p7), p8).Named("p", Unit.KPa, "design pressure in a catamaran's tank", "hull/25.6.6.1");

    public Term LeastStillWater(ShipTerms ship) => CatamaranFormulas.LeastStillWater(ship.L0, new TwinHull(ship).Bs, ship.Delta);

    public Term Wave(Motions motions, Bending bending)
    {
        var (ship, twin) = (motions.Ship, new TwinHull(motions.Ship));
        Term c = CatamaranFormulas.BridgeFactor(motions.Cw, twin.Zp, ship.T);
        Term moment = bending == Bending.Sagging
            ? CatamaranFormulas.WaveSagging(motions.Cw, ship.L0, twin.B, c, twin.Bp, ship.Delta)
            : CatamaranFormulas.WaveHogging(motions.Cw, ship.L0, twin.B, c, twin.Bp, ship.Delta);
        return twin.Reduced(moment, "Mw", Unit.KNm);
    }

    public Term Distribution(Term x, Term L0) => Interpolate(x / L0, (-0.5, 0), (-0.1, 1), (0.15, 1), (0.5, 0))
        .Named("kw", Unit.None, "distribution of a catamaran's wave moment", "hull/25.6.8.3").For(x, L0)
        .Noting("With strongly flared bows, PRS may raise the sagging moment by 20 % (25.6.8.3); that is not done here.");

    public Term Shear(Motions motions, Term stillWater, Term x) => CatamaranFormulas.Shear(
        CatamaranFormulas.ShearDistribution(x, motions.Ship.L0),
        CatamaranFormulas.TotalMoment(stillWater, Wave(motions, Bending.Sagging), Wave(motions, Bending.Hogging)),
        motions.Ship.L0);

    public Term Share(Term whole, string symbol, Unit unit) =>
        (whole / 2).Named(symbol, unit, "share of one hull", "hull/25.5.4.1");

    public Term ForwardDraught(ShipTerms ship) => ship.Trace.Take(new TwinHull(ship).Given.LeastDraught);

    public Term Slamming(SectionMembers section)
    {
        var (ship, twin) = (section.Ship, new TwinHull(section.Ship));
        double least = section.Plates.Where(plate => plate.Role == PanelRole.Bottom).SelectMany(plate => plate.Fields)
            .Min(field => field.Slope);
        double? given = twin.Given.Deadrise.Where(one => one.Section == section.Layout.Name).Max(one => (double?)one.Angle);
        Term alpha = ship.Trace.Overridable(given, least, "alpha", Unit.Deg, "slope of the bottom");
        Term pressure = CatamaranFormulas.BottomSlamming(ship.L0, alpha, ForwardDraught(ship));
        return twin.Reduced(CatamaranFormulas.SlammingAlong(pressure, section.Section.X, ship.L0), "pu", Unit.KPa)
            .Citing("hull/25.6.3.2").Citing("hull/25.5.2.2");
    }

    // A flat bottom still lies under its level.
    public double SlammingLevel(SectionMembers section) => Math.Max(section.Layout.Bottom.Keel + 0.001, Math.Min(
        section.Layout.Bottom.Keel + 0.25
            * (new TwinHull(section.Ship).Given.LeastDraught is { IsKnown: true } draught ? draught.Value : 0),
        section.Layout.Panels.Where(panel => panel.Role is PanelRole.Bottom or PanelRole.Bilge).Select(panel => panel.Line.Top)
            .DefaultIfEmpty().Max()));

    public Term BowPressure(Term basic) => basic.Citing("hull/25.6.4.1").Citing("hull/25.5.2.2");
}
