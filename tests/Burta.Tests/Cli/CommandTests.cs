using System.Text.Json;
using static Burta.Tests.Shell;

namespace Burta.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void Check_ExitCode_FollowsTheVerdict()
    {
        Assert.Equal(1, Run("check", shell.Save(Sample.Case)).Code);
        string mended = shell.Save(
            Sample.Case.Replace("sheer, t: 13", "sheer, t: 14")
                .Replace("first: 0.6, spacing: 0.6, count: 10", "first: 0.3, spacing: 0.6, count: 11"));
        Assert.Equal(0, Run("check", mended).Code);
        Assert.Equal(3, Run("check", mended, "--strict").Code);
    }

    [Theory]
    [InlineData("section", "text", "Modulus at the keel")]
    [InlineData("section", "json", "\"shearFlow\"")]
    [InlineData("section", "html", "<svg")]
    [InlineData("loading", "text", "ballast-arrival, with bottom-2 empty")]
    [InlineData("loading", "json", "\"permissible\"")]
    [InlineData("loading", "html", "Weight and buoyancy")]
    public void SectionAndLoading_WriteEachFormat(string command, string format, string expected)
    {
        Outcome outcome = Run(command, Sample.GeneralCargo.Name, "--format", format);
        Assert.Equal(0, outcome.Code);
        Assert.Contains(expected, outcome.Output);
    }

    [Fact]
    public void Loading_WithNoConditions_IsBadInput() => Assert.Equal(2, Run("loading", shell.Save(Sample.Case)).Code);

    [Fact]
    public void Check_BadInput_GoesToStandardError()
    {
        string path = shell.Save(Sample.Case.Replace("speed:", "sped:"));
        Outcome outcome = Run("check", path);
        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.StartsWith($"{path}:{Sample.Case.LineOf("speed:")}:3: ", outcome.Messages);
    }

    [Fact]
    public void Check_SeveralFiles_ReportsTheGoodOnesToo()
    {
        Outcome outcome = Run("check", shell.Save(Sample.Case), shell.PathOf("absent.yaml"), "--format", "json");
        Assert.Equal(2, outcome.Code);
        Assert.Equal(
            "fail", Assert.Single(JsonElement.Parse(outcome.Output).EnumerateArray()).GetProperty("verdict").GetString());
    }

    [Theory]
    [InlineData("en")]
    [InlineData("pl")]
    public void Check_ManyFiles_KeepsTheirOrderPastABadOne(string language)
    {
        // The first takes longest, so that those after it finish sooner.
        string[] good =
        [
            shell.Save(Sample.Case, "first.yaml"),
            .. Enumerable.Range(0, 20).Select(i => shell.Save(Sample.Example("tug"), $"{20 - i}.yaml")),
        ];
        string bad = shell.Save(Sample.Case.Replace("format: 1", "format: ["), "bad.yaml");
        string[] files = [.. good[..3], bad, .. good[3..]];
        string Alone(string file) => Run("check", file, "--lang", language).Output;
        string tug = Alone(good[1]);

        Outcome text = Run(["check", .. files, "--lang", language]);
        Run(["check", .. files, "--lang", language, "-o", shell.PathOf("all.json")]);

        Assert.Equal(2, text.Code);
        Assert.Equal(Run("check", bad, "--lang", language).Messages, text.Messages);
        Assert.Equal(string.Join("\n", good.Select((file, i) => $"{file}\n{(i == 0 ? Alone(file) : tug)}")), text.Output);
        Assert.Equal(
            good,
            JsonElement.Parse(File.ReadAllText(shell.PathOf("all.json"))).EnumerateArray()
                .Select(ship => ship.GetProperty("file").GetString()));
    }

    [Fact]
    public void Check_MemberThatOneFileLacks_ReportsTheOthers()
    {
        var (tug, trawler) = (shell.Save(Sample.Example("tug"), "tug.yaml"), shell.Save(Sample.Case));
        Outcome outcome = Run("check", tug, trawler, "--member", "midship/tween-side/sheer");
        Assert.Equal(2, outcome.Code);
        Assert.StartsWith($"{tug}: there is no member", outcome.Messages);
        Assert.StartsWith($"{trawler}\n", outcome.Output);
    }

    [Fact]
    public void Rehearsal_ReachesASection() => Assert.Contains("midship", Burta.Cli.Rehearsal.Run());

    [Fact]
    public void Check_Member_ShowsItsWorking() => Assert.Contains(
        "22 * s * sqrt(max(p / Re - 0.266, 0)) + C",
        Run("check", shell.Save(Sample.Case), "--member", "midship/tween-side/sheer").Output);

    [Fact]
    public void Check_Output_TakesItsFormatFromTheName()
    {
        Assert.Equal("", Run("check", shell.Save(Sample.Case), "-o", shell.PathOf("report.html")).Output);
        Assert.StartsWith("<!doctype html>", File.ReadAllText(shell.PathOf("report.html")), StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void CheckAndNew_NeverOverwriteAShipFile()
    {
        string path = shell.Save(Sample.Case);
        Assert.Equal(2, Run("check", path, "-o", path, "--format", "text").Code);
        Assert.Equal(2, Run("new", "ship", path).Code);
        Assert.Equal(Sample.Case.Text, File.ReadAllText(path));
    }

    [Theory]
    [InlineData("ship")]
    [InlineData("trawler")]
    public void New_WritesAFileInWhichNothingFails(string template)
    {
        Assert.Equal(0, Run("new", template, shell.PathOf("new.yaml")).Code);
        Assert.Equal(0, Run("check", shell.PathOf("new.yaml")).Code);
    }

    [Theory]
    [InlineData("tanker-jetty")]
    [InlineData("alongside-at-sea")]
    public void New_WritesABerthWithTheFilesThatItNames(string template)
    {
        Assert.Equal(0, Run("new", template, shell.PathOf("new.yaml")).Code);
        Assert.Equal(0, Run("fender", shell.PathOf("new.yaml"), "--strict").Code);
    }

    [Fact]
    public void Fender_ExitCode_FollowsTheVerdict()
    {
        string energies = shell.Save(Sample.Jetty);
        Assert.Equal(
            [0, 3, 2],
            new[] { Run("fender", energies), Run("fender", energies, "--strict"), Run("check", energies) }.Select(
                run => run.Code));
        Assert.Contains("CE = (K^2", Run("fender", energies, "--member", "aframax/laden/low").Output);
        Assert.Equal(1, Run("fender", shell.Save(Sample.Jetty.Append("fender: {model: SPC1000-G2.1}"))).Code);
    }

    [Fact]
    public void Calc_Batch_AnswersEveryLine()
    {
        string[] answers = Feed("""{"id": "cwm/2.2", "inputs": {"B": 13}}""" + "\nnot json\n" + """{"id": "x", "inputs": {}}""", "calc", "--batch")
            .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(5, JsonElement.Parse(answers[0]).GetProperty("value").GetDouble());
        Assert.Equal([false, true, true], answers.Select(answer => answer.Contains("\"error\"")));
    }

    [Theory]
    [InlineData("calc cwm/2.2 B=13", "B0 = 5 m")]
    [InlineData("calc cwm/6.1", "MPa")]
    [InlineData("rules sheer strake", "hull/7.3.2.1")]
    [InlineData("--version", "burta ")]
    [InlineData("check --help", "Examples:")]
    public void Command_Answers(string line, string expected)
    {
        Outcome outcome = Run(line.Split(' '));
        Assert.Equal(0, outcome.Code);
        Assert.Contains(expected, outcome.Output);
    }

    [Theory]
    [InlineData("chek a.yaml", "did you mean 'check'?")]
    [InlineData("check a.yaml --strct", "did you mean '--strict'?")]
    [InlineData("calc cwm/6.1 s=0.6", "p is missing")]
    [InlineData("new trawer", "did you mean 'trawler'?")]
    public void BadUsage_SaysHowToMendIt(string line, string expected)
    {
        Outcome outcome = Run(line.Split(' '));
        Assert.Equal(2, outcome.Code);
        Assert.Contains(expected, outcome.Messages);
    }
}
