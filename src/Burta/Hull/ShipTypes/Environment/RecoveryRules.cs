using Burta.Ships;

namespace Burta.Hull.ShipTypes.Environment;

/// <summary>Chapter 29: oil and chemical recovery vessels, which is for review.</summary>
internal sealed class RecoveryRules : Addendum
{
    public override string[] Headings => ["hull/29"];

    public override string Ships => "oil and chemical recovery vessels";

    public override bool AppliesTo(Ship ship) =>
        ship.Particulars.Has(Notation.OilRecovery) || ship.Particulars.Has(Notation.ChemicalRecovery);
}
