using Burta.Documents.Editing;
using Burta.Documents.Reading.Yaml;
using CsCheck;

namespace Burta.Tests.Editing;

public class YamlEditorTests
{
    private const string Shared = "a: &plate {t: 8, steel: A}  # kept\nb: *plate\nc: {<<: *plate, t: 9}\n";

    [Theory]
    [InlineData("t: 13   # thin\n", "t", "14", "t: 14   # thin\n")]
    [InlineData("name: 🚢\r\nt: 13\r\n", "t", "14", "name: 🚢\r\nt: 14\r\n")]
    [InlineData("a: {t: 8}\n", "a/steel", "D", "a: {t: 8, steel: D}\n")]
    [InlineData("a:\n  t: 8 # c\nb: 1\n", "a/steel", "D", "a:\n  t: 8 # c\n  steel: D\nb: 1\n")]
    [InlineData("a: {t: 8, steel: D}\n", "a/t", null, "a: {steel: D}\n")]
    [InlineData("line: [[0, 0], [5, 0]]\n", "line/1/0", "6", "line: [[0, 0], [6, 0]]\n")]
    public void Rewrite_ChangesOnlyTheValue(string text, string path, string? value, string expected) =>
        Assert.Equal(expected,
            YamlEditor.Rewrite(text, Values.Load(text).With(path.Split('/'), value is null ? null : Values.Scalar(value))));

    [Theory]
    [InlineData("a", "10 8 9")]
    [InlineData("b", "8 10 9")]
    [InlineData("c", "8 8 10")]
    public void Rewrite_OfASharedValue_LeavesTheOthers(string key, string expected)
    {
        string text = YamlEditor.Rewrite(Shared, Values.Load(Shared).With([key, "t"], Values.Scalar(10)))!;

        Assert.Equal(expected, string.Join(' ', Values.Load(text).Children().Select(child => child.Value.TextAt("t"))));
        Assert.Contains("# kept", text);
    }

    [Theory]
    [InlineData("a: b # c")]
    [InlineData("{x: [1]}")]
    [InlineData("*alias")]
    [InlineData("two\nlines \"'\\")]
    public void Rewrite_KeepsTextAsText(string name) =>
        Assert.Equal(name, Values.Load(YamlEditor.Rewrite("name: x\n", Values.EmptyMap.With(["name"], Values.Scalar(name)))!)
            .TextAt("name"));

    [Fact]
    public void Rewrite_OfAnyValue_KeepsEveryComment()
    {
        string text = Sample.Trawler.Text;
        YamlValue root = Values.Load(text)!;
        static IEnumerable<string[]> Leaves(YamlValue value) => value is YamlScalar ? [[]]
            : value.Children().SelectMany(child => Leaves(child.Value).Select(rest => (string[])[child.Key, .. rest]));

        Seeded.Each(Gen.OneOfConst([.. Leaves(root)]), 40, path =>
        {
            YamlValue wanted = root.With(path, Values.Scalar(77));
            string written = YamlEditor.Rewrite(text, wanted)!;

            Assert.True(Values.AreAlike(wanted, Values.Load(written)));
            Assert.Equal(text.Split("# ").Length, written.Split("# ").Length);
        });
    }
}
