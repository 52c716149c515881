using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Girders;
using Burta.Hull.Loads;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Ships;

namespace Burta.Hull.Decks;

/// <summary>The cantilevers along a hatch, with their web frames (8.3.5).</summary>
[Clause("hull/8.3.5.2", None)]
[Clause(Id, None)]
[Clause("hull/8.3.5.4", None)]
[Clause("hull/8.3.5.5", None)]
[Clause("hull/8.3.5.6", None)]
[Clause(Corner, None)]
internal static class HatchCantilevers
{
    private const string Id = "hull/8.3.5.3";
    private const string Corner = "hull/8.3.5.7";
    private const string None = "no hatch rests on cantilevers";

    public static void Check(HullCheck hull, Hatch hatch, DeckSpot spot)
    {
        if (hatch.Cantilevers
            .OrNeed(
                hull.Ledger.For($"hatches/{hatch.Name}"),
                hatch.Key("cantilevers"),
                Register.Of(typeof(HatchCantilevers))) is not { } set)
        {
            return;
        }

        MemberFindings findings = hull.Ledger.For($"hatches/{hatch.Name}/cantilevers", set.Profile.Name);
        var (x, y, corner) = (hatch.Extent.Middle, hatch.Breadth / 2, set.Corner);
        Term l = hull.Ship.Trace.Derived(Math.Max(spot.Edge - y, 0.01), "l", Unit.M, "span of the cantilever");
        Site site = hull.Motions.At(x, new Point(y, hatch.Z));
        Term p = DeckGirders.Loads(hull.Ship.Ship, spot, x, y, hatch.Z).Where(load => load.Kind != LoadKind.Flooding)
            .Select(load => load.At(site)).DefaultIfEmpty(0).Aggregate(Governing);
        Framing framing = spot.Panel.Longitudinals.Length > 0 ? Framing.Longitudinal : Framing.Transverse;
        Term half = hull.Ship.Trace.Given(hatch.Breadth, "b", Unit.M, "breadth of the hatch") / 2;
        Term tip = (p * set.Spacing * (framing == Framing.Transverse ? half + l / 2 : half))
            .Named("P", Unit.KN, "force at the tip", "hull/8.3.5.2");
        Term spread = DeckFormulas.SpreadLoad(p, l, set.Spacing, framing);
        Material material = hull.Ship.MaterialOf(set.Steel);
        Term corrosion = Corrosion.OfMember(hull.Ship.Trace, spot.Below, hatch.Z, horizontal: false);
        Plate side = spot.Section.Plates.Where(
            plate => plate.Role == PanelRole.Side
                && plate.Strake.Heights.Overlaps(new(hatch.Z - corner.A.Value - corner.E.Value, hatch.Z)))
            .MinBy(plate => plate.Thickness.Value) ?? spot.Plate;
        foreach (var (name, profile,
            plate) in new[] { ("cantilever", set.Profile, spot.Plates.MinBy(one => one.Thickness.Value)!),
            ("web frame", set.WebFrame, side) })
        {
            Beam beam = Beam.On(
                plate, profile, material, DeckFormulas.CantileverPlating(l, set.Spacing, corner.E), corrosion) with
            {
                CurvedFlange = profile.FlangeThickness > 0 ? Flange(profile, corner, findings, name) : null,
            };
            findings.Require(
                Id, $"section modulus of the {name}", beam.Carries(DeckFormulas.CantileverModulus(beam.K, l, tip, spread)));
        }

        Term web = hull.Ship.Thickness(set.Profile.Web, "thickness of the web") - corrosion;
        foreach (var (name, depth,
            u) in new[] { ("root", hull.Ship.Trace.Given(set.Profile.WebHeight, "h", Unit.Mm, "depth of the web"), l),
            ("tip", set.TipDepth, 0) })
        {
            findings.Require("hull/8.3.5.6", $"net web area at the {name}", GirderFormulas.WebArea(depth, web)
                .AtLeast(DeckFormulas.CantileverArea(material.K, tip, spread, u, l), Unit.Cm2));
        }

        findings.Require(
            Corner,
            "thickness of the corner",
            corner.Thickness.AsThickAs(DeckFormulas.CornerPlate(material.K, tip, spread, l, corner.A, corner.E)));
        if (!corner.Radius.IsKnown && 1000 * Min(corner.A, corner.E) > 70 * corner.Thickness.Value)
        {
            findings.Require(
                Corner,
                "the corner is stiffened",
                corner.IsStiffened,
                "stiffen its web",
                hatch.Key("cantilevers.corner.stiffened"));
        }
    }

    // The effective area, in mm². With no stiffeners along it, a rounded flange gets the least credit.
    private static Term Flange(Profile profile, CantileverCorner corner, MemberFindings findings, string name)
    {
        Term b = Trace.On.Derived(profile.FlangeWidth / 20, "b", Unit.Cm, "half the flange's width");
        Term tm = Trace.On.Derived(profile.FlangeThickness / 10, "tm", Unit.Cm, "thickness of the flange");
        bool rounded = corner.Radius.IsKnown;
        Term k = 1;
        if (rounded)
        {
            findings.Require(
                "hull/8.3.5.4", $"flange thickness of the {name}", (10 * tm).AsThickAs(b, "a tenth of its half-width"));
            Term k1 = corner.StiffenerSpacing.IsKnown ? DeckFormulas.CornerStiffening(corner.StiffenerSpacing / 10, b) : 1;
            k = DeckFormulas.CornerEfficiency(k1, DeckFormulas.CornerSlenderness(b, corner.Radius / 10, tm));
        }

        return (100 * DeckFormulas.CornerFlange(b, rounded, k) * tm).Named("Ae", Unit.Mm2, "effective area of the flange");
    }
}
