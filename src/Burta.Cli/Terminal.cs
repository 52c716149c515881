namespace Burta.Cli;

internal static class ExitCode
{
    public const int NothingFails = 0;
    public const int Fails = 1;
    public const int BadInput = 2;
    public const int Incomplete = 3;
}

/// <summary>The command was given something that it cannot use. The message says how to mend it.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>Where a command reads and writes.</summary>
internal sealed record Terminal(TextReader Input, TextWriter Output, TextWriter Messages, bool HasColour)
{
    /// <summary>Writes a result to standard output, or to a file that appears whole or not at all.</summary>
    public void Deliver(string text, string? path)
    {
        if (path is null)
        {
            Output.Write(text);
            return;
        }

        string draft = $"{path}.{Environment.ProcessId}.tmp";
        try
        {
            // A device, a pipe or a link must be written through, not replaced.
            if (new FileInfo(path) is { Exists: true } file && (file.Length == 0 || file.LinkTarget is not null))
            {
                File.WriteAllText(path, text);
            }
            else
            {
                File.WriteAllText(draft, text);
                File.Move(draft, path, overwrite: true);
            }

            Messages.WriteLine($"Wrote {path}");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new UsageException(
                $"cannot write '{path}': {(e is DirectoryNotFoundException ? "its folder does not exist" : e.Message.Replace(draft, path))}");
        }
    }
}
