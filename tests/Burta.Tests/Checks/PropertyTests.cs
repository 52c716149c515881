using System.Globalization;
using System.Text.RegularExpressions;
using Burta.Documents;
using Burta.Findings;
using Burta.Geometry;
using Burta.Ships;
using Burta.Ships.Layout;
using CsCheck;

namespace Burta.Tests.Checks;

public partial class PropertyTests
{
    private static readonly Ship Case = Sample.Case.Ship().Layout.Ship;
    private static readonly Section Midship = Case.Sections[0];

    [Fact]
    public void ThickerPlate_NeverFailsAThicknessCheckThatItPassed() => Seeded.Each(
        Gen.Select(Gen.Int[0, Midship.Panels.Count - 1], Gen.Double[5, 16], Gen.Double[0.1, 15]), 60, trial =>
        {
            var (index, t, more) = trial;
            Panel panel = Midship.Panels[index];
            string[] Failing(double thickness) =>
            [
                .. Check(
                    Midship.Panels.Select(
                        p => p != panel
                            ? p
                            : p with { Strakes = [p.Strakes[0] with { Thickness = thickness }, .. p.Strakes.Skip(1)] }))
                    .Checks.Where(check => check is { Quantity: Quantity.Thickness, Verdict: Verdict.Fail })
                    .Where(check => check.Member == $"midship/{panel.Name}/{panel.Strakes[0].Name}".TrimEnd('/'))
                    .Select(check => check.Clause),
            ];
            Assert.Subset(Failing(t).ToHashSet(), Failing(t + more).ToHashSet());
        });

    [Fact]
    public void SplittingAStrake_LeavesTheSectionAlone() => Seeded.Each(
        Gen.Select(Gen.Int[0, Midship.Panels.Count - 1], Gen.Double[0.1, 0.6]), 40, trial =>
        {
            var (panel, width) = (Midship.Panels[trial.Item1], trial.Item2);
            Strake first = panel.Strakes[0];
            Strake[] split = [first with { Name = "a", Width = width }, first with { Name = "b", Width = first.Width - width }];
            AssertSameProperties(
                Check(Midship.Panels.Select(p => p != panel ? p : p with { Strakes = [.. split, .. p.Strakes.Skip(1)] })));
        });

    [Fact]
    public void ReorderingPanels_ChangesNoResult() => Seeded.Each(Gen.Shuffle(Midship.Panels.ToArray()), 20, panels =>
    {
        static IEnumerable<string> Rows(CheckResult result) =>
            result.Checks.Select(c => $"{c.Member} {c.Clause} {c.Quantity} {c.Required:G8} {c.Verdict}").Order();
        AssertSameProperties(Check(panels));
        Assert.Equal(Rows(Check(Midship.Panels)), Rows(Check(panels)));
    });

    [Fact]
    public void AlteringANumber_GivesAnErrorOrFiniteResults() => Seeded.Each(
        Gen.Select(Gen.Int[0, Number().Count(Sample.Case.Text) - 1], Gen.OneOfConst(0, -1, 0.01, 0.5, 0.9, 1.1, 2, 10, 1000)),
        400,
        trial =>
        {
            Match number = Number().Matches(Sample.Case.Text)[trial.Item1];
            double altered = double.Parse(number.Value, CultureInfo.InvariantCulture) * trial.Item2;
            var sample = new Sample(Sample.Case.Text.Remove(number.Index, number.Length)
                .Insert(number.Index, altered.ToString(CultureInfo.InvariantCulture)));
            Exception? error = Record.Exception(() => Assert.All(
                sample.Check().Checks, check => Assert.True(double.IsFinite(check.Required + check.Actual + check.Utilisation))));
            Assert.True(error is null or InputException, $"{altered} at {number.Index}: {error}");
        });

    [Fact]
    public void LeavingALineOut_NeverTurnsAFailingShipIntoAPassingMember()
    {
        string[] lines = Sample.Case.Text.Split('\n');
        Assert.All(Enumerable.Range(0, lines.Length), omitted =>
        {
            CheckResult? result = null;
            Exception? error = Record.Exception(
                () => result = new Sample(string.Join('\n', lines.Where((_, i) => i != omitted))).Check());
            Assert.True(error is null or InputException, error?.ToString());
            if (result?.Ledger.Find("midship/tween-side/sheer") is { } sheer && result.Mooring is not null)
            {
                Assert.NotEqual(Verdict.Pass, sheer.Verdict);
            }
        });
    }

    private static CheckResult Check(IEnumerable<Panel> panels) =>
        new(ShipLayout.Build(Case with { Sections = [Midship with { Panels = [.. panels] }] }, [])!);

    private static void AssertSameProperties(CheckResult result)
    {
        AreaMoments expected = SectionProperties.Of(Sample.Case.Ship().Layout.Sections[0]);
        AreaMoments actual = result.Sections[0].Properties;
        actual.Area.Is(expected.Area);
        actual.Centroid.Z.Is(expected.Centroid.Z);
        actual.Inertia.Is(expected.Inertia);
    }

    [GeneratedRegex(@"(?<=[:\[,] ?)\d+(\.\d+)?")]
    private static partial Regex Number();
}
