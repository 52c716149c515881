using Burta.Findings;

namespace Burta.Sizing;

/// <summary>
/// What a design is held to: every demand, except those that no size has been found to meet, which may not get worse.
/// </summary>
internal sealed class Limits
{
    /// <summary>
    /// Where strength and a detail cannot both be had, as with a profile too deep for its brackets, strength wins.
    /// </summary>
    private const double StrengthWeight = 100;

    /// <summary>A smaller fall of the violation is not worth another round.</summary>
    public const double LeastGain = 0.02;

    private readonly Dictionary<Demand, double> waived;
    private readonly HashSet<Demand> details;

    private Limits(Dictionary<Demand, double> waived, HashSet<Demand> details) => (this.waived, this.details) = (waived, details);

    /// <summary>
    /// Learns from the lightest and the heaviest design which demands more steel helps, and which it never meets.
    /// </summary>
    public static Limits For(Design given)
    {
        Design[] ends =
        [
            given.With(given.Variables.Select(variable => new Move(variable, 0))),
            given.With(given.Variables.Select(variable => new Move(variable, variable.Ladder.Length - 1))),
            given,
        ];
        var probes = given.Brief.Map(ends, design => design.Excesses);
        var (light, heavy, own) = (probes[0], probes[1], probes[2]);
        HashSet<string> sized =
            [.. given.Variables.Where(variable => variable.Ladder.Length > 1).SelectMany(variable => variable.Members)];
        bool Helps(Demand demand) => demand.Quantity.Length > 0 && light.TryGetValue(demand, out double low)
            && low > Math.Max(heavy.GetValueOrDefault(demand), 0) + 1e-9;

        Dictionary<Demand, double> waived = [];
        foreach (var (demand, excess) in own.Where(one => one.Value > 0))
        {
            bool always = light.GetValueOrDefault(demand) > 0 && heavy.GetValueOrDefault(demand) > 0;
            if (demand.Quantity.Length == 0)
            {
                waived[demand] = always || !given.Brief.HasBlanks ? double.PositiveInfinity : 0;

                // Intermediate frames that the search adds lack what their main frames lack.
                waived.TryAdd(demand with { Member = demand.Member.Replace("/frames", "/intermediate-frames") }, waived[demand]);
            }
            else if (always && light[demand] == excess && heavy[demand] == excess)
            {
                waived[demand] = excess;
            }
            else if (always && !sized.Contains(demand.Member) && Helps(demand))
            {
                waived[demand] = given.Brief.HasBlanks ? double.PositiveInfinity : excess;
            }
        }

        return new(waived, [.. probes.SelectMany(probe => probe.Keys).Where(demand => !Helps(demand))]);
    }

    /// <summary>True if more steel brings the demand nearer to being met.</summary>
    public bool IsStrength(Demand demand) => demand.Quantity.Length > 0 && !details.Contains(demand);

    public double Weight(Demand demand) => IsStrength(demand) ? StrengthWeight : 1;

    /// <summary>The greatest excess that is put up with.</summary>
    public double Of(Demand demand) => waived.GetValueOrDefault(demand);

    /// <summary>The demands that are not met, each with how far it is over its limit.</summary>
    public List<(Demand Demand, double Over)> Broken(IEnumerable<MemberFindings> members)
    {
        List<(Demand, double)> broken = [];
        foreach (MemberFindings member in members)
        {
            if (member.Excess > 0 || member.OpenPoints.Count > 0)
            {
                broken.AddRange(Design.Demands(member).Where(one => one.Excess > 0 && one.Excess > Of(one.Demand))
                    .Select(one => (one.Demand, one.Excess - Of(one.Demand))));
            }
        }

        return broken;
    }

    /// <summary>0 if all is met. The root makes one demand mended worth more than two half mended.</summary>
    public double Violation(IEnumerable<MemberFindings> members) =>
        Broken(members).Sum(one => Weight(one.Demand) * Math.Sqrt(one.Over));

    /// <summary>
    /// The weight of all that fails, given up or not, and again of what is over its limit. Another arrangement may mend either.
    /// </summary>
    public double Shortfall(IEnumerable<MemberFindings> members) => members.Sum(member =>
        Broken([member]).Sum(one => Weight(one.Demand))
        + (member.Excess > 0 ? Design.Demands(member).Where(one => one.Excess > 0 && one.Demand.Quantity.Length > 0)
            .Sum(one => Weight(one.Demand)) : 0));

    public double Violation(Design design) => Violation(design.Members);

    /// <summary>Looks at some sections first, where a failure is found for less.</summary>
    public List<(Demand Demand, double Over)> Broken(Design design, string[]? sections, out Design judged) =>
        Broken((judged = design.In(sections)).Members) is { Count: > 0 } local ? local : Broken((judged = design).Members);

    /// <summary>
    /// Gives up what a design still breaks. Steel that was added since <paramref name="before"/> in vain may go again.
    /// </summary>
    public Limits Waiving(Design design, Design before)
    {
        Dictionary<Demand, double> more = new(waived);
        foreach (var (demand, _) in Broken(design.Members))
        {
            more[demand] = Math.Max(design.Excesses[demand], before.Excesses.GetValueOrDefault(demand)) + 1e-12;
        }

        return new(more, details);
    }
}
