namespace Burta.Documents.Reading.Yaml;

internal readonly record struct Place(int Line, int Column);

/// <summary>A value of a YAML file, with where it starts.</summary>
internal abstract record YamlValue(Place Place)
{
    /// <summary>How many values it holds, with every alias written out.</summary>
    public virtual int Size => 1;

    /// <summary>What it is, for an error message.</summary>
    public abstract string Description { get; }
}

internal sealed record YamlScalar(Place Place, string Text, bool IsPlain) : YamlValue(Place)
{
    public bool IsEmpty => IsPlain && Text is "" or "~" or "null";

    public override string Description => IsEmpty ? "nothing" : $"'{(Text.Length > 40 ? Text[..40] + "..." : Text)}'";
}

internal sealed record YamlList(Place Place, IReadOnlyList<YamlValue> Items) : YamlValue(Place)
{
    public override int Size { get; } = 1 + Items.Sum(item => item.Size);

    public override string Description => $"a list of {Items.Count}";
}

internal sealed record YamlEntry(YamlScalar Key, YamlValue Value);

internal sealed record YamlMap(Place Place, IReadOnlyList<YamlEntry> Entries) : YamlValue(Place)
{
    public override int Size { get; } = 1 + Entries.Sum(entry => entry.Value.Size);

    public override string Description => "a set of keys";

    public YamlEntry? Find(string key) => Entries.FirstOrDefault(entry => entry.Key.Text == key);
}
