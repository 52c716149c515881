namespace Burta.Formulas;

/// <summary>The word of a choice, where its name in kebab case is not how the trade writes it.</summary>
[AttributeUsage(AttributeTargets.Field)]
internal sealed class SpeltAttribute(string word) : Attribute
{
    public string Word { get; } = word;
}
