using Burta.Findings;
using Burta.Hull;
using Burta.Ships;

namespace Burta.Mooring;

internal enum ZoneName
{
    A1,
    A2,
    E1,
    E2,
    E3,
    E4,
}

/// <summary>A part of the side that is strengthened. The upper zones reach the upper deck, wherever a section has it.</summary>
internal sealed record Zone(ZoneName Name, Extent Length, Extent Heights, Term Pressure)
{
    public bool IsUpper => Name is ZoneName.A2 or ZoneName.E2 or ZoneName.E4;

    /// <summary>The zone at a section whose upper deck lies at this height.</summary>
    public Zone Under(double upperDeck) => IsUpper ? this with { Heights = Heights with { To = upperDeck } } : this;
}

/// <summary>The strengthened zones of a ship for one sea state (20/P sections 2 and 3).</summary>
[Clause("cwm/2.1")]
[Clause("cwm/2.2", "the ship is no fishing vessel, and its zones have no ends that depend on half-breadths")]
[Clause("cwm/2.3", "the ship is a fishing vessel")]
[Clause("cwm/3.1")]
[Clause("cwm/3.2", "no upper zone governs")]
internal sealed class Zones
{
    private readonly ShipTerms ship;
    private readonly MooringAtSea mooring;
    private readonly Term seaState;
    private readonly Term margin;

    public Zones(ShipTerms ship, MooringAtSea mooring)
    {
        (this.ship, this.mooring) = (ship, mooring);
        seaState = ship.Trace.Given(mooring.SeaState, "sea", Unit.None, "sea state");
        margin = MooringFormulas.BeltMargin(seaState);
        All = [.. ship.Particulars.Type == ShipType.Fishing ? OfFishingVessel() : OfFactoryShip()];
    }

    public IReadOnlyList<Zone> All { get; }

    /// <summary>The belt's lower edge is not known, so plating under the zones might lie in them.</summary>
    public bool LacksBottom => ship.Particulars.BallastDraught is null;

    /// <summary>Without half-breadths the zones are taken over the whole length.</summary>
    public bool LacksEnds => ship.Ship.HalfBreadths?.Waterline is null;

    public Extent Length => new(All.Min(zone => zone.Length.From), All.Max(zone => zone.Length.To));

    private Extent Belt =>
        new((ship.Particulars.BallastDraught ?? ship.T.Value) - margin.Value, ship.T.Value + margin.Value);

    public IReadOnlyList<Zone> At(double x, double upperDeck) =>
        [
            .. All.Where(zone => zone.Length.Contains(x))
                .Select(zone => zone.Under(upperDeck))
                .Where(zone => zone.Heights.Length > 1e-6),
        ];

    private Extent? BroadPart(BreadthCurve? curve) =>
        curve?.BroaderThan(MooringFormulas.EndHalfBreadth(ship.B).Value, ship.Layout.Hull);

    private Zone[] OfFishingVessel()
    {
        Extent lower = BroadPart(ship.Ship.HalfBreadths?.Waterline) ?? ship.Layout.Hull;
        Extent upper = lower with { To = BroadPart(ship.Ship.HalfBreadths?.UpperDeck)?.To ?? ship.Layout.Hull.To };
        return Pair(
            ZoneName.A1,
            lower,
            ZoneName.A2,
            upper,
            ship.Displacement,
            "cwm/2.2",
            LacksEnds,
            ship.Ship.HalfBreadths?.UpperDeck is null);
    }

    private IEnumerable<Zone> OfFactoryShip()
    {
        Term alongside = ship.Trace.Given(
            mooring.AlongsideDisplacement,
            "D",
            Unit.Tonnes,
            "displacement of the largest vessel alongside",
            "mooring-at-sea.alongside-displacement");
        List<Extent> moorings = [];
        foreach (
            Extent fenders in (mooring.FenderZones ?? [])
                .Select(zone => zone.Widened(0.05 * ship.L0.Value))
                .OrderBy(zone => zone.From))
        {
            if (moorings.Count > 0 && fenders.From <= moorings[^1].To)
            {
                moorings[^1] = moorings[^1] with { To = Math.Max(moorings[^1].To, fenders.To) };
            }
            else
            {
                moorings.Add(fenders);
            }
        }

        Extent broad = BroadPart(ship.Ship.HalfBreadths?.Waterline) ?? ship.Layout.Hull;
        Extent least = ship.Particulars.AboutAmidships(0.35);
        var whole = new Extent(Math.Min(broad.From, least.From), Math.Max(broad.To, least.To));
        IEnumerable<Extent> rest = moorings.Select(zone => zone.To).Prepend(whole.From)
            .Zip(moorings.Select(zone => zone.From).Append(whole.To), (from, to) => new Extent(from, to))
            .Where(zone => zone.Length > 1e-6);

        // Until the fenders are placed, any part of the side may turn out to lie in E1.
        Term outer = mooring.FenderZones is null ? alongside.Lacking(Gap.Key("mooring-at-sea.fender-zones")) : alongside;
        return moorings.SelectMany(zone => Pair(ZoneName.E1, zone, ZoneName.E2, zone, alongside, "cwm/2.3", false, false))
            .Concat(
                rest.SelectMany(zone =>
                    Pair(ZoneName.E3, zone, ZoneName.E4, zone, outer, "cwm/2.3", LacksEnds, LacksEnds)));
    }

    private Zone[] Pair(
        ZoneName lower,
        Extent lowerLength,
        ZoneName upper,
        Extent upperLength,
        Term displacement,
        string clause,
        bool lowerAssumed,
        bool upperAssumed)
    {
        Term p = MooringFormulas.Pressure(
            MooringFormulas.SeaStateFactor(displacement, seaState), MooringFormulas.ZoneFactor(lower), displacement);
        Term In(Term pressure, ZoneName name, bool assumed) =>
            pressure.Named("p", Unit.KPa, $"pressure in zone {name}", clause)
                .For(margin)
                .Noting(
                    assumed
                        ? $"Assumed: the section lies within the length of zone {name}, as the file gives no "
                            + "half-breadths for it."
                        : null);
        return
        [
            new(lower, lowerLength, Belt, In(p, lower, lowerAssumed)),
            new(
                upper,
                upperLength,
                new Extent(Belt.To, Math.Max(Belt.To, ship.H.Value)),
                In(MooringFormulas.UpperPressure(p), upper, upperAssumed || lowerAssumed)),
        ];
    }
}
