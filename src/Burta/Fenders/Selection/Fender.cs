using Burta.Findings;

namespace Burta.Fenders.Selection;

/// <summary>One model in the fender system of a berth. Its ratings are those of all the units together.</summary>
[Clause("fender/pneumatic-rating", "the fender is no size of ISO 17357-1")]
internal sealed class Fender
{
    public Fender(Berth berth, Rating rating)
    {
        (Berth, System, Rating, Curve) = (berth, berth.Fender!, rating, Curve.Of(rating));
        Size = Trace.On.Given(
            rating.Size,
            rating.TakesPanel ? "H" : "D",
            Unit.M,
            rating.TakesPanel ? "height of the fender" : "diameter of the fender");
        Length = Trace.On.Given(rating.Length, "L", Unit.M, "length of the fender", Key("length"));
        Stroke = Trace.On.GivenOrAssumed(
            rating.Deflection ?? rating.Curve?.RatedShare * rating.Size, rating.Stroke, "deltaR", Unit.M, "rated deflection");
        Units = Trace.On.Given(System.Units ?? 1, "n", Unit.None, "units in the system");
        UnitEnergy = Iso(PneumaticFormulas.Energy)
            ?? Trace.On.Given(rating.Energy, "ERPD", Unit.KNm, $"rated energy of {rating.Name}");
        UnitReaction = Iso(PneumaticFormulas.Reaction)
            ?? Trace.On.Given(rating.Reaction, "RRPD", Unit.KN, $"rated reaction of {rating.Name}");
        Energy = OfAll(UnitEnergy, "ERPD", Unit.KNm, "rated energy");
        Reaction = OfAll(UnitReaction, "RRPD", Unit.KN, "rated reaction");
    }

    public Berth Berth { get; }

    public FenderSystem System { get; }

    public Rating Rating { get; }

    public Curve Curve { get; }

    public Term Size { get; }

    public Term Length { get; }

    public Term Stroke { get; }

    public Term Units { get; }

    public Term UnitEnergy { get; }

    public Term UnitReaction { get; }

    public Term Energy { get; }

    public Term Reaction { get; }

    public RatingBasis Basis => Rating.Basis ?? (Rating.Type == FenderType.Pneumatic ? RatingBasis.Guaranteed : RatingBasis.Rpd);

    public FrontalPanel? Panel => Rating.TakesPanel ? System.Panel : null;

    /// <summary>An arch may meet the hull with its own face; the other moulded types cannot.</summary>
    public bool LacksPanel => Rating.TakesPanel && Rating.Type != FenderType.Arch && System.Panel is null;

    public bool Floats => Rating.Type == FenderType.Donut
        || (System.Level is null && Rating.Type is FenderType.Foam or FenderType.Pneumatic);

    /// <summary>The compounds that it may be made of; the worst counts.</summary>
    public Compound[] Compounds => (Rating.Compound ?? System.Compound) is { } known ? [known] : Enum.GetValues<Compound>();

    public Term? RatedPressure => Iso(PneumaticFormulas.Pressure)
        ?? (Rating.HullPressure is { } given ? Trace.On.Given(given, "HP", Unit.KPa, "rated hull pressure") : (Term?)null);

    /// <summary>From the structure to the face that meets the hull, uncompressed.</summary>
    public Term Projection => System.Projection is { } given
        ? Trace.On.Given(given, "H", Unit.M, "projection of the fender system")
        : (Rating.Type switch
        {
            FenderType.Wheel => Term.Missing(System.Key("projection")),
            FenderType.Donut =>
                (Size - Trace.On.Given(Berth.Pile?.Diameter, "DP", Unit.M, "diameter of the pile", "berth.pile")) / 2,
            _ when Panel is { } panel => Size + Trace.On.GivenOrAssumed(panel.Depth, 0, "dp", Unit.M, "depth of the panel"),
            _ => Size,
        }).Named("H", Unit.M, "projection of the fender system");

    /// <summary>Where the file would give a part of the rating.</summary>
    public string Key(string key) =>
        System.Named == Rating && Rating.Note is null ? $"the '{key}' of the fender's rating" : $"the '{key}' of {Rating.Name}";

    private Term? Iso(Func<Term, Term, Term, Term> formula) => Rating.IsoPressure is not { } pressure ? (Term?)null : formula(
        Trace.On.Given(Math.Round(1000 * Rating.Size), "D", Unit.Mm, "diameter of the fender"),
        Trace.On.Given(Math.Round(1000 * Rating.Length!.Value), "L", Unit.Mm, "length of the fender"),
        Trace.On.Given(pressure, "P", Unit.KPa, "initial pressure"));

    private Term OfAll(Term one, string symbol, Unit unit, string meaning) =>
        (Units > 1 ? (Units * one).Named(symbol, unit, $"{meaning} of the system") : one).Noting(Rating.Note);
}
