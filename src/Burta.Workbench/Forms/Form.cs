using Burta.Documents.Editing;
using Burta.Documents.Reading.Yaml;
using Burta.Documents.Writing;

namespace Burta.Workbench.Forms;

/// <summary>The form of one part of a file. The parts within it show as tables, or as links to their own forms.</summary>
internal sealed class Form(Draft draft)
{
    private const int GreatestColumns = 4;
    private const int GreatestSummary = 70;

    private readonly Controls controls = new(draft);
    private readonly HashSet<string> needed =
        [.. (draft.Tally?.MissingData ?? []).Select(gap => Controls.Id(MemberPaths.OfGap(gap.Key, draft.Root)))];

    /// <summary>The form that holds a path: its own, if it is a mapping or a list of them.</summary>
    public string[] Holder(string[] path) =>
        path.Length == 0 || draft.Root.At(path) is YamlMap or YamlList { Items: [YamlMap, ..] } ? path : Holder(path[..^1]);

    public Markup Trail(string[] path) => Of(
        $"<nav class=\"trail\">{Controls.Open([], Of($"Whole file"))}{Each(Enumerable.Range(1, path.Length), count =>
            Of($" › {Controls.Open(path[..count], Of($"{Label(path[..count])}"))}"))}</nav>");

    public Markup Body(string[] path)
    {
        var (schema, value) = (Schema(path), draft.Root.At(path));
        if (value is YamlList || schema.HasNames)
        {
            return Of($"<p class=\"small\">{schema.Description}</p>{controls.Errors(path)}{Collection(path)}");
        }

        ILookup<bool, string> shown = schema.Keys(value).Union(value.Children().Select(child => child.Key))
            .Except(path.Length == 0 && value.At("format") is not null ? ["format"] : [])
            .ToLookup(key => value.At(key) is not null || schema.Requires(key, value)
            || needed.Contains(Controls.Id([.. path, key])));
        Markup more = !shown[false].Any() ? default
            : Of($"<details data-id=\"more:{Controls.Id(path)}\"{(shown[true].Count() < 2 ? " open" : "")}><summary>More data "
            + $"<small>{shown[false].Count()}</small></summary>{Each(shown[false], key => Field([.. path, key]))}</details>");
        Markup another = schema.IsList ? Of($"<p>{Controls.Button(new("add", path), Tr("Add another group"))}</p>") : default;
        return Of($"{controls.Errors(path)}{Each(shown[true], key => Field([.. path, key]))}{more}{another}");
    }

    private KeySchema Schema(string[] path) => draft.Schema.At(draft.Root, path);

    private string Label(string[] path) => draft.Root.At(path[..^1]) is YamlList && int.TryParse(path[^1], out int index)
        ? Num(index + 1)
        : Schema(path[..^1]).HasNames || path[^1].Length == 1 ? path[^1]
        : path is ["bulkheads", .., "bottom"] ? Said("height: Bottom") : Capital(Named(path[^1]));

    private Markup Field(string[] path)
    {
        var (schema, value) = (Schema(path), draft.Root.At(path));
        Markup flag = needed.Contains(Controls.Id(path)) ? Of($" <span class=\"badge incomplete\">needed</span>") : default;
        if (schema.HasNames && value is not YamlScalar && (path.Length > 1 || value is null))
        {
            return Of(
                $"<fieldset><legend>{Label(path)}{flag}</legend><small>{schema.Description}</small>{controls.Errors(
                    path)}{Collection(path)}</fieldset>");
        }

        Markup errors = Join(value.Children().Where(_ => value is YamlList).Select(child => controls.Errors([.. path, child.Key]))
            .Prepend(controls.Errors(path)));
        return Of($"<div class=\"field\"><span "
            + $"title=\"{path[^1]}\">{Label(path)}{flag}</span><div>{Value(path, Label(path),
                isOwn: true)}</div><small>{schema.Description}</small>{errors}</div>");
    }

    /// <summary><paramref name="isOwn"/> is false for a row of a table, which has its own button to remove it.</summary>
    private Markup Value(string[] path, string label, bool isOwn)
    {
        var (schema, value) = (Schema(path), draft.Root.At(path));
        Markup remove = isOwn ? Controls.Remove(path) : default;
        Markup add = Controls.Button(new("add", path), schema.IsScalar ? Tr("Details") : Tr("Add"), Tr($"Describe {label}"));
        Markup none = schema.AllowsNone
            ? Controls.Button(new("set", path, "none"), Tr("Not fitted"), Tr($"{label} is not fitted")) : default;
        return value switch
        {
            YamlList { Items.Count: 2 } when schema.IsPair =>
                Of($"{controls.Scalar([.. path, "0"], $"{label} 1")}{controls.Scalar([.. path, "1"], $"{label} 2")}{remove}"),
            YamlList { Items: not [YamlMap, ..] } => Collection(path),
            YamlMap or YamlList => Of($"{Controls.Open(path, Of($"{Summary(path)}"))}{remove}"),
            YamlScalar { Text: "none" } when !schema.IsScalar =>
                Of($"<em>not fitted</em>{(schema.HasNames ? default : add)}{remove}"),
            null when !schema.IsScalar => Of($"{add}{none}"),
            _ => Of(
                $"{controls.Scalar(path, label)}{(schema.HasKeys ? add : default)}{(value is null && schema.Choices.Length == 0
                    ? none : default)}"),
        };
    }

    private string Summary(string[] path)
    {
        YamlValue? value = draft.Root.At(path);
        string text =
            string.Join("; ", value.Children().Select(child => (Label: Label([.. path, child.Key]), child.Key, Own: child.Value))
            .Select(child => child.Own is YamlScalar scalar ? Schema([.. path, child.Key]) switch
            {
                { IsNumber: true } => $"{child.Label} {Local(scalar.Text)}",
                { Choices.Length: > 0 } when !bool.TryParse(scalar.Text, out _) => Named(scalar.Text),
                { IsText: true } => scalar.Text,
                _ => child.Label,
            } : child.Own.TextAt("profile") ?? child.Own.TextAt("name") ?? child.Label));
        return text.Length == 0 ? Tr("Fill it in") : value is YamlList { Items.Count: var count } && text[0] == '1'
            ? Count(count, "row", "rows") : text.Length > GreatestSummary ? text[..GreatestSummary] + "…" : text;
    }

    private Markup Collection(string[] path)
    {
        var (schema, value) = (Schema(path), draft.Root.At(path));
        string[] names = [.. value.Children().Select(child => child.Key)];
        string[] columns = [
            .. value.Children().Where(child => child.Value is YamlMap).SelectMany(child => child.Value.Children())
            .Where(cell => cell.Value is YamlScalar { Text: not "none" })
                .CountBy(cell => cell.Key).Where(count => 3 * count.Value >= names.Length).OrderByDescending(count => count.Value)
                .Select(count => count.Key).Take(GreatestColumns),
        ];
        Markup Row(string name)
        {
            string[] row = [.. path, name];
            Markup Cell(string key) =>
                Of($"<td>{(draft.Root.At([.. row, key]) is null or YamlScalar
                    ? controls.Scalar([.. row, key], $"{name} {Named(key)}") : default)}");
            Markup cells = draft.Root.At(row) is YamlMap
                ? Of($"<th>{Controls.Open(row, Of($"{Label(row)}"))}{Each(columns, Cell)}")
                : Of($"<th>{Label(row)}<td colspan=\"{Math.Max(columns.Length, 1)}\">{Value(row, $"{Label(path)} {Label(row)}",
                    isOwn: false)}");
            return Of($"<tr>{cells}<td class=\"n\">{Controls.Remove(row)}");
        }

        Markup head = columns.Length == 0 ? default
            : Of($"<thead><tr><th>{Each(columns, key => Of($"<th>{Label([.. path, names[0], key])}"))}<th></thead>");
        return Of(
            $"<table class=\"entries\">{head}{Each(names, Row)}</table>{(schema.HasNames
                ? NewEntry(path, names) : Controls.Button(new("add", path), Tr("Add a row")))}");
    }

    private Markup NewEntry(string[] path, string[] names)
    {
        Markup like = names.Length == 0 || path[^1] == "strakes" ? default : Of($"""
            <select name="like" aria-label="{Tr("Start from")}"><option value="">empty</option>{Each(names, name =>
                Of($"<option value=\"{name}\">copy of {name}</option>"))}</select>
            """);
        Markup none = names.Length == 0 && Schema(path).AllowsNone
            ? Controls.Button(new("set", path, "none"), Tr("Not fitted"), Tr($"{Label(path)} is not fitted")) : default;
        return Of($"""
            <form class="add" data-add="{Controls.Json(new Edit("add", path))}"><input name="value" data-id="{Controls.Id(
                path)}" placeholder="{Tr("New name")}"
            aria-label="{Label(path)}: {Tr("New name")}" required autocomplete="off">{like}<button>Add</button>{none}</form>
            """);
    }
}
