using Burta.Ships;
using Burta.Ships.Conditions;

namespace Burta.Hull.HullGirder;

internal enum Bending
{
    Sagging,
    Hogging,
}

/// <summary>Still-water and wave bending moments (15.4, 15.5). Hogging is positive; x runs forward from amidships.</summary>
internal static class MomentFormulas
{
    [Formula("hull/15.4.3.1-1", "Msou", Unit.KNm, "least sagging still-water moment")]
    public static Term LeastSagging(Term Cw, [M] Term L0, [M] Term B, Term delta) =>
        Step(-0.065 * Cw * Square(L0) * B * (Max(delta, 0.6) + 0.7));

    [Formula("hull/15.4.3.1-2", "Msow", Unit.KNm, "least hogging still-water moment")]
    public static Term LeastHogging(Term Cw, [M] Term L0, [M] Term B, Term delta) =>
        Step(Cw * Square(L0) * B * (0.1225 - 0.015 * Max(delta, 0.6)));

    [Formula("hull/15.4.3.2", "Msx", Unit.KNm, "least still-water moment at a section")]
    public static Term LeastAtSection(Term ksm, [KNm] Term Mso) => Step(ksm * Mso);

    [Formula("hull/15.4.3.2:ksm", "ksm", Unit.None, "distribution of the least still-water moment")]
    public static Term StillWaterDistribution([M] Term x, [M] Term L0) =>
        Step(Interpolate(Abs(x) / L0, (0.2, 1), (0.4, 0.15), (0.5, 0))).For(x, L0);

    [Formula("hull/15.4.4", "Mso", Unit.KNm, "least still-water moment of a ship under 90 m")]
    public static Term LeastOfShortShip([M] Term L0, [M] Term B, Term delta) => Step(0.006 * Pow(L0, 3) * B * (delta + 0.7));

    [Formula("hull/15.4.4:Ms", "Ms", Unit.KNm, "still-water moment at a section of a ship under 90 m")]
    public static Term OfShortShip([KNm] Term Mso, [KNm] Term Msl, [M] Term x, [M] Term L0) =>
        Step(Greatest(Mso, Abs(Msl)) * Interpolate(Abs(x) / L0, (0.2, 1), (0.5, 0))).For(x, L0);

    [Formula("hull/15.5.1-1", "Mwu", Unit.KNm, "sagging wave moment")]
    public static Term WaveSagging(Term Cw, [M] Term L0, [M] Term B, Term delta) =>
        Step(-0.11 * Cw * Square(L0) * B * (Max(delta, 0.6) + 0.7));

    [Formula("hull/15.5.1-2", "Mww", Unit.KNm, "hogging wave moment")]
    public static Term WaveHogging(Term Cw, [M] Term L0, [M] Term B, Term delta) =>
        Step(0.19 * Cw * Square(L0) * B * Max(delta, 0.6));

    [Formula("hull/15.5.1:factor", "fw", Unit.None, "reduction of the wave moment for restricted service or harbour")]
    public static Term WaveFactor(ServiceArea area, Waters condition)
    {
        double service = area switch
        {
            ServiceArea.AreaIi => 0.9,
            ServiceArea.AreaIii => 0.8,
            ServiceArea.ClassC => 0.65,
            ServiceArea.ClassD => 0.5,
            _ => 1,
        };
        return Step(
            service
                * condition switch
                {
                    Waters.ExposedHarbour => 0.4,
                    Waters.ShelteredHarbour => 0.1,
                    _ => 1,
                })
            .For(area)
            .For(condition);
    }

    [Formula("hull/15.5.2.1", "Mwx", Unit.KNm, "wave moment at a section")]
    public static Term WaveAtSection(Term kwm, [KNm] Term Mw) => Step(kwm * Mw);

    [Formula("hull/15.5.2.1:kwm", "kwm", Unit.None, "distribution of the wave moment")]
    public static Term WaveDistribution([M] Term x, [M] Term L0) =>
        Step(Interpolate(x / L0, (-0.5, 0), (-0.1, 1), (L0 < 90 ? 0.1 : 0.15, 1), (0.5, 0))).For(x, L0);

    [Formula("hull/15.5.2.2:Cv", "Cv", Unit.None, "speed coefficient")]
    public static Term SpeedCoefficient([M] Term L0) => Step(Min(Sqrt(L0) / 50, 0.2));

    [Formula("hull/15.5.2.2-1", "Cav", Unit.None, "speed parameter")]
    public static Term SpeedParameter(Term Cv, [Knots] Term v, [M] Term L0) => Step(Cv * v / Sqrt(L0));

    [Formula("hull/15.5.2.2-2", "Caf", Unit.None, "speed and flare parameter")]
    public static Term FlareParameter(Term Cv, [Knots] Term v, [M] Term L0, [M2] Term Fpd, [M2] Term Fwd, [M] Term zpd) =>
        Step(Cv * v / Sqrt(L0) + (Fpd - Fwd) / (L0 * zpd));

    [Formula("hull/15.5.2.2:kwm", "kwm", Unit.None, "distribution of the wave moment, corrected for speed and flare")]
    public static Term CorrectedDistribution([M] Term x, [M] Term L0, Term Cav, Term Caf, Bending bending)
    {
        Term forSpeed = Caf >= 0.5 ? 0 : Clamp((Cav - 0.28) / 0.04, 0, 1);
        Term weight = Greatest(forSpeed, bending == Bending.Sagging ? Clamp((Caf - 0.4) / 0.1, 0, 1) : 0);
        Term plain = WaveDistribution(x, L0);
        Term full = Interpolate(x / L0, (-0.5, 0), (-0.02, 1.2), (0.15, 1.2), (0.5, 0));
        bool aftOfPrint = weight > 0 && x.Value is var at && at < 0.1 * L0.Value && at > -0.1 * L0.Value;
        return Step(plain + weight * (full - plain))
            .For(bending)
            .Noting(
                aftOfPrint
                    ? "Hull 15.5.2.2 corrects the wave moment from x = 0.1 L0, but its own curve starts at −0.1 L0; "
                        + "the curve is used."
                    : null);
    }

    [Formula("hull/15.5.3", "Mwh", Unit.KNm, "horizontal wave moment")]
    public static Term HorizontalWave([M] Term L0, [M] Term T, [M] Term B, Term delta, [M] Term x) =>
        Step(0.22 * Pow(L0, 2.25) * (T + 0.3 * B) * delta * (1 + Cos(Degrees(360 * x / L0))));
}
