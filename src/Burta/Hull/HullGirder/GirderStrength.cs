using Burta.Findings;
using Burta.Hull.Loads;
using Burta.Ships;

namespace Burta.Hull.HullGirder;

internal interface IAmendsGirder
{
    /// <summary>Why chapter 15 and 13.3 leave this ship's hull girder to another document; null if they cover it.</summary>
    string? HandsOverGirder(Ship ship);
}

/// <summary>The bending strength of the hull girder.</summary>
[Clause("hull/13.1.2")]
internal sealed class GirderStrength
{
    public const string NoMidship = "a section within 0.2 L0 of amidships";

    private readonly Motions motions;
    private readonly ShipTerms ship;
    private readonly GirderLoads loads;

    public GirderStrength(Motions motions)
    {
        (this.motions, ship, loads) = (motions, motions.Ship, new GirderLoads(motions));
        Sections = [.. ship.Layout.Sections.Select(section => new GirderSection(ship, section))];
        DeckFactor = loads.StressFactor(LeastMidship(section => section.DeckModulus));
        BottomFactor = loads.StressFactor(LeastMidship(section => section.KeelModulus));
    }

    public GirderLoads Loads => loads;

    public IReadOnlyList<GirderSection> Sections { get; }

    /// <summary>The factor f for members above the neutral axis.</summary>
    public Term DeckFactor { get; }

    public Term BottomFactor { get; }

    public static bool Covers(ShipTerms ship) => ship.GirderHandover is null;

    public void Check(GirderSection section, Ledger ledger)
    {
        MemberFindings findings = ledger.For(section.Layout.Name, "hull girder");
        if (!Sections.Any(IsMidship))
        {
            ledger.Ship.Need(NoMidship, "hull/15.2.2", "hull/15.3");
            ledger.Ship.Need(NoMidship, ship.L0 < 90 ? [] : ["hull/15.2.4"]);
        }

        if (ship.GirderHandover is { } why)
        {
            findings.Leave("hull/15.2.1", Gap.NotImplemented(why));
            return;
        }

        if (!loads.HasMoments)
        {
            findings.Need("ship.still-water-moments", "hull/15.4.1.1");
        }

        ForMoments(section, findings);
        if (IsMidship(section))
        {
            LeastModulus(section, findings);
            LeastInertia(section, findings);
            Horizontal(section, findings);
        }
    }

    private static void RequireModulus(
        GirderSection section, MemberFindings findings, string clause, Func<Term, Term> required)
    {
        Term atDeck = required(section.DeckSteel.K);
        if (section.DeckModulus >= atDeck && section.Inertia.Value / (100 * section.PrintedLever) < atDeck.Value)
        {
            findings.Refer(
                "hull/15.7.1.2",
                $"'{section.Layout.Name}' fails with the coaming's lever as printed, and needs the agreement of PRS");
        }

        string? printed =
            section.PrintedLever > 0
                ? $"As printed, 15.7.1.2 gives a lever of {Words.Figure(section.PrintedLever)} m."
                : null;
        findings.Require(clause, Quantity.DeckModulus, section.DeckModulus.Noting(printed).AtLeast(atDeck, Unit.Cm3));
        findings.Require(
            clause, Quantity.KeelModulus, section.KeelModulus.AtLeast(required(section.KeelSteel.K), Unit.Cm3));
    }

    private bool IsMidship(GirderSection section) => ship.Particulars.AboutAmidships(0.2).Contains(section.Layout.X);

    private Term LeastMidship(Func<GirderSection, Term> modulus) =>
        Sections.Where(section => IsMidship(section) && section.IsWhole).Select(modulus).OrderBy(w => w.Value)
            .DefaultIfEmpty(Term.Missing(NoMidship + ", with a bottom and a strength deck")).First();

    [Clause("hull/15.2.1")]
    private void ForMoments(GirderSection section, MemberFindings findings)
    {
        Term x = ship.X(section.Layout.X);
        foreach (Bending bending in Enum.GetValues<Bending>())
        {
            var (still, wave) = (loads.StillWater(bending, x), loads.Wave(bending, x));
            RequireModulus(section, findings, "hull/15.2.1", k =>
                ModulusFormulas.ForMoments(still, wave, ModulusFormulas.PermissibleStress(x, ship.L0, k)));
        }
    }

    [Clause("hull/15.2.2", "15.2.1 is enough for Class C and Class D")]
    private void LeastModulus(GirderSection section, MemberFindings findings)
    {
        if (ship.Area is not (ServiceArea.ClassC or ServiceArea.ClassD))
        {
            Term cwo = ModulusFormulas.LeastCoefficient(ship.L0, motions.Cw, ship.Area);
            RequireModulus(section, findings, "hull/15.2.2", k =>
                ModulusFormulas.Least(cwo, k, ship.L0, ship.B, ship.Delta));
        }
    }

    [Clause("hull/15.3")]
    private void LeastInertia(GirderSection section, MemberFindings findings) =>
        findings.Require(
            "hull/15.3",
            "moment of inertia",
            section.Inertia.AtLeast(ModulusFormulas.LeastInertia(motions.Cw, ship.L0, ship.B, ship.Delta), Unit.Cm4));

    [Clause("hull/15.2.4", "the rule length is under 90 m")]
    [Clause("hull/15.5.3", "the ship is under 90 m, or its section has the modulus of 15.2.4")]
    private void Horizontal(GirderSection section, MemberFindings findings)
    {
        if (ship.L0 < 90 || !section.IsWhole)
        {
            return;
        }

        double side = section
            .Layout.Panels.SelectMany(panel => panel.Line.Points)
            .Max(point => Math.Abs(point.Y - section.Properties.Centroid.Y));
        Term lateral = ship.Trace.Derived(
            section.Properties.LateralInertia / side * 1e6,
            "Wh",
            Unit.Cm3,
            "hull section modulus about the vertical axis");
        Term k = section.Layout.Sides.SelectMany(panel => panel.Strakes).Select(strake => ship.MaterialOf(strake.Steel))
            .Append(section.DeckSteel).MinBy(material => material.Steel.YieldStress)!.K;
        Comparison modulus = lateral.AtLeast(
            ModulusFormulas.LeastHorizontal(k, ship.L0, ship.T, ship.B, ship.Delta), Unit.Cm3);

        // The way round by combined stress is closed to ships with large deck openings, which Burta takes to be any with a hatch.
        if (modulus.IsMet || section.Layout.WithRole(PanelRole.Opening).Any())
        {
            findings.Require("hull/15.2.4", "section modulus about the vertical axis", modulus);
            return;
        }

        Term x = ship.X(section.Layout.X);
        Term horizontal = 1000 * MomentFormulas.HorizontalWave(ship.L0, ship.T, ship.B, ship.Delta, x) / lateral;
        foreach (Bending bending in Enum.GetValues<Bending>())
        {
            foreach (Term vertical in new[] { section.DeckModulus, section.KeelModulus })
            {
                Term stress = ModulusFormulas.CombinedStress(
                    1000 * loads.StillWater(bending, x) / vertical, 1000 * loads.Wave(bending, x) / vertical, horizontal);
                findings.Require("hull/15.2.4", "combined stress", stress.AtMost(195 * k, Unit.MPa));
            }
        }
    }
}
