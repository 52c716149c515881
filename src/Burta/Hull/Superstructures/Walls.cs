using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Loads;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Sides;
using Burta.Hull.Stiffeners;
using Burta.Ships;

namespace Burta.Hull.Superstructures;

/// <summary>The walls of superstructures and deckhouses, and casings (10.2 to 10.4).</summary>
[Clause("hull/10.3.1.1", None)]
[Clause("hull/10.3.1.2", None)]
[Clause("hull/10.3.1.3", "no deckhouse's side is held to what a superstructure's would need")]
[Clause("hull/10.3.2.1", None)]
[Clause("hull/10.3.2.2", "no side wall's stiffeners are held to what tween deck frames would need")]
[Clause("hull/10.3.2.3", NoFront)]
[Clause("hull/10.4.2", NoFront)]
[Clause("hull/10.4.3", "no deckhouse has an exposed side")]
[Clause("hull/10.4.4", "no aft wall is exposed")]
[Clause("hull/16.2.3.2", NoFront)]
[Clause("hull/16.2.3.3", "no side or aft wall is exposed")]
internal sealed class Walls(HullCheck hull, Superstructure house, Walls.Face face, Wall wall)
{
    private const string None = "the ship has no superstructure or deckhouse with an exposed wall";
    private const string NoFront = "no front wall is exposed";

    private readonly Material material = hull.Ship.MaterialOf(wall.Steel);
    private readonly double bottom = house.Bottom ?? hull.Ship.H.Value;
    private readonly string id = $"{house.Name}/{face.Word()}";
    private readonly string key = house.Key($"{face.Word()}.stiffeners");

    internal enum Face { Front, Aft, Sides }

    private ShipTerms Ship => hull.Ship;

    private Term Spacing => Ship.Trace.Given(wall.Stiffeners.Spacing, "s", Unit.M, "spacing of the stiffeners", $"{key}.spacing");

    private Term Span => wall.IsHorizontal
        ? Ship.Trace.Given(wall.Stiffeners.Span, "l", Unit.M, "span", $"{key}.span")
        : Ship.Trace.Overridable(wall.Stiffeners.Span, house.Height, "l", Unit.M, "span");

    /// <summary>A side wall is worst at one of its ends, or where the hull girder's bending is greatest.</summary>
    private double[] Places => face switch
    {
        Face.Front => [house.Extent.To],
        Face.Aft => [house.Extent.From],
        _ => [house.Extent.From, house.Extent.To, .. new[] { -0.2, 0.2 }.Select(
            station => Ship.Particulars.Amidships + station * Ship.L0.Value).Where(house.Extent.Contains)],
    };

    public static void Check(HullCheck hull, Superstructure house)
    {
        string[] clauses = ["hull/10.3.1.1", "hull/10.3.1.2", "hull/10.3.2.1"];
        double length = hull.Ship.Particulars.LengthBp ?? hull.Ship.L0.Value;

        // A forecastle has no front wall, and a poop no aft one.
        foreach (var (face, part, exists) in new[] {
            (Face.Front, house.Front, house.IsDeckhouse || house.Extent.To < 0.98 * length),
            (Face.Aft, house.Aft, house.IsDeckhouse || house.Extent.From > 0.02 * length),
            (Face.Sides, house.Sides, house.IsDeckhouse),
        })
        {
            if (part.OrNeed(hull.Ledger.For(house.Name), house.Key(face.Word()), exists ? clauses : []) is { } wall)
            {
                new Walls(hull, house, face, wall).Check();
            }
        }
    }

    public static bool IsLong(Particulars ship, Superstructure house) =>
        house.IsDeckhouse && house.Extent.Within(ship.AboutAmidships(0.2)).Length >= 0.2 * ship.RuleLength;

    private void Check()
    {
        MemberFindings plate = hull.Ledger.For(id, SectionMembers.PlateSize(wall.Thickness.Value, material));
        if (SteelGrades.IsSteel(Ship, material, plate, inSuperstructure: true) && !wall.IsSheltered)
        {
            SteelGrades.Secondary(Ship, plate, material, wall.Thickness, bottom + house.Height);
        }

        Term least = WallFormulas.Least(
            Ship.L0, house.Tier == 1 ? Tier.Lowest : Tier.Upper, face == Face.Front && !wall.IsSheltered, Ship.Ship.Edition);
        plate.Require("hull/10.3.1.2", Quantity.Thickness, wall.Thickness.AsThickAs(least));
        foreach (double x in wall.IsSheltered ? [] : Places)
        {
            Term ka = PlatingFormulas.AspectFactor(Spacing, Span);
            Term t = WallFormulas.Thickness(ka, Spacing, Pressure(x, Spacing.IsKnown ? Spacing.Value / 2 : 0), 160 * material.K);
            Term asSide = Max(
                PlatingFormulas.Thickness(ka, Spacing, OnShell(x, 0), 160 * material.K, 0),
                MinimumThickness.Of(Ship, 5, MinimumFormulas.SideFactor(bottom, Ship.T, false), material, 0));
            plate.Require(
                "hull/10.3.1.1",
                Quantity.Thickness,
                wall.Thickness.AsThickAs(face == Face.Sides && asSide < t ? asSide.Citing("hull/10.3.1.3") : t));
            Stiffeners(x);
        }
    }

    private void Stiffeners(double x)
    {
        MemberFindings findings = hull.Ledger.For($"{id}/stiffeners", wall.Stiffeners.Profile.Name);
        Beam beam = Beam.Bare(
            Ship, wall.Stiffeners, StiffenerFormulas.AttachedBreadth(Span, Spacing, Spacing), wall.Thickness, material);
        double rise = wall.IsHorizontal ? (Spacing.IsKnown ? Spacing.Value : 0) : house.Height / 2;
        Term p = Pressure(x, rise);
        Term sigma = 160 * beam.K;
        if (face == Face.Sides && wall.IsHorizontal && house.Tier == 1 && IsLong(Ship.Particulars, house))
        {
            Term amidships = Interpolate(
                Ship.Trace.Derived(rise / house.Height, "share", Unit.None, "of the tier's height"), (0, 90), (1, 160)) * beam.K;
            sigma = PlatingFormulas.AlongShip(
                amidships.Named("sigmamid", Unit.MPa, "permissible stress amidships"),
                beam.K,
                Ship.X(x),
                Ship.L0,
                flooded: false);
        }

        Term modulus = WallFormulas.Modulus(Span, Spacing, p, sigma);
        Term asFrame = Max(
            StiffenerFormulas.Modulus(
                Span, Spacing, OnShell(x, rise), wall.Stiffeners.Ends is { AreFixed: true } ? 10 : 7.5, sigma),
            SideFormulas.LeastFrame(FramePlace.TweenDeck, Ship.L0, beam.K));
        findings.Require(
            "hull/10.3.2.1",
            Quantity.Modulus,
            beam.Has(face == Face.Sides && asFrame < modulus ? asFrame.Citing("hull/10.3.2.2") : modulus));
        if (face == Face.Front)
        {
            findings.Require(
                "hull/10.3.2.3",
                "area of the end connection",
                wall.Connection.AtLeast(WallFormulas.Connection(Span, Spacing, p, beam.K), Unit.Cm2));
        }

        if (face == Face.Front || house.Tier == 1)
        {
            findings.Require(
                "hull/10.3.2.3",
                "the ends are joined to the decks",
                !wall.Stiffeners.Ends?.Any(EndKind.Sniped),
                "weld or bracket them",
                $"{key}.ends");
        }
    }

    private Site At(double x, double rise) => hull.Motions.At(x, new Point((house.Breadth ?? Ship.B.Value) / 2, bottom + rise));

    private Term OnShell(double x, double rise) => SeaLoads.OnShell(At(x, rise), bottom + house.Height);

    private Term Pressure(double x, double rise)
    {
        Site site = At(x, rise);
        return face == Face.Front
            ? Max(
                SeaFormulas.OnFrontWall(site.Acceleration, site.RelativeMotion, site.Z, Ship.Ts),
                house.Tier == 1 ? WallFormulas.LeastOnFront(Ship.L0) : WallFormulas.LeastPressure(Ship.L0)).Named("p",
                Unit.KPa,
                "design pressure")
            : Max(SeaFormulas.OnSideWall(site.RelativeMotion, site.Z, Ship.Ts), WallFormulas.LeastPressure(Ship.L0))
                .Named("p", Unit.KPa, "design pressure", face == Face.Aft ? "hull/10.4.4" : "hull/10.4.3");
    }
}
