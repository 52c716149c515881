namespace Burta.Tests.Formulas;

/// <summary>Rows of a formula's id, its inputs as the command line takes them, and the value that its clause gives.</summary>
public sealed class Rows : TheoryData<string, string, double>
{
    public static double Evaluate(string id, string inputs) => Calculator.Evaluate(
        id, inputs.Split(' ').Select(input => input.Split('=')).ToDictionary(pair => pair[0], pair => (object)pair[1]));
}
