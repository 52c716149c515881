using System.Globalization;
using System.Reflection;

namespace Burta.Formulas;

/// <summary>Choices and numbers as users write and read them, under any culture.</summary>
internal static class Words
{
    private static readonly System.Collections.Concurrent.ConcurrentDictionary<Enum, string> Spelt = [];

    /// <summary>The choice in kebab case: <c>FishFactory</c> is <c>fish-factory</c>.</summary>
    public static string Word(this Enum choice) => Spelt.GetOrAdd(choice, Spell);

    private static string Spell(Enum choice) =>
        choice.GetType().GetField(choice.ToString())?.GetCustomAttribute<SpeltAttribute>()?.Word
        ?? string.Concat(choice.ToString().Select((c, i) =>
            (i > 0 && (char.IsUpper(c) || (char.IsDigit(c) && char.IsLower(choice.ToString()[i - 1]))) ? "-" : "")
            + char.ToLowerInvariant(c)));

    public static string[] All(Type choices) => [.. Enum.GetValues(choices).Cast<Enum>().Select(Word)];

    public static Enum? Parse(Type choices, string word) =>
        Enum.GetValues(choices).Cast<Enum>().FirstOrDefault(choice => choice.Word() == word);

    /// <summary>The number to some significant digits, with no exponent; whole digits are never rounded away.</summary>
    public static string Figure(double value, int digits = 4)
    {
        if (!double.IsFinite(value))
        {
            return "?";
        }

        int whole = value == 0 ? 1 : (int)Math.Floor(Math.Log10(Math.Abs(value))) + 1;
        double rounded = Math.Round(value, Math.Clamp(digits - whole, 0, 12), MidpointRounding.AwayFromZero);
        return (rounded + 0.0).ToString("0.############", CultureInfo.InvariantCulture);
    }

    public static string Figure(double value, Unit unit, int digits = 4) =>
        unit == Unit.None ? Figure(value, digits) : $"{Figure(value, digits)} {unit.Text()}";

    /// <summary>The end of an error message: the nearest of the known words, or else all of them.</summary>
    public static string Suggest(string word, IEnumerable<string> known)
    {
        string[] words = [.. known];
        return Nearest(word, words) is { } nearest ? $"did you mean '{nearest}'?"
            : words.Length == 0 ? "there are none"
            : $"use one of: {string.Join(", ", words.Take(40))}";
    }

    public static string? Nearest(string word, IEnumerable<string> known)
    {
        string typed = word[..Math.Min(word.Length, 80)].ToLowerInvariant();
        return known.Select(candidate => (Word: candidate, Edits: Edits(typed, candidate.ToLowerInvariant())))
            .Where(match => match.Edits <= Math.Max(1, typed.Length / 3))
            .OrderBy(match => match.Edits)
            .Select(match => match.Word)
            .FirstOrDefault();
    }

    // Levenshtein's distance, with a swap of two neighbours counted as one edit.
    private static int Edits(string a, string b)
    {
        int[,] d = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                d[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
                }
            }
        }

        return d[a.Length, b.Length];
    }
}
