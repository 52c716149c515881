using System.Runtime.CompilerServices;

namespace Burta.Fem;

/// <summary>An element's own right-handed axes.</summary>
internal readonly record struct Axes(Xyz First, Xyz Second, Xyz Third)
{
    public Xyz Local(Xyz global) => new(First.Dot(global), Second.Dot(global), Third.Dot(global));

    public Xyz Global(Xyz local) => First * local.X + Second * local.Y + Third * local.Z;

    /// <summary>The motion, in these axes, of a point that is held rigidly at an offset from a node.</summary>
    public void Follow(ReadOnlySpan<double> node, Xyz offset, Span<double> local)
    {
        Xyz turn = Xyz.At(node, 3);
        local[..6].Clear();
        Local(Xyz.At(node, 0) + turn.Cross(offset)).AddTo(local, 0);
        Local(turn).AddTo(local, 3);
    }

    /// <summary>Turns a stiffness in these axes, at points that are offset from the nodes, into that at the nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ToNodes(Span<double> k, ReadOnlySpan<Xyz> offsets)
    {
        int size = 6 * offsets.Length;

        // Each row is a set of forces, and so is each column once the rows are done.
        for (int pass = 0; pass < 2; pass++)
        {
            var (across, along) = pass == 0 ? (size, 1) : (1, size);
            for (int line = 0; line < size; line++)
            {
                for (int node = 0; node < offsets.Length; node++)
                {
                    int at = line * across + 6 * node * along;
                    Xyz force = Global(new(k[at], k[at + along], k[at + 2 * along]));
                    Xyz moment = Global(new(k[at + 3 * along], k[at + 4 * along], k[at + 5 * along])) + offsets[node]
                        .Cross(force);
                    (k[at], k[at + along], k[at + 2 * along]) = (force.X, force.Y, force.Z);
                    (k[at + 3 * along], k[at + 4 * along], k[at + 5 * along]) = (moment.X, moment.Y, moment.Z);
                }
            }
        }
    }
}
