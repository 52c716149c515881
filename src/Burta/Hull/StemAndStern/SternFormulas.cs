using Burta.Ships;

namespace Burta.Hull.StemAndStern;

internal enum StressKind { Normal, Shear, Equivalent }

/// <summary>The stern frame, the propeller's clearances and the rudder trunk (11.3.2, 11.4, 11.6).</summary>
internal static class SternFormulas
{
    [Formula("hull/11.3.2.1:limit", "limit", Unit.MPa, "permissible stress of an analysed stern frame")]
    public static Term Limit(StressKind stress, Term k) =>
        Step(stress switch { StressKind.Normal => 80, StressKind.Shear => 50, _ => 125 } * k).For(stress);

    [Formula("hull/11.3.2.2", "t", Unit.Mm, "wall of the propeller boss")]
    public static Term Boss([Mm] Term dp) => Step(5 * Sqrt(Max(dp - 60, 0)));

    [Formula("hull/11.3.2.3-1", "l", Unit.Mm, "length of a welded propeller post's section")]
    public static Term WeldedLength([M] Term L0) => Step(53 * Sqrt(L0));

    [Formula("hull/11.3.2.3-2", "b", Unit.Mm, "width of a welded propeller post")]
    public static Term WeldedWidth([M] Term L0) => Step(37 * Sqrt(L0));

    [Formula("hull/11.3.2.3-3", "t", Unit.Mm, "plating of a welded propeller post")]
    public static Term WeldedThickness([M] Term L0, Term k) => Step(2.4 * Sqrt(L0 / k));

    [Formula("hull/11.3.2.3-4", "Ws", Unit.Cm3, "section modulus of a welded propeller post")]
    public static Term WeldedModulus([M] Term L0, Term k) => Step(1.35 * L0 * Sqrt(L0) / k);

    [Formula("hull/11.3.2.4-1", "l", Unit.Mm, "length of a cast propeller post's section")]
    public static Term CastLength([M] Term L0) => Step(40 * Sqrt(L0));

    [Formula("hull/11.3.2.4-2", "b", Unit.Mm, "width of a cast propeller post")]
    public static Term CastWidth([M] Term L0) => Step(30 * Sqrt(L0));

    [Formula("hull/11.3.2.4-3", "t1", Unit.Mm, "thinner wall of a cast propeller post")]
    public static Term CastThickness([M] Term L0, Term k) => Step(3 * Sqrt(L0 / k));

    [Formula("hull/11.3.2.4-4", "t2", Unit.Mm, "thicker wall of a cast propeller post")]
    public static Term CastRoot([M] Term L0, Term k) => Step(3.7 * Sqrt(L0 / k));

    [Formula("hull/11.3.2.4-5", "Ws", Unit.Cm3, "section modulus of a cast propeller post")]
    public static Term CastModulus([M] Term L0, Term k) => Step(1.3 * L0 * Sqrt(L0) / k);

    [Formula("hull/11.3.2.5:M2", "M2", Unit.Nm, "bending moment in the sole piece")]
    public static Term SoleMoment([N] Term R1, [M] Term x, [M] Term l50) => Step(R1 * Clamp(x, 0.5 * l50, l50));

    [Formula("hull/11.3.2.5", "Wz", Unit.Cm3, "section modulus of the sole piece, about the vertical")]
    public static Term SoleModulus([Nm] Term M2, Term k) => Step(M2 / (80 * k));

    [Formula("hull/11.3.2.6", "Wy", Unit.Cm3, "section modulus of the sole piece, about the horizontal")]
    public static Term SoleUpright([Cm3] Term Wz) => Step(0.5 * Wz);

    [Formula("hull/11.3.2.7", "As", Unit.Cm2, "area of the sole piece")]
    public static Term SoleArea([N] Term R1, Term k) => Step(R1 / (4800 * k));

    [Formula("hull/11.3.2.9-1", "sigmaz", Unit.MPa, "equivalent stress in the sole piece")]
    public static Term SoleEquivalent([MPa] Term sigma, [MPa] Term tau) => Step(Sqrt(Square(sigma) + 3 * Square(tau)));

    [Formula("hull/11.3.2.9-2", "sigma", Unit.MPa, "bending stress in the sole piece")]
    public static Term SoleBending([Nm] Term Mz, [Cm3] Term Wz) => Step(Mz / Wz);

    [Formula("hull/11.3.2.9-3", "tau", Unit.MPa, "shear stress in the sole piece")]
    public static Term SoleShear([N] Term R1, [Cm2] Term As) => Step(R1 / (100 * As));

    [Formula("hull/11.4.2:a", "a", Unit.M, "clearance a of the propeller")]
    public static Term ClearanceA([M] Term Rs) => Step(0.2 * Rs);

    [Formula("hull/11.4.2:b", "b", Unit.M, "clearance b of the propeller",
        Doubt = "Hull 11.4.2 prints clearance b without the radius; it is restored, as in the other clearances.")]
    public static Term ClearanceB(Term Zs, [M] Term Rs) => Step((0.7 - 0.04 * Zs) * Rs);

    [Formula("hull/11.4.2:c", "c", Unit.M, "clearance c of the propeller")]
    public static Term ClearanceC(Term Zs, [M] Term Rs, Screws screws) =>
        Step(((screws == Screws.Single ? 0.48 : 0.6) - 0.02 * Zs) * Rs).For(screws);

    [Formula("hull/11.4.2:e", "e", Unit.M, "clearance e of the propeller")]
    public static Term ClearanceE([M] Term Rs) => Step(0.07 * Rs);

    [Formula("hull/11.6.1", "r", Unit.Mm, "fillet radius of the rudder trunk")]
    public static Term TrunkRadius([Mm] Term dc, [MPa] Term sigma, Term k, Edition edition) =>
        Step(Max(edition == Edition.July2024 ? 0.1 * dc / k : 0.1 * dc, sigma >= 40 / k ? 60 : 30)).For(sigma, k);

    [Formula("hull/11.6.2:sigma", "sigma", Unit.MPa, "permissible bending stress of the rudder trunk")]
    public static Term TrunkBending(Term k) => Step(80 / k);

    [Formula("hull/11.6.2:sigmazr", "sigmazr", Unit.MPa, "permissible equivalent stress of the rudder trunk")]
    public static Term TrunkEquivalent([MPa] Term Re) => Step(0.35 * Re);
}
