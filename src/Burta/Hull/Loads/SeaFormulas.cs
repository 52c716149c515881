using static Burta.Hull.Loads.Constants;

namespace Burta.Hull.Loads;

internal enum LoadingKind
{
    DryCargo,
    Tanker,
}

/// <summary>Pressures of the sea, and of flood water (16.2).</summary>
internal static class SeaFormulas
{
    [Formula("hull/16.1.4:Tm", "Tm", Unit.M, "least design draught")]
    public static Term LeastDraught(LoadingKind ship, [M] Term T, [M] Term L0) =>
        Step(ship == LoadingKind.Tanker ? 0.02 * L0 + 2 : 0.35 * T).For(ship);

    [Formula("hull/16.2.2.1-1", "p1", Unit.KPa, "sea pressure below the waterline")]
    public static Term BelowWaterline([KPa] Term pdb, [M] Term Ts, [M] Term z) => Step(0.5 * pdb + 10 * (Ts - z));

    [Formula("hull/16.2.2.1-2", "pdb", Unit.KPa, "dynamic sea pressure below the waterline")]
    public static Term DynamicBelowWaterline(
        [Knots] Term v,
        [M] Term ZA,
        [M] Term kx,
        [Rad] Term thetaA,
        [M] Term y,
        [Rad] Term phiA,
        [M] Term L0,
        [M] Term Ts,
        [M] Term z
    ) => Step((1 + 0.036 * v) * (0.7 * ZA + kx * thetaA + 3 * Abs(y) * phiA) + 0.02 * L0 * (10 - 0.25 * (Ts - z)));

    [Formula("hull/16.2.2.1-3", "kx", Unit.M, "pitch lever of the sea pressure")]
    public static Term PitchLever([M] Term x, [M] Term L0) => Step((x < -0.05 * L0.Value ? -4 : 5.4) * (x + 0.05 * L0));

    [Formula("hull/16.2.2.2-1", "p2", Unit.KPa, "sea pressure on the side at the open deck")]
    public static Term AtDeckEdge([KPa] Term pds) => Step(0.5 * pds);

    [Formula("hull/16.2.2.2-2", "pds", Unit.KPa, "dynamic sea pressure on the side")]
    public static Term DynamicOnSide([M] Term SA, [M] Term z, [M] Term Ts) => Step(RhoSea * G * Head(SA, z, Ts, 2));

    [Formula("hull/16.2.2.3:p", "p", Unit.KPa, "sea pressure on the side above the waterline")]
    public static Term AboveWaterline([KPa] Term p1, [KPa] Term p2, [M] Term z, [M] Term Ts, [M] Term zd) =>
        Step(z <= Ts ? p1 : z >= zd ? p2 : Line(z, Ts, p1, zd, p2)).For(z, Ts, zd);

    [Formula("hull/16.2.2.4-1", "p3", Unit.KPa, "sea pressure on an open deck")]
    public static Term OnDeck([KPa] Term pdd) => Step(0.5 * pdd);

    [Formula("hull/16.2.2.4-2", "pdd", Unit.KPa, "dynamic sea pressure on an open deck")]
    public static Term DynamicOnDeck([MPerS2] Term av, [M] Term SA, [M] Term z, [M] Term Ts) =>
        Step(0.5 * RhoSea * (G + 0.5 * av) * Head(SA, z, Ts, 2));

    [Formula("hull/16.2.2.5", "pe", Unit.KPa, "sea pressure that may be taken from a tank's pressure")]
    public static Term CounterPressure([M] Term Tm, [M] Term z) => Step(Max(RhoSea * G * (Tm - z), 0));

    [Formula("hull/16.2.3.2", "p4", Unit.KPa, "sea pressure on an exposed front wall")]
    public static Term OnFrontWall([MPerS2] Term av, [M] Term SA, [M] Term z, [M] Term Ts) =>
        Step(3 * (0.5 * RhoSea * (G + 0.5 * av) * Head(SA, z, Ts, 1)));

    [Formula("hull/16.2.3.3", "p5", Unit.KPa, "sea pressure on an exposed side or aft wall")]
    public static Term OnSideWall([M] Term SA, [M] Term z, [M] Term Ts) => Step(0.5 * RhoSea * G * Head(SA, z, Ts, 1));

    [Formula("hull/16.2.4.1", "pd1", Unit.KPa, "flooding pressure on a watertight bulkhead")]
    public static Term Flooding([M] Term hg) => Step(RhoSea * G * hg);

    [Formula("hull/16.2.4.2", "pd2", Unit.KPa, "pressure of a flooded double bottom")]
    public static Term FloodedDoubleBottom([M] Term Ts) => Step(RhoSea * G * Ts);

    private static Term Head(Term SA, Term z, Term Ts, double least) => Max(SA - (z - Ts), least);
}
