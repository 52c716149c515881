using Burta.Findings;
using Burta.Hull.HullGirder;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>
/// The hull girder with one hold flooded (20.6). A section answers for the part of its hold that lies nearest it.
/// </summary>
[Clause("hull/20.6.1", Unbreached)]
[Clause("hull/20.6.2", "no loading condition is flooded by Burta itself")]
[Clause(Stress, Unbreached)]
[Clause(Limits, Unbreached)]
internal sealed class FloodedGirder(BulkShip bulk, SectionMembers section)
{
    public const string Unbreached = "the inner side lies beyond the reach of a breach";

    private const string Stress = "hull/20.6.3";
    private const string Limits = "hull/20.6.4";
    private const string Table = $"{BulkCarrier.Id}.flooded-loads";

    private readonly GirderSection girder = section.Section.Girder;
    private readonly MemberFindings findings = section.Ledger.For(section.Layout.Name);

    public static void Check(BulkShip bulk, SectionMembers section)
    {
        var checks = new FloodedGirder(bulk, section);
        Trace trace = bulk.Trace;
        foreach (FloodedStation at in FloodedConditions.Of(bulk).Stations.Where(at => checks.AnswersFor(at.X)))
        {
            Term Moment(FloodedPeak peak) => trace
                .Derived(peak.Value, "Msf", Unit.KNm, $"moment in {peak.Condition} with {peak.Hold} flooded")
                    .Citing("hull/20.6.2");
            Term Shear(FloodedPeak peak) => trace
                .Derived(peak.Value, "Qsf", Unit.KN, $"shear force in {peak.Condition} with {peak.Hold} flooded")
                    .Citing("hull/20.6.2");
            checks.At(at.X, Moment(at.Hogging), Moment(at.Sagging), Shear(at.Upward), Shear(at.Downward));
        }

        if (bulk.Given.FloodedLoads is not { } rows)
        {
            return;
        }

        foreach (double x in FloodedConditions.Places(bulk).Concat(rows.Select(row => row.X)).Where(checks.AnswersFor))
        {
            Term Between(Func<FloodedLoads, double> value, string symbol, Unit unit, string meaning) => trace.Given(
                Interpolate(x, [.. rows.Select(row => (row.X, (Term)value(row)))]).Value, symbol, unit, meaning)
                .Lacking(
                    new Extent(rows[0].X, rows[^1].X).Contains(x) ? null : Gap.Key($"{Table} (over every hold and section)"));
            Term shear = Between(row => row.Shear, "Qsf", Unit.KN, "shear force with a hold flooded");
            checks.At(
                x,
                Between(row => row.Hogging, "Msf", Unit.KNm, "moment with a hold flooded"),
                Between(row => row.Sagging, "Msf", Unit.KNm, "moment with a hold flooded"),
                shear,
                shear);
        }
    }

    public static void CheckShip(BulkShip bulk)
    {
        var (findings, file, flooded) = (bulk.Findings, bulk.Given, FloodedConditions.Of(bulk));
        string[] clauses = ["hull/20.6.1", Stress, Limits];
        findings.Require(
            "hull/20.6.1",
            "it floats with any hold flooded",
            Comparison.That(
                flooded.Sunk is null,
                $"no waterline carries '{flooded.Sunk?.Condition}' with '{flooded.Sunk?.Hold}' flooded; "
                + "check that the offsets reach the deck"));
        bool isOpen = file.Kind == BulkCarrierKind.SelfUnloading && file.IsUnloaderWatertight != true;
        if (isOpen && file.IsUnloaderWatertight is null)
        {
            findings.Need(BulkCarrier.Key("watertight-unloader"), clauses);
        }
        else if (file.FloodedLoads is null && (isOpen || flooded.IsPartial))
        {
            findings.Need(Table, clauses);
        }

        foreach (Gap gap in file.FloodedLoads is null ? bulk.Plans.Gaps : [])
        {
            Array.ForEach(clauses, clause => findings.Leave(clause, gap));
        }

        if (bulk.Ship.Ship.Edition == Edition.July2024)
        {
            Term utilisation = bulk.Trace.Given(
                file.FloodedBuckling,
                "eta",
                Unit.None,
                "utilisation by the Common Structural Rules",
                BulkCarrier.Key("flooded-buckling-utilisation"));
            findings.Require(Limits, "buckling utilisation", utilisation.AtMost(1, Unit.None));
        }
    }

    private bool AnswersFor(double x) => Math.Abs(x - section.Layout.X) < 1e-6 || bulk.Holds.Any(hold =>
        hold.Extent.Contains(x) && hold.Extent.Contains(section.Layout.X) && !bulk.Ship.Layout.Sections.Any(
            other => hold.Extent.Contains(other.X) && Math.Abs(other.X - x) < Math.Abs(section.Layout.X - x) - 1e-6));

    private void At(double place, Term hogging, Term sagging, Term upward, Term downward)
    {
        Term x = bulk.Ship.X(place);
        GirderLoads loads = section.Section.Loads;
        if (!findings.Knows(girder.Inertia, Stress, Limits))
        {
            return;
        }

        foreach (var (bending, still) in new[] { (Bending.Hogging, hogging), (Bending.Sagging, sagging) })
        {
            Term wave = Abs(loads.Wave(bending, x)).Citing("hull/20.6.1");
            Comparison Stressed(Term modulus, Material steel) => BulkFormulas.FloodedStress(still, wave, modulus)
                .AtMost(ModulusFormulas.PermissibleStress(x, bulk.Ship.L0, steel.K).Citing(Limits), Unit.MPa)
                .Mended("strengthen the hull girder");
            findings.Require(Stress, "flooded stress at deck", Stressed(girder.DeckModulus, girder.DeckSteel));
            findings.Require(Stress, "flooded stress at keel", Stressed(girder.KeelModulus, girder.KeelSteel));
            if (girder.Capacity.Buckling(bending) is { } buckling)
            {
                Term moment = (still + 0.8 * wave).Named("M", Unit.KNm, "with 80 % of the wave");
                findings.Require(Limits, "flooded moment against buckling", moment
                    .AtMost(buckling, Unit.KNm, "moment at which the first member buckles")
                    .Mended("use a thicker plate, or closer stiffeners"));
            }
        }

        Term capacity = girder.Capacity.Shear ?? Term.Missing(section.Layout.Section.Key("panels") + " (a side)");
        foreach (var (sign, still) in new[] { (1, upward), (-1, downward) })
        {
            findings.Require(Stress, "flooded shear force", (still + BulkFormulas.FloodedWaveShear(Abs(loads.WaveShear(sign, x))))
                .Named("Q", Unit.KN, "with 80 % of the wave")
                .AtMost(capacity, Unit.KN, "shear force at which the first strake yields or buckles").Mended("thicken the side"));
        }
    }
}
