using Burta.Hull.Decks;
using Burta.Hull.Loads;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.RoRo;

/// <summary>When a vehicle loads its deck: carried, or while the cargo is worked.</summary>
internal enum Duty { Sea, Harbour }

internal enum Handling { ForkLift, Other }

/// <summary>The prints of wheels and their loads (19.6). A helicopter shares those of <see cref="WheelFormulas"/>.</summary>
internal static class TyreFormulas
{
    [Formula("hull/19.6.1.2", "F", Unit.M2, "area of a print")]
    public static Term Area([M] Term u, [M] Term v) => Step(u * v);

    [Formula("hull/19.6.1.2:v", "v", Unit.M, "width of a print, or of close prints together")]
    public static Term Width(Term n, [M] Term v1, [M] Term e) => Step(e <= v1 ? n * v1 + (n - 1) * e : v1).For(e);

    [Formula("hull/19.6.1.3", "p", Unit.KPa, "design pressure on a print")]
    public static Term Pressure(Term Kd, [KPa] Term pk) => Step(Kd * pk);

    [Formula("hull/19.6.1.3:Kd", "Kd", Unit.None, "dynamic factor of a wheel")]
    public static Term DynamicFactor(Duty condition, Handling vehicle, Tyre wheel, [KN] Term Q0, [MPerS2] Term av)
    {
        if (condition == Duty.Sea)
        {
            return Step(1 + 0.5 * av / Constants.G).For(condition);
        }

        var trace = Trace.As(Q0);
        Term alpha1 = trace.Derived(
            vehicle == Handling.ForkLift ? 1 : Q0 < 50 ? 1.1 : 1.05, "alpha1", Unit.None, "factor of the vehicle");
        Term alpha2 = trace.Derived(
            wheel switch { Tyre.Pneumatic => 1.03, Tyre.Solid => 1.15, _ => 1.25 }, "alpha2", Unit.None, "factor of its tyres");
        return Step(alpha1 * alpha2).For(condition).For(vehicle).For(wheel).For(Q0);
    }

    [Formula("hull/19.6.1.3:pk", "pk", Unit.KPa, "static pressure on a print")]
    public static Term StaticPressure(Term n, Term n0, [KN] Term Q0, [M2] Term F) => Step(n * Q0 / (n0 * F));

    [Formula("hull/table-19.6.1.4", "pk", Unit.KPa, "pressure on a print that is not known")]
    public static Term UsualPressure(VehicleKind vehicle, Tyre tyre, Term n) => Step((vehicle, tyre) switch
    {
        (VehicleKind.Car, Tyre.Pneumatic) => 200,
        (VehicleKind.Lorry or VehicleKind.Trailer, Tyre.Pneumatic) => 800,
        (VehicleKind.ForkLift, Tyre.Pneumatic) => n >= 2 ? 600 : 800,
        (VehicleKind.Trailer or VehicleKind.ForkLift, Tyre.Solid) => 1500,
        _ => Term.Unknown(Gap.Review("table 19.6.1.4 has no pressure for these tyres on this vehicle")),
    }).For(vehicle).For(tyre).For(n);

    [Formula("hull/19.6.1.4-1", "F", Unit.M2, "estimated area of a print")]
    public static Term EstimatedArea(Term n, Term n0, [KN] Term Q0, [KPa] Term pk) => Step(n * Q0 / (n0 * pk));

    [Formula("hull/19.6.1.4-2", "u", Unit.M, "estimated length of a solid tyre's print")]
    public static Term SolidLength([KN] Term Q0, Term n0) =>
        Step(Q0 / n0 <= 15 ? 0.01 * Q0 / n0 : 0.15 + 0.001 * (Q0 / n0 - 15));

    [Formula("hull/19.6.1.4-3", "u", Unit.M, "estimated length of a pneumatic tyre's print")]
    public static Term PneumaticLength([KN] Term Q0, Term n0) =>
        Step(Q0 / n0 <= 100 ? 0.15 + 0.0025 * Q0 / n0 : 0.4 + 0.002 * (Q0 / n0 - 100));

    [Formula("hull/19.6.1.4-4", "v", Unit.M, "estimated width of a print")]
    public static Term EstimatedWidth([M2] Term F, [M] Term u) => Step(F / u);

    [Formula("hull/19.6.2:C1", "C1", Unit.None, "relative length of the prints along a plate")]
    public static Term RelativeLength(Prints prints, [M] Term a, [M] Term s, Term C2, Term C3) =>
        Step(prints == Prints.One ? a / s : (C2 - (C2 - 1) * C3) * a / s).For(prints);

    [Formula("hull/19.6.2:C3", "C3", Unit.None, "separation of the prints along a plate")]
    public static Term Separation([M] Term el, [M] Term a, Term C4) => Step(el / a < C4 ? el / a / C4 : 1).For(el, a, C4);

    [Formula("hull/19.6.2:C4", "C4", Unit.None, "relative gap beyond which prints act alone")]
    public static Term Reach(Term C) => Step((1 - C) / C);

    [Formula("hull/19.6.2:s1", "s1", Unit.M, "loaded breadth of a plate",
        Doubt = "For several prints across a plate, 19.6.2 prints s1 = b; bs is used, as in 19.6.3.")]
    public static Term PlateBreadth(Prints prints, [M] Term b, [M] Term bs, [M] Term s) =>
        Step(Min(prints == Prints.One ? b : bs, s)).For(prints);

    [Formula("hull/19.6.3", "Q", Unit.KN, "wheel load on a stiffener")]
    public static Term StiffenerLoad(Term Kp, [KPa] Term p, [M] Term s1, [M] Term l1) => Step(Kp * p * s1 * l1);

    [Formula("hull/19.6.3:Kp", "Kp", Unit.None, "factor of a print that is wider than the spacing")]
    public static Term WidePrint([M] Term b, [M] Term sp) =>
        Step(b / sp < 1 || b / sp >= 3 ? 1 : 1.3 - 0.3 * Square(b / sp - 2)).For(b, sp);

    [Formula("hull/19.6.3:s1", "s1", Unit.M, "loaded breadth of a stiffener's plating")]
    public static Term StiffenerBreadth(Prints prints, [M] Term b, [M] Term bs, [M] Term sp) =>
        Step(Min(prints == Prints.One ? b : bs, sp)).For(prints);

    [Formula("hull/19.6.3:l1", "l1", Unit.M, "loaded length of a stiffener")]
    public static Term StiffenerLength(Prints prints, [M] Term a, [M] Term aS, [M] Term l) =>
        Step(Min(prints == Prints.One ? a : aS, l)).For(prints);

    [Formula("hull/19.6.4", "Q", Unit.KN, "load on a longitudinal under a rail")]
    public static Term RailLoad(Term C, [KN] Term Q0, Term n1) => Step(0.5 * C * Q0 * n1);

    [Formula("hull/19.6.4:C", "C", Unit.None, "dynamic factor of a rail wagon")]
    public static Term RailFactor(Duty condition, [MPerS2] Term av) =>
        Step(condition == Duty.Sea ? 1 + 0.5 * av / Constants.G : av.IsUntraced ? Trace.Off.Take(1.1) : 1.1).For(condition);
}
