using System.Text.Json;
using System.Text.RegularExpressions;
using Burta.Documents;
using static Burta.Tests.Reading.ShipFileTests;

namespace Burta.Tests.Writing;

public partial class ReportTests
{
    [Theory]
    [MemberData(nameof(Checks.ExampleTests.Ships), MemberType = typeof(Checks.ExampleTests))]
    public void Text_FitsAHundredColumns(string ship) =>
        Assert.DoesNotContain(Written(Sample.Example(ship), ReportFormat.Text).Split('\n'), line => line.Length > 100);

    [Fact]
    public void Text_SaysWhatWouldMendAFailure() =>
        Assert.Contains("sheer: 13 mm, needs 13.53 (20/P 6.1); use 14", Written(Sample.Case, ReportFormat.Text));

    [Fact]
    public void Json_HasTheFixedFields()
    {
        JsonElement report = JsonElement.Parse(Written(Sample.Case, ReportFormat.Json));
        Assert.Equal("fail", report.GetProperty("verdict").GetString());
        Assert.Subset(
            Names(report.GetProperty("sections").GetProperty("midship")),
            new HashSet<string> { "area", "neutralAxis", "inertia" });
        Assert.Subset(Names(report.GetProperty("clauses")[0]), new HashSet<string> { "clause", "status", "reason" });
        JsonElement failure = report.GetProperty("checks").EnumerateArray()
            .Single(c => c.GetProperty("verdict").GetString() == "fail" && c.GetProperty("clause").GetString() == "cwm/6.1");
        Assert.Subset(
            Names(failure),
            new HashSet<string> { "member", "clause", "quantity", "unit", "required", "actual", "utilisation", "basis", "notes" });
        Assert.Contains("cwm/3.2", failure.GetProperty("basis").EnumerateArray().Select(clause => clause.GetString()));
    }

    [Fact]
    public void Html_KeepsNamesAsText()
    {
        string page = Written(
            Sample.Case.Replace("Stern trawler, 62 m", "<script>alert(1)</script>").Replace("belt:", "'\"><img src=x>':"),
            ReportFormat.Html);
        Assert.Contains("&lt;script&gt;alert(1)", page);
        Assert.DoesNotContain("<script>alert", page);
        Assert.DoesNotContain("<img", page);
    }

    [Fact]
    public void Html_IsSelfContainedAndItsLinksLead()
    {
        string page = Written(Sample.Trawler, ReportFormat.Html);
        Assert.Contains("<svg", page);
        Assert.Contains("<msqrt>", page);
        string[] links = [.. Link().Matches(page).Select(match => match.Groups[1].Value).Distinct()];
        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.True(link[0] == '#' && page.Contains($"id=\"{link[1..]}\""), link));
    }

    private static HashSet<string> Names(JsonElement element) => [.. element.EnumerateObject().Select(field => field.Name)];

    [GeneratedRegex("(?:href|src)=\"([^\"]*)\"")]
    private static partial Regex Link();
}
