using Burta.Geometry;

namespace Burta.Ships.Conditions;

/// <summary>A hull afloat under some masses. It trims until the two centres lie at one x; their heights are not known.</summary>
internal sealed class Flotation
{
    private const int Intervals = 200;
    private const double Gravity = 9.807;

    private readonly Offsets hull;
    private readonly double density;
    private readonly double length;
    private readonly double[] xs;

    /// <param name="hull">Its form.</param>
    /// <param name="masses">All that it carries, itself included.</param>
    /// <param name="density">Of the water, in t/m³.</param>
    /// <param name="length">Between the perpendiculars, at which the draughts are measured.</param>
    public Flotation(Offsets hull, IReadOnlyList<SpreadMass> masses, double density, double length)
    {
        (this.hull, Masses, this.density, this.length) = (hull, masses, density, length);
        xs = [
            .. Enumerable.Range(1, Intervals - 1).Select(i => hull.Aft + (hull.Forward - hull.Aft) * i / Intervals)
                .Concat(hull.Stations.Select(station => station.X))
                .Concat(masses.SelectMany(mass => new[] { mass.Extent.From, mass.Extent.To }))
                .Distinct().Order(),
        ];
        Displacement = masses.Sum(mass => mass.Mass);
        Centre = masses.Sum(mass => mass.Mass * mass.Centre) / Displacement;
        IsBalanced = Balance();
    }

    public IReadOnlyList<SpreadMass> Masses { get; }

    public double Displacement { get; }

    /// <summary>The x of the centres of gravity and of buoyancy.</summary>
    public double Centre { get; }

    public bool IsBalanced { get; }

    public double AftDraught { get; private set; }

    public double ForwardDraught { get; private set; }

    /// <summary>Of the centre of buoyancy, above the base line.</summary>
    public double BuoyancyHeight =>
        Integrate(x => hull.At(x, station => station.Below(Draught(x)).Moment)).Sum * density / Displacement;

    public double Draught(double x) => AftDraught + (ForwardDraught - AftDraught) * x / length;

    /// <summary>
    /// Two stations share an x where the weight steps. Between stations the load is linear, so they close exactly.
    /// </summary>
    public IReadOnlyList<CurveStation> Curves()
    {
        List<CurveStation> curves = [];
        double shear = 0, moment = 0;
        foreach (var (a, b) in xs.Zip(xs.Skip(1)))
        {
            double middle = (a + b) / 2;
            CurveStation At(double x) => new(
                x,
                Masses.Where(mass => mass.Extent.From <= middle && middle < mass.Extent.To).Sum(mass => mass.At(x)),
                IsHull(middle) ? density * Area(x) : 0,
                shear,
                moment);
            var (start, end) = (At(a), At(b));
            var (first, second) = (Gravity * (start.Weight - start.Buoyancy), Gravity * (end.Weight - end.Buoyancy));
            moment += (b - a) * (shear + (b - a) * (2 * first + second) / 6);
            shear += (b - a) * (first + second) / 2;
            if (curves.Count == 0
                || Math.Abs(curves[^1].Weight - start.Weight) + Math.Abs(curves[^1].Buoyancy - start.Buoyancy) > 1e-9)
            {
                curves.Add(start);
            }

            curves.Add(end with { Shear = shear, Moment = moment });
        }

        return curves;
    }

    private bool IsHull(double x) => x >= hull.Aft && x <= hull.Forward;

    private double Area(double x) => hull.At(x, station => station.Below(Draught(x)).Area);

    private (double Sum, double Moment) Integrate(Func<double, double> f)
    {
        double[] values = Array.ConvertAll(xs, x => f(x));
        double sum = 0, moment = 0;
        for (int i = 1; i < xs.Length; i++)
        {
            double step = IsHull((xs[i - 1] + xs[i]) / 2) ? xs[i] - xs[i - 1] : 0;
            sum += step * (values[i - 1] + values[i]) / 2;
            moment += step * (values[i - 1] * (2 * xs[i - 1] + xs[i]) + values[i] * (xs[i - 1] + 2 * xs[i])) / 6;
        }

        return (sum, moment);
    }

    // Newton's method from the deepest waterline, with steps that are kept short.
    private bool Balance()
    {
        double top = hull.Stations.Where(station => station.Outline.Count > 0).Max(station => station.Top);
        (double Mass, double Moment) Excess(double aft, double forward)
        {
            (AftDraught, ForwardDraught) = (aft, forward);
            var (volume, moment) = Integrate(Area);
            return (density * volume / Displacement - 1, (density * moment / Displacement - Centre) / length);
        }

        var (aft, forward) = (top, top);
        for (int step = 0; step < 100; step++)
        {
            const double Nudge = 1e-6;
            var (byAft, byForward, now) = (Excess(aft + Nudge, forward), Excess(aft, forward + Nudge), Excess(aft, forward));
            if (Math.Abs(now.Mass) + Math.Abs(now.Moment) < 1e-11)
            {
                return true;
            }

            var (a, b, c, d) =
                (byAft.Mass - now.Mass, byForward.Mass - now.Mass, byAft.Moment - now.Moment, byForward.Moment - now.Moment);
            var (
                toAft,
                toForward) = (Nudge * (b * now.Moment - d * now.Mass) / (a * d - b * c),
                Nudge * (c * now.Mass - a * now.Moment) / (a * d - b * c));
            double shortened = Math.Min(1, 0.25 * top / Math.Max(Math.Abs(toAft), Math.Abs(toForward)));
            if (!double.IsFinite(shortened * (toAft + toForward)))
            {
                return false;
            }

            (aft, forward) = (aft + shortened * toAft, forward + shortened * toForward);
        }

        return false;
    }
}
