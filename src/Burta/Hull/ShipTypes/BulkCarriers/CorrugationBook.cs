namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>The formulas for a flooded corrugation, which chapter 20 and the supplement each number in their own way.</summary>
internal sealed record CorrugationBook
{
    public static CorrugationBook NewShips { get; } = new()
    {
        Section = "hull/20.7",
        IsForNewShips = true,
        Gamma = FloodFormulas.Gamma,
        DryPressure = FloodFormulas.DryPressure,
        DryForce = FloodFormulas.DryForce,
        InWater = FloodFormulas.InWater,
        InSunkCargo = FloodFormulas.InSunkCargo,
        SunkForce = FloodFormulas.SunkForce,
        InDryCargo = FloodFormulas.InDryCargo,
        InWetCargo = FloodFormulas.InWetCargo,
        WetForce = FloodFormulas.WetForce,
        WaterForce = FloodFormulas.WaterForce,
        RelievedPressure = FloodFormulas.RelievedPressure,
        RelievedForce = FloodFormulas.RelievedForce,
        Span = FloodFormulas.Span,
        Moment = FloodFormulas.Moment,
        Shear = FloodFormulas.Shear,
        Usage = CorrugationFormulas.Usage,
        LowerCap = CorrugationFormulas.LowerCap,
        ShearStress = CorrugationFormulas.ShearStress,
        WebShare = CorrugationFormulas.WebShare,
        LowerModulus = CorrugationFormulas.LowerModulus,
        Modulus = CorrugationFormulas.Modulus,
        PermissibleShear = CorrugationFormulas.PermissibleShear,
        Slenderness = CorrugationFormulas.Slenderness,
        FlangeShare = CorrugationFormulas.FlangeShare,
        EffectiveWidth = CorrugationFormulas.EffectiveWidth,
        CriticalShear = CorrugationFormulas.CriticalShear,
        ElasticShear = CorrugationFormulas.ElasticShear,
        Local = CorrugationFormulas.Local,
        Narrower = CorrugationFormulas.Narrower,
        Wider = CorrugationFormulas.Wider,
        Renewal = CorrugationFormulas.Renewal,
        ShedderCredit = (a, tf, tsh, _, _) => CorrugationFormulas.ShedderCredit(a, tf, tsh),
        GussetCredit = (hg, sgu, _, tf) => CorrugationFormulas.GussetCredit(hg, sgu, tf),
        Renewed = CorrugationFormulas.Gross,
    };

    /// <summary>The two number their clauses alike under this.</summary>
    public required string Section { get; init; }

    public bool IsForNewShips { get; init; }

    public double UsageLimit => IsForNewShips ? 0.95 : 1;

    public required Func<Term, Term> Gamma { get; init; }

    public required Func<Term, Term, Term, Term> DryPressure { get; init; }

    public required Func<Term, Term, Term, Term, Term, Term, Term> DryForce { get; init; }

    public required Func<Term, Term, Term> InWater { get; init; }

    public required Func<Term, Term, Term, Term, Term, Term, Term> InSunkCargo { get; init; }

    public required Func<Term, Term, Term, Term, Term, Term, Term, Term> SunkForce { get; init; }

    public required Func<Term, Term, Term, Term> InDryCargo { get; init; }

    public required Func<Term, Term, Term, Term, Term, Term, Term> InWetCargo { get; init; }

    public required Func<Term, Term, Term, Term, Term, Term, Term, Term, Term> WetForce { get; init; }

    public required Func<Term, Term, Term, Term, Term, Term> WaterForce { get; init; }

    public required Func<Term, Term, Term> RelievedPressure { get; init; }

    public required Func<Term, Term, Term> RelievedForce { get; init; }

    public required Func<Term, Term, bool, Term, Term, Term, Term> Span { get; init; }

    public required Func<Term, Term, Term> Moment { get; init; }

    public required Func<Term, Term> Shear { get; init; }

    public required Func<Term, Term, Term, Term, Term, bool, Term, Term> Usage { get; init; }

    public required Func<Term, Term, Term, Term, Term, Term, Term> LowerCap { get; init; }

    public required Func<Term, Term, Term, Term, Term> ShearStress { get; init; }

    public required Func<bool, Term, Term> WebShare { get; init; }

    public required Func<Term, Term, Term, Term, Term, Term, Term, Term, Term> LowerModulus { get; init; }

    public required Func<Term, Term, Term, Term, Term, Term, Term> Modulus { get; init; }

    public required Func<Term, Term> PermissibleShear { get; init; }

    public required Func<Term, Term, Term, Term> Slenderness { get; init; }

    public required Func<Term, Term> FlangeShare { get; init; }

    public required Func<Term, Term, Term> EffectiveWidth { get; init; }

    public required Func<Term, Term, Term> CriticalShear { get; init; }

    public required Func<Term, Term, Term> ElasticShear { get; init; }

    public required Func<Term, Term, Term, Term> Local { get; init; }

    public required Func<Term, Term, Term, Term> Narrower { get; init; }

    public required Func<Term, Term, Term, Term, Term> Wider { get; init; }

    public required Func<Term, Term, Term> Renewal { get; init; }

    public required Func<Term, Term, Term, Term, Term, Term> ShedderCredit { get; init; }

    public required Func<Term, Term, Term, Term, Term> GussetCredit { get; init; }

    public required Func<Term, Term> Renewed { get; init; }

    /// <summary>The pressure at a height in a flooded hold with cargo.</summary>
    public Term Flooded(Term z, Term df, Term d1, Term rho, Term rhoc, Term perm, Term gamma)
    {
        Term hf = (df - z).Named("hf", Unit.M, "head of water"), h1 = (d1 - z).Named("h1", Unit.M, "height of cargo");
        return df >= d1 ? (z >= d1 ? InWater(rho, hf) : InSunkCargo(rho, rhoc, perm, hf, h1, gamma))
            : z >= df ? InDryCargo(rhoc, h1, gamma)
            : InWetCargo(rho, rhoc, perm, hf, h1, gamma);
    }
}
