namespace Burta.Documents.Starters;

/// <summary>The files to start from: the examples, and one short ship to build on.</summary>
internal static class Templates
{
    private const string Folder = "start/";

    public static string[] Names => [.. Files.Where(name => name.EndsWith(".yaml", StringComparison.Ordinal))
        .Select(name => name[..^".yaml".Length]).Order(StringComparer.Ordinal)];

    private static IEnumerable<string> Files => typeof(Templates).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Folder, StringComparison.Ordinal)).Select(name => name[Folder.Length..]);

    public static string Text(string file) => Resources.Text(typeof(Templates), Folder + file);

    /// <summary>The ships, catalogues and records that a file names, and those that they name.</summary>
    public static IEnumerable<string> Companions(string file)
    {
        List<string> found = [file];
        for (int i = 0; i < found.Count; i++)
        {
            found.AddRange([.. Files.Intersect(Text(found[i]).Split('\n')
                .SelectMany(line => line.Split('#')[0].Split(' ', ',', '[', ']', '}', '\r'))).Except(found)]);
        }

        return found.Skip(1);
    }
}
