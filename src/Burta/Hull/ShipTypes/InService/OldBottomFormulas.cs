using Burta.Hull.ShipTypes.BulkCarriers;
using static Burta.Hull.ShipTypes.InService.Twins;

namespace Burta.Hull.ShipTypes.InService;

/// <summary>The cargo that an older bulk carrier may take (supplement 2.2 and 2.5).</summary>
internal static class OldBottomFormulas
{
    [Formula("hull/S2.2.2.2:df", "df", Unit.M, "flooding level")]
    public static Term HoldLevel([M] Term D, [Tonnes] Term deadweight, bool typeB) =>
        Step(FloodFormulas.Share(foremost: true, deadweight, typeB) * D).For(deadweight);

    [Formula("hull/S2.2.3-1", "tnet", Unit.Mm, "net thickness of a floor or girder")]
    public static Term Net([Mm] Term t, [Mm] Term tc) => Step(t - tc);

    [Formula("hull/S2.2.3.1:taua", "taua", Unit.MPa, "permissible shear stress of a floor or girder")]
    public static Term Permissible([MPa] Term Re) => Step(Re / Math.Sqrt(3));

    [Formula("hull/S2.2.3.1-1", "Sf1", Unit.KN, "shear strength of a floor at the hopper")]
    public static Term FloorEnd([Mm2] Term Af, [MPa] Term taua) => Step(Twin(HoldBottomFormulas.FloorEnd(Af, taua)));

    [Formula("hull/S2.2.3.1-2", "Sf2", Unit.KN, "shear strength of a floor at its opening")]
    public static Term FloorOpening([Mm2] Term Afh, [MPa] Term taua, bool reinforced) =>
        Step(Twin(HoldBottomFormulas.FloorOpening(Afh, taua, reinforced)));

    [Formula("hull/S2.2.3.2-1", "Sg1", Unit.KN, "shear strength of a girder at the stool")]
    public static Term GirderEnd([Mm2] Term Ag, [MPa] Term taua) => Step(Twin(HoldBottomFormulas.GirderEnd(Ag, taua)));

    [Formula("hull/S2.2.3.2-2", "Sg2", Unit.KN, "shear strength of a girder at its opening")]
    public static Term GirderOpening([Mm2] Term Agh, [MPa] Term taua, bool reinforced) =>
        Step(Twin(HoldBottomFormulas.GirderOpening(Agh, taua, reinforced)));

    [Formula("hull/S2.2.4-1", "W", Unit.Tonnes, "permissible cargo in the flooded hold")]
    public static Term Mass(HoldLoad cargo, [TonnesPerM3] Term rhoc, [M3] Term V) =>
        Step(rhoc * V / (cargo == HoldLoad.SteelProducts ? 1 : 1.05)).For(cargo);

    [Formula("hull/S2.2.4-2", "h1", Unit.M, "permissible height of cargo")]
    public static Term CargoHeight([KPa] Term X, [TonnesPerM3] Term rhoc) =>
        Step(Twin(HoldBottomFormulas.CargoHeight(X, rhoc)));

    [Formula("hull/S2.2.4-3", "X1", Unit.KPa, "permissible pressure of cargo that lies under water")]
    public static Term Sunk(
        [KPa] Term Z, [TonnesPerM3] Term rho, [TonnesPerM3] Term rhoc, [M] Term E, [M] Term hf, Term perm) =>
        Step(Twin(HoldBottomFormulas.Sunk(Z, rho, rhoc, E, hf, perm)));

    [Formula("hull/S2.2.4-4", "X2", Unit.KPa, "permissible pressure of cargo that rises above the water")]
    public static Term Rising([KPa] Term Z, [TonnesPerM3] Term rho, [M] Term E, [M] Term hf, Term perm) =>
        Step(Twin(HoldBottomFormulas.Rising(Z, rho, E, hf, perm)));

    [Formula("hull/S2.2.4:X", "X", Unit.KPa, "permissible cargo pressure")]
    public static Term CargoPressure(
        HoldLoad cargo, [KPa] Term Z, [TonnesPerM3] Term rho, [TonnesPerM3] Term rhoc, [M] Term E, [M] Term hf, Term perm) =>
        Step(cargo == HoldLoad.SteelProducts ? Sunk(Z, rho, rhoc, E, hf, 0)
            : HoldBottomFormulas.Floats(rho, rhoc, perm) ? Rising(Z, rho, E, hf, perm)
            : Min(Sunk(Z, rho, rhoc, E, hf, perm), Rising(Z, rho, E, hf, perm))).For(cargo);

    [Formula("hull/S2.2.4:E", "E", Unit.M, "draught with the hold flooded")]
    public static Term FloodedDraught([M] Term df, [M] Term D) => Step(Twin(HoldBottomFormulas.FloodedDraught(df, D)));

    [Formula("hull/S2.2.4:Ch", "Ch", Unit.KN, "shear capacity of the double bottom at the openings")]
    public static Term AtOpenings(Term n, [KN] Term Sf1, [KN] Term Sf2, Term ng, [KN] Term Sg1, [KN] Term Sg2) =>
        Step(Twin(HoldBottomFormulas.AtOpenings(n, Sf1, Sf2, ng, Sg1, Sg2)));

    [Formula("hull/S2.2.4:Ce", "Ce", Unit.KN, "shear capacity of the double bottom at the floors' ends")]
    public static Term AtEnds(Term n, [KN] Term Sf1, Term ng, [KN] Term Sg1, [KN] Term Sg2) =>
        Step(Twin(HoldBottomFormulas.AtEnds(n, Sf1, ng, Sg1, Sg2)));

    [Formula("hull/S2.2.4:Z", "Z", Unit.KPa, "net pressure that the double bottom can bear")]
    public static Term Bearable([KN] Term Ch, [M2] Term ADBh, [KN] Term Ce, [M2] Term ADBe) =>
        Step(Twin(HoldBottomFormulas.Bearable(Ch, ADBh, Ce, ADBe)));

    [Formula("hull/S2.2.4-7", "ADBh", Unit.M2, "area that loads the floors at their weakest section")]
    public static Term AreaToOpenings(
        Term n, [M] Term Si, [KN] Term Sf1, [KN] Term Sf2, [M] Term BDB, [M] Term BDBh, [M] Term s) =>
        Step(Twin(HoldBottomFormulas.AreaToOpenings(n, Si, Sf1, Sf2, BDB, BDBh, s)));

    [Formula("hull/S2.2.4-8", "ADBe", Unit.M2, "area that loads the floors at their ends")]
    public static Term AreaToEnds(Term n, [M] Term Si, [M] Term BDB, [M] Term s) =>
        Step(Twin(HoldBottomFormulas.AreaToEnds(n, Si, BDB, s)));

    [Formula("hull/S2.5:M", "M", Unit.Tonnes, "least cargo in a hold at full load")]
    public static Term LeastCargo([Tonnes] Term Mmax, [Tonnes] Term load, [Tonnes] Term deadweight) =>
        Step(load < 0.9 * deadweight.Value - 1e-6 ? 0 : 0.1 * Mmax).For(load, deadweight);
}
