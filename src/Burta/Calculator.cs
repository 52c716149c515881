namespace Burta;

/// <summary>Evaluates single formulas of the rules: the very ones that the checks call.</summary>
public static class Calculator
{
    /// <summary>The value of a formula of the newest edition, such as <c>cwm/6.1</c>.</summary>
    /// <param name="id">The formula's id, as <c>burta rules</c> lists it.</param>
    /// <param name="inputs">Its inputs by name: numbers in the formula's units, booleans, or words.</param>
    /// <exception cref="ArgumentException">The id or an input is wrong, or the formula has no value for these inputs.</exception>
    public static double Evaluate(string id, IReadOnlyDictionary<string, object> inputs)
    {
        ArgumentNullException.ThrowIfNull(id);
        ArgumentNullException.ThrowIfNull(inputs);
        return Find(id).Evaluate(inputs).Value;
    }

    internal static Formula Find(string id)
    {
        if (Catalogue.Find(id) is { } formula)
        {
            return formula;
        }

        string[] ids = [.. Catalogue.All.Select(f => f.About.Id)];
        string[] within =
        [
            .. ids.Where(known => id.Length > 2 && known.Contains(id, StringComparison.OrdinalIgnoreCase))
                .Order(StringComparer.Ordinal)
                .Take(6),
        ];
        string help = within.Length > 0 ? $"did you mean {string.Join(" or ", within)}?"
            : Words.Nearest(id, ids) is { } nearest ? $"did you mean {nearest}?"
            : "'burta rules TEXT' finds one";
        throw new ArgumentException($"there is no formula '{id}'; {help}");
    }
}
