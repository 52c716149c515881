namespace Burta.Sizing;

/// <summary>
/// Mends what goes by the thinnest or the shallowest member of the whole ship, such as a standard detail. No single step shows
/// a gain there, so all the least are raised together.
/// </summary>
internal static class Levelling
{
    private const int Levels = 4;

    private static readonly Func<Size, double>[] Dimensions =
    [
        size => size.Profile is null ? size.Web : double.PositiveInfinity,
        size => size.Profile?.Web ?? double.PositiveInfinity,
        size => size.Profile?.Height ?? double.PositiveInfinity,
    ];

    /// <summary>The design of least worth among those that break less; null if none does.</summary>
    public static Design? Improve(Design design, Limits limits)
    {
        double violation = limits.Violation(design);
        Variable[] free = Array.FindAll(design.Variables, variable => variable.Ladder.Length > 1);
        Move Above(Variable variable, Func<Size, double> dimension, double level)
        {
            var screen = new Screen(design, variable, limits, isSound: true);
            return new(variable, Enumerable.Range(0, variable.Ladder.Length)
                .FirstOrDefault(rung => dimension(variable.Ladder[rung]) > level && screen.Passes(rung), design[variable]));
        }

        Design[] raised =
        [
            .. from dimension in Dimensions
               from level in free.Select(variable => dimension(design.SizeOf(variable))).Where(double.IsFinite).Distinct().Order()
                   .Take(Levels)
               select design.With(free.Where(variable => dimension(design.SizeOf(variable)) <= level)
                   .Select(variable => Above(variable, dimension, level))),
        ];
        return raised.Zip(design.Brief.Map(raised, limits.Violation)).Where(one => one.Second < violation - Limits.LeastGain)
            .OrderBy(one => (Math.Round(one.Second), one.First.Worth)).FirstOrDefault().First;
    }
}
