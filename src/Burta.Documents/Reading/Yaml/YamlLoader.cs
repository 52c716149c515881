using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Burta.Documents.Reading.Yaml;

/// <summary>
/// Builds values from YamlDotNet's events. Its own node model stops at the first repeated key, and has no limits on
/// nesting or aliases.
/// </summary>
internal sealed class YamlLoader(IParser parser, Action<Place, string> refuse)
{
    private const int GreatestDepth = 32;
    private const int GreatestSize = 1_000_000;

    private readonly Dictionary<AnchorName, YamlValue> anchors = [];

    /// <summary>The file's one document, or null if its syntax is broken.</summary>
    public static YamlValue? Load(string text, Action<Place, string> refuse)
    {
        var parser = new Parser(new StringReader(text));
        try
        {
            parser.Consume<StreamStart>();
            if (!parser.TryConsume<DocumentStart>(out _))
            {
                refuse(new Place(1, 1), "the file is empty; 'burta new' writes one to start from");
                return null;
            }

            YamlValue root = new YamlLoader(parser, refuse).Value(0);
            parser.Consume<DocumentEnd>();
            if (parser.Current is DocumentStart second)
            {
                refuse(At(second.Start), "a second document starts here; keep one to a file");
            }

            return root;
        }
        catch (Exception e) when (e is YamlException or InvalidOperationException or ArgumentException)
        {
            Place place = At((e as YamlException)?.Start ?? parser.Current?.End ?? Mark.Empty);
            string[] lines = text.Split('\n');

            // The parser blames the start of the mapping that a tab breaks, which may lie far above it.
            int tab = Array.FindIndex(lines, line => line.TrimStart(' ').StartsWith('\t') && line.Trim().Length > 0);
            place = tab >= 0 && e is not LimitException ? new Place(tab + 1, lines[tab].IndexOf('\t') + 1) : place;
            refuse(place, e is LimitException ? e.Message : Explain(e, lines.ElementAtOrDefault(place.Line - 1) ?? ""));
            return null;
        }
    }

    private static Place At(Mark mark) => new((int)mark.Line, (int)mark.Column);

    private static string Explain(Exception error, string line)
    {
        string detail = error is YamlException ? $" ({error.Message.TrimEnd('.')})" : "";
        return line.Contains('\t')
            ? "YAML takes no tabs; indent with spaces"
            : $"the YAML breaks here or just above{detail}; check the indentation, that each bracket and quote is closed, and "
                + "that a space follows each colon";
    }

    private YamlValue Value(int depth)
    {
        ParsingEvent next = parser.Consume<ParsingEvent>();
        Place place = At(next.Start);
        YamlValue value = next switch
        {
            _ when depth > GreatestDepth => throw new LimitException(
                next.Start, $"values are nested more than {GreatestDepth} deep"),
            AnchorAlias alias => anchors.GetValueOrDefault(alias.Value)
                ?? throw new LimitException(next.Start, $"'*{alias.Value}' refers to no '&{alias.Value}' above it"),
            Scalar scalar => new YamlScalar(place, scalar.Value, scalar.Style == ScalarStyle.Plain),
            SequenceStart => new YamlList(place, Items(depth)),
            _ => new YamlMap(place, Entries(depth)),
        };
        if (next is NodeEvent { Anchor.IsEmpty: false } node)
        {
            anchors[node.Anchor] = value;
        }

        return value;
    }

    private YamlValue Counted(int depth, ref int size)
    {
        Mark start = parser.Current!.Start;
        YamlValue value = Value(depth + 1);
        size += value.Size;
        return size <= GreatestSize
            ? value
            : throw new LimitException(start, "with its aliases written out, the file has over a million values");
    }

    private List<YamlValue> Items(int depth)
    {
        List<YamlValue> items = [];
        for (int size = 0; !parser.TryConsume<SequenceEnd>(out _);)
        {
            items.Add(Counted(depth, ref size));
        }

        return items;
    }

    private List<YamlEntry> Entries(int depth)
    {
        OrderedDictionary<string, YamlEntry> entries = [];
        HashSet<string> merged = [];
        for (int size = 0; !parser.TryConsume<MappingEnd>(out _);)
        {
            YamlValue name = Value(depth + 1);
            YamlValue value = Counted(depth, ref size);
            if (name is not YamlScalar key)
            {
                refuse(name.Place, $"a key must be a word, not {name.Description}");
            }
            else if (key is { Text: "<<", IsPlain: true } && value is YamlMap common)
            {
                merged.UnionWith(
                    common.Entries.Where(entry => entries.TryAdd(entry.Key.Text, entry))
                        .Select(entry => entry.Key.Text)
                        .ToList());
            }
            else if (key is { Text: "<<", IsPlain: true })
            {
                refuse(key.Place, "'<<' takes one mapping, such as *side; to join several, let each merge the one before");
            }
            else if (
                entries.TryGetValue(key.Text, out YamlEntry? first)
                && !merged.Remove(key.Text)
                && !IsDecimalTail(key, value))
            {
                refuse(key.Place, $"{key.Description} is given twice, first on line {first.Key.Place.Line}; remove one");
            }
            else if (
                IsDecimalTail(key, value)
                && entries.Count > 0
                && entries.GetAt(entries.Count - 1).Value.Value is YamlScalar whole)
            {
                refuse(
                    whole.Place,
                    $"'{whole.Text},{key.Text}' has a decimal comma, which parts entries here; write {whole.Text}.{key.Text}");
            }
            else
            {
                entries[key.Text] = new YamlEntry(key, value);
            }
        }

        return [.. entries.Values];
    }

    // In {t: 10,5} the 5 is a key with no value.
    private static bool IsDecimalTail(YamlScalar key, YamlValue value) =>
        value is YamlScalar { IsEmpty: true } && key is { IsPlain: true, Text: [>= '0' and <= '9', ..] };

    private sealed class LimitException(Mark start, string message) : YamlException(start, start, message);
}
