namespace Burta.Tests;

/// <summary>The files of the checkout that the tests were built in.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    public static string Data(params string[] parts) => PathOf(["tests", "Burta.Tests", "Data", .. parts]);

    /// <summary>A file of other people's reference data, which is not ours to publish. The test is skipped without it.</summary>
    public static string Outside(params string[] parts)
    {
        string folder = Environment.GetEnvironmentVariable("BURTA_REFERENCE_DATA") ?? PathOf("..", "shared", "outside");
        string path = Path.Combine([folder, .. parts]);
        Assert.SkipUnless(File.Exists(path), $"{string.Join('/', parts)} is absent; BURTA_REFERENCE_DATA names its folder");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Burta.slnx")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
