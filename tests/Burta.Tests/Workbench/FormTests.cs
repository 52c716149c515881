using Burta.Documents.Editing;
using Burta.Documents.Reading.Yaml;
using Burta.Workbench.Forms;

namespace Burta.Tests.Workbench;

public class FormTests
{
    public static TheoryData<string, string> Starts => new(
        from type in KeySchema.Ship.At(null, ["ship", "type"])
            .Choices
        from framing in "transverse longitudinal".Split(' ')
        select (type, framing));

    [Theory]
    [MemberData(nameof(Starts))]
    public void NewShip_OfAnyType_CanBeChecked(string type, string framing)
    {
        string text = NewShip.Text(new()
        {
            ["type"] = type,
            ["framing"] = framing,
            ["rule-length"] = "80",
            ["breadth"] = "14,5",
            ["depth"] = "7.5",
            ["draught"] = "5.2",
            ["block-coefficient"] = "0.7",
            ["frame-spacing"] = "0.6",
            ["speed"] = "12",
        });

        Assert.Contains(new Sample(text).Check().Checks,
            check => check.Member == "midship" && check.Quantity.Contains("modulus"));
    }

    [Fact]
    public void MissingData_LeadsToAField()
    {
        YamlValue root = Values.Load(Sample.Case.Text)!;

        Assert.All(Sample.Case.Check().Tally.MissingData, gap =>
        {
            string[] path = MemberPaths.OfGap(gap.Key, root);
            Assert.True(path.Length > 0 && !KeySchema.Ship.At(root, path).IsUnknown, gap.Key);
        });
    }
}
