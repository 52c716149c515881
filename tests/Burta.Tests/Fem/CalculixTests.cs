using System.Globalization;
using Burta.Fem;
using static System.FormattableString;

namespace Burta.Tests.Fem;

/// <summary>One deck in both programs, which also shows that they read its signs and offsets alike.</summary>
public sealed class CalculixTests : IDisposable
{
    private const string Print = "*NODE PRINT, NSET=NALL\nU\n";

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void StiffenedPanel_UnderPressureAndAPush()
    {
        DeckText mesh = new DeckText().Surface(32, 12, (u, v) => new(2400 * u, 600 * v, 0));
        string beams = "*ELEMENT, TYPE=B31, ELSET=BAR\n" + string.Concat(Enumerable.Range(0, 32)
            .Select(i => Invariant($"{1000 + i}, {mesh.At(new(75 * i, 300, 0))}, {mesh.At(new(75 * i + 75, 300, 0))}\n")))
            + "*BEAM SECTION, ELSET=BAR, MATERIAL=STEEL, SECTION=RECT, OFFSET2=0.5\n10, 100\n0, 1, 0\n";
        string step = mesh.Held(at => at.X == 0, "1, 6") + "*DLOAD\nPLATES, P, 0.0005\n"
            + mesh.Along(new(2400, 0, 0), new(2400, 600, 0), 12, 1, -40_000);

        string withBeams = mesh.Text(206_000, 0.3, 10, step + Print, beams);

        // CalculiX stiffens a beam where it joins a shell. That deck holds the signs; the stiffness is held to its shells.
        Agree(withBeams, withBeams, 0.06);
        mesh.Surface(32, 4, (u, v) => new(2400 * u, 300, -100 * v));
        string held = mesh.Held(at => at.X == 0, "1, 6");
        Agree(withBeams, mesh.Text(
            206_000, 0.3, 10, step.Replace("PLATES, P", "TOP, P") + held + Print, "*ELSET, ELSET=TOP, GENERATE\n1, 384\n"), 0.01);
    }

    [Fact]
    public void BoxGirder_BentAndTwistedInASecondStep()
    {
        Xyz[] corners = [new(0, 0, 0), new(0, 1200, 0), new(0, 1200, 800), new(0, 0, 800)];
        var mesh = new DeckText();
        foreach (var (from, to) in corners.Zip([.. corners[1..], corners[0]]))
        {
            mesh.Surface(30, 8, (u, v) => from + (to - from) * v + new Xyz(6000 * u, 0, 0));
        }

        mesh.Surface(8, 8, (u, v) => new(6000, 1200 * u, 800 * v));
        string tip = Invariant($"*CLOAD\n{mesh.At(new(6000, 0, 0))}");
        string step = mesh.Held(at => at.X == 0, "1, 3")
            + $"{tip}, 3, 9000\n{tip}, 2, 5000\n*END STEP\n*STEP\n*STATIC\n{tip}, 3, -3000\n{tip}, 3, -4000\n";

        string deck = mesh.Text(206_000, 0.3, 12, step + Print);
        Agree(deck, deck, 0.01);
    }

    private void Agree(string deck, string theirs, double tolerance)
    {
        shell.Save(new(theirs), "model.inp");
        Installed.Run("ccx", shell.PathOf(""), "model");
        double[][] rows =
        [
            .. File.ReadLines(shell.PathOf("model.dat")).Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Where(cells => cells.Length == 4)
                    .Select(cells => Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture))),
        ];

        Response ours = DeckText.Solve(deck);
        rows = Array.FindAll(rows, row => row[0] <= ours.Model.Nodes.Length);
        double worst = rows.Max(row => (Xyz.At(row, 1) - ours.Translation((int)row[0] - 1)).Length)
            / ours.Translation(ours.Farthest).Length;
        TestContext.Current.TestOutputHelper?.WriteLine(Invariant($"{100 * worst:F2} %"));
        Assert.Equal(ours.Model.Nodes.Length, rows.Length);
        Assert.InRange(worst, 0, tolerance);
    }
}
