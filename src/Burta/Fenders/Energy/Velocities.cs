using Burta.Fenders.Vessels;
using Burta.Findings;
using Burta.Ships;

namespace Burta.Fenders.Energy;

/// <summary>The velocity of a berthing: the one given, or else that of the curves, the lock or the sea state.</summary>
[Clause("fender/velocity", "no velocity is read from the curves")]
[Clause("fender/no-tugs", "no ship on a velocity curve berths without tugs")]
[Clause("fender/lock-velocity", "no ship enters a lock under way")]
[Clause("fender/sts-velocity", "no velocity between two ships is read from the table")]
internal static class Velocities
{
    public static Term Of(Berth berth, Afloat afloat, Term angle, Afloat? other, Term? combinedMass, List<Problem> problems)
    {
        DesignShip ship = afloat.Ship;
        Approach approach = ship.Vessel.Approach;
        Term Refuse(string why, string key = "velocity")
        {
            problems.Add(new($"the approach of '{ship.Name}' {why}", [.. ship.Vessel.ApproachPath, key]));
            return double.NaN;
        }

        if ((afloat.Loading.Velocity ?? approach.Velocity) is { } given)
        {
            return Trace.On.Given(given, "vB", Unit.MPerS, "berthing velocity")
                .Noting(given < 0.08 ? "The manual advises against a design velocity under 0.08 m/s." : null);
        }

        if (berth.Kind == BerthKind.Lock && approach.Speed is { } speed)
        {
            return VelocityFormulas.AtLock(
                Trace.On.Given(speed, "V", Unit.MPerS, "speed ahead"),
                Trace.On.GivenOrAssumed(approach.Drift, 10, "alpha", Unit.Deg, "drift angle"),
                angle.Named("theta", Unit.Deg, "angle of the hull at the fender"));
        }

        if (berth.PartialFactors is not null)
        {
            return Refuse("needs 'velocity', in m/s: partial factors go with a characteristic velocity, not with these tables");
        }

        if (other is not null)
        {
            return berth.SeaState switch
            {
                null => Refuse("needs 'velocity', in m/s, or the berth its 'sea-state'"),
                > 5 => Refuse("needs 'velocity', in m/s: none is published for sea state 6"),
                var state => BetweenShips(state.Value, combinedMass!.Value, ship, other.Ship),
            };
        }

        if (approach.Curve is not { } curve)
        {
            return Refuse(
                $"needs 'velocity', in m/s, or {(berth.Kind == BerthKind.Lock ? "its 'speed' ahead" : "a 'curve' from a to e")}");
        }

        Term velocity = VelocityFormulas.Brolsma(approach.CurveByDeadweight ? ship.Deadweight : afloat.Displacement, curve);
        if (!velocity.IsKnown)
        {
            Gap gap = Working.Gaps(velocity)[0];
            return Refuse(gap.Kind == GapKind.Review ? $"needs 'velocity', in m/s: {gap.Text}" : $"needs {gap.Text}", "curve");
        }

        return approach.Tugs switch
        {
            true => velocity,
            null => velocity.Noting("Assumed: tugs assist, as the velocity curves suppose."),
            false => VelocityFormulas.WithoutTugs(velocity, approach.Conditions ?? Conditions.Favourable),
        };
    }

    public static Sea SeaOf(int state) => state <= 3 ? Sea.Calm : state == 4 ? Sea.Moderate : Sea.Rough;

    private static Term BetweenShips(int state, Term combinedMass, DesignShip first, DesignShip second)
    {
        // The smaller size gives the higher velocity, and the sources differ on which size is meant.
        Term size = new[] { first.Deadweight, second.Deadweight }.Where(tonnes => tonnes.IsKnown).Aggregate(combinedMass, Min);
        return VelocityFormulas.BetweenShips(
            size.Named("size", Unit.Tonnes, "the combined mass, or a deadweight if that is less"), SeaOf(state))
            .Noting("Recalled: sea states to 3 count as calm, 4 as moderate and 5 as rough.");
    }
}
