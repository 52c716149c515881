using Burta.Hull.Decks;
using Burta.Hull.Materials;
using Burta.Hull.Plating;

namespace Burta.Hull.ShipTypes.RoRo;

internal enum DeckLevel { Upper, Other }

/// <summary>The plating, stiffeners and girders of decks under wheels (19.4, 19.5).</summary>
internal static class VehicleDeckFormulas
{
    [Formula("hull/table-19.4.2", "K0", Unit.None, "share of the upper deck's strength that the hull girder leaves")]
    public static Term GirderShare(Framing framing, Duty condition, [Cm3] Term W, [Cm3] Term Wr) =>
        Step((framing == Framing.Longitudinal, condition) switch
        {
            (true, Duty.Harbour) => 1 - 0.05 * W / Wr,
            (true, _) => 0.92 - 0.16 * W / Wr,
            (_, Duty.Harbour) => 1 - 0.23 * W / Wr,
            _ => 0.86 - 0.36 * W / Wr,
        }).For(framing).For(condition);

    [Formula("hull/19.4.2:K1", "K1", Unit.None, "factor of plating under wheels")]
    public static Term PlatingFactor(DeckLevel deck, Duty condition, Term K0, [M] Term x, [M] Term L0)
    {
        Term least = condition == Duty.Sea ? 1.075 : 1;
        return Step(deck == DeckLevel.Upper ? Interpolate(Abs(x) / L0, (0.2, Max(1 / Sqrt(K0), least)), (0.4, least)) : least)
            .For(deck).For(condition).For(x, L0);
    }

    [Formula("hull/19.4.2:K3", "K3", Unit.None, "factor of the gaps across a plate")]
    public static Term GapsAcross([M] Term bs, [M] Term b) => Step(GapFactor(bs, b));

    [Formula("hull/19.4.3.1", "W", Unit.Cm3, "net section modulus of a stiffener under wheels")]
    public static Term Modulus([KN] Term Q, [M] Term l, Term m, Term K, [MPa] Term Re, bool estimated)
    {
        Term modulus = 1000 * Q * l / (m * K * Re);
        return Step(estimated ? (1.15 * modulus).Citing("hull/19.4.3.2") : modulus);
    }

    [Formula("hull/19.4.3.1:m", "m", Unit.None, "moment factor of a stiffener under wheels")]
    public static Term MomentFactor(Prints prints, [M] Term a, [M] Term l, [M] Term aS, Term K4, [M] Term el) => Step(
        prints == Prints.Several ? WheelFormulas.OfSeveral(1 - 0.58 * aS / l - K4 * el / l) : WheelFormulas.OfOne(a, l))
        .For(prints).For(a, l);

    [Formula("hull/19.4.3.1:K4", "K4", Unit.None, "factor of the gaps along a stiffener")]
    public static Term GapsAlong([M] Term aS, [M] Term a) => Step(GapFactor(aS, a));

    [Formula("hull/table-19.4.3.1", "K", Unit.None, "share of the yield stress that a stiffener may use")]
    public static Term StressShare(Framing stiffener, Duty condition, [Cm3] Term W, [Cm3] Term Wr, [M] Term x, [M] Term L0)
    {
        var (greatest, slope) = condition == Duty.Sea ? (0.7, 0.56) : (0.8, 0.36);
        return Step(stiffener == Framing.Longitudinal
            ? Interpolate(Abs(x) / L0, (0.2, Min(0.96 - slope * W / Wr, greatest)), (0.4, greatest))
            : greatest).For(stiffener).For(condition).For(x, L0);
    }

    [Formula("hull/19.4.3.4:m", "m", Unit.None, "moment factor of a longitudinal under a rail")]
    public static Term RailMomentFactor(Term n1, [M] Term el, [M] Term l) =>
        Step(n1 >= 2 ? WheelFormulas.OfSeveral(1 - 0.5 * n1 * el / l) : 5.85).For(n1);

    [Formula("hull/19.5.2", "q", Unit.TonnesPerM2, "uniform load on the girders of a car deck")]
    public static Term CarLoad([TonnesPerM2] Term q1, [TonnesPerM2] Term q0) => Step(Max(q1 + q0, 0.25));

    // A print loads no more than the span.
    [Formula("hull/19.5.3:m", "m", Unit.None, "moment factor of a simply supported stiffener under a wheel")]
    public static Term PinnedMomentFactor([M] Term a, [M] Term l) => Step(8 / (2 - Min(a / l, 1)));

    [Formula("hull/19.5.4.3", "I", Unit.Cm4, "least moment of inertia of a car deck's girder")]
    public static Term Inertia(Metal material, [Cm3] Term W, Term k, [M] Term l) =>
        Step((material == Metal.Steel ? 1.1 : 3.0) * W * k * l).For(material);

    [Formula("hull/19.5.4.4", "sigmac", Unit.MPa, "least critical stress of the plating on a car deck's girder")]
    public static Term FlangeStress([MPa] Term sigmaa) => Step(sigmaa / 0.87);

    private static Term GapFactor(Term loaded, Term one) => loaded / one <= 2 ? Max(loaded / one - 1, 0) : 0.5 * loaded / one;
}
