namespace Burta.Sizing;

/// <summary>A design, with the limits that it meets and how far those fall short of the ones that were wanted.</summary>
internal sealed record Solution(Design Design, Limits Limits, double Shortfall)
{
    private const int Repairs = 12;

    /// <summary>Finds sizes for a ship whose steels and spacings are settled, such that none can go down alone.</summary>
    public static Solution From(Design start, Limits wanted, bool refits = true)
    {
        Design fitted = refits ? Climb.Fit(start, wanted) : start;
        Design design = fitted;
        HashSet<string?> stuck = [];
        for (int round = 0; round < Repairs * (1 + start.Layout.Sections.Count)
            && wanted.Broken(design.Members) is { Count: > 0 } broken; round++)
        {
            // A section is mended by its own members if it can be, and anything else by any.
            string?[] parts = [.. broken.Select(one => one.Demand.Member.Split('/')[0])
                .Where(name => design.Layout.Sections.Any(section => section.Name == name)), null];
            if (parts.Where(part => !stuck.Contains(part)).Take(1).ToArray() is not [var next])
            {
                break;
            }

            if (((next is null ? Levelling.Improve(design, wanted) : null)
                ?? Exchange.Mend(design, wanted, next)) is { } better)
            {
                Design raised = wanted.Violation(better) == 0 ? better : Climb.Fit(better, wanted, freeRounds: 0);
                design = wanted.Violation(raised) < wanted.Violation(better) ? raised : better;
            }
            else
            {
                stuck.Add(next);
            }
        }

        Limits limits = wanted.Waiving(design, fitted);
        return Judged(Descent.Run(design, limits), limits, wanted);
    }

    public bool Beats(Solution other) =>
        Shortfall < other.Shortfall || (Shortfall == other.Shortfall && Design.Worth < other.Design.Worth * (1 - 1e-9));

    /// <summary>Exchanges steel between the members of each part, until that gains nothing.</summary>
    public Solution Polished(Limits wanted, Action<double> progress)
    {
        Design design = Design;
        string[] parts = [.. design.Variables.SelectMany(variable => variable.Slots).Select(slot => slot.Part).Distinct()];
        foreach (var (i, part) in parts.Index())
        {
            design = Exchange.Polish(design, Limits, part);

            progress((i + 1.0) / parts.Length);
        }

        design = Enumeration.Best(design, Limits);
        return design == Design ? this : Judged(Descent.Run(design, Limits), Limits, wanted);
    }

    private static Solution Judged(Design design, Limits limits, Limits wanted) =>
        new(design, limits, wanted.Shortfall(design.Members));
}
