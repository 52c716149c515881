using System.Runtime.CompilerServices;

namespace Burta.Fem.Elements;

/// <summary>Up to four values, one for each corner or side.</summary>
[InlineArray(4)]
internal struct Four
{
    private double first;
}

/// <summary>The interpolation of a facet at one point.</summary>
internal struct FacetPoint
{
    /// <summary>The area that the point stands for.</summary>
    public double Weight;

    /// <summary>Each corner's function, with its slopes.</summary>
    public Four Corner, CornerX, CornerY;

    /// <summary>The slopes of each side's parabola, which is 1 at the side's middle.</summary>
    public Four SideX, SideY;

    /// <summary>The field whose integral is 1 along its own side, and 0 along the others.</summary>
    public Four FlowX, FlowY;

    /// <summary>The slopes of a quadrilateral's two bending modes, which average to nothing.</summary>
    public Four ModeX, ModeY;
}

/// <summary>A triangle or a quadrilateral, laid flat in its mean plane.</summary>
internal struct Facet
{
    public readonly int Count;
    public readonly Axes Axes;

    /// <summary>Its corners in that plane, and how far each node lies off it.</summary>
    public Four X, Y, Warp;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Facet(Xyz[] places, int[] nodes)
    {
        Count = nodes.Length;
        Xyz origin = places[nodes[0]], centre = default;
        Xyz normal = (places[nodes[2]] - origin).Cross(places[nodes[^1]] - places[nodes[1]]).Unit();

        // The first axis is the shadow of x, or of z where x is too near the normal.
        Xyz first = Math.Abs(normal.X) < 0.999998 ? new(1, 0, 0) : new(0, 0, 1);
        first = (first - normal * normal.Dot(first)).Unit();
        Axes = new(first, normal.Cross(first), normal);
        foreach (int node in nodes)
        {
            centre += (places[node] - origin) * (1.0 / Count);
        }

        for (int i = 0; i < Count; i++)
        {
            (X[i], Y[i], Warp[i]) = Axes.Local(places[nodes[i]] - origin - centre);
        }
    }

    /// <summary>Every corner turns the same way, by a clear angle.</summary>
    public readonly bool IsConvex
    {
        get
        {
            for (int i = 0; i < Count; i++)
            {
                int next = (i + 1) % Count, last = (i + Count - 1) % Count;
                double ax = X[next] - X[i], ay = Y[next] - Y[i], bx = X[last] - X[i], by = Y[last] - Y[i];
                if (!(ax * by - ay * bx > 1e-9 * (ax * ax + ay * ay + bx * bx + by * by)))
                {
                    return false;
                }
            }

            return true;
        }
    }

    /// <summary>From a node to its corner in the plane.</summary>
    public readonly Xyz Offset(int corner) => Axes.Third * -Warp[corner];

    /// <summary>The integration point near a corner; for -1, the centre.</summary>
    public readonly FacetPoint At(int corner)
    {
        const double Gauss = 0.5773502691896257;
        return Count == 3
            ? InTriangle(corner)
            : corner < 0 ? InQuadrilateral(0, 0)
                : InQuadrilateral(corner is 1 or 2 ? Gauss : -Gauss, corner < 2 ? -Gauss : Gauss);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly FacetPoint InTriangle(int corner)
    {
        double twice = (X[1] - X[0]) * (Y[2] - Y[0]) - (X[2] - X[0]) * (Y[1] - Y[0]);
        var at = new FacetPoint { Weight = twice / 6 };
        for (int i = 0; i < 3; i++)
        {
            at.Corner[i] = corner < 0 ? 1.0 / 3 : i == corner ? 2.0 / 3 : 1.0 / 6;
            at.CornerX[i] = (Y[(i + 1) % 3] - Y[(i + 2) % 3]) / twice;
            at.CornerY[i] = (X[(i + 2) % 3] - X[(i + 1) % 3]) / twice;
        }

        for (int i = 0; i < 3; i++)
        {
            int j = (i + 1) % 3;
            at.SideX[i] = 4 * (at.Corner[i] * at.CornerX[j] + at.Corner[j] * at.CornerX[i]);
            at.SideY[i] = 4 * (at.Corner[i] * at.CornerY[j] + at.Corner[j] * at.CornerY[i]);
            at.FlowX[i] = at.Corner[i] * at.CornerX[j] - at.Corner[j] * at.CornerX[i];
            at.FlowY[i] = at.Corner[i] * at.CornerY[j] - at.Corner[j] * at.CornerY[i];
        }

        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly FacetPoint InQuadrilateral(double r, double s)
    {
        double xr0 = (X[1] + X[2] - X[0] - X[3]) / 4, yr0 = (Y[1] + Y[2] - Y[0] - Y[3]) / 4;
        double xs0 = (X[2] + X[3] - X[0] - X[1]) / 4, ys0 = (Y[2] + Y[3] - Y[0] - Y[1]) / 4;
        double xrs = (X[0] + X[2] - X[1] - X[3]) / 4, yrs = (Y[0] + Y[2] - Y[1] - Y[3]) / 4;
        double xr = xr0 + xrs * s, yr = yr0 + yrs * s, xs = xs0 + xrs * r, ys = ys0 + yrs * r, area = xr * ys - xs * yr;
        double rx = ys / area, ry = -xs / area, sx = -yr / area, sy = xr / area;
        var at = new FacetPoint { Weight = area };
        for (int i = 0; i < 4; i++)
        {
            double ri = i is 1 or 2 ? 1 : -1, si = i < 2 ? -1 : 1;
            double byR = ri * (1 + si * s) / 4, byS = si * (1 + ri * r) / 4;
            (at.Corner[i], at.CornerX[i], at.CornerY[i]) =
                ((1 + ri * r) * (1 + si * s) / 4, byR * rx + byS * sx, byR * ry + byS * sy);

            // Sides 0 and 2 run along r, and the other two along s.
            bool alongR = i % 2 == 0;
            (byR, byS) = alongR ? (-r * (1 + si * s), si * (1 - r * r) / 2) : (ri * (1 - s * s) / 2, -s * (1 + ri * r));
            (at.SideX[i], at.SideY[i]) = (byR * rx + byS * sx, byR * ry + byS * sy);
            double flow = alongR ? -si * (1 + si * s) / 4 : ri * (1 + ri * r) / 4;
            (at.FlowX[i], at.FlowY[i]) = alongR ? (flow * rx, flow * ry) : (flow * sx, flow * sy);
        }

        (at.ModeX[0], at.ModeY[0]) = (-2 * r * ys0 / area, 2 * r * xs0 / area);
        (at.ModeX[1], at.ModeY[1]) = (2 * s * yr0 / area, -2 * s * xr0 / area);
        return at;
    }
}
