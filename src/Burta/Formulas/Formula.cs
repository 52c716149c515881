using System.Globalization;
using System.Reflection;

namespace Burta.Formulas;

/// <summary>One input of a formula: a number with its unit, or one of some words.</summary>
internal sealed record FormulaInput(string Name, Unit Unit, Type Type)
{
    public IReadOnlyList<string> Choices => Type.IsEnum ? Words.All(Type) : Type == typeof(bool) ? ["true", "false"] : [];
}

/// <summary>A formula of the catalogue, which can be evaluated from named values.</summary>
internal sealed class Formula(FormulaAttribute about, MethodInfo method)
{
    public FormulaAttribute About { get; } = about;

    public MethodInfo Method { get; } = method;

    public IReadOnlyList<FormulaInput> Inputs => field ??=
    [
        .. from parameter in Method.GetParameters()
           where parameter.ParameterType != typeof(Edition)
           let unit = parameter.GetCustomAttribute<UnitAttribute>()?.Unit ?? Unit.None
           select new FormulaInput(parameter.Name!, unit, parameter.ParameterType),
    ];

    /// <summary>Takes numbers, booleans or text. The result is finite.</summary>
    /// <exception cref="ArgumentException">An input is wrong, or the formula has no value there.</exception>
    public Term Evaluate(IReadOnlyDictionary<string, object> values, Edition edition = Edition.July2024)
    {
        List<string> errors =
        [
            .. values.Keys.Where(name => Inputs.All(input => input.Name != name))
                .Select(name => $"'{name}' is not an input; {Words.Suggest(name, Inputs.Select(input => input.Name))}"),
        ];
        object?[] arguments =
        [
            .. Method.GetParameters().Select(parameter => parameter.ParameterType == typeof(Edition)
                ? edition
                : Argument(Inputs.First(input => input.Name == parameter.Name), values, errors)),
        ];
        if (errors.Count > 0)
        {
            throw new ArgumentException($"{About.Id}: {string.Join("; ", errors)}");
        }

        var result = (Term)Method.Invoke(null, arguments)!;
        if (double.IsFinite(result.Value))
        {
            return result;
        }

        string why = Working.Gaps(result).FirstOrDefault()?.Text
            ?? "it divides by zero or takes the root of a negative number";
        throw new ArgumentException($"{About.Id} has no value for these inputs: {why}");
    }

    private static object? Argument(FormulaInput input, IReadOnlyDictionary<string, object> values, List<string> errors)
    {
        if (!values.TryGetValue(input.Name, out object? value))
        {
            errors.Add($"{input.Name} is missing");
            return null;
        }

        string text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        if (input.Type == typeof(Term))
        {
            if (
                double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                && double.IsFinite(number))
            {
                return Trace.On.Given(number, input.Name, input.Unit, "");
            }

            errors.Add($"{input.Name} must be a number{(text.Contains(',') ? " with a decimal point" : "")}, not '{text}'");
            return null;
        }

        object? choice =
            input.Type.IsEnum ? Words.Parse(input.Type, text)
            : bool.TryParse(text, out bool flag) ? flag
            : null;
        if (choice is null)
        {
            errors.Add($"{input.Name} must be one of {string.Join(", ", input.Choices)}, not '{text}'");
        }

        return choice;
    }
}
