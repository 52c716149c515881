namespace Burta.Hull.ShipTypes.Dredgers;

/// <summary>The hopper of a dredger or barge (24.2).</summary>
internal static class DredgerFormulas
{
    [Formula("hull/24.2.1:t", "t", Unit.Mm, "plating of a hopper",
        Doubt = "Hull 2.5.6 lists no spoil; as it is wet, it takes the addition of water ballast in place of that of dry cargo.")]
    public static Term Hopper([Mm] Term tbasic, [Mm] Term twet, [Mm] Term tdry) => Step(tbasic + twet - tdry);
}
