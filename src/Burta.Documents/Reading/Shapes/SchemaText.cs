using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Burta.Documents.Reading.Shapes;

/// <summary>The JSON Schema (draft 7) of a kind of file, in which each mapping is defined once.</summary>
internal static class SchemaText
{
    private static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Of<T>(Shape<T> file, string title)
    {
        JsonObject schema = file.Schema();
        var definitions = new JsonObject();
        Dictionary<string, string> names = [];

        void Hoist(JsonNode? node, string key, string parent)
        {
            if (node is JsonArray choices)
            {
                choices.ToList().ForEach(choice => Hoist(choice, key, parent));
            }
            else if (node is JsonObject mapping && mapping["properties"] is JsonObject)
            {
                var body = new JsonObject();
                foreach (var (name, value) in mapping.Where(entry => entry.Key != "description").ToList())
                {
                    mapping.Remove(name);
                    body[name] = value;
                }

                string text = body.ToJsonString();
                if (!names.TryGetValue(text, out string? known))
                {
                    known = new[] { key, $"{parent}.{key}" }.Concat(Enumerable.Range(2, 99).Select(i => $"{parent}.{key}.{i}"))
                        .First(name => !definitions.ContainsKey(name));
                    (names[text], definitions[known]) = (known, body);
                    HoistUnder(body, known);
                }

                // Draft 7 ignores whatever stands beside a $ref, such as the description.
                mapping["allOf"] = new JsonArray(new JsonObject { ["$ref"] = $"#/definitions/{known}" });
            }
            else if (node is JsonObject other)
            {
                other.ToList().ForEach(entry => Hoist(entry.Value, key, parent));
            }
        }

        void HoistUnder(JsonObject mapping, string name) =>
            mapping["properties"]!.AsObject().ToList().ForEach(entry => Hoist(entry.Value, entry.Key, name));

        HoistUnder(schema, "file");
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", title);
        schema["definitions"] = definitions;
        return schema.ToJsonString(Options) + "\n";
    }
}
