using Burta.Ships;

namespace Burta.Documents.Reading.Shapes;

/// <summary>
/// Numbers that go straight into the checks. Each is read as a term, which has its symbol and meaning for the working, or
/// else the path of its key for the list of missing data.
/// </summary>
internal static class Measures
{
    public static Term Measure(
        this Keys keys,
        string key,
        string symbol,
        Unit unit,
        double least,
        double greatest,
        string meaning,
        bool required = false)
    {
        string description = $"The {meaning}{(unit == Unit.None ? "" : $", {unit.Text()}")}.";
        Shape<double> shape = Numbers.In(unit, least, greatest);
        double? value = required ? keys.Required(key, shape, description) : keys.Optional(key, shape, description);
        return Trace.On.Given(value, symbol, unit, meaning, keys.PathOf(key));
    }

    public static Term Plate(this Keys keys, string key, string of, bool required = false) =>
        keys.Measure(key, "t", Unit.Mm, 2, 250, $"thickness of {of}", required);

    public static Term Mm(this Keys keys, string key, string symbol, string meaning, double least = 2, bool required = false) =>
        keys.Measure(key, symbol, Unit.Mm, least, 10_000, meaning, required);

    public static Term M(
        this Keys keys, string key, string symbol, string meaning, double greatest = 40, bool required = false) =>
        keys.Measure(key, symbol, Unit.M, 0.01, greatest, meaning, required);

    public static bool? Yes(this Keys keys, string key, string meaning) => keys.Optional(key, Scalars.Flag, meaning);

    /// <summary>Parts by name, of which there may be none.</summary>
    public static Fitted<IReadOnlyList<T>> Parts<T>(this Keys keys, string key, Func<string, Keys, T> part, string meaning) =>
        keys.Fitted(key, Collections.Named(part), meaning);

    public static Fitted<T> Part<T>(this Keys keys, string key, Func<Keys, T> part, string meaning)
        where T : class => keys.Fitted(key, Collections.Map(part), meaning);

    public static string PathOf(this Keys keys, string key) => string.Join('.', [.. keys.State.Path, key]);

    public static double X(this Keys keys) =>
        keys.Required("x", Numbers.Position, "Its position, forward of the aft perpendicular.");

    public static Extent Length(this Keys keys) => Ascending(
        keys,
        keys.Required("from", Numbers.Position, "The x of its aft end."),
        keys.Required("to", Numbers.Position, "The x of its forward end."),
        ("from", "to", "forward of"));

    public static Extent Heights(this Keys keys) => Ascending(
        keys,
        keys.Required("bottom", Numbers.Height, "The z of its lower edge."),
        keys.Required("top", Numbers.Height, "The z of its upper edge."),
        ("bottom", "top", "above"));

    private static Extent Ascending(Keys keys, double from, double to, (string From, string To, string Sense) names)
    {
        keys.RefuseIf(
            keys.Has(names.From) && keys.Has(names.To) && to <= from,
            names.To,
            $"'{names.To}' must lie {names.Sense} '{names.From}'");
        return new(from, to);
    }
}
