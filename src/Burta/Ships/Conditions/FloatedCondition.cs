namespace Burta.Ships.Conditions;

/// <summary>A loading condition with its curves.</summary>
/// <param name="Condition">As the file gives it.</param>
/// <param name="Variant">How its part-filled tanks differ from the plan (15.4.2.4), or null.</param>
/// <param name="Afloat">Null where the curves come from a table.</param>
/// <param name="Curves">They ascend in x.</param>
internal sealed record FloatedCondition(
    LoadingCondition Condition, string? Variant, Flotation? Afloat, IReadOnlyList<CurveStation> Curves)
{
    private readonly double[] places = [.. Curves.Select(station => station.X)];

    /// <summary>The x of the greatest shear force, and of the least.</summary>
    public IReadOnlyList<double> PeaksOfShear => field ??= [Curves.MaxBy(at => at.Shear).X, Curves.MinBy(at => at.Shear).X];

    public string Name => Variant is null ? Condition.Name : $"{Condition.Name}, with {Variant}";

    public bool IsAtSea => Condition.Waters == Waters.Sea;

    /// <summary>Linear between the stations, and nil beyond them.</summary>
    public double At(double x, Func<CurveStation, double> value)
    {
        int low = 0, high = places.Length - 1;
        if (x < places[low] || x > places[high])
        {
            return 0;
        }

        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = places[middle] <= x ? (middle, high) : (low, middle);
        }

        var (a, b) = (Curves[low], Curves[high]);
        return a.X == b.X ? value(a) : value(a) + (value(b) - value(a)) * (x - a.X) / (b.X - a.X);
    }

    public double MassIn(Space space) => Afloat?.Masses.Where(mass => mass.Name == space.Name).Sum(mass => mass.Mass) ?? 0;
}
