using Burta.Findings;
using Burta.Hull.Loads;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.SupplyVessels;

/// <summary>Section 23.3: offshore supply vessels.</summary>
internal sealed class SupplyRules : Addendum, IAmendsDeckCargo
{
    public override string[] Headings => ["hull/23.3"];

    public override string Ships => "supply vessels";

    public static SupplyVessel Of(ShipTerms ship) => ship.Ship.SupplyVessel ?? new();

    /// <summary>The formulas of 23.3 have no material factor, so they would pass an alloy as if it were steel.</summary>
    public static void ReferAlloy(MemberFindings findings, string clause, Material material)
    {
        if (material.Metal == Metal.Aluminium)
        {
            findings.Refer(clause, $"its formula is for steel, so PRS considers '{findings.Id}', which is of aluminium");
        }
    }

    public override bool AppliesTo(Ship ship) => ship.Particulars.Type == ShipType.Supply;

    public override string? Excludes(Ship ship, string clause) =>
        Clauses.IsUnder(clause, "hull/23.3.5") && ship.SupplyVessel?.HazardousTanks is { IsStated: true, Value: null }
            ? "the ship carries no hazardous liquids"
            : null;

    public override IEnumerable<ClassMark> Marks(Ship ship) => [new("SUPPLY VESSEL", Headings)];

    public Term OnOpenDeck(Term load, Site site) => SupplyFormulas.CargoDeck(load, site.Acceleration, SeaLoads.OnDeck(site));

    public override void CheckSections(HullCheck hull)
    {
        foreach (SectionMembers section in hull.Sections)
        {
            SupplySides.Check(section);
            SupplyDeck.Check(section);
            SupplyHouses.Check(section);
        }
    }

    public override void CheckShip(HullCheck hull)
    {
        SupplySides.Check(hull);
        SupplyDeck.Check(hull);
        SupplyHouses.Check(hull);
        HazardousTanks.Check(hull);
    }
}
