using System.Reflection;

namespace Burta.Formulas;

/// <summary>Every formula, found from the methods that carry a <see cref="FormulaAttribute"/>.</summary>
internal static class Catalogue
{
    private static readonly Formula[] Formulas =
    [
        .. from type in typeof(Catalogue).Assembly.GetTypes()
           where type is { IsAbstract: true, IsSealed: true }
           from method in type.GetMethods(BindingFlags.Public | BindingFlags.Static)
           where method.ReturnType == typeof(Term)
           let attribute = method.GetCustomAttribute<FormulaAttribute>()
           where attribute is not null
           select new Formula(attribute, method),
    ];

    private static readonly Dictionary<string, Formula> ById = Formulas.ToDictionary(
        f => f.About.Id, StringComparer.Ordinal);

    private static readonly Dictionary<string, Formula[]> ByMethod =
        Formulas.GroupBy(f => f.Method.Name).ToDictionary(namesakes => namesakes.Key, namesakes => namesakes.ToArray());

    public static IReadOnlyList<Formula> All => Formulas;

    public static Formula? Find(string id) => ById.GetValueOrDefault(id);

    // The path is that of the machine which compiled the file, so either separator may occur.
    public static FormulaAttribute DeclaredAt(string file, string method)
    {
        ReadOnlySpan<char> type = file.AsSpan()[(file.AsSpan().LastIndexOfAny('/', '\\') + 1)..^".cs".Length];
        foreach (Formula formula in ByMethod[method])
        {
            if (type.SequenceEqual(formula.Method.DeclaringType!.Name))
            {
                return formula.About;
            }
        }

        throw new KeyNotFoundException($"{file}:{method}");
    }
}
