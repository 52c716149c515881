using Burta.Fenders.Selection;
using Burta.Findings;
using Burta.Hull.Loads;
using static Burta.Fenders.Parts.PanelFormulas;

namespace Burta.Fenders.Parts;

/// <summary>The chains that hold a panel against its weight and the friction of the hull.</summary>
[Clause(Load, NoChain)]
[Clause("fender/chain-angle", NoChain)]
[Clause("fender/chain-travel", NoChain)]
[Clause("fender/chain-sag", "no chain gives its slack")]
[Clause("fender/friction", "there is no chain, or the friction is given")]
[Clause("fender/panel-weight", "no chain carries a panel of unknown mass")]
internal static class Chains
{
    public const string Load = "fender/chain-load";

    private const string NoChain = "the fender has no weight or shear chain";

    /// <param name="chain">The chain.</param>
    /// <param name="stiffest">The berthing with the greatest reaction.</param>
    /// <param name="findings">The chain's own.</param>
    public static void Check(Chain chain, Performance stiffest, MemberFindings findings)
    {
        Fender fender = stiffest.Fender;
        Term length = Trace.On.Given(chain.Length, "L", Unit.M, "length of the chain");
        if (chain.Slack is { } slack)
        {
            Term whole = (1000 * length).Named("S", Unit.Mm, "length of the chain");
            findings.Show(
                ChainSag(whole, (whole - Trace.On.Given(slack, "u", Unit.Mm, "slack")).Named("a", Unit.Mm, "between its ends")));
        }

        if (chain.Kind == ChainKind.Tension)
        {
            findings.Refer(Load, "the manual's formula does not give the load of a tension chain");
            return;
        }

        Term rest = Trace.On.Given(chain.Angle, "alpha0", Unit.Deg, "angle of the chain to the berth's face, at rest");
        Term count = Trace.On.Given(chain.Count, "n", Unit.None, "chains that work together");
        Term weight = chain.Kind == ChainKind.Weight
            ? Weight(fender)
            : Trace.On.Derived(0, "G", Unit.KN, "weight on a shear chain");
        Term friction = fender.Panel?.Friction is { } given ? Trace.On.Of(given, "mu", Unit.None, "friction", Origin.Overridden)
            : fender.Panel?.Facing is { } facing ? Friction(facing)
            : Term.Missing(fender.System.Key("panel.facing"));
        Term LoadAt(CurvePoint point)
        {
            Term deflection =
                (fender.Stroke * stiffest.Share(point.Deflection, "u", "share of the stroke at which the load is greatest"))
                .Named("delta", Unit.M, "deflection");
            Term reaction = (stiffest.RatedReaction * stiffest.Share(point.Reaction, "r", "share of the rated reaction there"))
                .Named("RF", Unit.KN, "reaction there", "fender/curves");
            return ChainLoad(weight, friction, reaction, count, ChainAngle(length, rest, deflection));
        }

        // The chain swings towards the face as the fender yields, so the first peak usually loads it most.
        Term working = fender.Curve.Points.Where(point => point.Deflection < 1).Append(fender.Curve.At(1)).Select(LoadAt)
            .Aggregate(Governing);
        Term factor = Trace.On.Given(chain.Factor ?? 2, "eta", Unit.None, "factor against breaking");
        Term last = ChainAngle(length, rest, fender.Stroke);
        findings.Show(working, last, ChainTravel(length, rest, last));
        findings.Require(Load, "breaking load", Trace.On
            .Given(chain.BreakingLoad, "MBL", Unit.KN, "breaking load", fender.System.Key($"chains.{chain.Name}.breaking-load"))
            .AtLeast((factor * working).Named("MBL", Unit.KN, "least breaking load"), Unit.KN));
    }

    private static Term Weight(Fender fender)
    {
        var key = Gap.Key(fender.System.Key("panel.mass"));
        Term mass = fender.Panel switch
        {
            { Mass: { } given } => Trace.On.Given(given, "m", Unit.Tonnes, "mass of the panel with its pads"),
            { Duty: { } duty } panel => Mass(
                duty,
                Trace.On.Given(panel.Width, "W", Unit.M, "width of the panel"),
                Trace.On.Given(panel.Height, "H", Unit.M, "height of the panel"))
                .Lacking(duty == Duty.Extreme ? key : null),
            _ => Term.Unknown(key),
        };
        return (mass * Constants.G).Named("G", Unit.KN, "weight of the panel");
    }
}
