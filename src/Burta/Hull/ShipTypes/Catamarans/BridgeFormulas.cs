using Burta.Hull.Loads;

namespace Burta.Hull.ShipTypes.Catamarans;

/// <summary>The loads and stresses of the structure between a catamaran's hulls (25.4 to 25.6).</summary>
internal static class BridgeFormulas
{
    [Formula("hull/25.4.2.8:W", "W", Unit.Cm3, "section modulus of a bridge stiffener with a strut")]
    public static Term Strutted([Cm3] Term Wbasic) => Step(0.6 * Wbasic);

    [Formula("hull/25.5.5.3:Mp", "Mp", Unit.KNm, "transverse bending moment")]
    public static Term Bending([KNm] Term Mps, [KNm] Term Mpw) => Step(Mps + Mpw);

    [Formula("hull/25.5.8.2-1", "tau", Unit.MPa, "mean shear stress in the bridge",
        Doubt = "Hull 25.5.8.2-1 prints Qpw/(10 Ap), which is 100 times too low for its units; 10 Qpw/Ap is used.")]
    public static Term ShearStress([KN] Term Qpw, [Cm2] Term Ap) => Step(10 * Qpw / Ap);

    [Formula("hull/25.5.8.2-2", "sigma", Unit.MPa, "normal stress from the bridge's shear")]
    public static Term NormalStress([KNm] Term Mpw, [Cm3] Term W) => Step(1000 * Mpw / W);

    [Formula("hull/25.5.8.2-3", "sigmazr", Unit.MPa, "equivalent stress from the bridge's shear")]
    public static Term EquivalentStress([MPa] Term sigma, [MPa] Term tau) => Step(Sqrt(Square(sigma) + 3 * Square(tau)));

    [Formula("hull/25.5.10.1", "Msk", Unit.KNm, "torsional moment in dock")]
    public static Term Docking([Tonnes] Term Dd, [M] Term e) => Step(0.5 * Constants.G * Dd * e);

    [Formula("hull/25.6.9.1", "Mps", Unit.KNm, "least transverse moment in still water")]
    public static Term StillWaterBending([Tonnes] Term D, [M] Term Bp) => Step(0.125 * Constants.G * D * Bp);

    [Formula("hull/25.6.9.2", "Mpw", Unit.KNm, "transverse wave moment")]
    public static Term WaveBending([M] Term L0, [M] Term T, [M] Term Hp) => Step(8.4 * L0 * Square(T) * Hp);

    [Formula("hull/25.6.9.3-1", "Qpw", Unit.KN, "wave shear force on the bridge",
        Doubt =
            "Hull 25.6.9.3-1 gives only a few per cent of the ship's weight; it is used as printed, and a pass shows little.")]
    public static Term WaveShear([M] Term L0, [M] Term T) => Step(2 * L0 * T);

    [Formula("hull/25.6.9.3-2", "Mpw", Unit.KNm, "moment that goes with the bridge's shear force")]
    public static Term ShearMoment([KN] Term Qpw, [M] Term Bp) => Step(0.5 * Qpw * Bp);

    [Formula("hull/25.6.10.1-1", "Msk", Unit.KNm, "torsional moment about the transverse axis")]
    public static Term TransverseTorsion([KNm] Term Msw, [KNm] Term Mss) => Step(Msw + Greatest(Mss, 0.5 * Msw));

    [Formula("hull/25.6.10.1-2", "Msw", Unit.KNm, "wave torsional moment about the transverse axis")]
    public static Term WaveTorsion([M] Term L0, [M] Term B1) => Step(2.5 * Square(L0) * B1);

    [Formula("hull/25.6.11.1", "Mt", Unit.KNm, "torsional moment about the longitudinal axis")]
    public static Term LongitudinalTorsion([Tonnes] Term D, [M] Term B, [M] Term B1) => Step(0.25 * Constants.G * D * (B - B1));

    [Formula("hull/25.6.11.2:Mt", "Mt", Unit.KNm, "torsional moment at the section")]
    public static Term TorsionAlong([KNm] Term Mt, [M] Term x, [M] Term L0) => Step(Mt * Max(1 - 2 * Abs(x) / L0, 0));
}
