using System.Text.RegularExpressions;
using Burta.Documents;
using Burta.Findings;

namespace Burta.Tests.Fenders;

public partial class BerthExampleTests
{
    public static readonly string[] Names = ["container-quay", "tanker-jetty", "lock", "foam-quay", "alongside-at-sea"];

    public static TheoryData<string> Berths => [.. Names];

    [Theory]
    [MemberData(nameof(Berths))]
    public void Example_PassesAndItsReportsAreSound(string name)
    {
        BerthResult result = Sample.Example(name).Design();
        Assert.Equal(Verdict.Pass, result.Verdict);
        Assert.DoesNotContain(Written(result, ReportFormat.Text).Split('\n'), line => line.Length > 100);
        string page = Written(result, ReportFormat.Html);
        Assert.All(
            Link().Matches(page).Select(link => link.Groups[1].Value).Distinct(), id => Assert.Contains($"id=\"{id}\"", page));
    }

    [Fact]
    public void Examples_ReachEveryNumericClause() => Assert.Empty(
        Register.All.Where(clause => clause is { Part: "fender", Kind: ClauseKind.Numeric }).Select(clause => clause.Id)
            .Except(Names.SelectMany(name => Sample.Example(name).Design().Checks).Select(check => check.Clause)));

    [Theory]
    [InlineData("tanker-jetty")]
    [InlineData("lock")]
    [InlineData("foam-quay")]
    public void Example_WithAnyLineLeftOut_IsRefusedOrReported(string name)
    {
        string[] lines = Sample.Example(name).Text.Replace("types: [cone, cell]", "types: arch").Split('\n');
        Assert.All(lines.Index().Where(line => line.Item.TrimStart() is [not '#', ..]), line =>
        {
            try
            {
                BerthResult result = new Sample(string.Join('\n', lines.Where((_, i) => i != line.Index))).Design();
                Assert.All(new[] { ReportFormat.Text, ReportFormat.Json, ReportFormat.Html },
                    format => Assert.DoesNotContain("NaN", Written(result, format)));
            }
            catch (InputException e)
            {
                Assert.All(e.Errors, error => Assert.InRange(error.Line, 1, lines.Length));
            }
        });
    }

    [Fact]
    public void Html_KeepsNamesAsText() => Assert.DoesNotContain(
        "<img",
        Written(
            Sample.Example("lock").Replace("  coaster:", "  '<img a>':").Replace("donut-2950", "<img b>").Design(),
            ReportFormat.Html));

    private static string Written(BerthResult result, ReportFormat format)
    {
        using var writer = new StringWriter();
        Report.Write(result, format, writer);
        return writer.ToString();
    }

    [GeneratedRegex("href=\"#([^\"]*)\"")]
    private static partial Regex Link();
}
