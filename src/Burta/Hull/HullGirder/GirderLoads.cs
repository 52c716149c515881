using Burta.Findings;
using Burta.Hull.Loads;
using Burta.Ships;

namespace Burta.Hull.HullGirder;

/// <summary>The design bending moments of a ship, as magnitudes or with hogging positive.</summary>
[Clause("hull/15.4.1.1")]
[Clause("hull/15.4.3.1", UnderNinety)]
[Clause("hull/15.4.3.2", UnderNinety)]
[Clause("hull/15.4.4", "the rule length is 90 m or more")]
[Clause("hull/15.5.1")]
[Clause("hull/15.5.2.1")]
[Clause("hull/15.5.2.2")]
internal sealed class GirderLoads(Motions motions)
{
    private const string UnderNinety = "the rule length is under 90 m";

    private readonly ShipTerms ship = motions.Ship;

    /// <summary>The still-water moment at x: the loading conditions' greatest, or the rule minimum.</summary>
    public Term StillWater(Bending bending, Term x)
    {
        Term given = OfLoadingConditions(bending);
        Term size =
            ship.L0 < 90
                ? MomentFormulas.OfShortShip(LeastStillWater(bending), given, x, ship.L0)
                : Greatest(
                    Abs(
                        MomentFormulas.LeastAtSection(
                            MomentFormulas.StillWaterDistribution(x, ship.L0), LeastStillWater(bending))),
                    given * Interpolate(Abs(x) / ship.L0, (0.2, 1), (0.5, 0)))
                    .Named("Ms", Unit.KNm, "still-water moment at the section")
                    .Noting(
                        given.IsKnown && Abs(x) > 0.2 * ship.L0.Value
                            ? "Assumed: the loading conditions' moment falls linearly from 0.2 L0 to zero at the ends, as "
                                + "15.4.4 allows for shorter ships."
                            : null);
        return bending == Bending.Sagging ? -size : size;
    }

    public Term Wave(Bending bending, Term x)
    {
        var (speed, flare) = SpeedAndFlare();
        Term distribution = MomentFormulas.CorrectedDistribution(x, ship.L0, speed, flare, bending);
        return MomentFormulas.WaveAtSection(distribution, MidshipWave(bending));
    }

    /// <summary>
    /// The greatest still-water force of the ship is taken all along it, and falls to the ends as the least one does.
    /// </summary>
    public (Term Still, Term Wave) Shear(Term x)
    {
        Term least = ShearFormulas.Reference(
            Governing(Abs(LeastStillWater(Bending.Sagging)), LeastStillWater(Bending.Hogging)), ship.L0);
        Term given = ship.Trace.Given(
            ship.Particulars.StillWaterShear,
            "Qsl",
            Unit.KN,
            "greatest shear force of the loading conditions",
            "ship.still-water-shear");
        Term distribution = ShearFormulas.StillWaterDistribution(x, ship.L0);
        Term still = Greatest(
            ShearFormulas.LeastStillWater(distribution, least), Abs(x) > 0.35 * ship.L0.Value ? distribution * given : given)
            .Named("Qs", Unit.KN, "still-water shear force at the section");
        var (speed, flare) = SpeedAndFlare();
        Term r = ShearFormulas.Increase(x, ship.L0, speed, flare);
        Term wave = Governing(
            ShearFormulas.PositiveWave(
                r * ShearFormulas.PositiveDistribution(x, ship.L0, ship.Delta), motions.Cw, ship.L0, ship.B, ship.Delta),
            Abs(
                ShearFormulas.NegativeWave(
                    r * ShearFormulas.NegativeDistribution(x, ship.L0, ship.Delta), motions.Cw, ship.L0, ship.B, ship.Delta)));
        return (still, wave.Named("Qw", Unit.KN, "wave shear force, of the worse sign"));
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
        Term still = ship.Particulars.StillWaterMoments is null
            ? least.Noting(
                "Assumed: the still-water moment in f is the rule minimum, as the file gives no still-water-moments.")
            : OfLoadingConditions(bending);
        return ModulusFormulas.StressFactor(still, least, MidshipWave(bending), modulus);
    }

    private Term OfLoadingConditions(Bending bending)
    {
        StillWaterMoments? moments = ship.Particulars.StillWaterMoments;
        double? moment = bending == Bending.Hogging ? moments?.Hogging : moments?.Sagging;
        return ship
            .Trace.Given(
                moment,
                "Msl",
                Unit.KNm,
                $"greatest {bending.Word()} moment of the loading conditions",
                "ship.still-water-moments")
            .Citing("hull/15.4.1.1");
    }

    private Term LeastStillWater(Bending bending) =>
        ship.L0 < 90 ? MomentFormulas.LeastOfShortShip(ship.L0, ship.B, ship.Delta)
        : bending == Bending.Sagging ? MomentFormulas.LeastSagging(motions.Cw, ship.L0, ship.B, ship.Delta)
        : MomentFormulas.LeastHogging(motions.Cw, ship.L0, ship.B, ship.Delta);

    private Term MidshipWave(Bending bending)
    {
        Term moment = bending == Bending.Sagging
            ? MomentFormulas.WaveSagging(motions.Cw, ship.L0, ship.B, ship.Delta)
            : MomentFormulas.WaveHogging(motions.Cw, ship.L0, ship.B, ship.Delta);
        return ship.Area == ServiceArea.Unrestricted
            ? moment
            : (MomentFormulas.WaveFactor(ship.Area, Waters.Sea) * moment).Named(
                "Mw", Unit.KNm, "wave moment in restricted service");
    }
}
