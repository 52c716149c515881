namespace Burta.Ships.Conditions;

/// <summary>A loading condition with its curves.</summary>
/// <param name="Condition">As the file gives it.</param>
/// <param name="Variant">How its part-filled tanks differ from the plan (15.4.2.4), or null.</param>
/// <param name="Afloat">Null where the curves come from a table.</param>
/// <param name="Curves">They ascend in x.</param>
internal sealed record FloatedCondition(
    LoadingCondition Condition, string? Variant, Flotation? Afloat, IReadOnlyList<CurveStation> Curves)
{
    private readonly CurveStation[] stations = [.. Curves];

    /// <summary>The x of the greatest shear force, and of the least.</summary>
    public IReadOnlyList<double> PeaksOfShear => field ??= [Curves.MaxBy(at => at.Shear).X, Curves.MinBy(at => at.Shear).X];

    /// <summary>From the least to the greatest.</summary>
    public Extent Moments { get; } = Curves.Count == 0 ? default : new(Curves.Min(at => at.Moment), Curves.Max(at => at.Moment));

    public string Name => Variant is null ? Condition.Name : $"{Condition.Name}, with {Variant}";

    public bool IsAtSea => Condition.Waters == Waters.Sea;

    /// <summary>Linear between the stations, and nil beyond them.</summary>
    public double At(double x, Func<CurveStation, double> value)
    {
        int low = 0, high = stations.Length - 1;
        if (x < stations[low].X || x > stations[high].X)
        {
            return 0;
        }

        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = stations[middle].X <= x ? (middle, high) : (low, middle);
        }

        var (a, b) = (stations[low], stations[high]);
        return a.X == b.X ? value(a) : value(a) + (value(b) - value(a)) * (x - a.X) / (b.X - a.X);
    }

    public double MassIn(Space space) => Afloat?.Masses.Where(mass => mass.Name == space.Name).Sum(mass => mass.Mass) ?? 0;
}
