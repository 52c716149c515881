using Burta.Ships;

namespace Burta.Hull.ShipTypes.OccasionalBulk;

/// <summary>Chapter 27: dry cargo ships that carry bulk cargo at times.</summary>
internal sealed class OccasionalBulkRules : Addendum
{
    public override string[] Headings => ["hull/27"];

    public override string Ships => "dry cargo ships that carry bulk cargo at times";

    public override bool AppliesTo(Ship ship) => ship.Particulars.Has(Notation.OccasionalBulk);
}
