using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.Containers;

internal enum ThickSteel
{
    [Spelt("yp36")] Yp36,
    [Spelt("yp40")] Yp40,
    [Spelt("yp47")] Yp47,
}

/// <summary>The rows of table 18.6.5.</summary>
internal enum CoamingSteel
{
    [Spelt("yp36")] Yp36,
    [Spelt("yp40")] Yp40,
    [Spelt("yp47-flux-cored")] Yp47FluxCored,
    [Spelt("yp47-electrogas")] Yp47Electrogas,
}

internal enum ArrestOption { A, B }

internal enum ArrestMember { UpperDeck, CoamingSide }

internal enum StackPlace { Hold, Deck }

/// <summary>The sets of measures that table 18.6.5 asks, each with those before it.</summary>
internal enum ArrestMeasures
{
    None,
    Testing,
    DeckSteel,
    Design,
}

/// <summary>Steels, container loads and crack arrest (chapter 18).</summary>
internal static class ContainerFormulas
{
    /// <summary>In mm. Only a thicker plate needs measures against brittle fracture.</summary>
    public const double Thick = 50;

    private static Term TooThick => Term.Unknown(Gap.Review("PRS considers the crack arrest of plates over 100 mm"));

    [Formula("hull/18.2.4:k", "k", Unit.None, "material factor of a container ship's steel")]
    public static Term MaterialFactor(ThickSteel steel) =>
        Step(steel switch { ThickSteel.Yp36 => 1.39, ThickSteel.Yp40 => 1.47, _ => 1.61 }).For(steel);

    [Formula("hull/18.5.6:M", "M", Unit.Tonnes, "mass of a stack of full containers")]
    public static Term StackMass(ContainerSize container, Term n) =>
        Step(n * (container == ContainerSize.TwentyFoot ? 24 : 30.48)).For(container);

    [Formula("hull/18.5.7:PW", "PW", Unit.KN, "wind force on the sides of the exposed containers")]
    public static Term Wind(ContainerSize container, Term n) =>
        Step(n * (container == ContainerSize.TwentyFoot ? 17.5 : 35)).For(container);

    [Formula("hull/table-18.5.2-2", "M", Unit.Tonnes, "greatest mass of a light container in the hold analysis")]
    public static Term LightContainer(StackPlace place, [Tonnes] Term Mheavy) =>
        Step(place == StackPlace.Hold ? 0.55 * Mheavy : Min(0.9 * Mheavy, 17)).For(place);

    [Formula("hull/table-18.5.2-2:T", "Tr", Unit.M, "reduced draught of the hold analysis",
        Doubt = "Table 18.5.2-2 prints 90 % as the least reduced draught, where a greatest would be expected; 90 % meets both.")]
    public static Term ReducedDraught([M] Term Ts) => Step(0.9 * Ts);

    [Formula("hull/table-18.6.4", "type", Unit.None, "type of crack arrest steel: 1 is BCA1, 2 is BCA2",
        Answers = "none bca1 bca2")]
    public static Term ArrestType(ArrestMember member, [Mm] Term t) => t > 100
        ? TooThick
        : Step(t <= Thick ? 0 : member == ArrestMember.CoamingSide && t > 80 ? 2 : 1).For(member).For(t);

    [Formula("hull/table-18.6.5", "measures", Unit.None,
        "measures against fracture: 0 none, 1 the first, 2 with the fifth, 3 all",
        Answers = "none 1 1+5 1+3+4+5",
        Doubt = "Table 18.6.5 prints no measures 3 and 4 for flux-cored YP47 under option A; they are required, as for YP40.")]
    public static Term Measures(CoamingSteel steel, [Mm] Term t, ArrestOption option)
    {
        ArrestMeasures measures = steel switch
        {
            _ when t <= Thick => ArrestMeasures.None,
            CoamingSteel.Yp36 => t > 85 ? ArrestMeasures.Testing : ArrestMeasures.None,
            CoamingSteel.Yp40 when t <= 85 => ArrestMeasures.Testing,
            CoamingSteel.Yp47Electrogas => ArrestMeasures.Design,
            _ => option == ArrestOption.A ? ArrestMeasures.Design : ArrestMeasures.DeckSteel,
        };
        return t > 100 ? TooThick : Step((int)measures).For(steel).For(option).For(t);
    }
}
