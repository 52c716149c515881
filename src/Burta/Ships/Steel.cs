namespace Burta.Ships;

/// <summary>A hull steel of table 2.2.1.2, with its yield stress in MPa.</summary>
internal sealed record Steel(string Grade, double YieldStress)
{
    public static IReadOnlyList<Steel> All { get; } =
    [
        new("A", 235), new("B", 235), new("D", 235), new("E", 235),
        new("AH32", 315), new("DH32", 315), new("EH32", 315),
        new("AH36", 355), new("DH36", 355), new("EH36", 355),
        new("AH40", 390), new("DH40", 390), new("EH40", 390),
    ];

    /// <summary>The weakest, and so the safe one to assume.</summary>
    public static Steel Mild => All[0];
}
