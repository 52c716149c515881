using Burta.Fem.Sparse;

namespace Burta.Fem;

/// <summary>
/// Finds a mechanism whose pivot rounding has kept from vanishing, as it does where thin plates lie askew. A load of random
/// signs excites every mode, and the softest then outgrows the rest.
/// </summary>
internal sealed class Softness
{
    /// <summary>
    /// Of a mode's stiffness, against that of its unknowns one by one. Under this, rounding rules the solution.
    /// </summary>
    private const double Least = 1e-14;

    private readonly double[] scales;
    private readonly double[] applied;

    public Softness(SymmetricMatrix matrix)
    {
        (scales, applied) = (new double[matrix.Size], new double[matrix.Size]);
        var random = new Random(1);
        for (int i = 0; i < scales.Length; i++)
        {
            scales[i] = Math.Sqrt(matrix.Values[matrix.ColumnStarts[i]]);
            applied[i] = scales[i] * (random.NextDouble() - 0.5);
        }

        Load = [.. applied];
    }

    /// <summary>To be solved for, in place.</summary>
    public double[] Load { get; }

    /// <summary>The unknown that moves most in a mode without stiffness; null if there is no such mode.</summary>
    public int? Free()
    {
        double work = 0, size = 0;
        int most = 0;
        for (int i = 0; i < scales.Length; i++)
        {
            work += applied[i] * Load[i];
            size += scales[i] * Load[i] * scales[i] * Load[i];
            most = Math.Abs(scales[i] * Load[i]) > Math.Abs(scales[most] * Load[most]) ? i : most;
        }

        return work >= Least * size ? null : most;
    }
}
