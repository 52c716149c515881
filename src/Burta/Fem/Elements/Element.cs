namespace Burta.Fem.Elements;

/// <summary>The stress at an element's centre, in its own axes.</summary>
/// <param name="Along">In a shell's middle surface, along its first axis; in a beam or rod, the mean axial stress.</param>
/// <param name="Across">In a shell's middle surface, along its second axis.</param>
/// <param name="Shear">In a shell's middle surface.</param>
/// <param name="Greatest">The equivalent stress at a shell's surface; the normal stress in a beam's farthest fibre.</param>
internal readonly record struct Stress(double Along, double Across, double Shear, double Greatest)
{
    public double Equivalent => Mises(Along, Across, Shear);

    public static double Mises(double x, double y, double shear) => Math.Sqrt(x * x + y * y - x * y + 3 * shear * shear);
}

internal abstract class Element(int[] nodes)
{
    public const int GreatestSize = 4 * Model.Freedoms;

    public int[] Nodes { get; } = nodes;

    /// <summary>False for one that does not resist the rotation of its nodes.</summary>
    public virtual bool Turns => true;

    /// <summary>Its thickness or its area, which turns a load by volume into one by area or length.</summary>
    public abstract double Bulk { get; }

    /// <summary>Why its shape is unfit; null if it is fit.</summary>
    public abstract string? Fault(Xyz[] places);

    /// <summary>Adds its square matrix, six freedoms to a node, to a cleared one.</summary>
    public abstract void Stiffness(Xyz[] places, Span<double> k);

    /// <summary>Adds the forces at the nodes that stand for an even load on its area or length.</summary>
    public abstract void Spread(Xyz[] places, Xyz load, double[] forces);

    /// <summary>At these displacements, and with an even load on its area or length.</summary>
    public abstract Stress StressUnder(Xyz[] places, double[] displacements, Xyz load);
}
