using Burta.Findings;
using Burta.Hull.Materials;
using Burta.Ships;

namespace Burta.Hull.StemAndStern;

/// <summary>The propeller's boss, post and clearances, the sole piece and the rudder trunk (11.3.2, 11.4, 11.6).</summary>
internal static class SternFrame
{
    private const string NoSole = "the ship has no sole piece";
    private const string NoTrunk = "no rudder trunk stands out under the hull";

    [Clause("hull/11.3.2.2", "the ship has no propeller boss")]
    public static void Check(HullCheck hull)
    {
        MemberFindings all = hull.Ledger.Ship;
        if (hull.Ship.Ship.Stern is not { } stern)
        {
            all.Need(
                "stern", [.. new[] { typeof(SternFrame), typeof(HornStrength), typeof(NozzleStrength) }.SelectMany(Register.Of)]);
            return;
        }

        if (stern.Boss.OrNeed(all, "stern.boss", "hull/11.3.2.2") is { } boss)
        {
            hull.Ledger.For("stern/boss", boss.Thickness.Size())
                .Require("hull/11.3.2.2", Quantity.Thickness, boss.Thickness.AsThickAs(SternFormulas.Boss(boss.Shaft)));
        }

        if (stern.Post.OrNeed(all, "stern.post", "hull/11.3.2.3", "hull/11.3.2.4") is { } post)
        {
            Post(hull.Ship, post, hull.Ledger.For("stern/post", post.Thickness.Size()));
        }

        if (stern.SolePiece
            .OrNeed(all, "stern.sole-piece", "hull/11.3.2.5", "hull/11.3.2.6", "hull/11.3.2.7", "hull/11.3.2.8") is { } sole)
        {
            Sole(hull, sole, sole.Force.IsKnown ? sole.Force : stern.RudderForce / 2);
        }

        if (stern.Propeller.OrNeed(all, "stern.propeller", "hull/11.4.2") is { } propeller)
        {
            Clearances(propeller, hull.Ledger.For("stern/propeller"), stern);
        }

        if (stern.Trunk.OrNeed(all, "stern.trunk", "hull/11.6.1", "hull/11.6.2") is { } trunk)
        {
            Trunk(hull.Ship, trunk, hull.Ledger.For("stern/trunk", trunk.Thickness.Size()));
        }

        HornStrength.Check(hull, stern);
        NozzleStrength.Check(hull, stern);
    }

    /// <summary>The Rules give no factor for castings and forgings; without the user's own, it is at most 1.</summary>
    public static Term Factor(ShipTerms ship, SternSteel steel) => steel.Factor.IsKnown ? steel.Factor
        : steel.YieldStress.IsKnown
            ? Min(steel.YieldStress / 235, 1).Named("k", Unit.None, "material factor of a casting or forging")
        : ship.MaterialOf(steel.Steel).K;

    /// <summary>Plating of the stern frame belongs to group II (2.2.1.3).</summary>
    public static void Grade(ShipTerms ship, MemberFindings findings, SternSteel steel, Term thickness)
    {
        if (!steel.Factor.IsKnown && !steel.YieldStress.IsKnown && thickness.IsKnown)
        {
            SteelGrades.OfGroup(findings, ship.MaterialOf(steel.Steel), thickness, 2);
        }
    }

    [Clause("hull/11.3.2.1", "the stern frame is not sized by stress analysis")]
    [Clause("hull/11.3.2.3", "the ship has no welded propeller post of rule size")]
    [Clause("hull/11.3.2.4", "the ship has no cast propeller post of rule size")]
    private static void Post(ShipTerms ship, PropellerPost post, MemberFindings findings)
    {
        var (l0, k, id) = (ship.L0, Factor(ship, post.Steel), post.IsCast ? "hull/11.3.2.4" : "hull/11.3.2.3");
        if (!post.IsCast)
        {
            Grade(ship, findings, post.Steel, post.Thickness);
        }
        else if (!post.Steel.Factor.IsKnown && !post.Steel.YieldStress.IsKnown)
        {
            k = post.Steel.YieldStress;
        }

        if (post.Stresses is { } found)
        {
            const string Id = "hull/11.3.2.1";
            findings.Require(Id, "normal stress", found.Normal.AtMost(SternFormulas.Limit(StressKind.Normal, k), Unit.MPa));
            findings.Require(Id, "shear stress", found.Shear.AtMost(SternFormulas.Limit(StressKind.Shear, k), Unit.MPa));
            findings.Require(
                Id,
                "equivalent stress",
                Sqrt(Square(found.Normal) + 3 * Square(found.Shear)).Named("sigmazr", Unit.MPa, "of the two together")
                .AtMost(SternFormulas.Limit(StressKind.Equivalent, k), Unit.MPa));
        }
        else if (post.Modulus.IsKnown)
        {
            findings.Require(
                id,
                Quantity.Modulus,
                post.Modulus.AtLeast(
                    post.IsCast ? SternFormulas.CastModulus(l0, k) : SternFormulas.WeldedModulus(l0, k), Unit.Cm3));
        }
        else
        {
            findings.Require(
                id,
                "length of the section",
                post.Length.AtLeast(post.IsCast ? SternFormulas.CastLength(l0) : SternFormulas.WeldedLength(l0), Unit.Mm));
            findings.Require(
                id,
                "width of the section",
                post.Width.AtLeast(post.IsCast ? SternFormulas.CastWidth(l0) : SternFormulas.WeldedWidth(l0), Unit.Mm));
            findings.Require(
                id,
                Quantity.Thickness,
                post.Thickness.AsThickAs(
                    post.IsCast ? SternFormulas.CastThickness(l0, k) : SternFormulas.WeldedThickness(l0, k)));
            if (post.IsCast)
            {
                findings.Require(id, "thickness t2", post.RootThickness.AsThickAs(SternFormulas.CastRoot(l0, k)));
            }
        }
    }

    [Clause("hull/11.3.2.5", NoSole)]
    [Clause("hull/11.3.2.6", NoSole)]
    [Clause("hull/11.3.2.7", NoSole)]
    [Clause("hull/11.3.2.8", NoSole)]
    [Clause("hull/11.3.2.9", NoSole)]
    private static void Sole(HullCheck hull, SolePiece sole, Term force)
    {
        Term k = Factor(hull.Ship, sole.Steel);
        Term r1 = (1000 * force).Named("R1", Unit.N, "force in the bearing");
        if (!sole.Sections.Any(section => section.Distance >= sole.Length.Value - 0.01))
        {
            hull.Ledger.Ship.Need("stern.sole-piece.sections (one at its root)", "hull/11.3.2.5");
        }

        foreach (SoleSection section in sole.Sections)
        {
            var (b, h) = (section.Width, section.Height);
            var (bi, hi) = section.Wall.IsKnown
                ? (Max(b - 2 * section.Wall, 0), Max(h - 2 * section.Wall, 0))
                : ((Term)0, (Term)0);
            Term wz = ((h * Pow(b, 3) - hi * Pow(bi, 3)) / (6000 * b))
                .Named("Wz", Unit.Cm3, "section modulus as built, about the vertical");
            Term wy = ((b * Pow(h, 3) - bi * Pow(hi, 3)) / (6000 * h))
                .Named("Wy", Unit.Cm3, "section modulus as built, about the horizontal");
            Term area = ((b * h - bi * hi) / 100).Named("As", Unit.Cm2, "area as built");
            Term moment = SternFormulas.SoleMoment(r1, section.Distance, sole.Length);
            Term required = SternFormulas.SoleModulus(moment, k);
            MemberFindings findings = hull.Ledger.For(
                $"stern/sole-piece/{section.Name}", $"{Words.Figure(b.Value)}x{Words.Figure(h.Value)}");
            Grade(hull.Ship, findings, sole.Steel, section.Wall);
            findings.Require("hull/11.3.2.5", "section modulus about the vertical", wz.AtLeast(required, Unit.Cm3));
            findings.Require(
                "hull/11.3.2.6",
                "section modulus about the horizontal",
                wy.AtLeast(SternFormulas.SoleUpright(required), Unit.Cm3));
            findings.Require("hull/11.3.2.7", "area", area.AtLeast(SternFormulas.SoleArea(r1, k), Unit.Cm2));
            findings.Require(
                "hull/11.3.2.8",
                "equivalent stress",
                SternFormulas.SoleEquivalent(SternFormulas.SoleBending(moment, wz), SternFormulas.SoleShear(r1, area))
                .AtMost(115 * k, Unit.MPa, "permissible stress"));
        }
    }

    [Clause("hull/11.4.2", "the ship has no open propeller")]
    private static void Clearances(Propeller propeller, MemberFindings findings, Stern stern)
    {
        Term radius = (propeller.Diameter / 2).Named("Rs", Unit.M, "radius of the propeller");
        void Require(string letter, Term gap, Term least) =>
            findings.Require("hull/11.4.2", $"clearance {letter}", gap.AtLeast(least, Unit.M));

        // A nozzle surrounds the blades' tips, and only a sole piece lies under them.
        if (stern.Nozzle.Value is null)
        {
            Require("c", propeller.C, SternFormulas.ClearanceC(propeller.Blades, radius, propeller.Screws));
        }

        if (propeller.Screws == Screws.Single)
        {
            Require("a", propeller.A, SternFormulas.ClearanceA(radius));
            Require("b", propeller.B, SternFormulas.ClearanceB(propeller.Blades, radius));
            if (propeller.E.IsKnown || (stern.Nozzle.Value is null && stern.SolePiece is not { IsStated: true, Value: null }))
            {
                Require("e", propeller.E, SternFormulas.ClearanceE(radius));
            }
        }
    }

    [Clause("hull/11.6.1", NoTrunk)]
    [Clause("hull/11.6.2", NoTrunk)]
    private static void Trunk(ShipTerms ship, RudderTrunk trunk, MemberFindings findings)
    {
        Material material = ship.MaterialOf(trunk.Steel);
        Term k = trunk.Factor.IsKnown
            ? trunk.Factor
            : ship.Trace.GivenOrAssumed(null, 1, "k", Unit.None, "material factor of Part III");
        Term bore = Max(trunk.Diameter - 2 * trunk.Thickness, 0);
        Term modulus = (Math.PI * (Pow(trunk.Diameter, 4) - Pow(bore, 4)) / (32_000 * trunk.Diameter))
            .Named("W", Unit.Cm3, "section modulus of the tube");
        Term area = (Math.PI * (Square(trunk.Diameter) - Square(bore)) / 400).Named("A", Unit.Cm2, "area of the tube");
        Term sigma = (1000 * trunk.Force * trunk.Span / modulus).Named("sigma", Unit.MPa, "bending stress");
        Term tau = (10 * trunk.Force / area).Named("tau", Unit.MPa, "mean shear stress");
        SteelGrades.OfGroup(findings, material, trunk.Thickness, 2);
        findings.Require(
            "hull/11.6.1",
            "fillet radius",
            trunk.Radius.AtLeast(SternFormulas.TrunkRadius(trunk.Stock, sigma, k, ship.Ship.Edition), Unit.Mm));
        findings.Require("hull/11.6.1", "carbon content", trunk.Carbon.AtMost(0.23, Unit.Percent));
        findings.Require("hull/11.6.1", "carbon equivalent", trunk.CarbonEquivalent.AtMost(0.41, Unit.Percent));
        findings.Require("hull/11.6.2", "bending stress", sigma.AtMost(SternFormulas.TrunkBending(k), Unit.MPa));
        findings.Require(
            "hull/11.6.2",
            "equivalent stress",
            Sqrt(Square(sigma) + 3 * Square(tau)).Named("sigmazr", Unit.MPa, "equivalent stress")
            .AtMost(SternFormulas.TrunkEquivalent(material.Re), Unit.MPa));
    }
}
