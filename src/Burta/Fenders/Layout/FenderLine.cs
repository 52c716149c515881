using Burta.Fenders.Selection;
using Burta.Fenders.Vessels;
using Burta.Findings;
using static Burta.Fenders.Layout.LayoutFormulas;

namespace Burta.Fenders.Layout;

/// <summary>
/// A bow pressed into a row of fenders, with its deepest point on one of them (odd) or midway between two (even).
/// </summary>
/// <param name="IsOdd">Which of the two.</param>
/// <param name="Depth">How far the deepest point lies inside the fenders' faces.</param>
/// <param name="Fenders">Each fender that is touched: its distance from that point, and its deflection.</param>
internal sealed record BowContact(bool IsOdd, double Depth, IReadOnlyList<(double At, double Deflection)> Fenders);

/// <summary>The row of fenders on a quay, against one ship's bow.</summary>
[Clause("fender/bow-radius", "the berth is no quay, or each bow's radius is given")]
[Clause("fender/contact-angle", NoQuay)]
[Clause("fender/multiple-contact", NoQuay)]
internal sealed class FenderLine(Fender fender, DesignShip ship)
{
    public const string NoQuay = "applies only to a row of fenders on a quay";

    private const string Clause = "fender/multiple-contact";
    private const int MostOnASide = 20;

    public Term Radius { get; } = ship.Vessel.BowRadius is { } given
        ? Trace.On.Given(given, "RB", Unit.M, "bow radius")
        : BowRadius(BowLength(ship.LadenBlock, ship.Loa), ship.B);

    public Term Pitch { get; } = Trace.On.Given(fender.Berth.Spacing, "S", Unit.M, "spacing of the fenders", "berth.spacing");

    public bool IsKnown => (Radius + Pitch).IsKnown;

    /// <summary>
    /// How many fenders' worth of energy the row takes when the most compressed one reaches its rated deflection.
    /// </summary>
    public Term Helpers
    {
        get
        {
            Term Worth(bool odd)
            {
                Term depth = odd
                    ? fender.Stroke
                    : (fender.Stroke + Offset(Radius, Pitch / 2)).Named("delta0", Unit.M, "depth of the bow");
                Term[] deflections =
                    [.. Places(odd).Select(at => Deflection(depth, Radius, at * Pitch)).TakeWhile(one => one > 0)];
                double worth = deflections.Select((one, i) => (odd && i == 0 ? 1 : 2) * At(one.Value).Energy).Sum();
                return ((Term)worth).Named(
                    "n", Unit.None, $"shares of the rated energy, summed over an {Parity(odd)} contact", Clause)
                    .For(deflections).Noting(fender.Curve.Doubt);
            }

            return !IsKnown || Pitch / 2 >= Radius
                ? ((Term)1).LackingAs(Radius + Pitch)
                : Min(Worth(odd: true), Worth(odd: false)).Named("n", Unit.None, "fenders' worth that takes the energy", Clause)
                    .Noting("The fenders share the energy. One at the end of the row has no such help: check it as a dolphin.");
        }
    }

    /// <summary>Unless the fenders share, the one that is struck may end the row, and take the berthing angle itself.</summary>
    public Term Angle(Term berthingAngle)
    {
        Term tangent = ContactAngle(Pitch > 2 * Radius.Value ? 2 * Radius : Pitch, Radius);
        return !IsKnown ? berthingAngle.LackingAs(tangent)
            : fender.Berth.Sharing ? tangent
            : Max(tangent, berthingAngle).Named("thetah", Unit.Deg, "horizontal angle of compression");
    }

    /// <summary>The contact that takes an energy, given that of one fender at its rated deflection.</summary>
    public BowContact Contact(bool odd, double energy, double ofOne)
    {
        List<(double At, double Deflection)> Touched(double depth) =>
        [
            .. Places(odd).Select(
                at => (At: at * Pitch.Value, Deflection: Deflection(depth, Radius.Value, at * Pitch.Value).Value))
                .TakeWhile(one => one.Deflection > 0)
                .SelectMany(one => one.At == 0 ? [one] : new[] { one, one with { At = -one.At } }),
        ];
        double deepest = fender.Stroke.Value + (odd ? 0 : Offset(Radius.Value, Math.Min(Pitch.Value / 2, Radius.Value)).Value);
        double depth = Curve.First(trial => ofOne * Touched(trial).Sum(one => At(one.Deflection).Energy) >= energy, deepest);
        return new BowContact(odd, depth, Touched(depth));
    }

    /// <summary>For each kind of contact: how many fenders work, how far, and their reactions together.</summary>
    public IEnumerable<Term> Figures(Performance performance)
    {
        Term energy = performance.Berthing.DesignEnergy;
        foreach (bool odd in IsKnown && performance.Least.IsKnown ? [true, false] : Array.Empty<bool>())
        {
            BowContact contact = Contact(odd, energy.Value, performance.Least.Value);
            Term depth = ((Term)contact.Depth)
                .Named("delta0", Unit.M, $"depth of the bow in an {Parity(odd)} contact, at the softest", Clause)
                .For(energy, performance.Least, Radius, Pitch);
            yield return ((Term)contact.Fenders.Count)
                .Named("n", Unit.None, $"fenders touched in an {Parity(odd)} contact", Clause).For(depth);
            yield return Deflection(depth, Radius, odd ? 0 : Pitch / 2)
                .Named("delta", Unit.M, $"greatest deflection in an {Parity(odd)} contact", Clause);
            double shares = contact.Fenders.Sum(one => fender.Curve.PeakUpTo(one.Deflection / fender.Stroke.Value));
            yield return (performance.RatedReaction * performance.Share(shares, "r", "peak shares of the rated reaction, summed"))
                .Named("R", Unit.KN, $"upper bound on the reactions together in an {Parity(odd)} contact", Clause);
        }
    }

    private static string Parity(bool odd) => odd ? "odd" : "even";

    // On one side of the deepest point, in spacings.
    private static IEnumerable<double> Places(bool odd) => Enumerable.Range(0, MostOnASide).Select(i => odd ? i : i + 0.5);

    private CurvePoint At(double deflection) => fender.Curve.At(deflection / fender.Stroke.Value);
}
