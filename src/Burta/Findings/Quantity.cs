namespace Burta.Findings;

/// <summary>The quantities on which one clause builds on another, so that both must name them alike.</summary>
internal static class Quantity
{
    public const string Thickness = "thickness";
    public const string Modulus = "section modulus";
    public const string DeckModulus = "section modulus at deck";
    public const string KeelModulus = "section modulus at keel";
}
