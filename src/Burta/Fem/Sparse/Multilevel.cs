using System.Runtime.CompilerServices;

namespace Burta.Fem.Sparse;

/// <summary>
/// Finds cuts that no plane gives, such as one round the edge of a bulkhead: it merges vertices in pairs until few are left,
/// cuts those, and refines the cut at each step back.
/// </summary>
internal static class Multilevel
{
    private const int Coarsest = 80, Seeds = 6;

    public static byte[] Cut(Part part, int[] weights, Random random)
    {
        int[] bonds = new int[part.Starts[part.Count]];
        Array.Fill(bonds, 1);
        return Cut(new Level(part, weights, bonds), random);
    }

    private static byte[] Cut(Level level, Random random)
    {
        int count = level.Part.Count;
        int[] merged = new int[count];
        if (count <= Coarsest || Coarsen(level, Match(level, random), merged) is not { } coarse)
        {
            return Grow(level, random);
        }

        byte[] coarseSides = Cut(coarse, random), sides = new byte[count];
        for (int vertex = 0; vertex < count; vertex++)
        {
            sides[vertex] = coarseSides[merged[vertex]];
        }

        Refinement.Improve(level.Part, level.Weights, sides);
        return sides;
    }

    /// <summary>Pairs each vertex with the free neighbour most strongly bound to it, or else with itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Match(Level level, Random random)
    {
        int[] starts = level.Part.Starts, edges = level.Part.Neighbours;
        int[] mates = new int[level.Part.Count], turns = new int[mates.Length];
        for (int vertex = 0; vertex < mates.Length; vertex++)
        {
            int swap = random.Next(vertex + 1);
            turns[vertex] = turns[swap];
            turns[swap] = vertex;
            mates[vertex] = -1;
        }

        foreach (int vertex in turns)
        {
            if (mates[vertex] >= 0)
            {
                continue;
            }

            int mate = vertex;
            long bond = 0, weight = 1;
            for (int edge = starts[vertex]; edge < starts[vertex + 1]; edge++)
            {
                // Taken for each unit of weight, so that no vertex outgrows the rest.
                int other = edges[edge];
                if (mates[other] < 0 && level.Bonds[edge] * weight > bond * level.Weights[other])
                {
                    mate = other;
                    bond = level.Bonds[edge];
                    weight = level.Weights[other];
                }
            }

            mates[vertex] = mate;
            mates[mate] = vertex;
        }

        return mates;
    }

    /// <summary>Null if too few vertices found a mate, as in a star.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Level? Coarsen(Level level, int[] mates, int[] merged)
    {
        int count = 0, filled = 0;
        for (int vertex = 0; vertex < mates.Length; vertex++)
        {
            merged[vertex] = mates[vertex] < vertex ? merged[mates[vertex]] : count++;
        }

        if (count > 0.9 * mates.Length)
        {
            return null;
        }

        int[] fineStarts = level.Part.Starts, fineEdges = level.Part.Neighbours;
        int[] nodes = new int[count], starts = new int[count + 1], ends = new int[count];
        int[] weights = new int[count];
        int[] edges = new int[fineStarts[mates.Length]], bonds = new int[edges.Length];
        for (int vertex = 0; vertex < mates.Length; vertex++)
        {
            if (mates[vertex] < vertex)
            {
                continue;
            }

            int own = merged[vertex];
            for (int member = vertex, last = -1; member != last; last = member, member = mates[vertex])
            {
                weights[own] += level.Weights[member];
                for (int edge = fineStarts[member]; edge < fineStarts[member + 1]; edge++)
                {
                    int other = merged[fineEdges[edge]];
                    if (other == own)
                    {
                        continue;
                    }

                    if (ends[other] <= starts[own])
                    {
                        edges[filled++] = other;
                        ends[other] = filled;
                    }

                    bonds[ends[other] - 1] += level.Bonds[edge];
                }
            }

            nodes[own] = level.Part.Nodes[vertex];
            starts[own + 1] = filled;
        }

        return new Level(new Part(nodes, starts, edges), weights, bonds);
    }

    /// <summary>The best of a few cuts, each round the nearer half of the vertices from a random one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static byte[] Grow(Level level, Random random)
    {
        Part part = level.Part;
        int[] distances = new int[part.Count], queue = new int[part.Count];
        byte[] best = [];
        double bestCost = double.MaxValue;
        for (int seed = 0; seed < Seeds; seed++)
        {
            byte[] sides = new byte[part.Count];
            Array.Fill(distances, -1);
            part.Spread(random.Next(part.Count), distances, queue);
            for (int i = part.Count / 2; i < part.Count; i++)
            {
                sides[queue[i]] = Separator.Far;
            }

            for (int i = 0; i < part.Count / 2; i++)
            {
                for (int edge = part.Starts[queue[i]]; edge < part.Starts[queue[i] + 1]; edge++)
                {
                    sides[queue[i]] = sides[part.Neighbours[edge]] == Separator.Far ? Separator.Cut : sides[queue[i]];
                }
            }

            double cost = Refinement.Improve(part, level.Weights, sides);
            if (seed == 0 || cost < bestCost)
            {
                best = sides;
                bestCost = cost;
            }
        }

        return best;
    }

    /// <summary>A part whose vertices and edges each stand for so many of the finest.</summary>
    private sealed record Level(Part Part, int[] Weights, int[] Bonds);
}
