using Burta.Findings;
using Burta.Hull.Loads;
using Burta.Ships;
using Burta.Ships.Conditions;

namespace Burta.Hull.HullGirder;

/// <summary>Moments and shear forces of a whole ship, of which the hull in the sections takes a share.</summary>
internal interface IAmendsGirderLoads
{
    Term LeastStillWater(ShipTerms ship);

    /// <summary>Amidships, at sea.</summary>
    Term Wave(Motions motions, Bending bending);

    Term Distribution(Term x, Term L0);

    /// <summary>Of the wave and a still-water moment together.</summary>
    Term Shear(Motions motions, Term stillWater, Term x);

    Term Share(Term whole, string symbol, Unit unit);
}

/// <summary>The design moments and shear forces of a ship, with hogging positive. Its x runs forward from amidships.</summary>
[Clause("hull/15.4.1.1")]
[Clause("hull/15.4.3.1", UnderNinety)]
[Clause("hull/15.4.3.2", UnderNinety)]
[Clause("hull/15.4.4", "the rule length is 90 m or more")]
[Clause("hull/15.5.1")]
[Clause("hull/15.5.2.1")]
[Clause("hull/15.5.2.2")]
[Clause("hull/15.1.1.3", "no check adds the wave's stresses to those of an analysis")]
[Clause("hull/15.9.2")]
[Clause("hull/15.10.1")]
[Clause("hull/15.10.2")]
internal sealed class GirderLoads(Motions motions)
{
    private const string UnderNinety = "the rule length is under 90 m";

    private readonly ShipTerms ship = motions.Ship;
    private readonly IAmendsGirderLoads? amended = motions.Ship.Amending<IAmendsGirderLoads>();
    private readonly Dictionary<(Bending, double), Term> moments = [];
    private readonly Dictionary<(Bending, double, Waters), Term> waves = [];
    private readonly Dictionary<(int, double), Term> waveShears = [];

    public ConditionLoads Conditions { get; } = new(motions.Ship);

    public bool HasMoments => ship.Particulars.StillWaterMoments is not null || Conditions.AtSea.Count > 0;

    /// <summary>The still-water moment at x: the loading conditions' greatest, or the rule minimum.</summary>
    public Term StillWater(Bending bending, Term x) =>
        moments.TryGetValue((bending, x.Value), out Term known) ? known : moments[(bending, x.Value)] = Design(bending, x);

    public Term Wave(Bending bending, Term x, Waters waters = Waters.Sea)
    {
        if (!waves.TryGetValue((bending, x.Value, waters), out Term wave))
        {
            var (speed, flare) = SpeedAndFlare();
            waves[(bending, x.Value, waters)] = wave =
                MomentFormulas.WaveAtSection(
                    amended?.Distribution(x, ship.L0) ?? MomentFormulas.CorrectedDistribution(x, ship.L0, speed, flare, bending),
                    MidshipWave(bending, waters));
        }

        return wave;
    }

    public Term WaveShear(int sign, Term x)
    {
        if (amended is not null)
        {
            return sign * amended.Share(amended.Shear(motions, 0, x), "Qw", Unit.KN);
        }

        if (!waveShears.TryGetValue((sign, x.Value), out Term wave))
        {
            var (speed, flare) = SpeedAndFlare();
            Term r = ShearFormulas.Increase(x, ship.L0, speed, flare);
            waveShears[(sign, x.Value)] = wave = sign > 0
                ? ShearFormulas.PositiveWave(
                    r * ShearFormulas.PositiveDistribution(x, ship.L0, ship.Delta), motions.Cw, ship.L0, ship.B, ship.Delta)
                : ShearFormulas.NegativeWave(
                    r * ShearFormulas.NegativeDistribution(x, ship.L0, ship.Delta), motions.Cw, ship.L0, ship.B, ship.Delta);
        }

        return wave;
    }

    /// <summary>
    /// The greatest of the rule minimum in either sign, and of each loading condition with the wave of its sign.
    /// </summary>
    public ShearForce Shear(Term x, bool corrected)
    {
        if (amended is not null)
        {
            Term moment = Greatest(amended.LeastStillWater(ship), Governing(OfFile(Bending.Hogging), OfFile(Bending.Sagging)));
            Term wave = WaveShear(1, x);
            Term still = amended.Share(amended.Shear(motions, moment, x), "Q", Unit.KN) - wave;
            if (ship.Particulars.StillWaterShear is { } whole)
            {
                still = Max(still, amended.Share(
                    ship.Trace.Given(whole, "Qsl", Unit.KN, "greatest shear force of the loading conditions"), "Qs", Unit.KN));
            }

            return new(still.Named("Qs", Unit.KN, "still-water shear force at the section"), wave, 0);
        }

        Term distribution = ShearFormulas.StillWaterDistribution(x, ship.L0);
        Term least = ShearFormulas.LeastStillWater(
            distribution,
            ShearFormulas.Reference(Governing(Abs(LeastStillWater(Bending.Sagging)), LeastStillWater(Bending.Hogging)), ship.L0));
        if (ship.Particulars.StillWaterShear is not null || Conditions.AtSea.Count == 0)
        {
            // One value for the whole ship is taken all along it, and falls to the ends as the least one does.
            Term given = ship.Trace.Given(
                ship.Particulars.StillWaterShear,
                "Qsl",
                Unit.KN,
                "greatest shear force of the loading conditions",
                "ship.still-water-shear");
            least = Greatest(least, (Abs(x) > 0.35 * ship.L0.Value ? distribution * given : given).Citing("hull/15.9.1"))
                .Named("Qs", Unit.KN, "still-water shear force at the section");
        }

        double at = x.Value + ship.Particulars.Amidships;
        return Conditions.AtSea
            .Select(one => (Still: Conditions.Shear(one, at), Correction: corrected ? Conditions.Correction(one, at) : 0))
            .Select(
                one => new ShearForce(
                    one.Still.Citing("hull/15.9.2"), WaveShear(one.Still + one.Correction < 0 ? -1 : 1, x), one.Correction))
            .Append(new(least, WaveShear(1, x), 0)).Append(new(-least, WaveShear(-1, x), 0))
            .MaxBy(force => Math.Abs(force.Still.Value + force.Wave.Value + force.Correction.Value));
    }

    /// <summary>The factor f of chapter 13, for the worse sense of bending.</summary>
    public Term StressFactor(Term modulus) =>
        Governing(StressFactor(Bending.Sagging, modulus), StressFactor(Bending.Hogging, modulus));

    private (Term Speed, Term Flare) SpeedAndFlare()
    {
        Term cv = MomentFormulas.SpeedCoefficient(ship.L0);
        BowFlare? bow = ship.Particulars.BowFlare;
        Term flare = bow is null ? Term.Missing("ship.bow-flare") : MomentFormulas.FlareParameter(
            cv,
            ship.Speed,
            ship.L0,
            ship.Trace.Given(bow.DeckArea, "Fpd", Unit.M2, "deck area forward of 0.3 L0"),
            ship.Trace.Given(bow.WaterplaneArea, "Fwd", Unit.M2, "waterplane area forward of 0.3 L0"),
            ship.Trace.Given(bow.DeckHeight, "zpd", Unit.M, "height of that deck above the waterline"));
        return (MomentFormulas.SpeedParameter(cv, ship.Speed, ship.L0), flare);
    }

    private Term StressFactor(Bending bending, Term modulus)
    {
        Term least = LeastStillWater(bending);
        Term still = !HasMoments
            ? least.Noting(
                "Assumed: the still-water moment in f is the rule minimum, as the file gives no still-water-moments.")
            : Peak(bending);
        return ModulusFormulas.StressFactor(still, least, MidshipWave(bending), modulus);
    }

    private Term Design(Bending bending, Term x)
    {
        // One value for the whole ship says nothing of where it acts; curves do.
        bool hasPeak = ship.Particulars.StillWaterMoments is not null || Conditions.AtSea.Count == 0;
        Term given = ship.L0 < 90 ? Peak(bending) : hasPeak ? Given(bending) : 0;
        Term size = ship.L0 < 90
            ? MomentFormulas.OfShortShip(LeastStillWater(bending), given, x, ship.L0)
            : Abs(MomentFormulas.LeastAtSection(MomentFormulas.StillWaterDistribution(x, ship.L0), LeastStillWater(bending)));
        if (ship.L0 >= 90 && hasPeak)
        {
            size = Greatest(size, given * Interpolate(Abs(x) / ship.L0, (0.2, 1), (0.5, 0)))
                .Named("Ms", Unit.KNm, "still-water moment at the section")
                .Noting(given.IsKnown && Abs(x) > 0.2 * ship.L0.Value
                    ? "Assumed: the loading conditions' moment falls linearly from 0.2 L0 to zero at the ends, as 15.4.4 "
                        + "allows for shorter ships."
                    : null);
        }

        if (Conditions.AtSea.Count > 0)
        {
            size = Max(size, Conditions.Moment(bending, x.Value + ship.Particulars.Amidships))
                .Named("Ms", Unit.KNm, "still-water moment at the section");
        }

        return bending == Bending.Sagging ? -size : size;
    }

    private Term Peak(Bending bending) => Conditions.AtSea.Count == 0 ? Given(bending)
        : ship.Particulars.StillWaterMoments is null ? Conditions.Moment(bending, null)
        : Governing(Given(bending), Conditions.Moment(bending, null));

    private Term Given(Bending bending) => amended?.Share(OfFile(bending), "Msl", Unit.KNm) ?? OfFile(bending);

    private Term OfFile(Bending bending)
    {
        StillWaterMoments? given = ship.Particulars.StillWaterMoments;
        return ship.Trace.Given(
            bending == Bending.Hogging ? given?.Hogging : given?.Sagging,
            "Msl",
            Unit.KNm,
            $"greatest {bending.Word()} moment of the loading conditions",
            "ship.still-water-moments")
            .Citing("hull/15.4.1.1");
    }

    private Term MidshipWave(Bending bending, Waters waters = Waters.Sea)
    {
        if (amended is not null)
        {
            // No reduction in harbour is given for such ships.
            return amended.Share(amended.Wave(motions, bending), "Mw", Unit.KNm);
        }

        Term moment = bending == Bending.Sagging
            ? MomentFormulas.WaveSagging(motions.Cw, ship.L0, ship.B, ship.Delta)
            : MomentFormulas.WaveHogging(motions.Cw, ship.L0, ship.B, ship.Delta);
        return ship.Area == ServiceArea.Unrestricted && waters == Waters.Sea
            ? moment
            : (MomentFormulas.WaveFactor(ship.Area, waters) * moment)
                .Named("Mw", Unit.KNm, waters == Waters.Sea ? "wave moment in restricted service" : "wave moment in harbour");
    }

    private Term LeastStillWater(Bending bending) =>
        amended is not null ? amended.Share(amended.LeastStillWater(ship), "Mso", Unit.KNm)
        : ship.L0 < 90 ? MomentFormulas.LeastOfShortShip(ship.L0, ship.B, ship.Delta)
        : bending == Bending.Sagging ? MomentFormulas.LeastSagging(motions.Cw, ship.L0, ship.B, ship.Delta)
        : MomentFormulas.LeastHogging(motions.Cw, ship.L0, ship.B, ship.Delta);
}
