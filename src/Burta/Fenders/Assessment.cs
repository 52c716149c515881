using Burta.Fenders.Contact;
using Burta.Fenders.Energy;
using Burta.Fenders.Layout;
using Burta.Fenders.Parts;
using Burta.Fenders.Selection;
using Burta.Findings;
using Burta.Ships;

namespace Burta.Fenders;

/// <summary>One model of fender through every check of a berth.</summary>
[Clause(Reaction, "there is no structure between two ships")]
[Clause("fender/efficiency", Performance.Unsettled)]
internal sealed class Assessment
{
    public const string Reaction = "fender/maximum-reaction";

    public Assessment(Fleet fleet, Rating rating, string prefix = "")
    {
        Ledger = new Ledger(prefix);
        Fender = new Fender(fleet.Berth, rating);
        Cases = [.. fleet.Berthings(Fender.Stroke, Problems).Select(berthing => new Performance(Fender, berthing, Problems))];
        Stiffest = Cases.MaxBy(one => one.Greatest.IsKnown ? one.Greatest.Value : double.PositiveInfinity)!;
        Softest = Cases.MinBy(one => one.Least.Value)!;
        Governing = Cases.MaxBy(
            one => one.Capacity.IsKnown ? (one.Berthing.DesignEnergy / one.Capacity).Value : double.PositiveInfinity)!;
    }

    public Fender Fender { get; }

    public IReadOnlyList<Performance> Cases { get; }

    public Performance Stiffest { get; }

    public Performance Softest { get; }

    /// <summary>The berthing that uses most of the capacity.</summary>
    public Performance Governing { get; }

    /// <summary>The values that lie outside the tables for this model.</summary>
    public List<Problem> Problems { get; } = [];

    public Ledger Ledger { get; }

    /// <summary>The members of ships' hulls among those of the ledger.</summary>
    public HashSet<MemberFindings> HullMembers { get; } = [];

    public Term Efficiency => PerformanceFormulas.Efficiency(Softest.Least, Stiffest.Greatest);

    public Finding? WorstFailure => Ledger.Findings.Where(finding => finding.Verdict == Verdict.Fail)
        .OrderByDescending(finding => finding.Clause is "fender/required-energy" or "fender/sts-energy")
        .ThenByDescending(finding => finding.Utilisation).FirstOrDefault();

    private FenderSystem System => Fender.System;

    /// <summary>Energy and hull pressure: all that a ship's data sheet needs.</summary>
    public Assessment CheckBerthings()
    {
        foreach (Performance one in Cases)
        {
            one.Check(Ledger.For(one.Berthing.Id));
        }

        MemberFindings OfHull(string id, string size)
        {
            HullMembers.Add(Ledger.For(id, size));
            return Ledger.For(id);
        }

        Ledger.For("fender", Fender.Rating.Name);
        foreach (var (one, hull) in Cases.SelectMany(one => one.Berthing.Hulls.Select(hull => (one, hull))))
        {
            HullPressure.Check(one, hull, Ledger.For(one.Berthing.Id), OfHull);
        }

        return this;
    }

    /// <summary>The structure, the layout and the parts that depend on the model.</summary>
    public Assessment CheckBerth()
    {
        Berth berth = Fender.Berth;
        MemberFindings fender = Ledger.For("fender");
        Installation.Check(Fender, fender);
        if (berth.IsAtSea)
        {
            return this;
        }

        foreach (Performance one in Cases)
        {
            Clearances.Check(one, Ledger.For(one.Berthing.Id));
            one.Pile?.Check(one.Reaction.Named("RF", Unit.KN, $"reaction in {one.Berthing.Id}"), Ledger.For("berth/pile"));
        }

        fender.Need("berth.pile", berth.Pile is null && Fender.Rating.Type == FenderType.Donut ? ["fender/pile"] : []);

        // A pile is the structure, and its stress the limit.
        if (berth.Pile is null || berth.AllowableReaction is not null)
        {
            Term limit = Trace.On.Given(berth.AllowableReaction, "RA", Unit.KN, "allowable reaction", "berth.allowable-reaction");
            fender.Require(
                Reaction, "reaction", Stiffest.Greatest.AtMost(limit, Unit.KN) with { Advice = "use a taller, softer fender" });
        }

        Panel(fender);
        return this;
    }

    /// <summary>What is reported of the chosen model, and the checks that cannot change the choice.</summary>
    public void Complete(bool withParts)
    {
        MemberFindings fender = Ledger.For("fender");
        Performance slowest = Cases.MinBy(one => one.HighestVelocity().Value)!;
        fender.Show(Softest.Least, Stiffest.Greatest, Efficiency, slowest.HighestVelocity());
        foreach (Performance one in Cases)
        {
            Ledger.For(one.Berthing.Id).Show(
            [
                one.Berthing.NormalEnergy,
                one.Berthing.DesignEnergy,
                one.Capacity,
                one.Deflection,
                one.Reaction,
                one.HighestVelocity(),
                .. one.Pile?.Figures(one.Reaction) ?? [],
                .. one.Line?.Figures(one) ?? [],
            ]);
        }

        if (!withParts)
        {
            return;
        }

        fender.Need(System.Key("galvanising"), System.Galvanising.IsStated ? [] : [Galvanising.Id]);
        foreach (Coating coating in System.Galvanising.Value ?? [])
        {
            Galvanising.Check(
                coating, System.Key($"galvanising.{coating.Name}"), Ledger.For($"fender/galvanising/{coating.Name}"));
        }

        if (Fender.Rating.IsRubber)
        {
            AcceptanceTest.Plan(Fender, fender);
            foreach (CompressionTest test in System.Tests)
            {
                AcceptanceTest.Check(Fender, test, Ledger.For($"fender/tests/{test.Name}"));
            }
        }
    }

    private void Panel(MemberFindings fender)
    {
        if (Fender.Panel is not { } panel)
        {
            string[] clauses =
                [PanelStrength.Bending, PanelStrength.Plates, PanelStrength.PadLayout, HullPressure.Distribution, Chains.Load];
            fender.Need(System.Key("panel"), Fender.LacksPanel ? clauses : []);
            return;
        }

        bool meetsBelting = Fender.Berth.Vessels.Any(vessel => vessel.Belting is not null);
        string size = $"{Words.Figure(panel.Width)} x {Words.Figure(panel.Height)} m";
        PanelStrength.Check(Fender, panel, Stiffest.Greatest, meetsBelting, Ledger.For("fender/panel", size));
        fender.Need(System.Key("panel.pads"), panel.Pads.IsStated ? [] : [PanelStrength.PadLayout]);
        if (panel.Pads.Value is { } pads)
        {
            PanelStrength.Check(Fender, pads, Ledger.For("fender/pads", $"{Words.Figure(pads.Thickness)} mm"));
        }

        fender.Need(System.Key("chains"), System.Chains.IsStated ? [] : [Chains.Load]);
        foreach (Chain chain in System.Chains.Value ?? [])
        {
            Chains.Check(
                chain, Stiffest, Ledger.For($"fender/chains/{chain.Name}", $"{chain.Count} x {Words.Figure(chain.Length)} m"));
        }
    }
}
