
namespace Burta.Hull.Seatings;

internal enum MachineClass { MainDiesel, TurbineMotorOrGenerator, Boiler }

internal enum SeatingPart { TopPlate, Web, Bracket }

internal enum EngineSeatingPart { TopPlate, InnerWeb, OuterWebOrBracket }

/// <summary>The seatings of engines, boilers and generators (12.2.6).</summary>
internal static class SeatingFormulas
{
    private static readonly double[][] Factors = [[4.65, 3, 2.5], [4.15, 2.7, 2.7], [3.65, 2.4, 2.4]];

    [Formula("hull/table-12.2.6", "c1", Unit.None, "thickness factor of a seating")]
    public static Term Factor(MachineClass machine, SeatingPart element) =>
        Step(Factors[(int)machine][(int)element]).For(machine).For(element);

    [Formula("hull/12.2.6:tm", "tm", Unit.Mm, "addition for a light machine")]
    public static Term Addition([Tonnes] Term M) =>
        Step(M.Value switch { > 200 => 0, > 100 => 1, > 50 => 2, > 20 => 3, _ => 4 }).For(M);

    [Formula("hull/12.2.6-1", "t", Unit.Mm, "part of a seating, by the machine's mass")]
    public static Term ByMass(Term c1, [Tonnes] Term M, [Mm] Term tm) => Step(c1 * Pow(M, 1.0 / 3) + tm);

    [Formula("hull/12.2.6-2", "t", Unit.Mm, "part of a medium-speed engine's seating")]
    public static Term ByPower(EngineSeatingPart element, [KW] Term N) =>
        Step(element switch { EngineSeatingPart.TopPlate => 2.3, EngineSeatingPart.InnerWeb => 1.6, _ => 1.3 } * Pow(N, 1.0 / 3))
            .For(element);
}
