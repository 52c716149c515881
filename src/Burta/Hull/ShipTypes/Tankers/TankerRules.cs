using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.Tankers;

/// <summary>Chapter 21: tankers.</summary>
internal sealed class TankerRules : Addendum
{
    private const string Arrangement = "hull/21.2.1";

    public override string[] Headings => ["hull/21"];

    public override string Ships => "tankers";

    public override bool AppliesTo(Ship ship) => ship.Particulars.Type is ShipType.Tanker or ShipType.GasCarrier;

    public override string? Excludes(Ship ship, string clause) => TankerScope.Excludes(ship, clause);

    public override IEnumerable<ClassMark> Marks(Ship ship) => ship.Tanker?.Cargo switch
    {
        TankerCargo.CrudeOil => [new("CRUDE OIL TANKER", Headings)],
        TankerCargo.OilProducts => [new("PRODUCT CARRIER A/B", Headings)],
        TankerCargo.OtherLiquids => [new("TANKER FOR...", Headings)],
        _ => [],
    };

    public override IEnumerable<Handover> Handovers(Ship ship) => ship.Spaces.Any(space => space.Kind == SpaceKind.BulkCargo)
        ? [new("hull/21.1.1.2", "the holds for dry bulk cargo in a tanker, to chapter 20"), .. ToOtherDocuments(ship)]
        : ToOtherDocuments(ship);

    private static Handover[] ToOtherDocuments(Ship ship) => ship switch
    {
        { Particulars.Type: ShipType.GasCarrier } =>
            [new("hull/21.1.3", "what a liquefied gas tanker needs for its mark, to Part I of the Rules")],
        { Tanker.Cargo: TankerCargo.Chemicals } =>
            [new("hull/21.1.3", "what a chemical tanker needs for its mark, to Part I of the Rules")],
        _ when TankerScope.MayFollowCommonRules(ship) =>
            [new("hull/21.1.1.1", "the structure of a double-hull oil tanker of 150 m or more, to the Common Structural Rules")],
        _ => [],
    };

    // Chapter 21 adds no scantlings of its own, so a section's sizes change none of its checks.
    public override void CheckShip(HullCheck hull)
    {
        Ship ship = hull.Ship.Ship;
        bool Applies(string clause) => Excludes(ship, clause) is null;
        string[] bySize =
        [
            .. Register.Of(typeof(DoubleHull)).Concat(Register.Of(typeof(BallastDraughts)))
                .Concat([BallastDraughts.Slamming, BallastDraughts.Counted]).Where(Applies),
        ];
        if (ship.Tanker is not { } tanker)
        {
            hull.Ledger.Ship.Need("tanker.cargo", [.. bySize.Append(TankLengths.Id).Where(Applies)]);
            return;
        }

        if (TankerScope.IsUnderstated(ship) && Applies(Arrangement))
        {
            hull.Ledger.Ship.Need("tanker.deadweight (one that agrees with the displacement less the lightship)", Arrangement);
        }

        if (Applies(TankLengths.Id))
        {
            TankLengths.Check(hull);
        }

        if (!hull.Ledger.Ship.Knows(TankerScope.Deadweight(hull.Ship), bySize))
        {
            return;
        }

        if (Applies(DoubleHull.Forward))
        {
            new DoubleHull(hull, tanker).Check();
        }

        if (Applies(BallastDraughts.Id))
        {
            new BallastDraughts(hull, tanker).Check();
        }
    }
}
