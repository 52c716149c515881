using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Burta.Documents.Reading.Shapes;

/// <summary>The shapes of numbers. Each has a unit that it is taken in unless it names another, and a possible range.</summary>
internal static partial class Numbers
{
    private const string WithUnit = @"^[-+]?[0-9.]+([eE][-+]?[0-9]+)?\s*[A-Za-z°][A-Za-z0-9/²³⁴]*$";

    /// <summary>Units of one kind, each with its size in the first.</summary>
    private static readonly (string Name, double Size)[][] Kinds =
    [
        [("m", 1), ("cm", 0.01), ("mm", 0.001), ("um", 1e-6)],
        [("years", 1)],
        [("s", 1)],
        [("m2", 1), ("cm2", 1e-4), ("mm2", 1e-6)],
        [("m3", 1), ("cm3", 1e-6)],
        [("cm4", 1), ("mm4", 1e-4), ("m4", 1e8)],
        [("t", 1), ("kg", 0.001)],
        [("t/m2", 1), ("kg/m2", 0.001)],
        [("t/m3", 1), ("kg/m3", 0.001)],
        [("kN", 1), ("N", 0.001), ("MN", 1000)],
        [("kNm", 1), ("MNm", 1000), ("kJ", 1), ("Nm", 0.001)],
        [("kW", 1), ("MW", 1000)],
        [("kN/m", 1), ("N/mm", 1)],
        [("degC", 1), ("°C", 1), ("C", 1)],
        [("kPa", 1), ("Pa", 0.001), ("MPa", 1000), ("bar", 100), ("kN/m2", 1)],
        [("kn", 1), ("m/s", 3600 / 1852.0), ("km/h", 1 / 1.852)],
        [("deg", 1), ("°", 1), ("rad", 180 / Math.PI)],
    ];

    public static Shape<double> Thickness { get; } = Millimetres(2, 250);

    public static Shape<double> Height { get; } = Metres(-10, 100);

    /// <summary>An x, which may be given as a frame.</summary>
    public static Shape<double> Position { get; } = Scalars.Of(
        (text, state) => text.StartsWith('#') ? Frame(text, state) : Parse(text, Unit.M, -100, 700),
        () => Schema(-100, 700, $"{WithUnit}|^#-?[0-9.]+$"),
        double.NaN,
        "a position in m, or a frame in quotes such as \"#52\"");

    public static Shape<double> Metres(double least, double greatest) => In(Unit.M, least, greatest);

    public static Shape<double> Millimetres(double least, double greatest) => In(Unit.Mm, least, greatest);

    public static Shape<double> In(Unit unit, double least, double greatest) => Scalars.Of(
        (text, _) => Parse(text, unit, least, greatest),
        () => Schema(least, greatest, unit == Unit.None ? null : WithUnit),
        double.NaN,
        unit == Unit.None ? "a number" : $"a number in {unit.Text()}");

    public static Shape<int> Whole(int least, int greatest, string? why = null) =>
        Scalars.Of(
            (text, _) =>
                int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int n)
                && n >= least
                && n <= greatest
                    ? (n, null)
                    : (least, $"must be a whole number from {least} to {greatest}{why}"),
            () =>
                new JsonObject
                {
                    ["type"] = "integer",
                    ["minimum"] = least,
                    ["maximum"] = greatest,
                },
            least,
            "a whole number");

    private static JsonObject Schema(double least, double greatest, string? pattern) =>
        pattern is null
            ? new()
            {
                ["type"] = "number",
                ["minimum"] = least,
                ["maximum"] = greatest,
            }
            : new()
            {
                ["type"] = new JsonArray("number", "string"),
                ["minimum"] = least,
                ["maximum"] = greatest,
                ["pattern"] = pattern,
            };

    private static (double, string?) Frame(string text, ReadState state) =>
        !double.TryParse(text[1..], NumberStyles.Float, CultureInfo.InvariantCulture, out double frame)
        || !(Math.Abs(frame) < 5000)
            ? (0, "is no frame; write its number, as in \"#52\"")
        : state.Frames is { } table ? (table.X(frame), null)
        : (0, "names a frame, but the ship has no 'frame-spacing'; give one");

    private static (double, string?) Parse(string text, Unit unit, double least, double greatest)
    {
        Match match = Number().Match(text.Trim());
        if (!match.Success)
        {
            return (0, Comma().IsMatch(text)
                ? "has a comma; write a decimal point, and no separator of thousands"
                : unit == Unit.None ? "is not a number" : $"is not a number; give one in {unit.Text()}");
        }

        double value = double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
        string written = match.Groups[2].Value.Replace('²', '2').Replace('³', '3').Replace('⁴', '4');
        (string Name, double Size)[] kind = Array.Find(Kinds, units => units.Any(u => u.Name == unit.Text())) ?? [];
        double SizeOf(string name) => Array.Find(kind, u => u.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Size;
        if (written.Length > 0 && SizeOf(written) == 0)
        {
            return (
                0,
                kind.Length == 0
                    ? "takes no unit"
                    : $"has a unit that does not fit; use {string.Join(", ", kind.Select(u => u.Name))}");
        }

        // Rounding makes 600 mm the very number that 0.6 is.
        value = written.Length > 0 ? Math.Round(value * SizeOf(written) / SizeOf(unit.Text()), 10) : value;
        if (value >= least && value <= greatest)
        {
            return (value, null);
        }

        string range = $"is not possible; it must lie between {Words.Figure(least)} and {Words.Figure(greatest, unit)}";
        string? meant = written.Length > 0 ? null
            : unit == Unit.M && value / 1000 >= least && value / 1000 <= greatest && value >= 100 ? "mm"
            : unit == Unit.Mm && value * 1000 >= least && value * 1000 <= greatest && value < 1 ? "m"
            : null;
        return (0, meant is null ? range : $"{range}. If you mean {meant}, write '{text} {meant}'");
    }

    [GeneratedRegex(@"^([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)\s*([A-Za-z°][A-Za-z0-9/²³⁴]*)?$")]
    private static partial Regex Number();

    [GeneratedRegex(@"^\s*[-+]?[0-9]+,[0-9]")]
    private static partial Regex Comma();
}
