using Burta.Fem;
using Burta.Fem.Elements;
using static System.FormattableString;

namespace Burta.Tests.Fem;

public class ElementTests
{
    private static readonly Isotropic Steel = new(206_000, 0.3);

    // The patch of MacNeal and Harder: a rectangle of five irregular elements.
    private static readonly Xyz[] Patch =
        [new(0, 0, 0), new(0.24, 0, 0), new(0.24, 0.12, 0), new(0, 0.12, 0), new(0.04, 0.02, 0), new(0.18, 0.03, 0),
            new(0.16, 0.08, 0), new(0.08, 0.08, 0)];

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void Patch_TakesAnEvenStrainExactly(bool triangles, bool bent)
    {
        var mesh = new DeckText();
        int[][] facets = [[0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7], [4, 5, 6, 7]];
        Array.ForEach(facets, facet => mesh.Add(triangles, Array.ConvertAll(facet, corner => Patch[corner])));
        double[] Field(Xyz at) => bent
            ? [0, 0, (at.X * at.X + at.X * at.Y + at.Y * at.Y) / 2000, (at.Y + at.X / 2) / 1000, -(at.X + at.Y / 2) / 1000, 0]
            : [(at.X + at.Y / 2) / 1000, (at.Y + at.X / 2) / 1000, 0, 0, 0, 0];
        string step = "*BOUNDARY\n" + string.Concat(
            Patch[..4]
            .SelectMany(at => Field(at).Select((value, i) => Invariant($"{mesh.At(at)}, {i + 1}, {i + 1}, {value}\n"))));

        Response response = DeckText.Solve(mesh.Text(1e6, 0.25, 0.001, step));

        Assert.All(Patch[4..], at =>
            Assert.All(Field(at), (value, i) => Assert.Equal(value, response.Displacements[6 * mesh.At(at) - 6 + i], 1e-13)));
        Assert.All(response.Stresses, stress =>
        {
            Assert.Equal(bent ? 0 : 4000.0 / 3, stress.Along, 1e-6);
            Assert.Equal(bent ? 0 : 400, stress.Shear, 1e-6);
            stress.Greatest.Is((bent ? 0.0005 : 1) * Math.Sqrt(4000.0 / 3 * 4000 / 3 + 3 * 400 * 400));
        });
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Element_HasSixRigidModesAndNoOther(int count)
    {
        Xyz[] places = [new(0.1, 0.2, 0.3), new(1.3, 0.1, 0.9), new(1.1, 1.4, 1.2), new(-0.1, 0.9, 0.3)];
        int[] nodes = [.. Enumerable.Range(0, count)];
        Element element = count == 2
            ? new SpaceBeam(nodes, Steel, BeamSection.Rectangle(0.1, 0.2), new(0, 0, 1), (0.05, 0.1))
            : new FlatShell(nodes, Steel, 0.05);
        int size = 6 * count;
        double[] k = new double[size * size];
        element.Stiffness(places, k);

        for (int mode = 0; mode < 6; mode++)
        {
            double[] motion = new double[6], moved = new double[size];
            motion[mode] = 1;
            foreach (int node in nodes)
            {
                (Xyz.At(motion, 0) + Xyz.At(motion, 3).Cross(places[node])).AddTo(moved, 6 * node);
                Xyz.At(motion, 3).AddTo(moved, 6 * node + 3);
            }

            Assert.All(k.Chunk(size), row => Assert.Equal(0, row.Zip(moved, (a, b) => a * b).Sum(), 1e-12 * k.Max()));
        }

        // With one node held, any further mode would be a mechanism.
        var held = Enumerable.Range(0, 6).ToDictionary(freedom => freedom, _ => 0.0);
        var model = new Model(places[..count], [element], [new("", new double[size], held)]);
        Assert.Equal(size - 6, Statics.Solve(model, stop: TestContext.Current.CancellationToken)[0].Unknowns);
    }

    // One row of elements must bend in its own plane, as a girder's web does: M L² / 2 E I.
    [Fact]
    public void Quadrilateral_BendsInItsPlaneWithoutLocking()
    {
        DeckText mesh = new DeckText().Surface(3, 1, (u, v) => new(12 * u, v, 0));
        string step = mesh.Held(at => at.X == 0, "1, 6")
            + Invariant($"*CLOAD\n{mesh.At(new(12, 0, 0))}, 1, 1\n{mesh.At(new(12, 1, 0))}, 1, -1\n");

        DeckText.Solve(mesh.Text(1200, 0, 1, step)).Translation(mesh.At(new(12, 0, 0)) - 1).Y.Is(144.0 / 2 / 100, 1e-9);
    }
}
