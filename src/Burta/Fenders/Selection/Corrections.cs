using Burta.Findings;
using Burta.Ships;

namespace Burta.Fenders.Selection;

/// <summary>The four factors on a rating.</summary>
internal sealed record Factors(Term Tolerance, Term Angle, Term Temperature, Term Velocity)
{
    public double Product => (Tolerance * Angle * Temperature * Velocity).Value;
}

/// <summary>Finds the factors that give a fender its least energy, or its greatest reaction, in one berthing.</summary>
/// <param name="fender">The fender.</param>
/// <param name="rated">Which of the two is wanted.</param>
/// <param name="problems">Takes each value that lies outside its table.</param>
[Clause("fender/tolerance", Given)]
[Clause("fender/angle-factor", Given)]
[Clause("fender/temperature-factor", NoTable)]
[Clause("fender/velocity-factor", NoTable)]
[Clause("fender/foam-angle", "the fender is not of foam")]
internal sealed class Corrections(Fender fender, Rated rated, List<Problem> problems)
{
    private const string Given = "the factor is given";
    private const string NoTable = "the factor is given, or the fender is not of rubber";

    private bool OnEnergy => rated == Rated.Energy;

    private MakersFactors Makers => OnEnergy ? fender.System.OnEnergy : fender.System.OnReaction;

    private string Key => $"{rated.Word()}-factors";

    public Factors For(Term velocity, Term horizontal, Term flare)
    {
        var (tolerance, angle) = (Tolerance(), Angle(horizontal, flare));
        bool isOpen = fender.Compounds.Length > 1 && fender.Rating.IsRubber
            && (Makers.Temperature is null || Makers.Velocity is null);
        string? note = isOpen ? "Assumed: the rubber is the worst of the three compounds, as none is named." : null;
        Factors[] each =
            [
                .. fender.Compounds.Select(
                    one => new Factors(tolerance.Noting(note), angle, Temperature(one), Velocity(one, velocity))),
            ];
        return (OnEnergy ? each.MinBy(factors => factors.Product) : each.MaxBy(factors => factors.Product)) ?? each[0];
    }

    /// <summary>The angle of compression of a fender that meets a hull at these two.</summary>
    public static Term CompressionAngle(Term horizontal, Term flare) =>
        FactorFormulas.CompoundAngle(horizontal, flare.IsKnown ? flare : Upright.LackingAs(flare));

    private static Term Upright => Trace.On.Derived(0, "beta", Unit.Deg, "flare");

    private Term Tolerance()
    {
        Rating rating = fender.Rating;
        if (OnEnergy && fender.Berth.PartialFactors is { } partial)
        {
            return (1 / Trace.On.Given(partial.Material, "gammam", Unit.None, "material factor"))
                .Named("fTOL", Unit.None, "in place of the tolerance", "fender/wg211");
        }

        bool isGuaranteed = OnEnergy && fender.Basis == RatingBasis.Guaranteed;
        Term factor = Makers.Tolerance is { } given ? Trace.On.Of(given, "fTOL", Unit.None, "tolerance", Origin.Overridden)
            : isGuaranteed ? ((Term)1).Named("fTOL", Unit.None, "tolerance on a guaranteed energy", "fender/tolerance")
            : rating.Tolerance is { } band
                ? (1 + (OnEnergy ? -1 : 1) * Trace.On.Given(band, "u", Unit.Percent, "the maker's tolerance") / 100)
                    .Named("fTOL", Unit.None, "manufacturing tolerance", "fender/tolerance")
            : PerformanceFormulas.Tolerance(
                rating.IsFoam ? Manufacture.Foam
                : rating.Type == FenderType.Pneumatic && fender.Basis == RatingBasis.Guaranteed ? Manufacture.Pneumatic
                : Manufacture.Moulded,
                rated);
        return !OnEnergy && fender.Berth.PartialFactors?.Reaction is { } gamma
            ? (factor * Trace.On.Given(gamma, "gammaR", Unit.None, "partial factor on the reaction"))
                .Named("fTOL", Unit.None, "tolerance with the partial factor", "fender/wg211")
            : factor;
    }

    private Term Angle(Term horizontal, Term flare)
    {
        // A ship may always come in parallel, so an angle never lowers the reaction.
        if (!OnEnergy && Makers is { Angle: null, VerticalAngle: null })
        {
            return Trace.On.Derived(1, "fANG", Unit.None, "angle factor in parallel contact");
        }

        Term Own(MakersFactor? factor, Term angle, string key) =>
            factor is null ? OnEnergy ? Within(FactorFormulas.OtherAngle(angle.IsKnown ? angle : Upright), key) : 1
            : Maker(factor, angle.IsKnown ? angle : Upright.LackingAs(angle), "fANG", key, "fender/angle-factor");
        Term Capped(Term factor) => OnEnergy ? Min(factor, 1) : Max(factor, 1);
        Term compound = CompressionAngle(horizontal, flare);
        Term result = fender.Rating.Type switch
        {
            FenderType.Cone or FenderType.Cell when Makers.Angle is not null => Own(Makers.Angle, compound, "angle"),
            FenderType.Cone when OnEnergy => Within(FactorFormulas.ConeAngle(compound), "angle"),
            FenderType.Cell when OnEnergy => Within(FactorFormulas.CellAngle(compound), "angle"),
            _ => (Capped(Own(Makers.Angle, horizontal, "angle")) * Capped(Own(Makers.VerticalAngle, flare, "vertical-angle")))
                .Named("fANG", Unit.None, "the two angle factors together", fender.Rating.IsFoam ? "fender/foam-angle" : null),
        };
        return OnEnergy ? result : Max(result, 1).Named("fANG", Unit.None, "angle factor, no less than in parallel contact");
    }

    private Term Temperature(Compound compound)
    {
        Term at = fender.Berth.Temperatures is { } range
            ? Trace.On.Given(
                OnEnergy ? range.To : range.From, "T", Unit.Celsius, $"{(OnEnergy ? "highest" : "lowest")} temperature")
            : Trace.On.Derived(23, "T", Unit.Celsius, "temperature of the rating").Lacking(Gap.Key("berth.temperatures"));
        return Makers.Temperature is { } own ? Maker(own, at, "fTEMP", "temperature", "fender/temperature-factor")
            : fender.Rating.IsRubber ? Within(FactorFormulas.Temperature(compound, at), "temperature")
            : Unpublished("fTEMP", "temperature");
    }

    private Term Velocity(Compound compound, Term velocity)
    {
        Term time = FactorFormulas.CompressionTime(fender.Stroke, velocity);
        if (Makers.Velocity is not null || !fender.Rating.IsRubber)
        {
            return Makers.Velocity is { } own
                ? Maker(own, time, "fVEL", "velocity", "fender/velocity-factor")
                : Unpublished("fVEL", "velocity");
        }

        Term onSlowTest = OnEnergy && time > 20
            ? ((Term)1).Named("VF", Unit.None, "factor on a slow test", "fender/velocity-factor").For(time)
            : Within(FactorFormulas.Velocity(compound, time), "velocity");
        Term factor = fender.Basis == RatingBasis.SlowTest
            ? onSlowTest
            : onSlowTest / Within(AtRatedVelocity(fender, compound), "velocity");
        return factor.Named("fVEL", Unit.None, "velocity factor", "fender/velocity-factor")
            .Noting(fender.Rating.Basis is null ? "Assumed: the rating is for 0.15 m/s, as it names no basis." : null);
    }

    /// <summary>What turns a slow test into a rating at 0.15 m/s.</summary>
    public static Term AtRatedVelocity(Fender fender, Compound compound) => FactorFormulas.Velocity(
        compound,
        FactorFormulas.CompressionTime(fender.Stroke, Trace.On.Derived(0.15, "vR", Unit.MPerS, "velocity of the rating")));

    private static Term Unpublished(string symbol, string what) => Trace.On.Derived(1, symbol, Unit.None, $"{what} factor")
        .Noting(
            "No temperature or velocity factor is published for foam or pneumatic fenders; 1 is used where the file gives none.");

    private Term Maker(MakersFactor factor, Term at, string symbol, string key, string clause) => factor.At.Count == 0
        ? Trace.On.Of(factor.Values[0], symbol, Unit.None, $"{key.Replace('-', ' ')} factor", Origin.Overridden)
        : Within(
            Tabulated(at, factor.At, factor.Values, "the maker's table")
                .Named(symbol, Unit.None, $"the maker's {key.Replace('-', ' ')} factor", clause).For(at),
            key);

    // No table is extrapolated: beyond it, the user must give the factor.
    private Term Within(Term factor, string key)
    {
        if (factor.IsKnown || Working.Gaps(factor).Find(gap => gap.Kind == GapKind.Review) is not { } outside)
        {
            return factor;
        }

        problems.Add(new(
            $"{fender.Rating.Name} has no {key.Replace('-', ' ')} factor here: {outside.Text}; "
                + $"give the maker's under '{Key}.{key}'",
            [.. fender.System.Path, Key, key]));
        return Term.Missing($"{fender.System.Key($"{Key}.{key}")}, as {outside.Text}");
    }
}
