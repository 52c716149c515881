namespace Burta.Hull.Materials;

internal enum Category
{
    Secondary,
    Primary,
    Special,

    /// <summary>The bilge strake of a ship under 150 m with a double bottom of full breadth.</summary>
    BilgeShortShip,
}

internal enum GradeGroup
{
    Group1 = 1,
    Group2,
    Group3,
}

internal enum Strength
{
    Normal,
    Higher,
}

/// <summary>The grades of steel that members need (2.2.1.3, 2.2.1.4).</summary>
internal static class GradeFormulas
{
    public const string Grades = "A B D E F AH BH DH EH FH none";
    public const int PerStrength = 5;

    private const string Groups = "grade-a group-1 group-2 group-3";

    // A letter a thickness band, for normal and then for higher-strength steel.
    private static readonly double[] Bands = [15, 20, 25, 30, 35, 40, 50];
    private static readonly string[] ByGroup = ["AAAABBD AAAAAAD", "AABDDDE AAADDDE", "ABDDEEE AADDEEE"];

    // A pair for each column of temperatures, from −15 °C to −55 °C: normal, then higher-strength. A dash is no grade.
    private static readonly (double UpTo, string Pairs)[][] InTheCold =
    [
        [
            (10, "AA AA BA DD DD"), (15, "AA BA DD DD DD"), (20, "AA BA DD DD EE"), (25, "BA DD DD DD EE"),
            (30, "BA DD DD EE EE"), (35, "DD DD DD EE EE"), (45, "DD DD EE EE -F"), (50, "DD EE EE -F -F"),
        ],
        [(10, "AA BA DD DD EE"), (20, "BA DD DD EE EE"), (30, "DD DD EE EE -F"), (40, "DD EE EE -F -F"), (50, "EE EE -F -F --")],
        [
            (10, "BA DD DD EE EE"), (20, "DD DD EE EE -F"), (25, "DD EE EE EF -F"), (30, "DD EE EE -F -F"),
            (40, "EE EE -F -F --"), (50, "EE -F -F -- --"),
        ],
    ];

    private static Term Beyond => Term.Unknown(Gap.Review("the tables of grades end at 50 mm and at −55 °C"));

    [Formula("hull/table-2.2.1.3-1", "group", Unit.None, "material group, 0 for none", Answers = Groups)]
    public static Term GroupOf(Category member, [M] Term x, [M] Term L0)
    {
        var (middle, wider) = (Within(x, L0, 0.2), Within(x, L0, 0.3));
        return Step(member switch
        {
            Category.Secondary => middle ? 1 : 0,
            Category.Primary => middle ? 2 : 0,
            Category.Special => middle ? 3 : wider ? 2 : 1,
            _ => wider ? 2 : 1,
        }).For(member).For(x, L0);
    }

    [Formula("hull/table-2.2.1.3-6", "grade", Unit.None, "least grade: 0 to 3 are A to E, 5 to 9 AH to FH", Answers = Grades)]
    public static Term Grade(GradeGroup group, Strength steel, [Mm] Term t) => t > 50
        ? Beyond
        : Step(Place(ByGroup[(int)group - 1].Split(' ')[(int)steel][Bands.Count(band => t > band)], steel)).For(group).For(steel)
            .For(t);

    [Formula("hull/2.2.1.3:b", "b", Unit.Mm, "least width of a single strake")]
    public static Term StrakeWidth([M] Term L0) => Step(Min(800 + 5 * L0, 1800));

    [Formula("hull/table-2.2.1.4-1", "group", Unit.None, "material group in the cold", Answers = Groups)]
    public static Term ColdGroup(Category member, [M] Term x, [M] Term L0) =>
        Step(Math.Clamp((int)member + (Within(x, L0, 0.2) ? 1 : 0), 1, 3)).For(member).For(x, L0);

    [Formula("hull/table-2.2.1.4-2", "grade", Unit.None, "least grade in the cold: 0 to 3 are A to E, 5 to 9 AH to FH",
        Answers = Grades)]
    public static Term ColdGrade(GradeGroup group, Strength steel, [Mm] Term t, [Celsius] Term tp)
    {
        if (t > 50 || tp < -55)
        {
            return Beyond;
        }

        // Between two columns, the colder counts.
        int column = Math.Max((int)Math.Ceiling((-tp.Value - 15) / 10), 0);
        char letter = InTheCold[(int)group - 1].First(row => !(t > row.UpTo)).Pairs.Split(' ')[column][(int)steel];
        return Step(Place(letter, steel)).For(group).For(steel).For(t, tp);
    }

    private static bool Within(Term x, Term L0, double share) => Math.Abs(x.Value) <= share * L0.Value + 1e-9;

    private static int Place(char letter, Strength steel) =>
        letter == '-' ? 2 * PerStrength : "ABDEF".IndexOf(letter) + PerStrength * (int)steel;
}
