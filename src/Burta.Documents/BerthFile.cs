using Burta.Documents.Reading;
using Burta.Documents.Reading.Berths;
using Burta.Fenders;

namespace Burta.Documents;

/// <summary>A berth file that has been read, with the files that it names, and found to hold together.</summary>
public sealed class BerthFile
{
    private readonly Berth berth;
    private readonly TitleBlock block;

    internal BerthFile(string text, string name, InputFiles files) =>
        (berth, block) = (BerthShape.Read(text, name, files), files.Stamp(text));

    /// <summary>Reads a berth file from disk.</summary>
    /// <exception cref="InputException">A file cannot be read, or has errors.</exception>
    public static BerthFile Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Parse(InputText.Read(path), path);
    }

    /// <summary>Reads the text of a berth file.</summary>
    /// <param name="text">The YAML.</param>
    /// <param name="name">What errors call the file. Ships, catalogues and test records are sought in its folder.</param>
    /// <exception cref="InputException">The text, or a file that it names, has errors.</exception>
    public static BerthFile Parse(string text, string name)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(name);
        return new BerthFile(text, name, new());
    }

    /// <summary>Finds the berthing energies, ranks the fenders, and checks the one that is named or best.</summary>
    public BerthResult Design() => new(berth) { Block = block };
}
