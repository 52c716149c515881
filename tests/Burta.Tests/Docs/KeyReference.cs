using System.Text;
using System.Text.Json.Nodes;

namespace Burta.Tests.Docs;

/// <summary>A page of a file's keys, written from its JSON Schema.</summary>
internal static class KeyReference
{
    public static string Of(string schemaText, string introduction)
    {
        JsonObject schema = JsonNode.Parse(schemaText)!.AsObject();
        var page = new StringBuilder($"# {schema["title"]}: every key\n\n{introduction}\n");
        foreach (var (name, mapping) in schema["definitions"]!.AsObject().Prepend(new("Top level", schema)))
        {
            string[] required = [.. mapping!["required"]?.AsArray().Select(key => (string)key!) ?? []];
            page.Append($"\n## {name}\n\n| Key | Value | Meaning |\n|---|---|---|\n");
            foreach (var (key, value) in mapping["properties"]!.AsObject())
            {
                string shown = required.Contains(key) ? $"**`{key}`**" : $"`{key}`";
                page.Append($"| {shown} | {Value(value!.AsObject())} | {value["description"]} |\n");
            }
        }

        return page.ToString();
    }

    private static string Value(JsonObject schema) => schema switch
    {
        _ when schema["allOf"]?[0]?["$ref"] is { } target => Link(((string)target!).Split('/')[^1]),
        _ when schema["anyOf"] is JsonArray choices => string.Join("; or ", choices.Select(one => Value(one!.AsObject()))),
        _ when schema["const"] is { } word => $"`{word}`",
        _ when schema["enum"] is JsonArray words => string.Join(", ", words.Select(word => $"`{word}`")),
        _ when schema["items"] is JsonArray => "a pair of numbers",
        _ when schema["items"] is JsonObject item => $"a list, each {Value(item)}",
        _ when schema["additionalProperties"] is JsonObject item => $"by name, each {Value(item)}",
        _ when schema["minimum"] is { } least =>
            JsonNode.DeepEquals(least, schema["maximum"]) ? $"{least}" : $"{least} to {schema["maximum"]}",
        _ when schema["type"]?.ToString() == "boolean" => "`true`, `false`",
        _ => "text",
    };

    private static string Link(string name) => $"[{name}](#{name.Replace(".", "", StringComparison.Ordinal)})";
}
