namespace Burta.Hull.ShipTypes.Fishing;

internal enum SaltBoundary
{
    InnerBottom,
    BoundingBulkhead,
    BulkheadBetweenSaltHolds,
}

internal enum SaltBottom
{
    CentreGirder,
    SideGirder,
    Floor,
    BottomShell,
}

internal enum GallowsPlate
{
    SheerStrake,
    StrakeBelowSheerStrake,
    DeckStringer,
    Bulwark,
}

/// <summary>Holds, processing spaces and bulwarks of fishing vessels (22.2), and side trawling gear (22.4).</summary>
internal static class FishingFormulas
{
    [Formula("hull/22.2.2.1:t", "t", Unit.Mm, "inner bottom or bulkhead foot of a salt hold")]
    public static Term SaltHold([Mm] Term tbasic, SaltBoundary member) =>
        Step(tbasic + (member == SaltBoundary.BulkheadBetweenSaltHolds ? 2 : 1)).For(member);

    [Formula("hull/22.2.2.2:t", "t", Unit.Mm, "single bottom of a salt hold")]
    public static Term SaltSingleBottom([Mm] Term tbasic, SaltBottom member) =>
        Step(tbasic + (member == SaltBottom.BottomShell ? 1 : 1.5)).For(member);

    [Formula("hull/22.2.3.2:t", "t", Unit.Mm, "deck or bulkhead foot of a processing or salt space")]
    public static Term ProcessingSpace([Mm] Term tbasic) => Step(tbasic + 1);

    [Formula("hull/22.2.3.3", "p", Unit.KPa, "least pressure on the beams under processing machinery")]
    public static Term MachineryPressure([Tonnes] Term M, [M2] Term F) => Step(15 * M / F);

    [Formula("hull/22.2.5:t", "t", Unit.Mm, "bulwark of a fishing vessel")]
    public static Term Bulwark([Mm] Term tside) => Step(0.8 * tside);

    [Formula("hull/22.4.1.1:t", "t", Unit.Mm, "plating at a trawl gallows")]
    public static Term AtGallows([Mm] Term tbasic, GallowsPlate member) =>
        Step(tbasic + (member == GallowsPlate.Bulwark ? 2 : 3))
            .For(member)
            .Noting(
                member is GallowsPlate.SheerStrake or GallowsPlate.StrakeBelowSheerStrake
                    ? "Hull 22.4.1.1 adds 2 mm to a clause 22.4.3 that does not exist; "
                        + "it is read as 22.4.2, which makes 13.2 + 3 mm."
                    : null);

    [Formula("hull/22.4.1.1:W", "W", Unit.Cm3, "intermediate frame at a trawl gallows")]
    public static Term GallowsFrame([Cm3] Term Wbasic) => Step(0.75 * Wbasic);

    [Formula("hull/22.4.2:t", "t", Unit.Mm, "side plating between the gallows")]
    public static Term BetweenGallows([Mm] Term tmin) => Step(tmin + 1);
}
