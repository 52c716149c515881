using Burta.Fem.Elements;
using Burta.Fem.Sparse;

namespace Burta.Fem;

/// <summary>A part of the model can move without strain.</summary>
internal sealed class MechanismException(Loadset loads, int freedom) : Exception
{
    public Loadset Loads { get; } = loads;

    public int Node { get; } = freedom / Model.Freedoms;

    /// <summary>0 to 2 along the axes, 3 to 5 about them.</summary>
    public int Direction { get; } = freedom % Model.Freedoms;
}

/// <summary>The solution would need more memory than there is.</summary>
internal sealed class TooLargeException(long bytes) : Exception
{
    public long Bytes { get; } = bytes;
}

/// <summary>Linear static analysis. Cases on the same supports share one factorisation.</summary>
internal static class Statics
{
    /// <param name="model">The structure and its cases.</param>
    /// <param name="memory">The most that may be used, in bytes.</param>
    /// <param name="progress">Is told the share that is done.</param>
    /// <param name="stop">Ends the work.</param>
    public static Response[] Solve(
        Model model, long memory = long.MaxValue, Action<double>? progress = null, CancellationToken stop = default)
    {
        var responses = new Response[model.Cases.Length];
        int done = 0;
        while (Array.IndexOf(responses, null) is >= 0 and var next)
        {
            IReadOnlyDictionary<int, double> held = model.Cases[next].Held;
            int[] alike = [.. Enumerable.Range(next, responses.Length - next)
                .Where(i => model.Cases[i].Held.Count == held.Count && model.Cases[i].Held.Keys.All(held.ContainsKey))];
            Response[] found = Together(
                model, [.. alike.Select(i => model.Cases[i])], memory, share =>
                    progress?.Invoke((done + share * alike.Length) / responses.Length), stop);
            for (int i = 0; i < alike.Length; i++)
            {
                responses[alike[i]] = found[i];
            }

            done += alike.Length;
        }

        return responses;
    }

    private static Response[] Together(Model model, Loadset[] cases, long memory, Action<double> progress, CancellationToken stop)
    {
        var equations = new Equations(model, cases[0].Held);
        Task<CholeskyPlan> planning = Task.Run(equations.Plan, CancellationToken.None);
        equations.Assemble(stop);
        CholeskyPlan plan = planning.GetAwaiter().GetResult();
        long needed = plan.Bytes + 12L * equations.Matrix.Values.Length + 32L * model.Cases.Length * cases[0].Forces.Length;
        if (needed > memory)
        {
            throw new TooLargeException(needed);
        }


        Cholesky factor = plan.Factor(equations.Matrix, share => progress(0.1 + 0.85 * share), stop);
        if (factor.Free is { } free)
        {
            throw new MechanismException(cases[0], equations.FreedomOf(free));
        }

        Element[] supported = Supported(model, cases[0]);
        double[][] moved = Array.ConvertAll(cases, Imposed);
        double[][] unknowns = [.. cases.Select((one, i) => equations.Gather(Unresisted(model, supported, one, moved[i])))];
        factor.Solve(unknowns);

        return [.. cases.Select((one, i) =>
        {
            equations.Scatter(unknowns[i], moved[i]);
            double[] left = Unresisted(model, supported, one, moved[i]), reactions = new double[left.Length];
            foreach (int freedom in one.Held.Keys)
            {
                reactions[freedom] = -left[freedom];
            }

            return new Response(model, one, equations.Matrix.Size, moved[i], reactions);
        })];
    }

    private static Element[] Supported(Model model, Loadset loads)
    {
        bool[] isHeld = new bool[model.Nodes.Length];
        foreach (int freedom in loads.Held.Keys)
        {
            isHeld[freedom / Model.Freedoms] = true;
        }

        return Array.FindAll(model.Elements, element => Array.Exists(element.Nodes, node => isHeld[node]));
    }

    private static double[] Imposed(Loadset loads)
    {
        double[] moved = new double[loads.Forces.Length];
        foreach (int freedom in loads.Held.Keys)
        {
            moved[freedom] = loads.Held[freedom];
        }

        return moved;
    }

    /// <summary>The loads, less what some elements take of them at these displacements.</summary>
    private static double[] Unresisted(Model model, Element[] elements, Loadset loads, double[] moved)
    {
        double[] left = [.. loads.Forces], k = new double[Element.GreatestSize * Element.GreatestSize];
        foreach (Element element in moved.AsSpan().ContainsAnyExcept(0) ? elements : [])
        {
            int size = 6 * element.Nodes.Length;
            Array.Clear(k);
            element.Stiffness(model.Nodes, k);
            for (int i = 0; i < size; i++)
            {
                for (int j = 0; j < size; j++)
                {
                    left[6 * element.Nodes[i / 6] + i % 6] -= k[size * i + j] * moved[6 * element.Nodes[j / 6] + j % 6];
                }
            }
        }

        return left;
    }
}
