using System.Runtime.CompilerServices;

namespace Burta.Fem.Sparse;

/// <summary>A factored stiffness matrix.</summary>
internal sealed class Cholesky(Substitution substitution, int[] unknowns, int? free)
{
    /// <summary>An unknown that moves in a mechanism, the same on every run; null if the matrix is positive definite.</summary>
    public int? Free => free;

    /// <summary>Replaces each load by its displacements, which do not depend on the loads beside it.</summary>
    public void Solve(double[][] loads)
    {
        if (Free is not null)
        {
            throw new InvalidOperationException("A mechanism has no solution.");
        }

        foreach (double[] load in loads)
        {
            ArgumentOutOfRangeException.ThrowIfNotEqual(load.Length, unknowns.Length);
        }

        int shares = Math.Min(loads.Length, Schedule.Threads);
        if (shares > 1)
        {
            Parallel.For(0, shares, i => SolveTogether(loads[(i * loads.Length / shares)..((i + 1) * loads.Length / shares)]));
        }
        else
        {
            SolveTogether(loads);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveTogether(double[][] loads)
    {
        double[] copy = new double[unknowns.Length];
        foreach (double[] load in loads)
        {
            Array.Copy(load, copy, copy.Length);
            for (int column = 0; column < copy.Length; column++)
            {
                load[column] = copy[unknowns[column]];
            }
        }

        substitution.Forward(loads);
        substitution.Backward(loads);
        foreach (double[] load in loads)
        {
            Array.Copy(load, copy, copy.Length);
            for (int column = 0; column < copy.Length; column++)
            {
                load[unknowns[column]] = copy[column];
            }
        }
    }
}
