using Burta.Fem.Elements;

namespace Burta.Fem;

/// <summary>What a model does under one set of loads. Displacements and reactions are kept by freedom, six to a node.</summary>
internal sealed record Response(Model Model, Loadset Case, int Unknowns, double[] Displacements, double[] Reactions)
{
    public Stress[] Stresses => field ??= Recover();

    /// <summary>The node that moves farthest.</summary>
    public int Farthest
    {
        get
        {
            int farthest = 0;
            for (int node = 1; node < Model.Nodes.Length; node++)
            {
                farthest = Translation(node).Length > Translation(farthest).Length * (1 + 1e-9) ? node : farthest;
            }

            return farthest;
        }
    }

    /// <summary>The element with the greatest stress.</summary>
    public int MostStressed
    {
        get
        {
            int most = 0;
            for (int i = 1; i < Stresses.Length; i++)
            {
                most = Stresses[i].Greatest > Stresses[most].Greatest * (1 + 1e-9) ? i : most;
            }

            return most;
        }
    }

    public Xyz Translation(int node) => Xyz.At(Displacements, 6 * node);

    public Xyz Rotation(int node) => Xyz.At(Displacements, 6 * node + 3);

    /// <summary>The sum of some forces at the nodes, and their moment about the origin.</summary>
    public (Xyz Force, Xyz Moment) Resultant(double[] forces)
    {
        Xyz force = default, moment = default;
        for (int node = 0; node < Model.Nodes.Length; node++)
        {
            force += Xyz.At(forces, 6 * node);
            moment += Model.Nodes[node].Cross(Xyz.At(forces, 6 * node)) + Xyz.At(forces, 6 * node + 3);
        }

        return (force, moment);
    }

    private Stress[] Recover()
    {
        var stresses = new Stress[Model.Elements.Length];
        Parallel.For(0, stresses.Length, i => stresses[i] = Model.Elements[i]
            .StressUnder(Model.Nodes, Displacements, Case.Spread is [] ? default : Case.Spread[i]));
        return stresses;
    }
}
