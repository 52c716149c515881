using System.Text.RegularExpressions;
using Burta.Documents.Reading.Berths;
using Burta.Documents.Reading.Ships;

namespace Burta.Tests.Docs;

/// <summary>Keeps the generated pages current. With BURTA_UPDATE_DOCS=1 it rewrites them.</summary>
public partial class DocsTests
{
    private const string Bold = "Generated from the reader. A key in bold is required; ranges are in the key's own unit.";

    private static readonly Dictionary<string, Func<string>> Pages = new()
    {
        ["ship.schema.json"] = ShipShape.Schema,
        ["ship-keys.md"] = () => KeyReference.Of(ShipShape.Schema(), $"{Bold} [The ship file](ship-file.md) explains the whole."),
        ["berth.schema.json"] = BerthShape.Schema,
        ["berth-keys.md"] = () => KeyReference.Of(BerthShape.Schema(), $"{Bold} [Fenders](fenders.md) explains the whole."),
        ["coverage.md"] = CoveragePage.Text,
    };

    public static TheoryData<string> Generated => [.. Pages.Keys];

    [Theory]
    [MemberData(nameof(Generated))]
    public void GeneratedPage_IsCurrent(string name)
    {
        var (path, text) = (Repository.PathOf("docs", name), Pages[name]());
        if (Environment.GetEnvironmentVariable("BURTA_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, text);
        }

        Assert.True(text == File.ReadAllText(path), $"docs/{name} is out of date; run the tests with BURTA_UPDATE_DOCS=1");
    }

    [Fact]
    public void Links_LeadToFiles() => Assert.All(
        Directory.GetFiles(Repository.PathOf("docs"), "*.md").Append(Repository.PathOf("README.md")),
        page => Assert.All(
            Link().Matches(File.ReadAllText(page)),
            link => Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)), link.Value)));

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)")]
    private static partial Regex Link();
}
