using Burta.Hull.Loads;

namespace Burta.Hull.Decks;

internal enum HelideckLoad { Uniform, Landing, LandingOverAccommodation, Parked }

internal enum HelideckMember { Stiffener, Girder, Pillar }

/// <summary>Helicopter platforms (8.8).</summary>
internal static class HelideckFormulas
{
    [Formula("hull/8.8.2.1:P", "P", Unit.KN, "landing load on two wheels")]
    public static Term Landing([Tonnes] Term M, bool accommodation) =>
        Step(accommodation ? 1.15 * 1.5 * Constants.G * M : 1.5 * Constants.G * M);

    [Formula("hull/table-8.8.3.3:sigma", "sigma", Unit.MPa, "permissible normal stress in a helicopter platform")]
    public static Term Normal(HelideckLoad load, HelideckMember member, Term k, [MPa] Term sigmac) => Step(
        member == HelideckMember.Stiffener
            ? Row(load, 140, 225, 195) * k
            : Min(Row(load, 120, 190, 170) * k, Row(load, 0.6, 0.9, 0.9) * sigmac)).For(load).For(member)
        .Noting(load == HelideckLoad.Parked ? "Table 8.8.3.3 has no row for a parked helicopter; its third row is used." : null);

    [Formula("hull/table-8.8.3.3:tau", "tau", Unit.MPa, "permissible shear stress in a helicopter platform")]
    public static Term Shear(HelideckLoad load, HelideckMember member, Term k) =>
        Step(Listed(load, member, Row(load, 70, 110, 100) * k)).For(load).For(member);

    [Formula("hull/table-8.8.3.3:sigmazr", "sigmazr", Unit.MPa, "permissible equivalent stress in a helicopter platform")]
    public static Term Equivalent(HelideckLoad load, HelideckMember member, Term k) => Step(
        Listed(load, member, (member == HelideckMember.Stiffener ? Row(load, 0, 235, 210) : Row(load, 140, 210, 190)) * k))
        .For(load).For(member);

    private static double Row(HelideckLoad load, double uniform, double landing, double other) =>
        load switch { HelideckLoad.Uniform => uniform, HelideckLoad.Landing => landing, _ => other };

    private static Term Listed(HelideckLoad load, HelideckMember member, Term limit) =>
        load == HelideckLoad.Uniform && member == HelideckMember.Stiffener
            ? Term.Unknown(Gap.Review("table 8.8.3.3 sets no such limit for stiffeners under the uniform load"))
            : limit;
}
