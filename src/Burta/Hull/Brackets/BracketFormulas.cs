using Burta.Ships;

namespace Burta.Hull.Brackets;

internal enum BracketedGirder
{
    BottomOrDeck,
    Other,
}

internal enum BracketMake
{
    WeldedOn,
    Integral,
}

/// <summary>The end connections of stiffeners and girders (13.8).</summary>
internal static class BracketFormulas
{
    [Formula("hull/13.8.2.4", "tw", Unit.Mm, "net thickness of a stiffener's bracket")]
    public static Term Thickness([Cm3] Term W, bool flanged, [MPa] Term Reu, [MPa] Term Rew) =>
        Step(Max((2 + (flanged ? 0.2 : 0.3) * Sqrt(W)) * Sqrt(Reu / Rew), 6));

    [Formula("hull/13.8.2.5-1", "a", Unit.Mm, "arm of a stiffener's bracket")]
    public static Term Arm([Cm3] Term W, [Mm] Term tw, bool flanged, [Mm] Term hu, BracketJoint joint) => Step(Max(
        (flanged ? 65 : 70) * Sqrt(W / tw),
        joint switch { BracketJoint.WeldedInLine => 1.8, BracketJoint.ToGirderOrBulkhead => 2, _ => 2.2 } * hu)).For(joint);

    [Formula("hull/13.8.2.5-2", "r", Unit.Mm, "radius of an integral bracket")]
    public static Term Radius([Mm] Term b1, [Mm] Term tm) => Step(1.6 * Square(b1) / tm);

    [Formula("hull/13.8.2.5-3", "b", Unit.Mm, "width of a bracket's flange")]
    public static Term FlangeWidth([Cm3] Term W) => Step(Max(45 * (1 + W / 2000), 50));

    [Formula("hull/13.8.2.8", "t", Unit.Mm, "plating under sniped stiffeners",
        Doubt = "Formula 13.8.2.8 is printed in July without s; it is restored from January and from 13.5.2.4.")]
    public static Term SnipedPlating([M] Term l, [M] Term s, [KPa] Term p, Term k) =>
        Step(1.25 * Sqrt(Max(l - 0.5 * s, 0) * s * p / k));

    [Formula("hull/13.8.2.8:gap", "gap", Unit.Mm, "greatest gap at a sniped end")]
    public static Term SnipeGap([Mm] Term t) => Step(Min(2 * t, 40));

    [Formula("hull/13.8.2.8:nose", "nose", Unit.Mm, "greatest height of a sniped end")]
    public static Term SnipeNose([Mm] Term ts) => Step(Max(ts, 15));

    [Formula("hull/13.8.3.2", "Amw", Unit.Cm2, "area along a girder bracket's free edge")]
    public static Term EdgeArea([M] Term lw, [Mm] Term tw) => Step(lw * tw);

    [Formula("hull/13.8.3.3", "aw", Unit.Mm, "arm of a girder's bracket, with the girder's depth")]
    public static Term GirderArm([Cm3] Term W, [Mm] Term tw, BracketedGirder girder) =>
        Step((girder == BracketedGirder.BottomOrDeck ? 63 : 88) * Sqrt(W / tw)).For(girder);

    [Formula("hull/13.8.3.4:sigma", "sigma", Unit.MPa, "allowable stress at a bracket's free edge")]
    public static Term EdgeStress([MPa] Term sigma0, BracketMake bracket) =>
        Step((bracket == BracketMake.Integral ? 1.45 : 1.25) * sigma0).For(bracket);

    [Formula("hull/13.8.3.5:t3", "t3", Unit.Mm, "web of a corner without a bracket")]
    public static Term CornerWeb(
        [MPa] Term sigma1, [MPa] Term sigma2, [MPa] Term tau1, [MPa] Term tau2, [Cm2] Term A1, [Cm2] Term A2,
        [Mm] Term h1, [Mm] Term h2, [Mm] Term t1, [Mm] Term t2, Term kt) =>
        Step(Max(sigma1 * A1 / h2 - tau2 * t2 / 100, sigma2 * A2 / h1 - tau1 * t1 / 100) / kt);
}
