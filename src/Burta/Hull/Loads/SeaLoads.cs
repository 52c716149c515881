using Burta.Findings;
using Burta.Ships;

namespace Burta.Hull.Loads;

/// <summary>The sea's pressure at a load point.</summary>
[Clause("hull/16.2.2.1")]
[Clause("hull/16.2.2.2")]
[Clause("hull/16.2.2.3")]
[Clause("hull/16.2.2.4", "the sea's pressure governs on no open deck")]
[Clause("hull/16.2.2.5", "no tank's pressure governs on the shell")]
[Clause("hull/16.2.4.1", "flooding governs on no bulkhead that is described")]
[Clause("hull/16.2.4.2", "a flooded double bottom governs on no member")]
internal static class SeaLoads
{
    /// <summary>On the bottom or side of a shell that reaches the open deck at the height <paramref name="top"/>.</summary>
    public static Term OnShell(Site site, double top)
    {
        ShipTerms ship = site.Ship;
        if (site.Z <= ship.Ts)
        {
            return BelowWaterline(site, site.Z);
        }

        Term zd = ship.Trace.Derived(Math.Max(top, site.Z.Value), "zd", Unit.M, "height of the open deck at the side");
        return SeaFormulas.AboveWaterline(
            BelowWaterline(site, ship.Ts), AtDeckEdge(site, zd), site.Z.Citing("hull/13.1.3"), ship.Ts, zd);
    }

    public static Term AtDeckEdge(Site site, Term z) =>
        SeaFormulas.AtDeckEdge(SeaFormulas.DynamicOnSide(site.RelativeMotion, z, site.Ship.Ts));

    public static Term OnDeck(Site site) =>
        SeaFormulas.OnDeck(SeaFormulas.DynamicOnDeck(site.Acceleration, site.RelativeMotion, site.Z, site.Ship.Ts));

    /// <summary>A tank's pressure on the shell, less the still water outside at the lightest draught.</summary>
    public static Term LessCounterPressure(Term inside, Site site)
    {
        ShipTerms ship = site.Ship;
        Term least = SeaFormulas.LeastDraught(
            ship.Particulars.Type == ShipType.Tanker ? LoadingKind.Tanker : LoadingKind.DryCargo, ship.T, ship.L0);
        if (ship.Particulars.BallastDraught is { } ballast && ballast < least.Value)
        {
            least = ship.Trace.Given(ballast, "Tm", Unit.M, "ballast draught");
        }

        return site.Z >= least
            ? inside
            : Max(inside - SeaFormulas.CounterPressure(least, site.Z), 0)
                .Named("p", Unit.KPa, "net pressure from the tank");
    }

    public static Term Flooding(Site site)
    {
        Particulars ship = site.Ship.Particulars;
        Term deck = site.Ship.Trace.GivenOrAssumed(
            ship.BulkheadDeck, ship.Depth, "zb", Unit.M, "height of the bulkhead deck");
        return SeaFormulas.Flooding(Max(deck - site.Z, 0).Named("hg", Unit.M, "head to the bulkhead deck"));
    }

    private static Term BelowWaterline(Site site, Term z)
    {
        var (ship, motions) = (site.Ship, site.Motions);
        Term dynamic = SeaFormulas.DynamicBelowWaterline(
            ship.Speed,
            motions.Heave,
            SeaFormulas.PitchLever(site.X, ship.L0),
            motions.Pitch,
            site.Lever,
            motions.Roll,
            ship.L0,
            ship.Ts,
            z);
        return SeaFormulas.BelowWaterline(dynamic, ship.Ts, z);
    }
}
