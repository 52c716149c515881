namespace Burta.Fenders.Selection;

/// <summary>The only ratings that Burta holds: the ISO pneumatic sizes, and those of the manual's comparison.</summary>
internal static class BuiltIn
{
    public static IReadOnlyList<Rating> Ratings { get; } =
    [
        OfManual("SPC800-G2.0", FenderType.Cone, 0.8, 498 / 2.0, 1186 / 2.0),
        OfManual("SPC1000-G2.1", FenderType.Cone, 1.0, 501, 955),
        OfManual("cylinder-1400x700x2300", FenderType.Cylindrical, 1.4, 506, 1771) with { Length = 2.3, Deflection = 0.7 },
        OfManual(
            "foam-2000x4000-STD", FenderType.Foam, 2.0, 540, 1005) with { Length = 4, Deflection = 1.2, Grade = FoamGrade.Std },
        .. from pressure in new double[] { 50, 80 }
           from size in PneumaticFormulas.Sizes
           select new Rating
           {
               Name = FormattableString.Invariant($"pneumatic-{size.Diameter}x{size.Length}-{pressure}"),
               Type = FenderType.Pneumatic,
               Size = size.Diameter / 1000,
               Length = size.Length / 1000,
               Deflection = 0.6 * size.Diameter / 1000,
               Energy = PneumaticFormulas.Energy(size.Diameter, size.Length, pressure).Value,
               Reaction = PneumaticFormulas.Reaction(size.Diameter, size.Length, pressure).Value,
               HullPressure = PneumaticFormulas.Pressure(size.Diameter, size.Length, pressure).Value,
               Basis = RatingBasis.Guaranteed,
               IsoPressure = pressure,
           },
    ];

    private static Rating OfManual(string name, FenderType type, double size, double energy, double reaction) => new()
    {
        Name = name,
        Type = type,
        Size = size,
        Energy = energy,
        Reaction = reaction,
        Basis = RatingBasis.Rpd,
        Note = $"The rating of {name} is that of ShibataFenderTeam's design manual; confirm it with the catalogue.",
    };
}
