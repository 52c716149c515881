using Burta.Findings;
using Burta.Ships;

namespace Burta.Hull.ShipTypes.Strengthening;

/// <summary>Chapter 26: strengthening for ice, for grabs and for lying aground.</summary>
internal sealed class StrengtheningRules : Addendum
{
    private const string Ice = "hull/26.1.1.1";

    public override string[] Headings => ["hull/26"];

    public override string Ships => "ships with a class mark for ice or special strengthening";

    public override bool AppliesTo(Ship ship) =>
        ship.Particulars.IceClass is not null || ship.Particulars.Has(Notation.Cg) || ship.Particulars.Has(Notation.LiesAground);

    public override string? Excludes(Ship ship, string clause) =>
        clause == Ice && ship.Particulars.IceClass is null ? "the ship has no ice class"
        : Clauses.IsUnder(clause, "hull/26.2") && !ship.Particulars.Has(Notation.Cg) ? "the ship is not discharged by grabs"
        : Clauses.IsUnder(clause, "hull/26.3") && !ship.Particulars.Has(Notation.LiesAground) ? "the ship does not lie aground"
        : null;

    // Chapter 20 names the mark for grabs. This Part names none for lying aground, so that is checked without one.
    public override IEnumerable<ClassMark> Marks(Ship ship) => ship.Particulars.Has(Notation.Cg) ? [new("CG", "hull/26.2")] : [];

    public override IEnumerable<Handover> Handovers(Ship ship) =>
        ship.Particulars.IceClass is null ? [] : [new(Ice, "the strengthening for ice, to Publication 122/P")];

    public override void CheckSections(HullCheck hull)
    {
        if (hull.Ship.Particulars.Has(Notation.Cg))
        {
            hull.Sections.ForEach(Grabs.Check);
        }

        if (hull.Ship.Particulars.Has(Notation.LiesAground))
        {
            hull.Sections.ForEach(LyingAground.Check);
        }
    }

    public override void CheckShip(HullCheck hull)
    {
        if (hull.Ship.Particulars.Has(Notation.Cg))
        {
            Grabs.Check(hull);
        }

        if (hull.Ship.Particulars.Has(Notation.LiesAground)
            && !hull.Sections.Exists(section => section.Layout.WithRole(PanelRole.Bottom).Any()))
        {
            hull.Ledger.Ship.Need("a section with its bottom", Register.Of(typeof(LyingAground)));
        }
    }
}
