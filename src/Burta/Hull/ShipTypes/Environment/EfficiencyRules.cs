using Burta.Ships;

namespace Burta.Hull.ShipTypes.Environment;

/// <summary>Chapter 28: energy efficiency, which is for review.</summary>
internal sealed class EfficiencyRules : Addendum
{
    public override string[] Headings => ["hull/28"];

    public override string Ships => "ships of 400 gross tonnage or more";

    public override bool AppliesTo(Ship ship) => true;
}
