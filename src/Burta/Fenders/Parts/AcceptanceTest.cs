using Burta.Fenders.Selection;
using Burta.Findings;
using static Burta.Fenders.Parts.QualityFormulas;

namespace Burta.Fenders.Parts;

/// <summary>The slow compression of one moulded unit, against its rating.</summary>
[Clause(Pass, NotMoulded)]
[Clause("fender/test-stabilisation", "no thickness of rubber is given")]
[Clause("fender/test-sampling", "no count of moulded fenders is given")]
internal static class AcceptanceTest
{
    public const string Pass = "fender/test-pass";

    private const string NotMoulded = "the fender is not moulded";

    /// <summary>What the order needs before any test is made.</summary>
    public static void Plan(Fender fender, MemberFindings findings)
    {
        FenderSystem system = fender.System;
        if (system.RubberThickness is { } thickness)
        {
            findings.Show(Stabilisation(Trace.On.Given(thickness, "x", Unit.M, "greatest thickness of rubber")));
        }

        if (system.Count is { } count)
        {
            Term all = (Trace.On.Given(count, "N", Unit.None, "fender systems") * fender.Units)
                .Named("N", Unit.None, "units ordered");
            findings.Show(
                Sample(all, 0), Sample(all, 1).Named("n", Unit.None, "fenders to test if one fails; all, if another does"));
        }

        if (system.Tests.Count == 0)
        {
            findings.Refer(Pass, "the fenders are tested before delivery; enter the records under 'tests'");
        }
    }

    public static void Check(Fender fender, CompressionTest test, MemberFindings findings)
    {
        var (low, high) = Correction(fender, test, findings);
        Term most = (MostReaction * fender.UnitReaction).Named("Rmax", Unit.KN, "greatest reaction allowed", Pass);
        Term least = (LeastEnergy * fender.UnitEnergy).Named("Emin", Unit.KNm, "least energy allowed", Pass);
        double[] energies = Simpson(test.Points);
        double highest = 0;
        double[] peaks = [.. test.Points.Select(point => highest = Math.Max(highest, point.Reaction))];
        bool Meets(int at) => energies[at] * low.Value >= least.Value && peaks[at] * high.Value <= most.Value;

        // Deflection is no criterion: the rated point counts if it passes, and otherwise the nearest that does.
        int[] byNearness =
            [
                .. Enumerable.Range(1, test.Points.Count - 1)
                .OrderBy(i => Math.Abs(test.Points[i].Deflection - fender.Stroke.Value)),
            ];
        int end = byNearness.FirstOrDefault(Meets, byNearness[0]);
        Term deflection = Trace.On.Given(test.Points[end].Deflection, "delta", Unit.M, "deflection at which the test is judged");
        Term reaction = (Trace.On.Derived(peaks[end], "R", Unit.KN, "highest reaction measured up to there") * high)
            .Named("RTest", Unit.KN, "corrected reaction").For(deflection);
        Term energy = (Trace.On.Derived(energies[end], "E", Unit.KNm, "energy measured up to there, by Simpson's rule") * low)
            .Named("ETest", Unit.KNm, "corrected energy").For(deflection);
        const string Advice = "reject this unit, and test a fifth of the order";
        findings.Require(Pass, "tested reaction", reaction.AtMost(most, Unit.KN) with { Advice = Advice });
        findings.Require(Pass, "tested energy", energy.AtLeast(least, Unit.KNm) with { Advice = Advice });
        findings.Show(deflection, Passes(reaction, energy, fender.UnitReaction, fender.UnitEnergy));
    }

    /// <summary>The area under the record up to each point, from parabolas through three neighbours at any spacing.</summary>
    public static double[] Simpson(IReadOnlyList<(double Deflection, double Reaction)> points)
    {
        double[] areas = new double[points.Count];
        for (int i = 1; i < points.Count; i++)
        {
            int first = Math.Min((i - 1) / 2 * 2, points.Count - 3);
            var ((x0, y0), (x1, y1), (x2, y2)) = (points[first], points[first + 1], points[first + 2]);
            double bend = ((y2 - y1) / (x2 - x1) - (y1 - y0) / (x1 - x0)) / (x2 - x0);
            double step = points[i].Deflection - points[i - 1].Deflection;
            areas[i] = areas[i - 1] + step * (points[i].Reaction + points[i - 1].Reaction) / 2 - bend * step * step * step / 6;
        }

        return areas;
    }

    // With no compound named, the energy takes the lowest correction and the reaction the highest.
    private static (Term Low, Term High) Correction(Fender fender, CompressionTest test, MemberFindings findings)
    {
        string key = fender.System.Key($"tests.{test.Name}");
        if (test.Correction is { } given)
        {
            Term own = Trace.On.Given(given, "f", Unit.None, "the maker's correction for velocity and temperature");
            return (own, own);
        }

        findings.Need($"{key}.temperature", test.Temperature is null ? [Pass] : []);
        Term temperature = Trace.On.Given(test.Temperature ?? 23, "T", Unit.Celsius, "temperature of the test");
        Term[] each =
        [
            .. from compound in fender.Compounds
               let speed = fender.Basis == RatingBasis.SlowTest ? 1 : Corrections.AtRatedVelocity(fender, compound)
               let warmth = Math.Abs(temperature.Value - 23) <= 5 ? 1 : FactorFormulas.Temperature(compound, temperature)
               select (speed / warmth).Named("f", Unit.None, "from the test to the conditions of the rating").For(temperature),
        ];
        return each.All(factor => factor.IsKnown)
            ? (each.MinBy(factor => factor.Value), each.MaxBy(factor => factor.Value))
            : (Term.Missing($"{key}.correction"), Term.Missing($"{key}.correction"));
    }
}
