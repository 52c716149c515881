using System.Globalization;
using System.Text.Json;
using Burta.Documents.Reading.Berths;
using Burta.Documents.Reading.Ships;
using Burta.Documents.Reading.Yaml;
using Json.Schema;

namespace Burta.Tests.Reading;

/// <summary>An editor that follows the schema must agree with the reader.</summary>
public class SchemaTests
{
    private static readonly JsonSchema Ship = JsonSchema.FromText(ShipShape.Schema());

    [Fact]
    public void ShipSchema_AcceptsTheExamples() => Assert.All(
        [Sample.Case, Sample.Trawler, Sample.SideTrawler, Sample.FactoryShip], sample => Assert.True(Accepts(Ship, sample)));

    [Fact]
    public void BerthSchema_AcceptsTheExamples()
    {
        var schema = JsonSchema.FromText(BerthShape.Schema());
        Assert.All(
            Fenders.BerthExampleTests.Names.Select(Sample.Example).Append(Sample.Jetty),
            sample => Assert.True(Accepts(schema, sample)));
        Assert.False(Accepts(schema, Sample.Jetty.Replace("kind: dolphins", "kind: pier")));
    }

    [Theory]
    [InlineData("breadth: 13.8", "bredth: 13.8")]
    [InlineData("role: bilge", "role: bulge")]
    [InlineData("floors: {t: 9, spacing: 0.6}", "floors: {t: 9, spacing: 600}")]
    [InlineData("format: 1", "")]
    public void ShipSchema_RefusesWhatTheReaderRefuses(string old, string replacement)
    {
        Sample broken = Sample.Case.Replace(old, replacement);
        Assert.NotEmpty(broken.Errors());
        Assert.False(Accepts(Ship, broken));
    }

    private static bool Accepts(JsonSchema schema, Sample sample) =>
        schema.Evaluate(JsonSerializer.SerializeToElement(Plain(YamlLoader.Load(sample.Text, (_, why) => Assert.Fail(why))!)))
            .IsValid;

    private static object Plain(YamlValue value) => value switch
    {
        YamlMap map => map.Entries.ToDictionary(entry => entry.Key.Text, entry => Plain(entry.Value)),
        YamlList list => list.Items.Select(Plain).ToList(),
        YamlScalar { Text: var text } when bool.TryParse(text, out bool flag) => flag,
        YamlScalar { Text: var text } when double.TryParse(text, CultureInfo.InvariantCulture, out double number) => number,
        _ => ((YamlScalar)value).Text,
    };
}
