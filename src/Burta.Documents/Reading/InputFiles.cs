using System.Security.Cryptography;
using System.Text;

namespace Burta.Documents.Reading;

/// <summary>The files that one input names: which may be read, and which were.</summary>
internal sealed class InputFiles
{
    private readonly List<(string? Name, string Hash)> hashes = [];

    public Func<string, bool> MayRead { get; init; } = _ => true;

    /// <summary>Every file that was sought, found or not.</summary>
    public List<string> Paths { get; } = [];

    public TitleBlock? Block { get; set; }

    /// <summary>Line ends do not count, so that a file keeps its hash from one system to another.</summary>
    public static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text.Replace("\r\n", "\n", StringComparison.Ordinal))));

    /// <summary>Null if there is no such file.</summary>
    public string? Read(string name, string path)
    {
        Paths.Add(path);
        string? text = File.Exists(path) ? InputText.Read(path) : null;
        hashes.AddRange(text is null ? [] : [(name, Hash(text))]);
        return text;
    }

    public TitleBlock Stamp(string text) => (Block ?? new()) with { Hashes = [(null, Hash(text)), .. hashes.Distinct()] };
}
