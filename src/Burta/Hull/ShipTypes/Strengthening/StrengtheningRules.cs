using Burta.Ships;

namespace Burta.Hull.ShipTypes.Strengthening;

/// <summary>Chapter 26: strengthening for ice, for grabs and for lying aground.</summary>
internal sealed class StrengtheningRules : Addendum
{
    public override string[] Headings => ["hull/26"];

    public override string Ships => "ships with a class mark for ice or special strengthening";

    public override bool AppliesTo(Ship ship) =>
        ship.Particulars.IceClass is not null || ship.Particulars.Has(Notation.Cg) || ship.Particulars.Has(Notation.LiesAground);
}
