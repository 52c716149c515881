using Burta.Documents;

namespace Burta.Cli;

internal static class ExitCode
{
    public const int NothingFails = 0;
    public const int Fails = 1;
    public const int BadInput = 2;
    public const int Incomplete = 3;

    /// <summary>As shells report a program that Ctrl+C has ended.</summary>
    public const int Stopped = 130;
}

/// <summary>The command was given something that it cannot use. The message says how to mend it.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>Where a command reads and writes.</summary>
internal sealed record Terminal(TextReader Input, TextWriter Output, TextWriter Messages, bool HasColour)
{
    /// <summary>Ends a command that runs until it is told to, as Ctrl+C does.</summary>
    public CancellationToken Stop { get; init; }

    /// <summary>How long a run takes before it shows a progress bar; null where messages go to no terminal.</summary>
    public TimeSpan? ProgressAfter { get; init; }

    /// <summary>Where it was started.</summary>
    public string Folder { get; init; } = ".";

    /// <summary>Writes a result to standard output, or to a file that appears whole or not at all.</summary>
    public void Deliver(string text, string? path)
    {
        if (path is null)
        {
            Output.Write(text);
        }
        else
        {
            Deliver(System.Text.Encoding.UTF8.GetBytes(text), path);
        }
    }

    public void Deliver(byte[] content, string path)
    {
        OutputFile.Write(path, content);
        Messages.WriteLine(Tr($"Wrote {path}"));
    }

    public void Report(InputException errors)
    {
        foreach (InputError error in errors.Errors)
        {
            Messages.WriteLine($"{error.File}:{error.Line}:{error.Column}: {Tr(error.Message)}");
        }
    }
}
