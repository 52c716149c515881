namespace Burta.Hull.ShipTypes.InService;

/// <summary>The supplement repeats many formulas of chapter 20 under numbers of its own.</summary>
internal static class Twins
{
    /// <summary>The expression of a step without its name, so that the working cites the supplement alone.</summary>
    public static Term Twin(Term step) =>
        step.Node is not StepNode node ? step
        : step.IsKnown || !node.Body.IsKnown ? node.Body
        : ((Term)double.NaN).LackingAs(step);
}
