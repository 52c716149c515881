using static Burta.Hull.Loads.Constants;

namespace Burta.Hull.ShipTypes.SupplyVessels;

internal enum HousePlate
{
    FrontWall,
    SideOrAftWall,
    DeckhouseDeck,
}

internal enum HouseFrame
{
    FrontWall,
    SideOrAftWall,
    WeatherDeck,
    InternalDeck,
}

/// <summary>The side, the cargo deck and the deckhouses of a supply vessel (23.3).</summary>
internal static class SupplyFormulas
{
    private const string Doubled =
        "Hull 23.3.3 doubles the dynamic loads of chapter 13, which has none; the accelerations of 16.4.4 are doubled.";

    [Formula("hull/23.1.3", "ss", Unit.M, "standard frame spacing of a supply vessel")]
    public static Term StandardSpacing([M] Term L0, bool peak) => Step(peak ? Min(0.48 + 0.002 * L0, 0.6) : 0.48 + 0.002 * L0);

    [Formula("hull/23.3.1.2", "t", Unit.Mm, "side and bilge of a supply vessel")]
    public static Term Side([M] Term L0, [M] Term s, [M] Term ss) => Step(Max((6.5 + 0.05 * L0) * Max(s / ss, 1), 9));

    [Formula("hull/23.3.1.2:t", "t", Unit.Mm, "exposed side without fenders, at a deck")]
    public static Term UnfenderedSide([M] Term L0, [M] Term s, [M] Term ss) => Step(2 * Side(L0, s, ss));

    [Formula("hull/23.3.1.3-1", "W1", Unit.Cm3, "frame behind fenders",
        Doubt = "July's formula 23.3.1.3-1 shows L0 divided by l; it is read as a product, as January prints it.")]
    public static Term FenderedFrame([M] Term L0, [M] Term l, [M] Term s) => Step(1.5 * L0 * l * s);

    [Formula("hull/23.3.1.3-2", "W2", Unit.Cm3, "exposed frame, from the basic requirement")]
    public static Term RaisedFrame([Cm3] Term W) => Step(1.25 * W);

    [Formula("hull/23.3.1.3-3", "W", Unit.Cm3, "exposed frame without fenders",
        Doubt = "July's formula 23.3.1.3-3 shows s as an index; it is read as a factor, as January prints it.")]
    public static Term UnfenderedFrame([M] Term L0, [M] Term l, [M] Term s) => Step(2.5 * L0 * l * s);

    [Formula("hull/23.3.1.5:t", "t", Unit.Mm, "stern plating for anchor handling")]
    public static Term Stern([M] Term L0, [M] Term s, [M] Term ss) => Step(2 * Side(L0, s, ss));

    [Formula("hull/23.3.2.1:share", "share", Unit.None, "share of the sea's pressure that adds to deck cargo")]
    public static Term SeaShare([TonnesPerM2] Term q) => Step(Interpolate(q, (1.5, 0.8), (4, 0))).For(q);

    [Formula("hull/23.3.2.1:p", "p", Unit.KPa, "pressure on a supply vessel's cargo deck")]
    public static Term CargoDeck([TonnesPerM2] Term q, [MPerS2] Term av, [KPa] Term psea) =>
        Step((G + 0.5 * av) * Max(q, 1.5) + SeaShare(q) * psea);

    [Formula("hull/23.3.2.4:load", "load", Unit.KN, "load on the stow rack of one side")]
    public static Term RackLoad([M2] Term Fp) => Step(6 * Fp);

    [Formula("hull/23.3.3:Pv", "Pv", Unit.KN, "vertical force on the supports of a heavy unit", Doubt = Doubled)]
    public static Term Vertical([MPerS2] Term av, [Tonnes] Term M) => Step((G + 2 * (0.5 * av)) * M);

    [Formula("hull/23.3.3:Ph", "Ph", Unit.KN, "horizontal force on the supports of a heavy unit", Doubt = Doubled)]
    public static Term Horizontal([MPerS2] Term a, [Tonnes] Term M) => Step(2 * (0.67 * a) * M);

    [Formula("hull/23.3.4.1", "t", Unit.Mm, "plating of a supply vessel's deckhouse")]
    public static Term HousePlating(HousePlate member, [M] Term L0, [M] Term s) =>
        Step(((member switch { HousePlate.FrontWall => 6, HousePlate.SideOrAftWall => 5, _ => 4.5 }) + 0.02 * L0)
            * Max(s / 0.6, 1))
            .For(member);

    [Formula("hull/23.3.4.2", "W", Unit.Cm3, "stiffener or beam of a supply vessel's deckhouse")]
    public static Term HouseModulus(HouseFrame member, [M] Term l, [M] Term s, [KPa] Term p)
    {
        double least = member switch
        {
            HouseFrame.FrontWall => 20,
            HouseFrame.SideOrAftWall => 13,
            HouseFrame.WeatherDeck => 10,
            _ => 8,
        };
        return Step(0.7 * Square(l) * s * Greatest(p, least)).For(member);
    }
}
