using Burta.Findings;
using Burta.Hull.Bulkheads;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>
/// Enters the criteria of a corrugation in the ledger, as built or as gauged (20.7.4, 20.7.6, and their twins).
/// </summary>
internal sealed class CorrugationChecks(BulkShip bulk, CorrugatedWall wall, CorrugationBook book, WallLoads loads)
{
    private static readonly GaugedPart[] Plates = [GaugedPart.Flange, GaugedPart.Web];

    private readonly Gauging[] readings =
    [
        .. (bulk.Ship.Ship.InService?.Gaugings ?? []).Where(one => one.Part is GaugedPart.Shedder or GaugedPart.Gusset
            ? one.Member == wall.Bulkhead.Name
            : one.Part is not null && wall.Strakes.Any(strake => strake.Findings.Id == one.Member)),
    ];

    private Trace Trace => bulk.Trace;

    private string Renewal => $"{book.Section}.6";

    public bool IsGauged => readings.Length > 0;

    public Corrugation AsBuilt()
    {
        var corrugation =
            new Corrugation(bulk, wall, book, loads, (strake, part) => bulk.Ship.Thickness(wall.Thickness(strake, part)));
        Term loss = Trace.Derived(3.5, "tk", Unit.Mm, "corrosion addition of a corrugation").Citing(Renewal);
        Strength(corrugation, loss, wall.Members.Part("corrugations"), (strake, _) => strake.Findings);
        foreach (var (strake, part) in wall.Strakes.SelectMany(strake => Plates.Select(part => (strake, part))))
        {
            Judge(strake.Findings, Renewal, Quantity.Thickness, corrugation.Thickness(strake, part).AtLeast(
                CorrugationFormulas.Gross(NetRequired(corrugation, strake, part)), Unit.Mm));
        }

        return corrugation;
    }

    /// <summary>Each corrugation that the readings tell apart. A plate without one is taken as built, and cannot pass.</summary>
    public List<Corrugation> AsGauged()
    {
        List<Corrugation> all = [];
        foreach (string name in readings.Select(one => one.Corrugation).DefaultIfEmpty("").Distinct())
        {
            string Member(BulkheadPlate strake, GaugedPart part) =>
                Plates.Contains(part) ? strake.Findings.Id : wall.Bulkhead.Name;
            double? Reading(BulkheadPlate strake, GaugedPart part) => readings
                .Where(one => one.Corrugation == name && one.Part == part && one.Member == Member(strake, part))
                    .Min(one => (double?)one.Thickness);
            Term Thickness(BulkheadPlate strake, GaugedPart part) => Reading(strake, part) is { } t
                ? bulk.Ship.Thickness(t, "thickness as gauged")
                : bulk.Ship.Thickness(wall.Thickness(strake, part)).Lacking(Gap.Key(
                    IsGauged ? $"in-service.gaugings (a row for '{Member(strake, part)}', '{part.Word()}', '{name}')"
                        : "in-service.gaugings"));

            var corrugation = new Corrugation(bulk, wall, book, loads, Thickness);
            string id = name.Length == 0 ? $"{wall.Bulkhead.Name}/gauged" : $"{wall.Bulkhead.Name}/gauged-{name}";
            MemberFindings Of(BulkheadPlate strake, GaugedPart part) => bulk.Hull.Ledger.For(
                $"{id}{(Plates.Contains(part) ? strake.Findings.Id[wall.Bulkhead.Name.Length..] : "")}/{part.Word()}",
                corrugation.Thickness(strake, part).Size());
            Term loss = Trace.Derived(0.5, "tk", Unit.Mm, "margin that must be left").Citing(Renewal);
            MemberFindings whole = bulk.Hull.Ledger.For(id);
            Strength(corrugation, loss, whole, Of);
            foreach (var (strake, part) in wall.Strakes.SelectMany(strake => Plates.Select(part => (strake, part))))
            {
                GaugedMember member = Outcome(corrugation, strake, part, Of(strake, part));
                bulk.Hull.Exhibits.AddRange(Reading(strake, part) is null ? [] : [member with { Corrugation = name }]);
            }

            // The Rules set these no limit of their own; they count in the bending of the whole.
            foreach (GaugedPart part in Enum.GetValues<GaugedPart>().Except(Plates))
            {
                BulkheadPlate foot = wall.Strakes[0];
                if (Reading(foot, part) is { } t && double.IsFinite(wall.Thickness(foot, part)))
                {
                    GaugedOutcome outcome = whole.Verdict == Verdict.Pass && t >= 0.75 * wall.Thickness(foot, part)
                        ? GaugedOutcome.Sound
                        : GaugedOutcome.Open;
                    bulk.Hull.Exhibits.Add(
                        new GaugedMember(
                            $"{id}/{part.Word()}",
                            wall.Bulkhead.Name,
                            $"{book.Section}.4.2",
                            wall.Thickness(foot, part),
                            t,
                            outcome)
                        { Part = part, Corrugation = name });
                }
            }

            all.Add(corrugation);
        }

        return all;
    }

    /// <summary>The least that meets every criterion, where all the plates waste alike.</summary>
    public Term NetRequired(Corrugation corrugation, BulkheadPlate strake, GaugedPart part)
    {
        var (local, bending) = (corrugation.LocalMargin(strake, part), corrugation.BendingMargin(strake, part));
        Term basis = corrugation.Local(strake, part, 0).Required
            + (double.IsFinite(bending) ? corrugation.Bending(0).Actual : 0)
            + (part == GaugedPart.Web ? corrugation.ShearYield(strake, 0).Actual : 0);
        Term spare = Trace.Derived(
            basis.IsKnown ? Math.Min(local, bending) : double.NaN,
            "dt",
            Unit.Mm,
            bending < local ? "wastage at which bending is just met" : "wastage at which pressure and shear are just met");
        return (corrugation.Thickness(strake, part) - spare).LackingAs(basis).Named("tnet", Unit.Mm, "required net thickness");
    }

    private void Strength(
        Corrugation corrugation, Term loss, MemberFindings whole, Func<BulkheadPlate, GaugedPart, MemberFindings> of)
    {
        Judge(whole, $"{book.Section}.4.2", "bending when flooded", corrugation.Bending(loss));
        foreach (BulkheadPlate strake in wall.Strakes)
        {
            MemberFindings web = of(strake, GaugedPart.Web), flange = of(strake, GaugedPart.Flange);
            string local = $"{book.Section}.4.7";
            Comparison Local(GaugedPart part) => corrugation.Local(strake, part, loss);
            Judge(flange, local, "net thickness of the flange", Local(GaugedPart.Flange).Mended("thicken the flanges"));
            Judge(web, local, "net thickness of the web", Local(GaugedPart.Web).Mended("thicken the webs"));
            if (corrugation.IsAtEnd(strake))
            {
                web.Require($"{book.Section}.4.5", "shear stress when flooded", corrugation.ShearYield(strake, loss));
                web.Require($"{book.Section}.4.6.2", "shear stress against buckling", corrugation.ShearBuckling(strake, loss));
            }

            if (book.IsForNewShips && corrugation.Upper.Contains(strake))
            {
                Judge(flange, "hull/20.7.4.1", "section modulus of the upper part", corrugation.UpperPart(strake, loss));
            }
        }
    }

    // Brackets and foot plates that the file is silent on might yet mend it.
    private void Judge(MemberFindings findings, string clause, string quantity, Comparison comparison)
    {
        if (wall.Unstated is { } key && !comparison.IsMet)
        {
            findings.Need(key, clause);
        }
        else
        {
            findings.Require(clause, quantity, comparison);
        }
    }

    private GaugedMember Outcome(Corrugation corrugation, BulkheadPlate strake, GaugedPart part, MemberFindings findings)
    {
        Term t = corrugation.Thickness(strake, part), net = NetRequired(corrugation, strake, part);
        Term action = book.Renewal(t, net);
        Term least = (net + 0.5).Named("t", Unit.Mm, "thickness under which it is renewed", Renewal).For(action);
        bool mayDouble = !book.IsForNewShips && corrugation.LocalMargin(strake, part) >= 0.5;
        GaugedOutcome outcome = action.Value switch
        {
            0 when wall.Unstated is not null => GaugedOutcome.Open,
            0 => mayDouble ? GaugedOutcome.Reinforce : GaugedOutcome.Renew,
            _ when net.HasGaps || !net.IsKnown => GaugedOutcome.Open,
            1 => GaugedOutcome.CoatOrGaugeYearly,
            _ => GaugedOutcome.Sound,
        };
        double renewed = Math.Ceiling(2 * book.Renewed(net).Value) / 2;
        Judge(findings, Renewal, "thickness as gauged", t.AtLeast(least, Unit.Mm).Mended(
            mayDouble ? $"reinforce it with strips to {Words.Figure(renewed)} mm, or renew it"
                : $"renew it, {Words.Figure(renewed)} mm thick"));
        if (outcome == GaugedOutcome.CoatOrGaugeYearly)
        {
            findings.Refer(Renewal, $"'{findings.Id}' must be coated, or gauged every year");
        }

        return new(findings.Id, strake.Findings.Id, Renewal, wall.Thickness(strake, part), t.Value, outcome)
        {
            Part = part,
            RenewalThickness = least.IsKnown ? least.Value : null,
            NewThickness = outcome is GaugedOutcome.Reinforce or GaugedOutcome.Renew ? book.Renewed(net).Value : null,
        };
    }
}
