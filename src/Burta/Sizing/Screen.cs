using Burta.Findings;
using Burta.Geometry;
using Burta.Hull;
using Burta.Hull.Members;

namespace Burta.Sizing;

/// <summary>
/// Rejects sizes for a variable without checking the ship again: by trying them on its members where they stand, and by
/// what its findings already show to be too thin or too weak.
/// </summary>
internal sealed class Screen
{
    /// <summary>A new size shifts the hull girder a little, which a trial does not see.</summary>
    private const double Margin = 0.004;

    /// <summary>
    /// The sizes of a profile of which a clause may ask a least value, each with the word by which its check is known.
    /// </summary>
    private static readonly (string Word, Func<Profile, double> Of)[] Dimensions =
    [
        ("thickness of the web", profile => profile.Web), ("depth", profile => profile.Height),
            ("depth", profile => profile.WebHeight), ("flange", profile => profile.FlangeWidth),
        ("flange", profile => profile.FlangeThickness),
            ("flange", profile => profile.FlangeWidth * profile.FlangeThickness / 100),
    ];

    private readonly Variable variable;
    private readonly Limits limits;
    private readonly Trials trials = new();
    private readonly List<Plate> plates = [];
    private readonly List<PanelStiffener> stiffeners = [];
    private readonly List<Stiffener> others = [];
    private readonly List<(Beam? Beam, double Gross, double Net)> moduli = [];
    private readonly List<(Func<Profile, double> Of, double Least)> dimensions = [];
    private readonly Dictionary<int, bool> tried = [];
    private double leastWeb;
    private double tolerance = Margin;

    /// <param name="design">Where the members stand.</param>
    /// <param name="variable">The one to be changed.</param>
    /// <param name="limits">What is put up with.</param>
    /// <param name="isSound">The design is accepted, so a size that does no worse than its own is too.</param>
    public Screen(Design design, Variable variable, Limits limits, bool isSound)
    {
        (this.variable, this.limits) = (variable, limits);
        HullCheck hull = design.Hulls[0];
        foreach (Slot slot in variable.Slots)
        {
            bool Is(MemberFindings findings) => findings.Id == slot.Member;
            if (hull.Sections.Find(section => section.Layout.Name == slot.Section) is { } section && !slot.IsGirder)
            {
                plates.AddRange(section.Plates.Where(plate => Is(plate.Findings)));
                stiffeners.AddRange(variable.IsPlate ? []
                    : section.Stiffeners.Where(one => Is(one.Findings) && slot.Run?.Girths.Contains(one.Girth) != false));
            }
            else if (!variable.IsPlate)
            {
                others.AddRange((slot.IsGirder ? hull.Girders : hull.Stiffeners).Where(member => Is(member.Findings)));
            }
        }

        Size size = design.SizeOf(variable);
        tolerance += isSound ? Math.Max(Excess(size, double.PositiveInfinity), 0) : 0;
        foreach (Slot slot in variable.Slots)
        {
            // The findings of a panel's longitudinals may be those of another group.
            bool isShared = slot.Run is not null
                && design.Variables.Any(other => other != variable && other.Members.Contains(slot.Member));
            if (!isShared)
            {
                Learn(design.Ledger.Find(slot.Member), size, onlyBroken: false);
            }
            else if (stiffeners.Find(one => one.Findings.Id == slot.Member && slot.Run!.Girths.Contains(one.Girth)) is { } first)
            {
                Learn(trials.Findings(first, size.Profile!), size, onlyBroken: false, first.Beam);
            }
        }
    }

    public bool Passes(int rung)
    {
        Size size = variable.Ladder[rung];
        return !IsRuledOut(size)
            && (tried.TryGetValue(rung, out bool passes) ? passes : tried[rung] = Excess(size, tolerance) <= tolerance);
    }

    /// <summary>The first rung from one on, and short of another, that passes.</summary>
    public int? First(int from, int to)
    {
        for (int rung = from; rung < to; rung++)
        {
            if (Passes(rung))
            {
                return rung;
            }
        }

        return null;
    }

    /// <summary>The worst of the trials, which stop at the first that is over <paramref name="enough"/>.</summary>
    public double Excess(Size size, double enough)
    {
        double worst = double.NegativeInfinity;
        for (int i = 0; i < plates.Count && worst <= enough; i++)
        {
            worst = Math.Max(worst, trials.Of(plates[i], size.Web));
        }

        for (int i = 0; i < stiffeners.Count && worst <= enough; i++)
        {
            worst = Math.Max(worst, trials.Of(stiffeners[i], size.Profile!));
            if (worst > enough)
            {
                // The one that rejects a size is the likeliest to reject the next.
                (stiffeners[0], stiffeners[i]) = (stiffeners[i], stiffeners[0]);
            }
        }

        for (int i = 0; i < others.Count && worst <= enough; i++)
        {
            worst = Math.Max(worst, limits.Broken([trials.Findings(others[i], size.Profile!)])
                .Select(one => one.Over * (limits.IsStrength(one.Demand) ? 1 : 0.01) + 0.99 * Margin
                    * (limits.IsStrength(one.Demand) ? 0 : 1)).DefaultIfEmpty(-1).Max());
        }

        return worst;
    }

    /// <summary>
    /// Keeps what another screen has learnt of the least sizes of a profile, which do not depend on its surroundings.
    /// </summary>
    public void Recall(Screen? earlier) => dimensions.AddRange(earlier?.dimensions ?? []);

    /// <summary>Takes note of what a design with this variable at some size breaks.</summary>
    public void Learn(Design failed)
    {
        foreach (string member in variable.Members)
        {
            Learn(failed.Ledger.Find(member), failed.SizeOf(variable), onlyBroken: true);
        }
    }

    /// <summary>Whether it falls short of a known need by more than a share.</summary>
    public bool IsRuledOut(Size size, double share = 0)
    {
        if (size.Web < leastWeb * (1 - share)
            || (dimensions.Count > 0 && dimensions.Exists(one => one.Of(size.Profile!) < one.Least)))
        {
            return true;
        }

        foreach (var (beam, gross, net) in moduli)
        {
            // A clause may ask for either modulus, and a thick web loses less of its own to corrosion.
            double has = Gross(beam, size.Profile!) / (1 - share);
            if (has < gross && (has < 0.7 * gross || Net(beam, size.Profile!) / (1 - share) < net))
            {
                return true;
            }
        }

        return false;
    }

    private static double Gross(Beam? beam, Profile profile) =>
        profile.ModulusWith(1000 * beam?.Breadth.Value ?? 600, beam?.Plating.Value ?? 8);

    private static double Net(Beam? beam, Profile profile) =>
        beam is null ? Gross(beam, profile) : (beam with { Profile = profile }).Net.Value;

    private void Learn(MemberFindings? member, Size size, bool onlyBroken, Beam? beam = null)
    {
        double factor = 0;
        foreach (Finding finding in member?.Findings ?? [])
        {
            double required = finding.Comparison.Strict ?? finding.Required;
            if (finding.Comparison.Sense != Sense.AtLeast || (onlyBroken && finding.Excess <= 0)
                || limits.Of(new(member!.Id, finding.Clause, finding.Quantity)) > 0)
            {
                continue;
            }

            if (finding.Quantity == (variable.IsPlate ? Quantity.Thickness : "web thickness") && finding.Actual == size.Web)
            {
                leastWeb = Math.Max(leastWeb, required * (1 - Margin) - 0.25);
            }
            else if (finding.Quantity == Quantity.Modulus && !variable.IsPlate && finding.Actual > 0)
            {
                // A frame may be held to its own upper span, and that need falls with it.
                factor = required == finding.Actual ? factor : Math.Max(factor, 0.94 * required / finding.Actual);
            }
            else if (finding.Excess > 0 && size.Profile is { } profile)
            {
                dimensions.AddRange(
                    Dimensions.Where(one => finding.Quantity.Contains(one.Word) && one.Of(profile) == finding.Actual)
                    .Select(one =>
                        (one.Of, required * (1 - Margin) - (finding.Comparison.Allowance == Allowance.Plate ? 0.25 : 0))));
            }
        }

        if (factor > 0)
        {
            beam ??= stiffeners.Select(one => one.Member).Concat(others)
                .FirstOrDefault(one => one.Findings.Id == member!.Id && one.Beam.Breadth.IsKnown)?.Beam;
            moduli.Add((beam, factor * Gross(beam, size.Profile!), factor * Net(beam, size.Profile!)));
        }
    }
}
