using System.Text.RegularExpressions;
using Burta.Documents.Reading.Yaml;

namespace Burta.Documents.Editing;

/// <summary>Values as a person would write them.</summary>
internal static partial class YamlText
{
    private const int Room = 110;

    public static bool CanBePlain(string text) => Plain().IsMatch(text) && text != "null";

    public static string Scalar(string text, bool isPlain = true) => isPlain && (CanBePlain(text) || text == "<<")
        ? text
        : $"\"{string.Concat(text.Select(c =>
            c is '"' or '\\' ? $"\\{c}" : char.IsControl(c) || c is '\u2028' or '\u2029' or >= '\uFFFE' ? $"\\u{(int)c:x4}" : $"{c}"))}\"";

    /// <summary>On one line.</summary>
    public static string Flow(YamlValue value) => value switch
    {
        YamlScalar { IsEmpty: true } => "null",
        YamlScalar scalar => Scalar(scalar.Text, scalar.IsPlain),
        YamlList list => $"[{string.Join(", ", list.Items.Select(Flow))}]",
        _ => $"{{{string.Join(", ", value.Children().Select(child => $"{Scalar(child.Key)}: {Flow(child.Value)}"))}}}",
    };

    /// <summary>On one line, without its anchors.</summary>
    public static string Flow(Syntax node) => node.Kind switch
    {
        NodeKind.Scalar => Flow(new YamlScalar(default, node.Text, node.IsPlain)),
        NodeKind.Alias => $"*{node.Text} ",
        NodeKind.List => $"[{string.Join(", ", node.Children.Select(child => Flow(child.Value)))}]",
        _ => $"{{{string.Join(", ", node.Children.Select(child => $"{Scalar(child.Key!.Text)}: {Flow(child.Value)}"))}}}",
    };

    /// <summary>An entry of a mapping that is written a key a line; a long or deep value takes lines of its own.</summary>
    public static string Entry(string key, YamlValue value, int indent, string newLine)
    {
        string margin = newLine + new string(' ', indent + 2);
        bool isShort = Flow(value).Length + indent < Room && !value.Children().Any(child => child.Value is YamlMap);
        return $"{Scalar(key)}:" + (isShort || value is YamlScalar || (indent == 0 && !value.Children().Any()) ? $" {Flow(value)}"
            : value is YamlList list ? string.Concat(list.Items.Select(item => $"{margin}- {Flow(item)}"))
            : string.Concat(value.Children().Select(child => margin + Entry(child.Key, child.Value, indent + 2, newLine))));
    }

    [GeneratedRegex(@"^-?[\p{L}\d.]([\p{L}\d_./+°×() -]*[\p{L}\d_./+°)])?\z")]
    private static partial Regex Plain();
}
