using Burta.Ships;

namespace Burta.Hull.ShipTypes.Fishing;

internal enum RampShip
{
    FishingVessel,
    SpecialPurpose,
    WhaleFactory,
}

internal enum RampZone
{
    LowerRounding,
    Middle,
    UpperRounding,
    WallRopeFriction,
    WallElsewhere,
}

internal enum ThickenedZone
{
    LowerRounding,
    UpperRounding,
    SternOverhang,
}

internal enum RampMember
{
    Longitudinal,
    BeamOrTransverse,
    WallStiffener,
}

/// <summary>The stern ramp (22.3).</summary>
internal static class RampFormulas
{
    private const double LeastWallSpan = 2.6;

    private static Term WhaleRamp =>
        Term.Unknown(Gap.Review("table 22.3.3.1 gives no values for the ramp deck of a whale factory"));

    [Formula("hull/22.3.2.1", "p", Unit.KPa, "pressure of a dragged trawl")]
    public static Term TrawlPressure([M] Term b) => Step(6.5 * b);

    [Formula("hull/22.3.2.2", "p", Unit.KPa, "load of a wheeled carrier",
        Doubt =
            "Formula 22.3.2.2 is labelled kPa but gives kN an axle; "
                + "it is used as printed, with the Kw of 22.3.4.2, which cancels the oddity."
    )]
    public static Term CarrierLoad([Tonnes] Term M1, [Tonnes] Term M2, Term n) => Step(27 * (M1 + M2) / n);

    [Formula("hull/22.3.2.4:p", "p", Unit.KPa, "design pressure on the ramp and its walls")]
    public static Term DesignPressure([M] Term b, [KPa] Term psea) => Step(Greatest(TrawlPressure(b), psea));

    [Formula("hull/22.3.3.1", "t", Unit.Mm, "plating of the ramp and its walls",
        Doubt = "Formula 22.3.3.1 is printed in July with tk1 under the root; it is added outside, as in January.")]
    public static Term Thickness(Term K0, [M] Term s, [KPa] Term p, [MPa] Term sigma, [Mm] Term tk1) =>
        Step(K0 * s * Sqrt(p / sigma) + tk1);

    [Formula("hull/22.3.3.1:sigma", "sigma", Unit.MPa, "permissible stress of ramp plating")]
    public static Term PlatingStress([MPa] Term Re) => Step(0.8 * Re);

    [Formula("hull/table-22.3.3.1:K0", "K0", Unit.None, "factor of ramp plating")]
    public static Term PlatingFactor(RampShip ship, RampZone zone) => Step(
        zone is RampZone.WallRopeFriction or RampZone.WallElsewhere ? (ship == RampShip.SpecialPurpose ? 27.4 : 32.4)
        : ship == RampShip.WhaleFactory ? WhaleRamp
        : 33.5).For(ship).For(zone);

    [Formula("hull/table-22.3.3.1:tk1", "tk1", Unit.Mm, "wear addition of ramp plating")]
    public static Term Wear(RampShip ship, RampZone zone) => Step((zone, ship) switch
    {
        (RampZone.WallRopeFriction, RampShip.WhaleFactory) => 10.0,
        (RampZone.WallElsewhere, not RampShip.WhaleFactory) => 4.5,
        (RampZone.WallRopeFriction or RampZone.WallElsewhere, _) => 5.5,
        (_, RampShip.WhaleFactory) => WhaleRamp,
        (RampZone.LowerRounding, _) => 10.0,
        (RampZone.UpperRounding, RampShip.FishingVessel) => 9.5,
        _ => 5.5,
    }).For(ship).For(zone);

    [Formula("hull/22.3.3.2:length", "length", Unit.M, "length of thickened ramp plating")]
    public static Term ThickenedLength([M] Term b, ThickenedZone zone) =>
        Step(zone switch { ThickenedZone.LowerRounding => b, ThickenedZone.UpperRounding => 2 * b, _ => 1 }).For(zone);

    [Formula(
        "hull/22.3.3.3:tk1",
        "tk1",
        Unit.Mm,
        "wear addition of a fishing vessel's ramp, with its protection against chafing"
    )]
    public static Term ProtectedWear(RampZone zone, ChafingProtection protection) =>
        Step(Wear(RampShip.FishingVessel, Relieved(zone, protection))).For(zone).For(protection);

    /// <summary>The zone whose wear addition a protected zone may take.</summary>
    public static RampZone Relieved(RampZone zone, ChafingProtection protection) =>
        (zone, protection) switch
        {
            (RampZone.UpperRounding, not ChafingProtection.None)
            or (RampZone.LowerRounding, ChafingProtection.Doublers) => RampZone.Middle,
            _ => zone,
        };

    [Formula("hull/22.3.3.4:t", "t", Unit.Mm, "least ramp plating")]
    public static Term LeastPlating([Mm] Term tmin) => Step(tmin + 2);

    [Formula("hull/22.3.4.1", "W", Unit.Cm3, "section modulus of ramp framing")]
    public static Term Modulus([M] Term s, [KPa] Term p, [M] Term l, Term Kw, [MPa] Term sigma) =>
        Step(1000 * s * p * Square(l) / (Kw * sigma));

    [Formula("hull/22.3.4.1:sigma", "sigma", Unit.MPa, "permissible stress of ramp framing")]
    public static Term FramingStress(Term k) => Step(140 * k);

    [Formula("hull/table-22.3.4.1", "Kw", Unit.None, "bending moment factor of ramp framing")]
    public static Term MomentFactor(RampShip ship, RampMember member)
    {
        var (fishing, special, whale) = member switch
        {
            RampMember.Longitudinal => (11.3, 7.9, 23.5),
            RampMember.BeamOrTransverse => (12.6, 8.8, 21.1),
            _ => (13.8, 18.5, 5.2),
        };
        return Step(
            ship switch
            {
                RampShip.FishingVessel => fishing,
                RampShip.SpecialPurpose => special,
                _ => whale,
            })
            .For(ship)
            .For(member);
    }

    [Formula("hull/22.3.4.2:Kw", "Kw", Unit.None, "bending moment factor of ramp beams under a wheeled carrier")]
    public static Term CarrierMomentFactor([M] Term l, [M] Term s) => Step(9.3 * Square(l) * Sqrt(s / l));

    [Formula("hull/22.3.5.1:width", "width", Unit.M, "width of the thickened wall strake along the ramp")]
    public static Term WallStrakeWidth([M] Term b) => Step(Max(0.4 * b, 1));

    [Formula("hull/22.3.5.1:length", "length", Unit.M, "length of the thickened wall plating at the transom")]
    public static Term WallEndLength([M] Term b) => Step(0.5 * b);

    [Formula("hull/22.3.5.2", "t", Unit.Mm, "lowest wall strake, between half-round bars")]
    public static Term BetweenBars([M] Term s1, Term k) => Step(85 * s1 / k + 1);

    [Formula("hull/22.3.6", "W", Unit.Cm3, "wall stiffener of a pelagic trawler")]
    public static Term PelagicWallStiffener([M] Term l, Term k, [M] Term s) =>
        Step(Max((Max(l, LeastWallSpan) - 0.5) / Max(l, LeastWallSpan) * (170 / k - 51 / s), 0));

    [Formula("hull/22.3.6:W", "W", Unit.Cm3, "section modulus of a wall stiffener")]
    public static Term WallStiffener([M] Term s, [KPa] Term p, [M] Term l, Term Kw, [MPa] Term sigma) =>
        Step(Modulus(s, p, Max(l, LeastWallSpan), Kw, sigma));

    [Formula("hull/22.3.7:t", "t", Unit.Mm, "transom plating")]
    public static Term Transom([Mm] Term tmin) => Step(tmin + 1);
}
