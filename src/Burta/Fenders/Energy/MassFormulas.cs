namespace Burta.Fenders.Energy;

/// <summary>The coefficients that turn a ship's kinetic energy into what reaches the fender.</summary>
internal static class MassFormulas
{
    [Formula("fender/added-mass-pianc", "CM", Unit.None, "added mass, by PIANC 2002")]
    public static Term Pianc([M] Term KC, [M] Term D) =>
        Step(KC / D <= 0.1 ? 1.8 : KC / D >= 0.5 ? 1.5 : 1.875 - 0.75 * KC / D).For(KC, D);

    [Formula("fender/added-mass-ueda", "CM", Unit.None, "added mass, by Ueda")]
    public static Term Ueda([M] Term D, [M] Term B, Term CB) => Step(1 + Math.PI * D / (2 * B * CB));

    [Formula("fender/added-mass-vasco-costa", "CM", Unit.None, "added mass, by Vasco Costa")]
    public static Term VascoCosta([M] Term D, [M] Term B) => Step(1 + 2 * D / B);

    [Formula("fender/eccentricity-gyration", "K", Unit.M, "radius of gyration")]
    public static Term Gyration(Term CB, [M] Term LBP) => Step((0.19 * CB + 0.11) * LBP);

    [Formula("fender/eccentricity-arm", "R", Unit.M, "from the centre of mass to the point of contact")]
    public static Term Arm([M] Term LBP, [M] Term x, [M] Term B) => Step(Sqrt(Square(LBP / 2 - x) + Square(B / 2)));

    [Formula("fender/eccentricity-angle", "gamma", Unit.Deg, "angle between that arm and the velocity")]
    public static Term VelocityAngle([Deg] Term alpha, [M] Term B, [M] Term R) => Step(90 - alpha - Asin(B / (2 * R)));

    [Formula("fender/eccentricity", "CE", Unit.None, "eccentricity")]
    public static Term Eccentricity([M] Term K, [M] Term R, [Deg] Term gamma) =>
        Step((Square(K) + Square(R) * Square(Cos(Degrees(gamma)))) / (Square(K) + Square(R)));

    [Formula("fender/eccentricity-presets", "CE", Unit.None, "quick value of the eccentricity",
        Doubt = "The quick values of the eccentricity may be low: the manual's own tanker gives about 0.05 more by the formula.")]
    public static Term Preset(ContactPoint point) => Step(point switch
    {
        ContactPoint.Fifth => 0.45,
        ContactPoint.Quarter => 0.5,
        ContactPoint.Third => 0.7,
        _ => 1.0,
    }).For(point);

    [Formula("fender/berth-configuration", "CC", Unit.None, "berth configuration")]
    public static Term Configuration(BerthStructure structure, AddedMassMethod method, [M] Term KC, [M] Term D, [Deg] Term alpha)
    {
        // PIANC's added mass already holds the cushion of water.
        if (structure == BerthStructure.Open || method == AddedMassMethod.Pianc)
        {
            return Step(1).For(structure).For(method);
        }

        double shallow = structure == BerthStructure.Solid ? 0.8 : 0.9;
        return Step(alpha > 5 ? 1 : KC / D <= 0.5 ? shallow : shallow + 0.1).For(structure).For(KC, D, alpha);
    }

    [Formula("fender/softness", "CS", Unit.None, "softness")]
    public static Term Softness([M] Term delta) => Step(delta < 0.15 ? 0.9 : 1).For(delta);
}
