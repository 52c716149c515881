using Burta.Ships;

namespace Burta.Hull.Loads;

/// <summary>Ship motions (chapter 17). x runs forward from amidships.</summary>
internal static class MotionFormulas
{
    [Formula("hull/17.1.3:factor", "fr", Unit.None, "reduction of the motions for restricted service")]
    public static Term ServiceFactor(ServiceArea area) => Step(Reduction(area)).For(area);

    /// <summary>The same percentages as <see cref="ServiceFactor"/>. The checks apply them once, to the motions.</summary>
    [Formula("hull/16.1.3.4:factor", "fr", Unit.None, "reduction of dynamic local loads for restricted service")]
    public static Term LoadFactor(ServiceArea area) => Step(Reduction(area)).For(area);

    [Formula("hull/17.2.2", "Cw", Unit.None, "wave coefficient")]
    public static Term WaveCoefficient([M] Term L0) => Step(L0.Value switch
    {
        < 90 => 0.0856 * L0,
        < 300 => 10.75 - Pow((300 - L0) / 100, 1.5),
        <= 350 => 10.75,
        _ => 10.75 - Pow((L0 - 350) / 150, 1.5),
    }).For(L0);

    [Formula("hull/17.3.1", "ZA", Unit.M, "heave amplitude")]
    public static Term Heave([M] Term Ts) => Step(12 - 0.1 * Ts);

    [Formula("hull/17.3.2", "thetaA", Unit.Rad, "pitch amplitude")]
    public static Term Pitch([M] Term Ts, [M] Term L0, Term Cw) => Step(4 * (1 - 4.5 * Ts / L0) * Cw / L0);

    [Formula("hull/17.3.3", "phiA", Unit.Rad, "roll amplitude")]
    public static Term Roll([M] Term Ts, [M] Term Bs)
    {
        Term roll = Step(35 * Ts / (Square(Bs) + 50));
        return roll.Noting(
            roll > 1 ? "Hull 17.3.3 has no cap, and gives this ship a roll of over 1 rad; it is used as printed." : null);
    }

    [Formula("hull/17.3.4", "XA", Unit.M, "surge amplitude")]
    public static Term Surge([M] Term Ts, [Knots] Term v) =>
        Step(
            v >= 27.7
                ? Term.Unknown(Gap.Review("the formula has no meaning from 27.7 kn"))
                : 8 * (1 - 0.03 * Ts) / (1 - 0.036 * v))
            .Noting(
                v > 20
                    ? "Hull 17.3.4 prints 1 − 0.036 v where its neighbours have a plus; "
                        + "above 20 kn the surge grows unrealistically."
                    : null);

    [Formula("hull/17.3.5", "YA", Unit.M, "sway amplitude")]
    public static Term Sway([M] Term Ts) => Step(12 - 0.25 * Ts);

    [Formula("hull/17.3.6", "psiA", Unit.Rad, "yaw amplitude")]
    public static Term Yaw([M] Term L0, [M] Term Ts, [M] Term Bs) => Step(0.25 * (1 - 0.008 * L0 * Ts / Bs));

    [Formula("hull/17.3.7", "SA", Unit.M, "motion relative to the wave surface")]
    public static Term RelativeMotion(
        [M] Term ZA,
        [M] Term x,
        [M] Term L0,
        [Rad] Term thetaA,
        [M] Term y,
        [Rad] Term phiA
    ) => Step(Sqrt(Square(0.3 * ZA) + Square((x + 0.05 * L0) * thetaA) + Square(0.8 * y * phiA)));

    [Formula("hull/17.4.1", "av", Unit.MPerS2, "vertical acceleration, without gravity")]
    public static Term VerticalAcceleration(
        [Knots] Term v, [M] Term L0, [M] Term ZA, [M] Term x, [Rad] Term thetaA, [M] Term y, [Rad] Term phiA) =>
        Step(Scale(v, L0) * Sqrt(Square(ZA) + Square(1.6 * (x + 0.05 * L0) * thetaA) + Square(0.5 * y * phiA)));

    [Formula("hull/17.4.2", "aT", Unit.MPerS2, "transverse acceleration")]
    public static Term TransverseAcceleration(
        [Knots] Term v, [M] Term L0, [M] Term YA, [M] Term x, [Rad] Term psiA, [M] Term z, [M] Term Ts, [Rad] Term phiA) =>
        Step(Scale(v, L0) * Sqrt(Square(0.8 * YA) + Square((x + 0.05 * L0) * psiA) + Square((z - Ts) * phiA)));

    [Formula("hull/17.4.3", "aL", Unit.MPerS2, "longitudinal acceleration")]
    public static Term LongitudinalAcceleration(
        [Knots] Term v, [M] Term L0, [M] Term XA, [M] Term y, [Rad] Term psiA, [M] Term z, [M] Term Ts, [Rad] Term thetaA) =>
        Step(Scale(v, L0) * Sqrt(Square(0.2 * XA) + Square(0.5 * y * psiA) + Square(2 * (z - Ts) * thetaA)));

    private static Term Scale(Term v, Term L0) => Square(1 + 0.036 * v) * (25 / L0);

    private static double Reduction(ServiceArea area) => area switch
    {
        ServiceArea.AreaIi => 0.9,
        ServiceArea.AreaIii => 0.7,
        ServiceArea.ClassC => 0.6,
        ServiceArea.ClassD => 0.5,
        _ => 1,
    };
}
