using System.Text.Json;
using Burta.Documents.Editing;
using Burta.Documents.Reading.Yaml;
using Burta.Documents.Writing;

namespace Burta.Workbench.Forms;

/// <summary>The inputs and buttons that change a draft. Each carries its request, so the page's script knows no key.</summary>
internal sealed class Controls(Draft draft)
{
    private readonly ILookup<string, string> errors =
        draft.Errors.ToLookup(error => Id(draft.PathOf(error) ?? []), error => Tr(error.Message));

    public static string Id(IEnumerable<string> path) => string.Join('/', path);

    public static string Json(object value) => JsonSerializer.Serialize(value, JsonSerializerOptions.Web);

    /// <summary>A link that changes the scene.</summary>
    public static Markup Go(object scene, Markup text, string style = "") =>
        Of($"<a href=\"#\" class=\"{style}\" data-id=\"{Json(scene)}\" data-go=\"{Json(scene)}\">{text}</a>");

    /// <summary>A link to the form that holds a key, which then has the focus.</summary>
    public static Markup Open(string[] path, Markup text) => Go(new { path, member = (string?)null, focus = Id(path) }, text);

    public static Markup Options(IEnumerable<string> words, string? chosen) =>
        Each(words, word => Of($"<option value=\"{word}\"{(word == chosen ? " selected" : "")}>{Word(word)}</option>"));

    public static Markup Button(Edit edit, string text, string? label = null) =>
        Of($"<button type=\"button\" data-id=\"{(edit.Op == "add" ? "" : edit.Op)}{Id(edit.Path)}{edit.Value}\" "
            + $"data-edit=\"{Json(edit)}\" aria-label=\"{label ?? text}\" title=\"{label}\">{text}</button>");

    public static Markup Remove(string[] path) => Button(new("remove", path), "×", Tr($"Remove {path[^1]}"));

    public Markup Errors(string[] path) => Each(errors[Id(path)], message => Of($"<p class=\"error\">{message}</p>"));

    public bool HasErrors(string[] path) => errors.Contains(Id(path));

    /// <summary>An input or a list of choices; an empty one removes its key.</summary>
    public Markup Scalar(string[] path, string label)
    {
        var (schema, text) = (draft.Schema.At(draft.Root, path), draft.Root.TextAt(path) ?? "");
        Markup common =
            Of($"data-id=\"{Id(path)}\" data-edit=\"{Json(new Edit("set", path))}\" aria-label=\"{label}\" "
            + $"aria-invalid=\"{(HasErrors(path) ? "true" : "false")}\"");
        if (schema is { Choices.Length: > 0, IsText: false, IsNumber: false })
        {
            return Of(
                $"<select {common}>{Options(schema.Choices.Prepend("").Concat(schema.AllowsNone
                    ? ["none"] : []).Union([text]), text)}</select>");
        }

        string list = path[^1] is "profile" or "intermediate" ? "profiles" : path[^1] == "steel" ? "steels" : "";
        return Of($"<input {common} class=\"{(schema.IsNumber ? "number" : "")}\" "
            + $"value=\"{(schema.IsNumber ? Local(text) : text)}\" list=\"{list}\" autocomplete=\"off\">");
    }

    /// <summary>The size of a member, where it has just one.</summary>
    public Markup? Size(string[] path, string member) => draft.Root.At(path) switch
    {
        YamlScalar when path is [.., "intermediate"] => Scalar(path, member),
        YamlList { Items.Count: 1 } => Size([.. path, "0"], member),
        YamlMap map when (map.Find("profile") ?? map.Find("t")) is { Value: YamlScalar } size =>
            Scalar([.. path, size.Key.Text], member),
        _ => null,
    };

    private static string Word(string word) => word switch
    {
        "true" => Tr("yes"),
        "false" => Tr("no"),
        "none" => Tr("not fitted"),
        _ => word.StartsWith("prs-", StringComparison.Ordinal) ? word : Named(word),
    };
}
