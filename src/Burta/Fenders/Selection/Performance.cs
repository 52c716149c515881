using Burta.Fenders.Energy;
using Burta.Fenders.Layout;
using Burta.Fenders.Parts;
using Burta.Findings;
using Burta.Ships;
using static Burta.Fenders.Selection.PerformanceFormulas;

namespace Burta.Fenders.Selection;

/// <summary>
/// A fender in one berthing. At its softest (low tolerance, hot, worn) it must still take the energy; at its stiffest
/// (high tolerance, cold, new) it gives the forces.
/// </summary>
[Clause("fender/required-energy", "between two ships, sts-energy takes its place")]
[Clause("fender/sts-energy", BerthingEnergy.AtSea)]
[Clause("fender/minimum-energy", Unsettled)]
[Clause("fender/curves", Unsettled)]
[Clause("fender/foam-cycles", "the fender is not of foam")]
internal sealed class Performance
{
    public const string Unsettled = "the fender's factors wait for data";

    private readonly Term wornEnergy;
    private readonly Term stiffEnergy;

    public Performance(Fender fender, Berthing berthing, List<Problem> problems)
    {
        (Fender, Berthing) = (fender, berthing);
        Line = fender.Berth.Kind == BerthKind.Quay ? new FenderLine(fender, berthing.Ship.Ship) : null;
        Term angle = Line?.Angle(berthing.Angle) ?? berthing.Angle;
        Soft = new Corrections(fender, Rated.Energy, problems).For(berthing.Velocity, angle, berthing.Ship.Ship.Flare);
        Stiff = new Corrections(fender, Rated.Reaction, problems).For(berthing.Velocity, angle, berthing.Ship.Ship.Flare);
        wornEnergy = AtCycle(fender.Energy, 100, "ERPD", Unit.KNm, "rated energy after long use");
        Least = LeastEnergy(wornEnergy, Soft.Tolerance, Soft.Angle, Soft.Temperature, Soft.Velocity);
        RatedReaction = GreatestReaction(
            AtCycle(fender.Reaction, 1, "RRPD", Unit.KN, "rated reaction of the first compression"),
            Stiff.Tolerance, Stiff.Angle, Stiff.Temperature, Stiff.Velocity);
        Greatest = fender.Curve.Peak > 1
            ? (RatedReaction * Share(fender.Curve.Peak, "r", "the curve's peak over its rated reaction"))
                .Named("RF", Unit.KN, "peak reaction", "fender/curves")
            : RatedReaction;

        // A guaranteed energy does not rise with the tolerance on the reaction, and an angle lengthens the stroke.
        Term stiffening = RatedReaction / fender.Reaction / (fender.Basis == RatingBasis.Guaranteed ? Stiff.Tolerance : 1);
        stiffEnergy = (fender.Energy * stiffening * Min(Soft.Angle, 1))
            .Named("Es", Unit.KNm, "energy of the fender at its stiffest");
        Pile = fender.Berth.Pile is { } pile ? new LoadedPile(pile, Floating.Axis(fender, berthing.Level)) : null;
        (Deflection, Reaction) = Reach();
    }

    public Fender Fender { get; }

    public Berthing Berthing { get; }

    /// <summary>On a quay: the row of fenders that the bow meets.</summary>
    public FenderLine? Line { get; }

    public LoadedPile? Pile { get; }

    public Factors Soft { get; }

    public Factors Stiff { get; }

    /// <summary>The energy of one fender at its softest.</summary>
    public Term Least { get; }

    /// <summary>At its stiffest, and at the rated deflection.</summary>
    public Term RatedReaction { get; }

    /// <summary>At its stiffest, and anywhere up to the rated deflection.</summary>
    public Term Greatest { get; }

    /// <summary>Where one fender at its stiffest stops this ship.</summary>
    public Term Deflection { get; }

    /// <summary>The highest reaction on the way there.</summary>
    public Term Reaction { get; }

    /// <summary>The softest fender's reaction at its rated deflection.</summary>
    public Term SoftReaction =>
        (Fender.Reaction * Least / Fender.Energy).Named("Rs", Unit.KN, "reaction of the fender at its softest");

    /// <summary>What the berth can take at this place: the fender at its softest, with its pile or its neighbours.</summary>
    public Term Capacity => Pile is { IsKnown: true } pile
        ? PileFormulas.Energy(Least, SoftReaction, pile.Deflection(SoftReaction))
        : Helpers is { } count ? (count * Least).Named("E", Unit.KNm, "energy of the fenders together") : Least;

    private Term? Helpers => Fender.Berth.Sharing && Pile is null ? Line?.Helpers : null;

    public void Check(MemberFindings findings)
    {
        Term energy = Berthing.DesignEnergy;
        Term own = Pile is { IsKnown: true }
            ? Max(energy - (Capacity - Least), 0).Named("EA", Unit.KNm, "the fender's part of the design energy", "fender/pile")
            : Helpers is { } count ? (energy / count).Named("EA", Unit.KNm, "one fender's part of the design energy") : energy;
        Comparison comparison = Fender.Berth.IsAtSea
            ? Least.AtLeast(energy, Unit.KNm)
            : wornEnergy.AtLeast(RequiredEnergy(own, Soft.Tolerance, Soft.Angle, Soft.Temperature, Soft.Velocity), Unit.KNm);
        findings.Require(
            Fender.Berth.IsAtSea ? "fender/sts-energy" : "fender/required-energy",
            Fender.Berth.IsAtSea ? "energy" : "rated energy",
            comparison with { Advice = "use a larger fender, or more units" });
    }

    /// <summary>The berthing velocity at which the design energy uses all the capacity.</summary>
    public Term HighestVelocity()
    {
        static Term Of(Performance at) => at.Berthing.Velocity * Sqrt(at.Capacity / at.Berthing.DesignEnergy);
        Term highest = Of(this);

        // Rubber is softer when pressed more slowly, so a lower velocity must be tried again; a higher one gets no credit.
        for (int round = 0; round < 4 && highest < Berthing.Velocity && Fender.Rating.IsRubber; round++)
        {
            Term trial = Trace.On.Derived(highest.Value, "v", Unit.MPerS, "trial velocity");
            Term energy = (Berthing.DesignEnergy * Square(trial / Berthing.Velocity))
                .Named("EA", Unit.KNm, "design energy at that velocity");
            highest = Of(new Performance(Fender, Berthing with { Velocity = trial, DesignEnergy = energy }, []));
        }

        return highest.Named("vmax", Unit.MPerS, "highest berthing velocity, with the safety factor kept");
    }

    public Term Share(double value, string symbol, string meaning) =>
        Trace.On.Derived(value, symbol, Unit.None, meaning).Noting(Fender.Curve.Doubt);

    private Term AtCycle(Term rated, int cycle, string symbol, Unit unit, string meaning) => !Fender.Rating.IsFoam
        ? rated
        : (rated * FactorFormulas.FoamCycles(Fender.Rating.Grade ?? FoamGrade.Shc, Trace.On.Derived(cycle, "n", Unit.None, "compressions")))
            .Named(symbol, unit, meaning)
            .Noting(
                Fender.Rating.Grade is null ? "Assumed: the foam is of grade SHC, which changes most, as none is named." : null);

    private (Term Deflection, Term Reaction) Reach()
    {
        Curve curve = Fender.Curve;
        Term energy = Berthing.DesignEnergy;
        double give = Pile is { IsKnown: true } pile ? pile.Deflection(1).Value : 0;
        double Absorbed(CurvePoint at) =>
            stiffEnergy.Value * at.Energy + 0.5 * give * Math.Pow(RatedReaction.Value * at.Reaction, 2);
        double share = Curve.First(u => Absorbed(curve.At(u)) >= energy.Value);
        Term deflection = (Fender.Stroke * Share(share, "u", "share of the stroke that takes the design energy"))
            .Named("delta", Unit.M, "deflection of the fender at its stiffest", "fender/curves").For(energy, stiffEnergy);
        Term reaction = curve.IsPowerLaw && give == 0 && Soft.Angle >= 1
            ? PowerLaw(Min(energy, stiffEnergy), stiffEnergy, RatedReaction, Fender.Stroke)
            : (RatedReaction * Share(curve.PeakUpTo(share), "r", "highest share of the rated reaction on the way"))
                .Named("R", Unit.KN, "highest reaction on the way", "fender/curves").For(deflection);
        return (deflection, reaction);
    }
}
