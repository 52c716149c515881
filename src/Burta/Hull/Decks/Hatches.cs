using Burta.Findings;
using Burta.Hull.Buckling;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.Decks;

/// <summary>Cargo hatches: their breadth, corners and coamings, and the deck between them (8.4.1, 8.5, 8.6).</summary>
internal sealed class Hatches(HullCheck hull, Hatch hatch, DeckSpot spot)
{
    private const string None = "the ship has no cargo hatch";
    private const string NoInsert = "no hatch in the strength deck has round corners";

    private readonly MemberFindings findings = hull.Ledger.For($"hatches/{hatch.Name}");
    private readonly Term b = hull.Ship.Trace.Given(hatch.Breadth, "b", Unit.M, "breadth of the hatch");
    private readonly Term b1 = hull.Ship.Trace.Derived(2 * spot.Edge, "B1", Unit.M, "breadth of the deck");

    private ShipTerms Ship => hull.Ship;

    private bool IsInStrengthDeck => spot.Panel.Role == PanelRole.StrengthDeck;

    /// <summary>The station of the end that lies nearer amidships.</summary>
    private double Nearest => new[] { hatch.Extent.From, hatch.Extent.To }.Min(x => Math.Abs(Ship.Particulars.Station(x)));

    public static void Check(HullCheck hull)
    {
        foreach (Hatch hatch in hull.Ship.Ship.Hatches
            .Each(hull.Ledger.Ship, "hatches", [.. Register.Of(typeof(Hatches)), .. Register.Of(typeof(HatchCantilevers))]))
        {
            if ((DeckSpot.At(hull, hatch.Extent.Middle, hatch.Breadth / 2, hatch.Z)
                ?? DeckSpot.At(hull, hatch.Extent.Middle, null, hatch.Z)) is not { } spot)
            {
                hull.Ledger.For($"hatches/{hatch.Name}")
                    .Need(DeckSpot.Missing(hatch.Extent.Middle, hatch.Z), Register.Of(typeof(Hatches)));
                continue;
            }

            var checks = new Hatches(hull, hatch, spot);
            checks.Breadth();
            checks.Corners();
            checks.Coaming();
            HatchCantilevers.Check(hull, hatch, spot);
        }
    }

    [Clause("hull/8.5.1.1", None)]
    [Clause("hull/8.4.1", "no hatch in the strength deck is over 0.6 of the breadth")]
    private void Breadth()
    {
        const string Id = "hull/8.4.1";
        Comparison narrow = b.AtMost(0.6 * b1, Unit.M, "0.6 of the deck");
        findings.OrRefer(
            "hull/8.5.1.1",
            "breadth",
            narrow,
            $"'{hatch.Name}' is over 0.6 of the breadth, so PRS considers its corners and the deck");
        if (narrow.IsMet || !IsInStrengthDeck)
        {
            return;
        }

        if (hatch.CrossDeck is not { } strip)
        {
            findings.Need(hatch.Key("cross-deck"), Id);
            return;
        }

        Material material = spot.Plate.Material;
        Term m = strip.FieldBreadth >= strip.FieldLength
            ? BucklingFormulas.AlongStiffeners(1)
            : BucklingFormulas.AcrossStiffeners(EdgeSupport.FlatBar, strip.FieldBreadth, strip.FieldLength, 1);
        Term net = PlateBuckling.Net(Piece.Of(spot.Plate, spot.Plate.Fields[0]) with { Thickness = strip.Thickness });
        Term critical = BucklingFormulas.Critical(
            BucklingFormulas.Elastic(m, material.E, net, Min(strip.FieldLength, strip.FieldBreadth)), material.Re);
        findings.Require(
            Id,
            "compression between the hatches",
            (10 * strip.Force / strip.Area).Named("sigma", Unit.MPa, "compression athwartships")
            .AtMost(DeckFormulas.CrossDeckStress(material.K, critical), Unit.MPa));
    }

    // An end with no hatch beyond it takes the greatest radius.
    private Term Between()
    {
        Hatch[] level =
            [.. Ship.Ship.Hatches.Value!.Where(other => other != hatch && Math.Abs(other.Z - hatch.Z) <= DeckSpot.Reach)];
        double Gap(Func<Hatch, double> to) => level.Select(to).Where(gap => gap >= 0).DefaultIfEmpty(hatch.Breadth).Min();
        double widest = Math.Max(
            Gap(other => hatch.Extent.From - other.Extent.To), Gap(other => other.Extent.From - hatch.Extent.To));
        return Ship.Trace.Derived(widest, "a", Unit.M, "deck between it and the next hatch; its own breadth if there is none");
    }

    [Clause("hull/8.5.2.1", "no hatch in the strength deck ends within 0.3 L0 of amidships")]
    [Clause("hull/8.5.2.2", "no hatch lies in the ends of the strength deck, or in a high second deck")]
    [Clause("hull/8.5.2.3", "no hatch lies in a low deck, and the ship is over 40 m")]
    private void Corners()
    {
        Term amidships = DeckFormulas.HatchRadius(Between(), b, b1);
        bool isHigh = IsInStrengthDeck || (hatch.Z > 0.7 * Ship.H.Value && !spot.Section.Layout.IsSuperstructure(spot.Panel));
        var (clause, radius) = Ship.L0 <= 40 || !isHigh ? ("hull/8.5.2.3", 0.15)
            : IsInStrengthDeck && Nearest <= 0.3 ? ("hull/8.5.2.1", amidships)
            : ("hull/8.5.2.2", DeckFormulas.LesserRadius(amidships));
        if (hatch.Ellipse.IsKnown)
        {
            findings.Require(
                clause,
                "breadth of the ellipse",
                hatch.Ellipse.AtLeast(clause == "hull/8.5.2.1" ? DeckFormulas.HatchEllipse(Between(), b, b1) : radius, Unit.M));
            return;
        }

        findings.Require(clause, "corner radius", hatch.Radius.AtLeast(radius, Unit.M));
        if (IsInStrengthDeck)
        {
            Insert(Greatest(amidships, hatch.Radius));
        }
    }

    [Clause("hull/8.5.3.1", NoInsert)]
    [Clause("hull/8.5.3.2", NoInsert)]
    [Clause("hull/8.5.3.3", NoInsert)]
    [Clause("hull/8.5.3.4", "no insert at a hatch corner is 15 mm thicker than the deck")]
    private void Insert(Term radius)
    {
        const string Id = "hull/8.5.3.1";
        Plate deck = spot.Plate;
        CornerInsert? insert = hatch.Insert.OrNeed(
            findings, hatch.Key("insert"), Id, "hull/8.5.3.2", "hull/8.5.3.3", "hull/8.5.3.4");
        if (!hatch.Insert.IsStated)
        {
            return;
        }

        // Buckling and the hull girder ask for thickness too, without naming one; an insert is no thinner than the deck.
        Term t = insert?.Thickness ?? deck.Thickness;
        findings.Require(
            Id, "thickness at the corners", t.AsThickAs(Max(1.25 * deck.Basic, deck.Thickness), "deck at a round corner"));
        if (Ship.Particulars.Type is ShipType.Container or ShipType.BulkCarrier)
        {
            Term group = Ship.Trace.Derived(
                Ship.Particulars.Type == ShipType.Container || Nearest <= 0.3 ? 3 : 2,
                "group",
                Unit.None,
                "material group of a hatch corner");
            SteelGrades.OfGroup(findings, insert?.Steel is { } own ? Ship.MaterialOf(own) : deck.Material, t, group);
        }

        if (insert is null)
        {
            return;
        }

        findings.Require(
            "hull/8.5.3.2",
            "reach of the insert fore and aft",
            insert.Along.AtLeast(1.5 * radius, Unit.M, "one and a half radii"));
        findings.Require(
            "hull/8.5.3.2",
            "reach of the insert outboard",
            insert.Across.AtLeast(Min(2 * radius, (b1 - b) / 2), Unit.M, "two radii, or to the side"));
        findings.Require("hull/8.5.3.3", "from the curve to the butt", insert.ToButt.AtLeast(100, Unit.Mm));
        Comparison step = (t - (hatch.CrossDeck?.Thickness ?? deck.Thickness)).Named("step", Unit.Mm, "step in thickness")
            .AtMost(15, Unit.Mm);
        if (insert.HasIntermediatePlate != true)
        {
            findings.Require("hull/8.5.3.4", "step in thickness", step.Mended("fit a plate of middle thickness"));
        }
    }

    [Clause("hull/8.6.2.6", "no hatch coaming is 0.6 m high")]
    [Clause("hull/8.6.3.3", "the ship is not over 60 m, or has no hatch coaming")]
    private void Coaming()
    {
        const string Id = "hull/8.6.2.6";
        if (hatch.Coaming.OrNeed(findings, hatch.Key("coaming"), Id, "hull/8.6.3.3") is not { } coaming)
        {
            return;
        }

        MemberFindings part = hull.Ledger.For($"hatches/{hatch.Name}/coaming", coaming.Thickness.Size());
        Material material = Ship.MaterialOf(coaming.Steel);
        part.Require("hull/13.2.4.4", Quantity.Thickness, coaming.Thickness.AsThickAs(MinimumThickness.Of(
            Ship,
            5,
            MinimumFormulas.GirderFactor(FramingSpace.Other),
            material,
            Corrosion.OfPlating(hull.Ship.Trace, spot.Below, Compartment.Outside, hatch.Z))));
        if (Ship.L0 > 60)
        {
            part.Require("hull/8.6.3.3", Quantity.Thickness, coaming.Thickness.AsThickAs(11));
        }

        if (IsInStrengthDeck && hatch.Extent.Length > 0.15 * Ship.L0.Value)
        {
            Term x = Ship.X(Math.Clamp(Ship.Particulars.Amidships, hatch.Extent.From, hatch.Extent.To));
            SteelGrades.OfGroup(
                part, material, coaming.Thickness, GradeFormulas.GroupOf(Category.Special, x, Ship.L0), SteelGrades.D);
        }

        if (coaming.Height >= 0.6)
        {
            part.Require(Id, "from the top to the stiffener", coaming.Stiffener.AtMost(0.25, Unit.M));
            if (hatch.Extent.Length > 3)
            {
                part.Require(
                    Id,
                    "spacing of the stays",
                    coaming.StaySpacing.AtMost(2 * Ship.FrameSpacing(hatch.Extent.Middle), Unit.M, "two frame spaces"));
            }
        }

        if (coaming.Height > 0.9)
        {
            part.Refer(Id, $"PRS considers the stiffening of the coaming of '{hatch.Name}', which is over 0.9 m high");
        }
    }
}
