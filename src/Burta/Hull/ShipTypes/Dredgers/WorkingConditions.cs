using Burta.Findings;
using Burta.Hull.HullGirder;
using Burta.Ships;
using Burta.Ships.Conditions;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.Dredgers;

/// <summary>The hull girder of a dredger or hopper barge on passage, at work and while discharging (24.2.2).</summary>
[Clause(Id)]
internal static class WorkingConditions
{
    public const string Id = "hull/24.2.2";

    public static void Check(HullCheck hull)
    {
        var (layout, all) = (hull.Ship.Layout, hull.Ledger.Ship);
        Dredger? dredger = layout.Ship.Dredger;
        Space[] hoppers = [.. Hoppers.Of(layout.Ship)];
        bool discharges = hoppers.Length > 0 || dredger?.Spoil is not { IsStated: true, Value: null };
        foreach (var (key, names) in new[]
        {
            ("dredger.transit", dredger?.Transit),
            ("dredger.dredging", dredger?.Dredging),
            ("dredger.discharge", discharges ? dredger?.Discharge : dredger?.Discharge ?? []),
        })
        {
            all.Need(key, names is null ? [Id] : []);
            FloatedCondition[] named = [.. layout.Conditions.Where(one => names?.Contains(one.Condition.Name) == true)];
            bool isEmpty = named.Length > 0 && hoppers.Length > 0
                && named.All(one => one.Afloat is not null && hoppers.All(hopper => one.MassIn(hopper) == 0));
            all.Need($"{key} (a condition with spoil in a hopper)", isEmpty ? [Id] : []);
            foreach (string name in names ?? [])
            {
                Again(hull.Ledger.For($"loading/{name}"));
            }
        }

        // The sections' own modulus and shear area, and whatever chapter 15 lacks to judge the conditions.
        hull.Sections.ForEach(section => Again(hull.Ledger.For(section.Layout.Name)));
        Again(all);
        FloatedCondition[] transit = [.. layout.Conditions.Where(one => dredger?.Transit?.Contains(one.Condition.Name) == true)];
        all.Need("dredger.transit (a condition at sea)", transit.Length > 0 && !transit.Any(one => one.IsAtSea) ? [Id] : []);
        foreach (Space hopper in hoppers.Where(hopper => layout.Conditions.All(one => one.Afloat is not null)
            && layout.Conditions.Max(one => (double?)one.MassIn(hopper)) < 0.99 * 1.2 * layout.Volume(hopper)))
        {
            all.Refer(Id, $"no loading condition fills '{hopper.Name}' with spoil of 1.2 t/m3; show that it cannot take more");
        }
    }

    private static void Again(MemberFindings findings) => findings.Repeat(
        findings, Id, clause => clause is "hull/15.2.1" or ShearStrength.Single or ShearStrength.Paired);
}
