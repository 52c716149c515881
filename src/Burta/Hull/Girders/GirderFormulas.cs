namespace Burta.Hull.Girders;

internal enum GirderEnds
{
    BothPinned,
    BothFixed,
}

internal enum GirderEnd
{
    Horizontal,
    VerticalUpperEnd,
    VerticalLowerEnd,
    Deck,
}

internal enum GirderCase
{
    FloodedBulkhead,
    CollisionBulkhead,
    Other,
}

/// <summary>Simple girders (13.6), and their attached plating and webs (3.2).</summary>
internal static class GirderFormulas
{
    [Formula("hull/3.2.2.3", "be", Unit.M, "breadth of a girder's attached plating")]
    public static Term AttachedBreadth(Term K, [M] Term b1, [M] Term b2) => Step(K * 0.5 * (b1 + b2));

    [Formula("hull/3.2.2.3:lz", "lz", Unit.M, "reduced span of a girder")]
    public static Term ReducedSpan([M] Term l, GirderEnds ends) =>
        Step(ends == GirderEnds.BothFixed ? 0.6 * l : l).For(ends);

    [Formula("hull/table-3.2.2.3", "K", Unit.None, "effective share of a girder's plating")]
    public static Term BreadthFactor([M] Term lz, [M] Term b, Term n)
    {
        Term few = Interpolate(lz / b, (0, 0), (1, 0.21), (2, 0.40), (3, 0.53), (4, 0.64), (5, 0.72), (6, 0.78), (7, 0.80));
        Term many = Interpolate(lz / b, (0, 0), (1, 0.38), (2, 0.62), (3, 0.79), (4, 0.88), (5, 0.94), (6, 0.98), (7, 1.00));
        return Step(Interpolate(n, (3, few), (6, many))).For(lz, b, n);
    }

    [Formula("hull/3.2.3", "As", Unit.Cm2, "effective web area")]
    public static Term WebArea([Mm] Term hs, [Mm] Term ts) => Step(0.01 * hs * ts);

    [Formula("hull/13.6.2.1-1", "W", Unit.Cm3, "net section modulus of a simple girder")]
    public static Term Modulus([M] Term l, [M] Term b, [KPa] Term p, Term m, [MPa] Term sigma) =>
        Step(1000 * Square(l) * b * p / (m * sigma));

    [Formula("hull/13.6.2.1-2", "sigma", Unit.MPa, "permissible stress of a longitudinal girder amidships",
        Doubt = "Formula 13.6.2.1-2 is printed without the minus in zn − zα; it is restored from table 13.5.2.1.")]
    public static Term LongitudinalStress(Term k, Term f, [M] Term zalpha, [M] Term zn) =>
        Step(Min(190 * k - 130 * f * (zn - zalpha) / zn, 160 * k));

    [Formula("hull/13.6.3.1", "A", Unit.Cm2, "web area at a girder's end",
        Doubt = "Formula 13.6.3.1 is printed as a product, and in July without b; it is read as c k1 l b p / k + 0.01 hs tk."
    )]
    public static Term EndArea(Term c, Term k1, [M] Term l, [M] Term b, [KPa] Term p, Term k, [Mm] Term hs, [Mm] Term tk) =>
        Step(c * k1 * l * b * p / k + 0.01 * hs * tk);

    [Formula("hull/13.6.3.1:k1", "k1", Unit.None, "shear factor of a girder's end")]
    public static Term ShearFactor(GirderEnd girder) =>
        Step(girder switch { GirderEnd.VerticalLowerEnd => 0.08, GirderEnd.Deck => 0.07, _ => 0.06 }).For(girder);

    [Formula("hull/13.6.3.1:c", "c", Unit.None, "web area factor")]
    public static Term AreaFactor(GirderCase girder) => Step(girder == GirderCase.FloodedBulkhead ? 0.75 : 1).For(girder);
}
