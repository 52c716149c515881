using System.Text.Json.Nodes;
using Burta.Cli;

namespace Burta.Tests.Cli;

public sealed class SizeCommandTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void Output_PassesCheckAndLeavesTheInput()
    {
        var (file, output) = (shell.Save(Sample.Case), shell.PathOf("sized.yaml"));
        Outcome sized = Shell.Run("size", file, "-o", output, "--format", "json");
        JsonNode report = JsonNode.Parse(sized.Output)!;

        Assert.Equal((0, 1, 0), (sized.Code, Shell.Run("check", file).Code, Shell.Run("check", output).Code));
        Assert.Equal(Sample.Case.Text, File.ReadAllText(file));
        Assert.Contains(report["changes"]!.AsArray(),
            change => (string?)change!["governing"]?["clause"] == "cwm/6.1" && (double?)change["after"]![0]!["t"] == 14);
        Assert.True((double)report["after"]!["mass"]! < (double)report["before"]!["mass"]!);
    }

    [Fact]
    public void InPlace_RewritesTheInputThoughSomethingStillFails()
    {
        string file = shell.Save(Sample.Case);

        Assert.Equal(1, Shell.Run("size", file, "--in-place", "--lock", "midship/tween-side").Code);
        Assert.Contains("floors: {t: 8.5,", File.ReadAllText(file));
        Assert.Contains("sheer: {role: sheer, t: 13}", File.ReadAllText(file));
    }

    [Fact]
    public void OutputInAnotherFolder_StillFindsItsTables()
    {
        string output = shell.PathOf("sized.yaml");
        Shell.Run("size", Sample.Example("tanker").Name, "-o", output);

        Assert.Equal(0, Shell.Run("check", output).Code);
    }

    [Theory]
    [InlineData("html", "Mass against cost")]
    [InlineData("xlsx", "xl/workbook.xml")]
    public void Report_GoesToItsOwnFile(string extension, string mark)
    {
        Outcome sized = Shell.Run("size", shell.Save(Sample.Case), "--minimise", "cost", "--free", "spacing,intermediate-frames",
            "--report", shell.PathOf($"report.{extension}"));

        Assert.Contains("The ship file is unchanged", sized.Messages);
        Assert.Contains(mark, File.ReadAllText(shell.PathOf($"report.{extension}")));
    }

    [Theory]
    [InlineData("-o ship.yaml", "or say --in-place")]
    [InlineData("-o report.html", "a report goes to --report")]
    [InlineData("-o absent/new.yaml", "its folder does not exist")]
    [InlineData("--report ship.yaml --format text", "would overwrite")]
    [InlineData("--free spacng", "did you mean 'spacing'?")]
    [InlineData("--lock sheer", "did you mean 'midship/tween-side/sheer'?")]
    public void BadUsage_IsRefusedAndWritesNothing(string options, string message)
    {
        Outcome refused =
            Shell.Run(
                ["size", shell.Save(Sample.Case),
                .. options.Split(' ').Select(word => word.Contains('.') ? shell.PathOf(word) : word)]);

        Assert.Equal((2, ""), (refused.Code, refused.Output));
        Assert.Contains(message, refused.Messages);
        Assert.Equal(Sample.Case.Text, File.ReadAllText(Assert.Single(Directory.GetFiles(shell.PathOf("")))));
    }

    [Fact]
    public void MistypedLock_IsLocated()
    {
        Sample ship = Sample.Case.Append("sizing:\n  locked: [midship/botom]");

        Assert.Contains($"ship.yaml:{ship.LineOf("locked")}:12: 'midship/botom' is the path of no member",
            Shell.Run("size", shell.Save(ship)).Messages);
    }

    [Fact]
    public void Stopped_LeavesNoFile()
    {
        using var stop = new CancellationTokenSource();
        using var messages = new Interrupting(stop);
        var terminal = new Terminal(
            TextReader.Null, TextWriter.Null, messages, HasColour: false)
        { Stop = stop.Token, ProgressAfter = TimeSpan.Zero };

        Assert.Equal(130, Commands.Run(["size", shell.Save(Sample.Case), "-o", shell.PathOf("sized.yaml")], terminal));
        Assert.Contains("[##.", messages.ToString());
        Assert.Single(Directory.GetFiles(shell.PathOf("")));
    }

    /// <summary>Presses Ctrl+C when the progress bar appears.</summary>
    private sealed class Interrupting(CancellationTokenSource stop) : StringWriter
    {
        public override void Write(string? value)
        {
            base.Write(value);
            stop.Cancel();
        }
    }
}
