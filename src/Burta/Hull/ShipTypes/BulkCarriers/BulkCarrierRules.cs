using Burta.Findings;
using Burta.Hull.Loads;
using Burta.Hull.Materials;
using Burta.Hull.Plating;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.BulkCarriers;

/// <summary>Chapter 20: bulk carriers.</summary>
[Clause("hull/20.1.1.4")]
internal sealed class BulkCarrierRules : Addendum, IAmendsCorrosion, IAmendsBottomStress, IAmendsBulkDensity
{
    public override string[] Headings => ["hull/20"];

    public override string Ships => "bulk carriers";

    public override bool AppliesTo(Ship ship) => ship.Particulars.Type == ShipType.BulkCarrier;

    public override string? Excludes(Ship ship, string clause) => BulkScope.Excludes(ship, clause);

    public override IEnumerable<ClassMark> Marks(Ship ship)
    {
        string name = ship.BulkCarrier.Kind switch
        {
            BulkCarrierKind.Ore => "ORE CARRIER",
            BulkCarrierKind.OreOil => "CRUDE OIL TANKER/ORE CARRIER",
            BulkCarrierKind.OreBulkOil => "CRUDE OIL TANKER/ORE CARRIER/BULK CARRIER",
            _ => "BULK CARRIER",
        };
        string[] marks = [name, .. ship.Particulars.Has(Notation.HcAlt) ? ["HC/ALT"] : (string[])[],
            .. ship.Particulars.Has(Notation.HcE) ? ["HC/E"] : (string[])[]];

        // A ship that the chapter leaves out has met none of it.
        return BulkScope.Applies(ship, "hull/20.1.3.1")
            ? marks.Select(mark => new ClassMark(mark, "hull/20", "hull/16.4.3"))
            : [];
    }

    public override IEnumerable<Handover> Handovers(Ship ship)
    {
        if (BulkScope.Applies(ship, "hull/20.1.1.4"))
        {
            yield return new(
                "hull/20.1.1.4",
                "an ordinary bulk carrier from 90 m follows the Common Structural Rules in place of 20.1.4 to 20.12");
        }

        if (ship.BulkCarrier.Kind is BulkCarrierKind.OreOil or BulkCarrierKind.OreBulkOil)
        {
            yield return new("hull/20.1.2.4", "a combination carrier must meet chapter 21 too; check it again as a tanker");
        }
    }

    public override void CheckSections(HullCheck hull)
    {
        if (!BulkScope.Applies(hull.Ship.Ship, "hull/20.2"))
        {
            return;
        }

        var bulk = new BulkShip(hull);
        foreach (var (section, hold) in bulk.CheckedSections)
        {
            HoldPlating.Check(bulk, section, hold);
            HoldFrames.Check(bulk, section, hold);
            DoubleSides.Check(section, bulk.Given.Passage, BulkCarrier.Key("double-side-passage"));
            if (bulk.Floods("hull/20.8"))
            {
                new FloodedBottom(bulk, section, hold, BottomBook.NewShips).Check();
            }
        }

        if (bulk.Floods("hull/20.6"))
        {
            hull.Sections.ForEach(section => FloodedGirder.Check(bulk, section));
        }
    }

    public override void CheckShip(HullCheck hull)
    {
        var bulk = new BulkShip(hull);
        HoldDensity.Check(bulk);
        if (!bulk.Applies("hull/20.2"))
        {
            return;
        }

        Unshown(bulk);
        HoldPlating.Stools(bulk);
        Forecastle.Check(bulk);
        DesignConditions.Check(bulk);
        if (bulk.Floods("hull/20.6"))
        {
            FloodedGirder.CheckShip(bulk);
        }

        if (bulk.Floods("hull/20.7"))
        {
            FloodedBulkheads.Check(bulk);
        }
    }

    public Term OfPlating(ShipTerms ship, PanelLayout panel, Stretch stretch, double girth, Term basic) =>
        HoldPlating.Corrosion(ship, panel, stretch, girth, basic);

    public Term? OfStowedHold(ShipTerms ship, Space hold) => HoldDensity.Derived(ship, hold);

    public Term? OfTransverseBottom(ShipTerms ship, BottomPlating plating, Term k, Term f) =>
        BulkScope.Applies(ship.Ship, "hull/20.2.4")
            ? BulkFormulas.BottomStress(plating == BottomPlating.Bottom ? HeavyBottom.OuterBottom : HeavyBottom.InnerBottom, k, f)
            : (Term?)null;

    // Without these, the clauses would seem not to apply.
    private static void Unshown(BulkShip bulk)
    {
        string[] sections =
            ["hull/20.2", "hull/20.4", "hull/20.5", "hull/20.6", "hull/20.7", "hull/20.8", "hull/20.11", "hull/20.12"];
        string[] clauses = [.. sections.SelectMany(BulkScope.Under).Append("hull/20.1.6.1").Where(bulk.Applies)];
        foreach (string key in bulk.Unshown)
        {
            bulk.Findings.Need(key, clauses);
        }
    }
}
