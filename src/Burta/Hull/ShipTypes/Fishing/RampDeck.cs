using Burta.Findings;
using Burta.Hull.Girders;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using static Burta.Hull.ShipTypes.Fishing.RampMembers;

namespace Burta.Hull.ShipTypes.Fishing;

/// <summary>The deck of a stern ramp: its layout (22.3.1), plating (22.3.3) and framing (22.3.4).</summary>
internal sealed class RampDeck(RampMembers members)
{
    private const string NotDragged = "no trawl is dragged up a stern ramp";

    private readonly SternRamp ramp = members.Ramp;
    private readonly Trace trace = members.Trace;

    private bool IsDragged => ramp.Carrier is null;

    private Term Spacing =>
        ramp.Longitudinals is null
            ? members.SpacingOf(ramp.Beams, "beams")
            : members.SpacingOf(ramp.Longitudinals, "longitudinals");

    public void Check()
    {
        Layout();
        Plating("lower-rounding", ramp.LowerRounding, RampZone.LowerRounding, members.At(0));
        Plating("middle", ramp.Middle, RampZone.Middle, members.At(ramp.LowerRounding?.Reach ?? 0));
        Plating(
            "upper-rounding",
            ramp.UpperRounding,
            RampZone.UpperRounding,
            members.At(members.Length - ramp.UpperRounding?.Reach ?? 0));
        if (IsDragged)
        {
            Overhang();
            Protection();
        }

        Framing();
    }

    [Clause("hull/22.3.1.2", NoRamp)]
    private void Layout()
    {
        const string Id = "hull/22.3.1.2";
        MemberFindings findings = members.Whole;
        if (ramp.Corners is { BarDiameter: { } bar, Radius: null or < 200 })
        {
            members.RequireAtLeast(findings, Id, "diameter of the corner bars", bar, "corners.bar", 70, Unit.Mm);
        }
        else
        {
            members.RequireAtLeast(findings, Id, "radius of the corners", ramp.Corners?.Radius, "corners", 200, Unit.Mm);
        }

        if (ramp.Longitudinals is not null)
        {
            bool isWide =
                ramp.Transverses.Value?.Spacing > 4 * members.Ship.Particulars.Frames?.SpacingAt(ramp.LowerEnd.X) + 1e-9;
            Term spacing = Spacing.Noting(
                isWide ? "Hull 22.3.1.2 recommends transverses at most four frame spaces apart." : null);
            findings.Require(Id, "spacing of the longitudinals", spacing.AtMost(0.6, Unit.M));
        }

        if ((!IsDragged || members.Kind == RampShip.WhaleFactory) && (ramp.Longitudinals ?? ramp.Beams) is not null)
        {
            findings.Require(
                Id,
                "the ramp is framed transversely",
                Comparison.That(ramp.Longitudinals is null, "replace the longitudinals with beams"));
        }
    }

    [Clause("hull/22.3.3.1", NoRamp)]
    [Clause("hull/22.3.3.2", NotDragged)]
    [Clause("hull/22.3.3.4", NoRamp)]
    private void Plating(string name, RampPlate? plate, RampZone zone, Site site)
    {
        MemberFindings findings = members.Plate(name, plate?.Thickness);
        if (plate is null)
        {
            findings.Need(SternRamp.Key($"plating.{name}"), IsDragged ? ["hull/22.3.3.1", "hull/22.3.3.2"] : []);
            return;
        }

        members.BasicPlating(findings, plate.Thickness, Spacing, site);
        Term deck = MinimumThickness.Of(
            members.Ship,
            MinimumFormulas.DeckBase(DeckCover.BareWeatherOrCargo),
            0.02,
            members.Material,
            members.PlatingCorrosion);
        Term least = RampFormulas.LeastPlating(Governing(members.MinimumOfBottom, deck))
            .Noting("Hull 13.2 has no line for a ramp; the greater of those for bottom shell and bare deck is used.");
        members.RequireThickness(findings, "hull/22.3.3.4", plate.Thickness, least);
        if (!IsDragged)
        {
            return;
        }

        Comparison worn = members
            .Ship.Thickness(plate.Thickness)
            .AsThickAs(Worn(zone, ramp.Protection ?? ChafingProtection.None, Spacing, site));
        findings.Require("hull/22.3.3.1", Quantity.Thickness, ramp.Protection is null && zone != RampZone.Middle
            ? worn.Else(Worn(zone, ChafingProtection.Doublers, Spacing, site), SternRamp.Key("chafing-protection"))
            : worn);

        // Behind devices against chafing, the upper rounding need not be thickened at all.
        if (
            zone == RampZone.LowerRounding
            || (zone == RampZone.UpperRounding && ramp.Protection != ChafingProtection.Devices))
        {
            Term length = RampFormulas.ThickenedLength(
                members.GreatestBreadth,
                zone == RampZone.LowerRounding ? ThickenedZone.LowerRounding : ThickenedZone.UpperRounding);
            members.RequireAtLeast(
                findings, "hull/22.3.3.2", "length", plate.Reach, $"plating.{name}.length", length, Unit.M);
        }
    }

    private Term Worn(RampZone zone, ChafingProtection protection, Term spacing, Site site)
    {
        RampZone relieved = RampFormulas.Relieved(zone, protection);
        Term wear = relieved == zone ? RampFormulas.Wear(members.Kind, zone)
            : members.Kind == RampShip.FishingVessel ? RampFormulas.ProtectedWear(zone, protection)
            : RampFormulas.Wear(members.Kind, relieved).Citing("hull/22.3.3.3");
        return RampFormulas.Thickness(
            RampFormulas.PlatingFactor(members.Kind, zone),
            spacing,
            members.DesignPressure(site),
            RampFormulas.PlatingStress(members.Material.Re),
            wear);
    }

    private void Overhang()
    {
        MemberFindings findings = members.Plate("overhang", ramp.Overhang?.Thickness);
        if (ramp.Overhang is not { } shell)
        {
            findings.Need(SternRamp.Key("plating.overhang"), "hull/22.3.3.1", "hull/22.3.3.2");
            return;
        }

        Term spacing = shell.Spacing is { } own
            ? trace.Given(own, "s", Unit.M, "spacing of the stiffeners")
            : members.Ship.FrameSpacing(ramp.LowerEnd.X);
        members.RequireThickness(
            findings,
            "hull/22.3.3.1",
            shell.Thickness,
            Worn(RampZone.LowerRounding, ChafingProtection.None, spacing, members.At(0)));
        Term length = RampFormulas.ThickenedLength(members.GreatestBreadth, ThickenedZone.SternOverhang);
        members.RequireAtLeast(findings, "hull/22.3.3.2", "length", shell.Reach, "plating.overhang.length", length, Unit.M);
    }

    [Clause("hull/22.3.3.3", NotDragged)]
    private void Protection()
    {
        const string Id = "hull/22.3.3.3";
        MemberFindings findings = members.Whole;
        if (ramp.Protection is ChafingProtection.Devices or ChafingProtection.Doublers)
        {
            findings.Require(Id, "the ramp is protected from the ropes", Comparison.That(true, ""));
            if (ramp.Protection == ChafingProtection.Doublers)
            {
                members.RequireAtLeast(
                    findings, Id, "width of the doubler strips", ramp.DoublerWidth, "doubler-width", 0.4, Unit.M);
            }

            return;
        }

        Term pull = trace.Given(ramp.RopePull, "P", Unit.KN, "pull of one rope", SternRamp.Key("rope-pull"));
        Term limit = ramp.Protection is null && pull > 30 ? Term.Missing(SternRamp.Key("chafing-protection")) : 30;
        findings.Require(
            Id,
            "rope pull on an unprotected ramp",
            pull.AtMost(limit, Unit.KN) with
            {
                Advice = "fit devices against chafing, or doublers",
            });
    }

    [Clause("hull/22.3.2.2", NoCarrier)]
    [Clause("hull/22.3.4.1", NoRamp)]
    [Clause("hull/22.3.4.2", NoCarrier)]
    private void Framing()
    {
        string clause = IsDragged ? "hull/22.3.4.1" : "hull/22.3.4.2";
        double plating = new[] { ramp.Middle, ramp.LowerRounding, ramp.UpperRounding }.Min(plate =>
            plate?.Thickness ?? double.MaxValue);
        if (ramp.Longitudinals is { } longitudinals)
        {
            Ordinary(
                members.Framing(
                    longitudinals, "longitudinals", Run.Longitudinal, ramp.Transverses.Value?.Spacing, plating),
                RampMember.Longitudinal);
            members.Whole.Need(SternRamp.Key("transverses"), ramp.Transverses.IsStated ? [] : [clause]);
        }

        if (ramp.Beams is { } beams)
        {
            Ordinary(
                members.Framing(beams, "beams", Run.Transverse, members.GreatestBreadth.Value, plating),
                RampMember.BeamOrTransverse);
        }

        if (ramp.Transverses.Value is { } transverses)
        {
            double carried = Math.Floor(members.GreatestBreadth.Value / ramp.Longitudinals?.Spacing - 1 + 1e-6 ?? 0);
            Stiffener girder = members.Framing(
                transverses,
                "transverses",
                Run.Transverse,
                members.GreatestBreadth.Value,
                plating,
                (l, b) =>
                    SimpleGirders.AttachedBreadth(
                        transverses.Ends, l, b, b, b, trace.Derived(carried, "n", Unit.None, "longitudinals carried")));
            MinimumThickness.Check(
                girder, "hull/13.2.4.4", 5, MinimumFormulas.GirderFactor(MinimumThickness.SpaceOf(girder.Inside)));
            SimpleGirders.Check(
                girder, SimpleGirders.CutOuts(trace, null, ramp.Longitudinals is { } passing ? [passing] : []));
            Modulus(girder, RampMember.BeamOrTransverse);
        }

        members.Whole.Need(
            SternRamp.Key(IsDragged ? "longitudinals" : "beams"),
            (ramp.Longitudinals ?? ramp.Beams) is null ? [clause, "hull/22.3.1.2"] : []);

        void Ordinary(Stiffener stiffener, RampMember member)
        {
            MinimumThickness.Check(
                stiffener, "hull/13.2.4.3", 5, MinimumFormulas.FrameFactor(MinimumThickness.SpaceOf(stiffener.Inside)));
            StiffenerStrength.Check(stiffener);
            StiffenerStrength.SnipedEnds(
                stiffener, members.Plate("middle", ramp.Middle.Thickness), members.Ship.Thickness(ramp.Middle.Thickness));
            Modulus(stiffener, member);
        }

        void Modulus(Stiffener stiffener, RampMember member)
        {
            var (p, kw) = ramp.Carrier is { } carrier
                ? (CarrierLoad(carrier), RampFormulas.CarrierMomentFactor(stiffener.Span, stiffener.Spacing))
                : (members.DesignPressure(members.At(0)), RampFormulas.MomentFactor(members.Kind, member));
            Term required = RampFormulas.Modulus(
                stiffener.Spacing, p, stiffener.Span, kw, RampFormulas.FramingStress(stiffener.Beam.K));
            stiffener.Findings.Require(clause, Quantity.Modulus, stiffener.Beam.Carries(required));
        }
    }

    private Term CarrierLoad(Carrier carrier) => RampFormulas.CarrierLoad(
        trace.Given(carrier.Catch, "M1", Unit.Tonnes, "greatest catch on the carrier"),
        trace.Given(carrier.Mass, "M2", Unit.Tonnes, "moving mass of the carrier"),
        trace.Given(carrier.Axles, "n", Unit.None, "axles"));
}
