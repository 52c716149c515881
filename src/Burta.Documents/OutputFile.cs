namespace Burta.Documents;

/// <summary>A result could not be written. The message says why.</summary>
internal sealed class OutputException(string message) : IOException(message);

/// <summary>Writes a file so that it appears whole or not at all.</summary>
internal static class OutputFile
{
    public static void Write(string path, byte[] content)
    {
        string? draft = null;
        try
        {
            // A link stays, and its target is replaced. A device or a pipe, which has no length, is written through.
            var file = new FileInfo(path);
            file = file.LinkTarget is null || path.StartsWith("/dev/", StringComparison.Ordinal) ? file
                : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
            if (file is { Exists: true } && (file.Length == 0 || file.LinkTarget is not null))
            {
                File.WriteAllBytes(path, content);
                return;
            }

            if (file is { Exists: true, IsReadOnly: true })
            {
                throw new UnauthorizedAccessException("it is read-only");
            }

            draft = $"{file.FullName}.{Environment.ProcessId}.tmp";
            using (var stream = new FileStream(draft, FileMode.Create, FileAccess.Write))
            {
                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            if (file.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(draft, file.UnixFileMode);
            }

            File.Move(draft, file.FullName, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new OutputException(
                $"cannot write '{path}': {(e is DirectoryNotFoundException
                    ? "its folder does not exist" : e.Message.Replace(draft ?? "\0", path))}");
        }
    }
}
