using Burta.Cli;

namespace Burta.Tests;

internal sealed record Outcome(int Code, string Output, string Messages);

/// <summary>Runs commands in this process, with a folder of its own for their files.</summary>
internal sealed class Shell : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("burta-");

    public static Outcome Run(params string[] args) => Feed("", args);

    public static Outcome Feed(string input, params string[] args)
    {
        using StringWriter output = new(), messages = new();
        int code = Commands.Run(args, new Terminal(new StringReader(input), output, messages, HasColour: false));
        return new(code, output.ToString(), messages.ToString());
    }

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public string Save(Sample sample, string name = "ship.yaml")
    {
        File.WriteAllText(PathOf(name), sample.Text);
        return PathOf(name);
    }

    public void Dispose() => folder.Delete(recursive: true);
}
