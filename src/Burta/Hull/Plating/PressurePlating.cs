using Burta.Findings;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Ships;
using static Burta.Hull.Plating.PlatingFormulas;

namespace Burta.Hull.Plating;

internal interface IAmendsBottomStress
{
    /// <summary>In place of table 13.4.2.2 for a transversely framed bottom amidships; null to keep it.</summary>
    Term? OfTransverseBottom(ShipTerms ship, BottomPlating plating, Term k, Term f);
}

/// <summary>Plating under lateral pressure (13.4.2).</summary>
[Clause("hull/5.2.3.2")]
[Clause("hull/13.4.2.1")]
[Clause("hull/13.4.2.2")]
[Clause("hull/13.4.2.3", "no lower deck or bulkhead bears a pressure")]
internal static class PressurePlating
{
    private const string Id = "hull/13.4.2.1";

    public static void Check(Plate plate)
    {
        foreach (PlateField field in plate.Fields)
        {
            // Between wide floors a bare bilge carries its load as an arch, for which chapter 6 has its own formula.
            if (plate.Panel.IsBareBilge
                && (field is not { Framing: Framing.Transverse, Spacing.IsKnown: true } || field.Spacing > 1.5 * plate.Section.FrameSpacing.Value))
            {
                continue;
            }

            foreach (var (load, pressure) in field.Pressures)
            {
                Require(
                    plate.Findings,
                    plate.Thickness,
                    field.Spacing,
                    field.Length,
                    pressure,
                    Stress(plate, field, load),
                    field.Corrosion);
            }
        }
    }

    public static void Require(MemberFindings findings, Term thickness, Term s, Term l, Term p, Term sigma, Term corrosion)
    {
        if (HasStress(findings, Id, sigma))
        {
            findings.Require(
                Id,
                Quantity.Thickness,
                thickness.AsThickAs(Thickness(AspectFactor(s, l), s, p, sigma, corrosion).Citing("hull/5.2.3.2")));
        }
    }

    /// <summary>Fails the clause, and says false, where the hull girder's bending leaves no stress for local loads.</summary>
    public static bool HasStress(MemberFindings findings, string clause, Term sigma)
    {
        if (sigma <= 0)
        {
            findings.Require(
                clause, "a permissible stress is left", Comparison.That(false, "strengthen the hull girder", sigma));
        }

        return !(sigma <= 0);
    }

    private static Term Stress(Plate plate, PlateField field, LoadKind load)
    {
        var (section, k, framing) = (plate.Section, plate.Material.K, field.Framing);
        GirderLevel level = section.Level(field.LoadPoint.Z.Value);
        Term Along(Term amidships) => AlongShip(amidships, k, section.X, plate.Ship.L0, load == LoadKind.Flooding);
        Term Upright(UprightPlating kind) => UprightStress(kind, framing, level.Above, k, level.F, level.Zalpha, level.Zn);
        Term? Amended(BottomPlating plating) => framing == Framing.Transverse
            ? plate.Ship.Amending<IAmendsBottomStress>()?.OfTransverseBottom(plate.Ship, plating, k, section.BottomFactor)
            : null;
        bool isLongSuperstructure =
            section.Layout.IsSuperstructure(plate.Panel) && section.Layout.Effectiveness(plate.Panel) > 0;
        return plate.Role switch
        {
            PanelRole.Bottom or PanelRole.Bilge => Along(
                Amended(BottomPlating.Bottom) ?? OfBottom(framing, k, section.BottomFactor)),
            PanelRole.InnerBottom => Along(
                Amended(BottomPlating.InnerBottom) ?? BottomStress(BottomPlating.InnerBottom, framing, k, section.BottomFactor)),
            PanelRole.Side => Along(Upright(UprightPlating.Side)),
            PanelRole.StrengthDeck or PanelRole.Coaming => Along(DeckStress(framing, k, section.DeckFactor)),
            PanelRole.Deck when isLongSuperstructure && load != LoadKind.Flooding => Along(
                DeckStress(framing, k, section.DeckFactor)),
            PanelRole.Deck or PanelRole.Stringer => OtherStress(
                load == LoadKind.Flooding ? PlatingCase.FloodedTransverseBulkhead : PlatingCase.Intact, k),
            _ when load == LoadKind.Flooding => Along(
                FloodedStress(
                    k,
                    EdgeStress(level.Above, framing, k, level.F),
                    AxisStress(UprightPlating.LongitudinalBulkhead, framing, k),
                    level.Zalpha,
                    level.Zn)),
            _ => Along(Upright(UprightPlating.LongitudinalBulkhead)),
        };
    }

    private static Term OfBottom(Framing framing, Term k, Term f)
    {
        Term sigma = BottomStress(BottomPlating.Bottom, framing, k, f);
        return sigma.Noting(
            sigma > 120 * k.Value + 1e-9
                ? "Table 13.4.2.2 has no cap of 120k for a transversely framed bottom, though it has one for the deck; "
                    + "it is used as printed."
                : null);
    }
}
