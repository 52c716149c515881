using Burta.Findings;
using Burta.Hull.HullGirder;
using Burta.Ships;

namespace Burta.Hull.ShipTypes.Containers;

/// <summary>Chapter 18: ships that carry containers.</summary>
[Clause("hull/18.2.4", "no member is of a steel of 355 MPa or more")]
internal sealed class ContainerRules : Addendum, IAmendsGirder, IAmendsMaterial
{
    /// <summary>From these lengths, in m, a ship needs an analysis of its holds, and of its whole hull.</summary>
    public const double HoldAnalysis = 150, HullAnalysis = 290;

    private static readonly Table<ThickSteel> Factors = new(ContainerFormulas.MaterialFactor);

    public override string[] Headings => ["hull/18"];

    public override string Ships => "ships that carry containers";

    /// <summary>The chapter does not say which length it means, so the greater counts.</summary>
    public static double Length(Ship ship) => Math.Max(ship.Particulars.RuleLength, ship.Particulars.LoadLineLength ?? 0);

    public override bool AppliesTo(Ship ship) =>
        ship.Particulars.Type == ShipType.Container || ship.Particulars.Has(Notation.Acc) || ship.Containers is not null;

    public override string? Excludes(Ship ship, string clause) => clause switch
    {
        "hull/18.3.2" when ship.Particulars.RuleLength < 100 => "the rule length is under 100 m",
        "hull/18.4.2" or "hull/18.5.1" when Length(ship) < HullAnalysis => "the ship is shorter than 290 m",
        "hull/18.4.3" or "hull/18.5.2" when Length(ship) < HoldAnalysis => "the ship is shorter than 150 m",
        _ when (clause is "hull/18.3.8" or "hull/18.5.4" || Clauses.IsUnder(clause, "hull/18.6")) && IsThin(ship) =>
            "no plate of the sections is thicker than 50 mm",
        _ => null,
    };

    public override IEnumerable<ClassMark> Marks(Ship ship) =>
        [new(ship.Particulars.Type == ShipType.Container ? "CONTAINER SHIP" : "ACC", Headings)];

    // The loading manual stays (18.1.1).
    public override string? Replaces(Ship ship, string clause) =>
        (Clauses.IsUnder(clause, "hull/15") && !Clauses.IsUnder(clause, "hull/15.13")) || Clauses.IsUnder(clause, "hull/13.3")
            ? HandsOverGirder(ship)
            : null;

    public override IEnumerable<Handover> Handovers(Ship ship) => HandsOverGirder(ship) is null
        ? []
        : [new("hull/18.4.1", "the hull girder's strength and buckling, to Publication 114/P, and its torsion, to 24/P")];

    // 18.1.1 would drop chapter 15 for a shorter ship too, but 13.3.1.1 and 15.1.1.1 release it only from 90 m.
    public string? HandsOverGirder(Ship ship) => ship.Particulars is { Type: ShipType.Container, RuleLength: >= 90 }
        ? "container ships from 90 m follow Publication 114/P"
        : null;

    public Term? MaterialFactor(Steel steel, Trace trace) =>
        BrittleFracture.ClassOf(steel) is { } known ? Factors[trace, known] : (Term?)null;

    public override void CheckSections(HullCheck hull) => new BrittleFracture(hull).Check();

    public override void CheckShip(HullCheck hull)
    {
        StackLoads.Show(hull);
        BrittleFracture.NeedCoaming(hull);
        if (HandsOverGirder(hull.Ship.Ship) is null)
        {
            hull.Ledger.Ship.Refer(
                "hull/18.4.1", "the hull girder is checked to chapter 15; Publication 114/P, and torsion to 24/P, are not");
        }
    }

    private static bool IsThin(Ship ship) =>
        ship.Sections.Count > 0
        && !(ship.Hatches.Value ?? []).Any(hatch => hatch.Coaming.Value?.Thickness.Value > ContainerFormulas.Thick)
        && ship.Sections.SelectMany(section => section.Panels).All(panel =>
            panel.Strakes.All(strake => strake.Thickness <= ContainerFormulas.Thick)
            && (panel.Longitudinals.Value ?? []).All(
                group => Math.Max(group.Profile.Web, group.Profile.FlangeThickness) <= ContainerFormulas.Thick));
}
