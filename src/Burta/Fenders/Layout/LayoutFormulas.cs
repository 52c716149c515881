namespace Burta.Fenders.Layout;

/// <summary>The curve of a bow against a line of fenders.</summary>
internal static class LayoutFormulas
{
    [Formula("fender/bow-radius-length", "x", Unit.M, "length of the curved bow")]
    public static Term BowLength(Term CB, [M] Term LOA) => Step((CB < 0.6 ? 0.3 : CB < 0.8 ? 0.25 : 0.2) * LOA).For(CB);

    [Formula("fender/bow-radius", "RB", Unit.M, "bow radius")]
    public static Term BowRadius([M] Term x, [M] Term B) => Step(Square(x) / B + B / 4);

    /// <summary>Where the compressed fender gives no more than the clearance, no spacing will do.</summary>
    [Formula("fender/spacing", "S", Unit.M, "greatest spacing for the bow")]
    public static Term Spacing([M] Term RB, [M] Term h, [M] Term C) =>
        Step(h <= C ? 0 : 2 * Sqrt(Square(RB) - Square(RB - h + C))).For(RB, h, C);

    [Formula("fender/spacing-shortest-ship", "S", Unit.M, "greatest spacing for the ship's length")]
    public static Term SpacingForLength([M] Term LS) => Step(0.15 * LS);

    [Formula("fender/contact-angle", "theta", Unit.Deg, "angle of the bow at a fender")]
    public static Term ContactAngle([M] Term S, [M] Term RB) => Step(Asin(S / (2 * RB)));

    [Formula("fender/multiple-contact-offset", "y", Unit.M, "how far the bow falls away from its deepest point")]
    public static Term Offset([M] Term RB, [M] Term s) => Step(RB - Sqrt(Square(RB) - Square(s)));

    [Formula("fender/multiple-contact", "delta", Unit.M, "deflection of a fender beside the bow's deepest point")]
    public static Term Deflection([M] Term delta0, [M] Term RB, [M] Term s) =>
        Step(s >= RB ? 0 : Max(delta0 - Offset(RB, s), 0));

    [Formula("fender/flare-clearance", "C1", Unit.M, "clearance left under the flare",
        Doubt = "The clearance under the flare is printed with sin β; tan β is used, which is exact for a vertical height.")]
    public static Term UnderFlare([M] Term C, [M] Term a, [Deg] Term beta) => Step(C - a * Tan(Degrees(beta)));
}
