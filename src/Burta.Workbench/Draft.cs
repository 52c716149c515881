using Burta.Documents;
using Burta.Documents.Editing;
using Burta.Documents.Reading;
using Burta.Documents.Reading.Yaml;
using Burta.Documents.Writing;
using Burta.Findings;
using Burta.Workbench.Forms;

namespace Burta.Workbench;

/// <summary>One text of a file, saved or not, with its result or its errors.</summary>
internal sealed class Draft
{
    private readonly InputFiles files;

    public Draft(Folder folder, string name, string text)
    {
        (Path, Text, Root, files) = (folder.PathOf(name), text, Values.Load(text), new() { MayRead = folder.Holds });
        try
        {
            if (IsBerth)
            {
                Berth = new BerthFile(text, Path, files).Design();
            }
            else
            {
                Ship = new ShipFile(text, Path, files).Check();
            }
        }
        catch (InputException e)
        {
            Errors = e.Errors;
        }

        Stamp = StampNow;
    }

    public string Path { get; }

    public string Text { get; }

    /// <summary>Null if the YAML itself is broken.</summary>
    public YamlValue? Root { get; }

    public CheckResult? Ship { get; }

    public BerthResult? Berth { get; }

    public IReadOnlyList<InputError> Errors { get; } = [];

    /// <summary>Of the files that it names, when they were read.</summary>
    public string Stamp { get; }

    public string StampNow => string.Join(' ', files.Paths.Select(path => File.GetLastWriteTimeUtc(path).Ticks));

    public Tally? Tally => Ship?.Tally ?? Berth?.Tally;

    public KeySchema Schema => IsBerth ? KeySchema.Berth : KeySchema.Ship;

    public Reports Reports => Ship is not null ? Reports.Of(Ship) : Berth is not null ? Reports.Of(Berth)
        : throw new Refusal("mend the file's errors first");

    private bool IsBerth => Root.At("ship") is null && (Root.At("berth") ?? Root.At("ships")) is not null;

    /// <summary>Where an error lies among the keys; null if it is in another file, or in the syntax.</summary>
    public string[]? PathOf(InputError error) => error.File == Path ? MemberPaths.At(new(error.Line, error.Column), Root) : null;
}
