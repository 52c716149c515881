using Burta.Documents.Reading;
using Burta.Documents.Reading.Ships;
using Burta.Fenders;
using Burta.Ships.Layout;

namespace Burta.Documents;

/// <summary>A ship file that has been read and found to hold together.</summary>
public sealed class ShipFile
{
    private readonly Berth? alongside;

    internal ShipFile(string text, string name, InputFiles files)
    {
        (Layout, alongside) = ShipReader.Read(text, name, files);
        Block = files.Stamp(text);
    }

    internal TitleBlock Block { get; }

    internal ShipLayout Layout { get; }

    /// <summary>Reads a ship file from disk.</summary>
    /// <exception cref="InputException">The file cannot be read, or has errors.</exception>
    public static ShipFile Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Parse(InputText.Read(path), path);
    }

    /// <summary>Reads the text of a ship file.</summary>
    /// <param name="text">The YAML.</param>
    /// <param name="name">What errors call the file. Files that it names are sought in its folder.</param>
    /// <exception cref="InputException">The text has errors.</exception>
    public static ShipFile Parse(string text, string name)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(name);
        return new ShipFile(text, name, new());
    }

    /// <summary>Checks the ship against the rules.</summary>
    public CheckResult Check() => new(Layout, alongside) { Block = Block };
}
