using System.Text.Json.Nodes;
using Burta.Documents.Editing;
using Burta.Documents.Reading.Berths;
using Burta.Documents.Reading.Ships;
using Burta.Documents.Reading.Yaml;

namespace Burta.Workbench.Forms;

/// <summary>What one value of a file may be, from the same schema that editors get. So a new key needs no new form.</summary>
internal sealed class KeySchema(JsonNode? node)
{
    private readonly JsonNode[] forms = [.. Forms(node)];

    public static KeySchema Ship => field ??= new(ShipShape.File.Schema());

    public static KeySchema Berth => field ??= new(BerthShape.File.Schema());

    public string Description => Tr($"{node?["description"]}".Trim());

    public bool IsUnknown => forms.Length == 0;

    public bool AllowsNone => forms.Any(form => form["const"] is not null);

    public bool IsNumber => Types.Contains("integer") || forms.Any(form => form["minimum"] is not null);

    public bool IsText => Types.Contains("string") && !IsNumber;

    public bool IsScalar => IsNumber || IsText || Choices.Length > 0;

    public bool IsPair => forms.Any(form => form["items"] is JsonArray);

    public bool IsList => forms.Any(form => form["items"] is JsonObject);

    public bool HasKeys => forms.Any(form => form["properties"] is not null);

    public bool HasNames => forms.Any(form => form["additionalProperties"] is JsonObject);

    public string[] Choices => Types.Contains("boolean") ? ["true", "false"] : [.. Words("enum")];

    /// <summary>The least that is a value of this kind, for the user to fill in.</summary>
    public YamlValue Seed =>
        HasKeys || HasNames ? Values.EmptyMap
        : IsPair ? new YamlList(default, [Values.Scalar(0), Values.Scalar(0)])
        : IsScalar || !IsList ? Values.Scalar(Choices.FirstOrDefault() ?? (IsNumber ? "0" : ""))
        : new YamlList(default,
        [.. Enumerable.Repeat(Child("0", new YamlList(default, [])).Seed, forms.Max(form => (int?)form["minItems"]) ?? 1)]);

    private IEnumerable<string> Types => Words("type");

    /// <summary>The keys of the mapping that fits the value best.</summary>
    public IEnumerable<string> Keys(YamlValue? value) => Mapping(value)?["properties"]!.AsObject().Select(key => key.Key) ?? [];

    public bool Requires(string key, YamlValue? value) =>
        (Mapping(value)?["required"] as JsonArray)?.Any(name => $"{name}" == key) == true;

    public KeySchema Child(string key, YamlValue? value) => new(value is YamlList
        ? forms.Select(form => form["items"] is JsonArray pair ? pair[key == "0" ? 0 : 1] : form["items"])
        .FirstOrDefault(item => item is not null)
        : forms.Prepend(Mapping(value)).Select(form => form?["properties"]?[key] ?? form?["additionalProperties"] as JsonObject)
        .FirstOrDefault(child => child is not null));

    public KeySchema At(YamlValue? root, ReadOnlySpan<string> path) =>
        path.IsEmpty ? this : Child(path[0], root).At(root.At(path[0]), path[1..]);

    private static IEnumerable<JsonNode> Forms(JsonNode? node) => node?["anyOf"] is JsonArray choices ? choices.SelectMany(Forms)
        : node is null ? [] : [node];

    private JsonNode? Mapping(YamlValue? value) =>
        forms.Where(form => form["properties"] is not null)
            .MaxBy(form => value.Children().Count(child => form["properties"]![child.Key] is not null));

    private IEnumerable<string> Words(string key) => forms.SelectMany(form => form[key] is JsonArray words ? [.. words]
        : new[] { form[key] }).OfType<JsonNode>().Select(word => $"{word}");
}
