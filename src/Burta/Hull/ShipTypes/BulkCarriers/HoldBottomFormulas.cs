using static Burta.Hull.ShipTypes.BulkCarriers.FloodFormulas;

namespace Burta.Hull.ShipTypes.BulkCarriers;

internal enum HoldLoad { Bulk, SteelProducts }

/// <summary>The shear strength of a double bottom, and the cargo that it bears in a flooded hold (20.8).</summary>
internal static class HoldBottomFormulas
{
    [Formula("hull/20.8.2.2:df", "df", Unit.M, "flooding level")]
    public static Term HoldLevel([M] Term D, bool foremost, [Tonnes] Term deadweight, bool typeB) =>
        Step(Share(foremost, deadweight, typeB) * D).For(deadweight);

    [Formula("hull/20.8.3", "tnet", Unit.Mm, "net thickness of a floor or girder")]
    public static Term Net([Mm] Term t) => Step(t - 2.5);

    [Formula("hull/20.8.3.1-1", "Sf1", Unit.KN, "shear strength of a floor at the hopper")]
    public static Term FloorEnd([Mm2] Term Af, [MPa] Term taua) => Step(0.001 * Af * taua / 1.1);

    [Formula("hull/20.8.3.1-2", "Sf2", Unit.KN, "shear strength of a floor at its opening")]
    public static Term FloorOpening([Mm2] Term Afh, [MPa] Term taua, bool reinforced) =>
        Step(0.001 * Afh * taua / (reinforced ? 1.1 : 1.2));

    [Formula("hull/20.8.3.1-3", "taua", Unit.MPa, "permissible shear stress of a floor or girder")]
    public static Term Permissible([MPa] Term Re, [Mm] Term s, [Mm] Term tnet, bool endfloor) =>
        Step(endfloor ? Re / Math.Sqrt(3) : Min(162 * Pow(Re, 0.6) / Pow(s / tnet, 0.8), Re / Math.Sqrt(3)));

    [Formula("hull/20.8.3.2-1", "Sg1", Unit.KN, "shear strength of a girder at the stool")]
    public static Term GirderEnd([Mm2] Term Ag, [MPa] Term taua) => Step(0.001 * Ag * taua / 1.1);

    [Formula("hull/20.8.3.2-2", "Sg2", Unit.KN, "shear strength of a girder at its opening")]
    public static Term GirderOpening([Mm2] Term Agh, [MPa] Term taua, bool reinforced) =>
        Step(0.001 * Agh * taua / (reinforced ? 1.1 : 1.15));

    // Each member counts at both ends, and the two end floors at half.
    [Formula("hull/20.8.4:Ch", "Ch", Unit.KN, "shear capacity of the double bottom at the openings")]
    public static Term AtOpenings(Term n, [KN] Term Sf1, [KN] Term Sf2, Term ng, [KN] Term Sg1, [KN] Term Sg2) =>
        Step(2 * (n - 1) * Min(Sf1, Sf2) + 2 * ng * Min(Sg1, Sg2));

    [Formula("hull/20.8.4:Ce", "Ce", Unit.KN, "shear capacity of the double bottom at the floors' ends")]
    public static Term AtEnds(Term n, [KN] Term Sf1, Term ng, [KN] Term Sg1, [KN] Term Sg2) =>
        Step(2 * (n - 1) * Sf1 + 2 * ng * Min(Sg1, Sg2));

    [Formula("hull/20.8.4-7", "ADBh", Unit.M2, "area that loads the floors at their weakest section")]
    public static Term AreaToOpenings(
        Term n, [M] Term Si, [KN] Term Sf1, [KN] Term Sf2, [M] Term BDB, [M] Term BDBh, [M] Term s1) =>
        Step(n * Si * (Sf2 < Sf1 ? BDBh : BDB - s1)).For(Sf1, Sf2);

    [Formula("hull/20.8.4-8", "ADBe", Unit.M2, "area that loads the floors at their ends")]
    public static Term AreaToEnds(Term n, [M] Term Si, [M] Term BDB, [M] Term s1) => Step(n * Si * (BDB - s1));

    [Formula("hull/20.8.4:Z", "Z", Unit.KPa, "net pressure that the double bottom can bear")]
    public static Term Bearable([KN] Term Ch, [M2] Term ADBh, [KN] Term Ce, [M2] Term ADBe) => Step(Min(Ch / ADBh, Ce / ADBe));

    [Formula("hull/20.8.4:E", "E", Unit.M, "draught with the hold flooded")]
    public static Term FloodedDraught([M] Term df, [M] Term D) => Step(df - 0.1 * D);

    [Formula("hull/20.8.4-3", "X1", Unit.KPa, "permissible pressure of cargo that lies under water")]
    public static Term Sunk([KPa] Term Z, [TonnesPerM3] Term rho, [TonnesPerM3] Term rhoc, [M] Term E, [M] Term hf, Term perm) =>
        Step((Z + rho * G * (E - hf)) / (1 + rho / rhoc * (perm - 1)));

    [Formula("hull/20.8.4-4", "X2", Unit.KPa, "permissible pressure of cargo that rises above the water")]
    public static Term Rising([KPa] Term Z, [TonnesPerM3] Term rho, [M] Term E, [M] Term hf, Term perm) =>
        Step(Z + rho * G * (E - hf * perm));

    [Formula("hull/20.8.4:X", "X", Unit.KPa, "permissible cargo pressure")]
    public static Term CargoPressure(
        HoldLoad cargo, [KPa] Term Z, [TonnesPerM3] Term rho, [TonnesPerM3] Term rhoc, [M] Term E, [M] Term hf, Term perm) =>
        Step(cargo == HoldLoad.SteelProducts ? Sunk(Z, rho, rhoc, E, hf, 0)
            : Floats(rho, rhoc, Min(perm, 0.3)) ? Rising(Z, rho, E, hf, Min(perm, 0.3))
            : Min(Sunk(Z, rho, rhoc, E, hf, Min(perm, 0.3)), Rising(Z, rho, E, hf, Min(perm, 0.3)))).For(cargo);

    /// <summary>Such a cargo never lies under water, and X1 has no meaning for it.</summary>
    public static bool Floats(Term rho, Term rhoc, Term perm) => rhoc <= rho.Value * (1 - perm.Value);

    [Formula("hull/20.8.4-2", "h1", Unit.M, "permissible height of cargo")]
    public static Term CargoHeight([KPa] Term X, [TonnesPerM3] Term rhoc) => Step(X / (rhoc * G));

    [Formula("hull/20.8.4-1", "W", Unit.Tonnes, "permissible cargo in the flooded hold")]
    public static Term Mass(HoldLoad cargo, [TonnesPerM3] Term rhoc, [M3] Term V) =>
        Step(rhoc * V / (cargo == HoldLoad.SteelProducts ? 1.05 : 1.1)).For(cargo);
}
