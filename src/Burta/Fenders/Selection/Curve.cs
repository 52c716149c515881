namespace Burta.Fenders.Selection;

/// <summary>A point of a fender's curve. Each is a share of its rated value.</summary>
internal readonly record struct CurvePoint(double Deflection, double Reaction, double Energy);

/// <summary>
/// Reaction and energy against deflection, straight between the points. They start at 0, and one is the rated point.
/// </summary>
/// <param name="Points">In ascending deflection.</param>
/// <param name="RatedShare">The rated deflection as a share of the fender's size, if the curve says it.</param>
/// <param name="Doubt">Null for a maker's own curve.</param>
internal sealed record Curve(IReadOnlyList<CurvePoint> Points, double? RatedShare = null, string? Doubt = null)
{
    private const string Enter = " Enter the maker's own for a final design.";

    public bool IsPowerLaw { get; private init; }

    /// <summary>The highest reaction up to the rated deflection.</summary>
    public double Peak => PeakUpTo(1);

    /// <summary>The maker's curve, or the generic one of its type.</summary>
    public static Curve Of(Rating rating) => rating.Curve ?? rating.Type switch
    {
        FenderType.Cone => Generic(
            "that of Trelleborg's SCN cone, at second hand",
            [72, 75],
            [0, 20, 39, 58, 76, 90, 98, 100, 98, 94, 90, 88, 88, 90, 96, 100, 110],
            [0, 1, 4, 8, 15, 22, 31, 40, 50, 59, 67, 75, 82, 89, 96, 100, 106]),
        FenderType.Element => Generic(
            "that of Trelleborg's leg element, at second hand",
            [57.5, 62.5],
            [0, 23, 47, 69, 87, 97, 100, 97, 90, 85, 84, 92, 100, 121],
            [0, 1, 5, 12, 21, 32, 43, 54, 65, 75, 84, 95, 100, 113]),
        FenderType.Pneumatic => Generic(
            "that of a pneumatic fender, at second hand",
            [60],
            [0, 3, 6, 10, 14, 19, 25, 32, 40, 51, 66, 82, 100],
            [0, 1, 2, 4, 7, 11, 17, 24, 33, 44, 59, 77, 100]),
        FenderType.Cell => Generic(
            "that of Trelleborg's SCK cell, recalled without a source",
            [52.5, 55],
            [0, 32, 60, 81, 94, 99, 99, 96, 92, 92, 96, 100, 106],
            [0, 2, 7, 16, 26, 38, 50, 61, 72, 83, 94, 100, 106]),
        FenderType.Arch => Generic(
            "that of Trelleborg's AN arch, recalled without a source",
            [51.5, 55],
            [0, 24, 51, 73, 89, 98, 100, 96, 89, 82, 91, 100, 128],
            [0, 1, 6, 14, 25, 37, 50, 63, 74, 85, 96, 100, 111]),
        FenderType.Cylindrical => Generic(
            "the shape that a dolphin design program assumes",
            [50, 55],
            [0, 8, 20, 38, 63, 100, 130],
            [0, 2, 10, 26, 54, 100, 132],
            10),
        _ => PowerLaw(rating.Reaction * rating.Stroke / rating.Energy - 1),
    };

    public CurvePoint At(double deflection)
    {
        int next = 1;
        while (next < Points.Count - 1 && Points[next].Deflection < deflection)
        {
            next++;
        }

        var (a, b) = (Points[next - 1], Points[next]);
        double share = Math.Clamp((deflection - a.Deflection) / (b.Deflection - a.Deflection), 0, 1);
        return new(deflection, double.Lerp(a.Reaction, b.Reaction, share), double.Lerp(a.Energy, b.Energy, share));
    }

    /// <summary>A fender that buckles has passed its highest reaction by the time that it stops.</summary>
    public double PeakUpTo(double deflection) =>
        Points.Where(point => point.Deflection <= deflection).Append(At(deflection)).Max(point => point.Reaction);

    /// <summary>
    /// The least deflection up to <paramref name="limit"/> at which something holds; the limit if it never does.
    /// </summary>
    public static double First(Func<double, bool> holds, double limit = 1)
    {
        const int Steps = 100;
        double high = Enumerable.Range(1, Steps).Select(i => limit * i / Steps).FirstOrDefault(holds, double.NaN);
        double low = high - limit / Steps;
        for (int i = 0; i < 30 && !double.IsNaN(high); i++)
        {
            double middle = (low + high) / 2;
            (low, high) = holds(middle) ? (low, middle) : (middle, high);
        }

        return double.IsNaN(high) ? limit : high;
    }

    // The deflections go in even steps up to the rated one, which heads those that follow.
    private static Curve Generic(string source, double[] last, double[] reactions, double[] energies, double step = 5)
    {
        double[] deflections = [.. Enumerable.Range(0, reactions.Length - last.Length).Select(i => i * step), .. last];
        return new Curve(
            [
                .. deflections.Select(
                    (deflection, i) => new CurvePoint(deflection / last[0], reactions[i] / 100, energies[i] / 100)),
            ],
            Doubt: $"The fender's curve is generic: {source}.{Enter}");
    }

    private static Curve PowerLaw(double n) => new(
        [.. Enumerable.Range(0, 51).Select(i => i / 50.0).Select(u => new CurvePoint(u, Math.Pow(u, n), Math.Pow(u, n + 1)))],
        Doubt: "The fender's curve is generic: a power law through its rated energy and reaction.")
    {
        IsPowerLaw = true,
    };
}
