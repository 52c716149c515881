using static Burta.Hull.Loads.Constants;

namespace Burta.Hull.Loads;

internal enum TankKind
{
    Tank,
    BallastHold,
}

/// <summary>Pressures of liquids in tanks (16.3).</summary>
internal static class TankFormulas
{
    [Formula("hull/16.1.4:p0", "p0", Unit.KPa, "overpressure of a tank")]
    public static Term Overpressure(TankKind space, [KPa] Term pv) =>
        Step(Max(space == TankKind.Tank ? 25 : 15, pv)).For(space);

    [Formula("hull/16.3.2-1", "p6", Unit.KPa, "full tank, with vertical acceleration")]
    public static Term Accelerated([MPerS2] Term av, [TonnesPerM3] Term rho, [M] Term ha) => Step((G + 0.5 * av) * rho * ha);

    [Formula("hull/16.3.2-2", "p7", Unit.KPa, "full tank, to the top of the air pipe")]
    public static Term ToAirPipe([TonnesPerM3] Term rho, [M] Term hp) => Step(0.67 * rho * G * hp);

    [Formula("hull/16.3.2-3", "p8", Unit.KPa, "full tank, with overpressure")]
    public static Term Pressurised([TonnesPerM3] Term rho, [M] Term ha, [KPa] Term p0) => Step(G * rho * ha + p0);

    [Formula("hull/16.3.2-4", "p9", Unit.KPa, "full tank, pitching")]
    public static Term Pitching(
        [TonnesPerM3] Term rho,
        [M] Term ha,
        [Rad] Term thetaA,
        [M] Term la,
        [M] Term hz,
        [M] Term ls
    ) => Step(G * rho * (0.67 * (ha + thetaA * la) - 0.12 * Sqrt(hz * ls * thetaA)));

    [Formula("hull/16.3.2-5", "p10", Unit.KPa, "full tank, rolling",
        Doubt = "Formula 16.3.2-5 is printed without the plus in ha + ΦA ba; it is restored from its twin, 16.3.2-4.")]
    public static Term Rolling(
        [TonnesPerM3] Term rho,
        [M] Term ha,
        [Rad] Term phiA,
        [M] Term ba,
        [M] Term hz,
        [M] Term bs
    ) => Step(G * rho * (0.67 * (ha + phiA * ba) - 0.12 * Sqrt(hz * bs * phiA)));

    [Formula("hull/16.3.2:p", "p", Unit.KPa, "design pressure in a full tank")]
    public static Term FullTank(
        [KPa] Term p6,
        [KPa] Term p7,
        [KPa] Term p8,
        [KPa] Term p9,
        [KPa] Term p10,
        [M] Term length,
        [M] Term breadth,
        [M] Term L0,
        [M] Term B)
    {
        Term upright = Greatest(Greatest(p6, p7), p8);
        bool large = length > 0.15 * L0.Value || breadth > 0.4 * B.Value;
        return Step(large ? Greatest(Greatest(upright, p9), p10) : upright.LackingAs(length))
            .For(length.IsKnown ? length : 0, breadth, L0, B);
    }

    [Formula("hull/16.3.3.1-1", "p11", Unit.KPa, "sloshing along a partly filled tank")]
    public static Term SloshingAlong([TonnesPerM3] Term rho, [M] Term L0, [M] Term lz) => Step(rho * (4 - 0.005 * L0) * lz);

    [Formula("hull/16.3.3.1-2", "p12", Unit.KPa, "sloshing across a partly filled tank")]
    public static Term SloshingAcross([TonnesPerM3] Term rho, [M] Term B, [M] Term bz) => Step(rho * (3 - 0.01 * B) * bz);
}
