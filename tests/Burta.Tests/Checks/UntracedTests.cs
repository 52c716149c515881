using Burta.Documents.Starters;
using Burta.Findings;
using Burta.Formulas;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Tests.Checks;

public class UntracedTests
{
    public static TheoryData<string> Ships =>
        [.. Templates.Names.Where(name => name != "ship" && Sample.Example(name).Text.Contains("\nship:"))];

    [Theory]
    [MemberData(nameof(Ships))]
    public void WithoutWorking_GivesTheSameValues(string example) => AssertAlike(Sample.Example(example).Ship().Layout);

    [Fact]
    public void WithoutWorking_AndWithDataMissing_GivesTheSameValues()
    {
        AssertAlike(Sample.Case.Ship().Layout);
        AssertAlike(Sample.Case.Replace("  speed: 13.5", "").Replace(", air-pipe: 9.0", "").Ship().Layout);
    }

    [Theory]
    [MemberData(nameof(Ships))]
    public void OneSection_FailsNothingThatTheShipPasses(string example)
    {
        ShipLayout layout = Sample.Example(example).Ship().Layout;

        Assert.All(layout.Sections,
            section => Assert.DoesNotContain(Run(layout, Trace.Off, section.Name), check => !check.Comparison.IsMet));
    }

    [Theory]
    [MemberData(nameof(Ships))]
    public void Resized_OnSeveralThreads_GivesWhatANewLayoutDoes(string example)
    {
        ShipLayout shared = Sample.Example(example).Ship().Layout;
        Panel Thicker(Panel panel, int by) =>
            panel with { Strakes = [.. panel.Strakes.Select(strake => strake with { Thickness = strake.Thickness + by })] };
        Ship Trial(int by) => shared.Ship with
        {
            Sections =
            [
                .. shared.Ship.Sections.Select((section, i) =>
                    i % 2 == 0 ? section with { Panels = [.. section.Panels.Select(panel => Thicker(panel, by))] } : section),
            ],
        };
        string[] Rows(ShipLayout layout) =>
            [.. Run(layout, Trace.Off).Select(check => $"{check.Member} {check.Clause} {check.Required} {check.Actual}")];

        string[][] found = new string[4][];
        Parallel.For(0, found.Length, by => found[by] = Rows(shared.Resized(Trial(by))));

        Assert.All(found, (rows, by) => Assert.Equal(Rows(ShipLayout.Build(Trial(by), [])!), rows));
    }

    private static void AssertAlike(ShipLayout layout)
    {
        static string Row(Finding check) => $"{check.Member} {check.Clause} {check.Quantity} {check.Required} {check.Actual}";
        var (traced, untraced) = (Run(layout, Trace.On).Select(Row).ToList(),
            Run(layout.Resized(layout.Ship, holdsGirder: false), Trace.Off).Select(Row).ToList());
        Assert.Empty(traced.Except(untraced));
        Assert.Empty(untraced.Except(traced));
    }

    private static IEnumerable<Finding> Run(ShipLayout layout, Trace trace, string? only = null)
    {
        var ledger = new Ledger();
        ShipCheck.Run(layout, trace, ledger, only);
        return ledger.Findings;
    }
}
