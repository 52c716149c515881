namespace Burta.Hull.ShipTypes.Strengthening;

/// <summary>Plating for grabs (26.2), and the bottom of a ship that lies aground (26.3).</summary>
internal static class StrengtheningFormulas
{
    [Formula("hull/26.4.1", "t", Unit.Mm, "plating that grabs strike")]
    public static Term UnderGrabs([M] Term s, Term k, [Mm] Term tk) => Step(11.5 * (s + 0.8) / Sqrt(k) + tk);

    [Formula("hull/26.3.2:t", "t", Unit.Mm, "floor or side girder of a single bottom that lies aground")]
    public static Term Aground([Mm] Term tbasic) => Step(1.1 * tbasic);
}
