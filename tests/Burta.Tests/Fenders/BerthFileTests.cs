using Burta.Documents;
using Burta.Findings;

namespace Burta.Tests.Fenders;

public sealed class BerthFileTests : IDisposable
{
    private const string Headings = "name,type,height,energy,reaction\n";

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("bed-level: -17.0", "bed-level: -15", "laden: {", "the water is 15 m deep at level 'low'")]
    [InlineData("displacement: 125000", "displacement: 225000", "laden: {", "block coefficient of 1.43")]
    [InlineData("velocity: 0.12", "velocty: 0.12", "velocty", "did you mean 'velocity'?")]
    [InlineData("velocity: 0.12", "", "approach:", "needs 'velocity'")]
    [InlineData("angle: 5", "", "approach:", "needs 'angle'")]
    [InlineData("angle: 5", "angle: 5\n      curve: c", "      curve: c", "give one of 'velocity' and 'curve'")]
    [InlineData("contact: 78.67", "contact: 300", "contact: 300", "lies aft of 'aframax'")]
    [InlineData("breadth: 43", "breadth: 43\n    depth: 15", "laden: {", "not less than the ship's depth")]
    [InlineData("breadth: 43", "breadth: 43\n    file: nowhere.yaml", "file:", "there is no file")]
    [InlineData("water-density: 1.025", "spacing: 12", "spacing", "belongs to a quay")]
    [InlineData("deadweight: 100000\n    length-overall: 250\n    length-bp: 236", "deadweight: 600000", "deadweight",
        "runs from 3000 to 500000")]
    [InlineData("# With no", "fender: {model: SPC1000-G21}\n#", "fender: {", "did you mean 'SPC1000-G2.1'?")]
    [InlineData("# With no", "fender: {rating: {name: a, type: cone, height: 1, energy: 5000, reaction: 955}}\n#", "fender: {",
        "cannot give 5000 kNm")]
    public void BadInput_IsRefusedWhereItStands(string old, string replacement, string at, string message)
    {
        Sample broken = Sample.Jetty.Replace(old, replacement);
        InputError error = Assert.Single(broken.BerthErrors());
        Assert.Contains(message, error.Message);
        Assert.Equal(broken.LineOf(at), error.Line);
    }

    [Theory]
    [InlineData("angle: 5", "angle: 25", "energy-factors.angle")]
    [InlineData("velocity: 0.12", "velocity: 1.2", "energy-factors.velocity")]
    [InlineData("water-density: 1.025", "temperatures: [-35, 20]", "reaction-factors.temperature")]
    public void NamedFender_BeyondATable_IsAnError(string old, string replacement, string key) => Assert.Contains(
        Sample.Jetty.Replace(old, replacement).Append("fender: {model: SPC1000-G2.1}").BerthErrors(),
        error => error.Message.Contains("lies outside", StringComparison.Ordinal)
            && error.Message.Contains(key, StringComparison.Ordinal));

    [Theory]
    [InlineData(Headings + "big,cone,2,4000,3800\n")]
    [InlineData("\uFEFFMaker's list;;;;\r\nName;Type;Height (mm);Energy [kNm];Reaction [MN]\r\n;;;;\r\n\"big\";cone;2000;4000,0;3,8\r\n")]
    [InlineData("name\ttype\theight\tenergy\treaction (KN)\tgrade\tnotes\nbig\tcone\t2000 mm\t4000\t3800\t\tnew\n")]
    public void Catalogue_IsReadAsSpreadsheetsSaveIt(string table)
    {
        BerthResult result = WithTable("fender: {catalogues: table.csv, model: big}", table);
        Assert.Equal((2, 4000, 3800), result.Design.Chosen!.Fender.Rating is var r ? (r.Size, r.Energy, r.Reaction) : default);
    }

    [Theory]
    [InlineData(Headings + "big,cone,2,4000,3800\nbig,cone,2,4000,3800", 3, 1, "stands twice")]
    [InlineData(Headings + "big,cone,2000,4000,3800", 2, 3, "If you mean mm")]
    [InlineData(Headings + "big,cone,2,5,4000,3800", 2, 1, "semicolons")]
    [InlineData(Headings + "big,donut,2,4000,3800", 2, 3, "has a 'diameter'")]
    [InlineData("name,type,hieght,energy,reaction\nbig,cone,2,4000,3800", 1, 3, "did you mean 'height'?")]
    [InlineData("height,name,type,energy,reaction\n#DIV/0!,big,cone,4000,3800", 2, 1, "is not a number")]
    [InlineData("name;type;height;energy;reaction\nbig;cone;2;4.000;3.800", 2, 4, "may part thousands")]
    [InlineData(Headings, 1, 1, "rows under it")]
    public void Catalogue_WithAnError_SaysWhere(string table, int line, int column, string message) => Assert.Contains(
        Assert.Throws<InputException>(() => WithTable("fender: {catalogues: table.csv}", table)).Errors,
        error => (error.File, error.Line, error.Column) == (shell.PathOf("table.csv"), line, column)
            && error.Message.Contains(message, StringComparison.Ordinal));

    [Fact]
    public void OwnCurve_GivesTheStrokeAndThePeak()
    {
        BerthResult result = WithTable(
            "fender: {compound: blend, reaction-factors: {velocity: 1}, rating: {name: own, type: cone, height: 2, energy: 3000, reaction: 3000, curve: table.csv}}",
            "deflection,reaction,energy\n30%,120%,40%\n60,100,100\n65,130,110");
        result.Design.Chosen!.Fender.Stroke.Value.Is(1.2);
        result.Figure("fender", "peak reaction").Is(3000 * 1.1 * 1.2);
    }

    /// <summary>A straight line to a reaction at 0.72 m holds half their product: 360 kNm for 1000 kN.</summary>
    [Theory]
    [InlineData(1000, Verdict.Pass, Verdict.Pass)]
    [InlineData(850, Verdict.Pass, Verdict.Fail)]
    [InlineData(1400, Verdict.Fail, Verdict.Pass)]
    public void Test_HoldsTheRecordAgainstTheRating(double top, Verdict reaction, Verdict energy)
    {
        string record = string.Concat(
            Enumerable.Range(0, 9).Select(i => FormattableString.Invariant($"{90 * i},{top * i / 8}\n")));
        BerthResult result = WithTable(
            "fender:\n  rating: {name: own, type: cone, height: 1, energy: 360, reaction: 1000, basis: slow-test}\n"
                + "  tests: {a: {file: table.csv, temperature: 20}}",
            $"deflection [mm],force [kN]\n{record}400,100\n");
        result.Of("fender/tests/a", "test-pass", "tested energy").Actual.Is(0.36 * top);
        Assert.Equal(
            [reaction, energy], result.Checks.Where(check => check.Clause == "fender/test-pass").Select(check => check.Verdict));
    }

    private BerthResult WithTable(string fender, string table)
    {
        shell.Save(new Sample(table), "table.csv");
        return BerthFile.Load(shell.Save(Sample.Jetty.Append(fender), "berth.yaml")).Design();
    }
}
