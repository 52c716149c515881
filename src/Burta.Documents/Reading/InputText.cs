using System.Text;

namespace Burta.Documents.Reading;

/// <summary>Reads a text file, and refuses one whose letters would come out wrong.</summary>
internal static class InputText
{


    /// <param name="path">The file.</param>
    /// <param name="greatest">Its greatest size, in MB.</param>
    public static string Read(string path, int greatest = 8)
    {
        InputException Refusal(string message, int line = 1) => new([new InputError(path, line, 1, message)]);
        try
        {
            if (Directory.Exists(path))
            {
                throw Refusal("this is a folder; name a file");
            }

            // Read by blocks, since a pipe or a device has no length to ask for.
            using var reader = new StreamReader(path, Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
            var text = new StringBuilder();
            char[] block = new char[1 << 14];
            for (int count; (count = reader.Read(block)) > 0;)
            {
                if (text.Append(block, 0, count).Length > greatest << 20)
                {
                    throw Refusal($"the file is larger than {greatest} MB, far more than any ship needs");
                }
            }

            string whole = text.ToString();
            int bad = whole.AsSpan().IndexOfAny('\uFFFD', '\0');
            return bad < 0
                ? whole
                : throw Refusal("this is not UTF-8 text; save the file as UTF-8", whole.AsSpan(0, bad).Count('\n') + 1);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw Refusal("there is no such file");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw Refusal($"the file cannot be read: {e.Message}");
        }
    }
}
