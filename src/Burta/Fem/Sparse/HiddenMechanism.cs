using System.Runtime.CompilerServices;

namespace Burta.Fem.Sparse;

/// <summary>
/// A mechanism can leave a pivot that looks sound, when the rounding of stiff unknowns lands on a soft one: a whole hull
/// turning, seen at the rotation of one thin plate. Under a random load such a mode swamps all others, and stores no energy.
/// </summary>
internal static class HiddenMechanism
{
    /// <summary>Rounding seldom leaves this share of a diagonal, so most models are spared the solve.</summary>
    private const double Sound = 1e-6;

    /// <summary>A mode whose energy is this share of its diagonal's is within rounding of none.</summary>
    private const double Slack = 1e-15;

    /// <summary>The unknown that moves most in such a mode, or null if there is none.</summary>
    public static int? Find(SymmetricMatrix matrix, Substitution substitution, int[] unknowns, double weakestPivot) =>
        weakestPivot < Sound ? Shake(matrix, substitution, unknowns) : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int? Shake(SymmetricMatrix matrix, Substitution substitution, int[] unknowns)
    {
        var random = new Random(1);
        double[] mode = new double[unknowns.Length];
        for (int column = 0; column < mode.Length; column++)
        {
            mode[column] = (random.NextDouble() - 0.5) * Math.Sqrt(matrix.Values[matrix.ColumnStarts[unknowns[column]]]);
        }

        substitution.Forward([mode]);
        double energy = 0, diagonalEnergy = 0, most = 0;
        foreach (double half in mode)
        {
            energy += half * half;
        }

        substitution.Backward([mode]);
        int loosest = 0;
        for (int column = 0; column < mode.Length; column++)
        {
            double own = mode[column] * mode[column] * matrix.Values[matrix.ColumnStarts[unknowns[column]]];
            diagonalEnergy += own;
            if (own > most)
            {
                most = own;
                loosest = unknowns[column];
            }
        }

        return energy < Slack * diagonalEnergy ? loosest : null;
    }
}
