using Burta.Findings;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using static Burta.Hull.ShipTypes.Fishing.RampMembers;

namespace Burta.Hull.ShipTypes.Fishing;

/// <summary>The walls of a stern ramp (22.3.5, 22.3.6), and the transom beside it (22.3.7).</summary>
[Clause(Recess, "no stern ramp has recesses")]
[Clause(BottomTrawl, "no stern ramp serves bottom trawling")]
[Clause(Pelagic, NoRamp)]
[Clause(WallFraming, NoRamp)]
[Clause(Stern, NoRamp)]
internal sealed class RampSides(RampMembers members)
{
    private const string Recess = "hull/22.3.3.5";
    private const string BottomTrawl = "hull/22.3.5.1";
    private const string Pelagic = "hull/22.3.5.2";
    private const string WallFraming = "hull/22.3.6";
    private const string Stern = "hull/22.3.7";
    private const double LeastBar = 70;

    private readonly SternRamp ramp = members.Ramp;
    private readonly Trace trace = members.Trace;

    private Term Spacing => members.SpacingOf(ramp.Walls?.Stiffeners, "walls.stiffeners");

    private bool IsPelagic => ramp.Trawling is Trawling.Pelagic or Trawling.Both;

    public void Check()
    {
        if (ramp.Walls is { } walls)
        {
            Plain("walls", walls.Thickness);
            members.Whole.Need(SternRamp.Key("trawling"), ramp.Trawling is null ? [BottomTrawl, Pelagic, WallFraming] : []);
            if (ramp.Trawling is Trawling.Bottom or Trawling.Both)
            {
                ThickenedStrakes(walls);
                TransomCorner(walls);
            }

            if (IsPelagic)
            {
                Bars(walls);
            }

            Recesses(walls.Recesses);
            Stiffeners(walls);
        }
        else
        {
            members.Whole.Need(SternRamp.Key("walls"), Recess, BottomTrawl, Pelagic, WallFraming);
        }

        Transom();
    }

    // On every ship, wall plating meets 13.2 as shell and 13.4.
    private MemberFindings Plain(string name, double thickness)
    {
        MemberFindings findings = members.Plate(name, thickness);
        members.RequireThickness(findings, Pelagic, thickness, members.MinimumOfSide);
        members.BasicPlating(findings, thickness, Spacing, members.At(0));
        return findings;
    }

    private void ThickenedStrakes(RampWalls walls)
    {
        string? note = walls.RopeStrake is null
            ? "Assumed: the ropes rub all along the lower strake, as the file gives no rope-strake."
            : null;
        if (
            Worn(
                "lower-strake",
                walls.LowerStrake,
                note is null ? RampZone.WallElsewhere : RampZone.WallRopeFriction,
                note
            ) is
            { } lower)
        {
            members.RequireAtLeast(
                lower,
                BottomTrawl,
                "width",
                walls.LowerStrake!.Reach,
                "walls.lower-strake.width",
                RampFormulas.WallStrakeWidth(members.GreatestBreadth),
                Unit.M);
        }

        if (walls.RopeStrake is not null)
        {
            Worn("rope-strake", walls.RopeStrake, RampZone.WallRopeFriction);
        }

        if (Worn("end-strake", walls.EndStrake, RampZone.WallRopeFriction) is { } end)
        {
            members.RequireAtLeast(
                end,
                BottomTrawl,
                "length",
                walls.EndStrake!.Reach,
                "walls.end-strake.length",
                RampFormulas.WallEndLength(members.GreatestBreadth),
                Unit.M);
        }
    }

    private MemberFindings? Worn(string name, RampPlate? plate, RampZone zone, string? note = null)
    {
        if (plate is null)
        {
            members.Whole.Need(SternRamp.Key($"walls.{name}"), BottomTrawl);
            return null;
        }

        MemberFindings findings = Plain($"walls/{name}", plate.Thickness);
        members.RequireThickness(findings, BottomTrawl, plate.Thickness, RampFormulas.Thickness(
            RampFormulas.PlatingFactor(members.Kind, zone),
            Spacing,
            members.DesignPressure(members.At(0)),
            RampFormulas.PlatingStress(members.Material.Re),
            RampFormulas.Wear(members.Kind, zone)).Noting(note));
        return findings;
    }

    private void TransomCorner(RampWalls walls)
    {
        MemberFindings rounding = members.Plate("walls/rounding", walls.Rounding?.Thickness);
        Term thickness = trace.Given(
            walls.Rounding?.Thickness,
            "t",
            Unit.Mm,
            "thickness as built, with any doubler",
            SternRamp.Key("walls.rounding"));
        rounding.Require(BottomTrawl, Quantity.Thickness, thickness.AsThickAs(20));
        members.RequireAtLeast(
            rounding,
            BottomTrawl,
            "width",
            walls.Rounding?.Reach,
            walls.Rounding is null ? "walls.rounding" : "walls.rounding.width",
            0.7,
            Unit.M);

        MemberFindings bar = members.Plate("walls/end-bar", null);
        members.RequireAtLeast(
            bar,
            BottomTrawl,
            "diameter",
            walls.EndBar.IsStated ? walls.EndBar.Value?.Diameter ?? 0 : null,
            "walls.end-bar",
            LeastBar,
            Unit.Mm);
        if (walls.EndBar.Value is { } fitted)
        {
            bar.Require(
                BottomTrawl,
                "distance from the transom",
                trace.Given(fitted.Distance, "a", Unit.M, "distance as built").AtMost(0.2, Unit.M));
        }
    }

    private void Bars(RampWalls walls)
    {
        MemberFindings findings = members.Plate("walls/bars", null);
        members.RequireAtLeast(
            findings,
            Pelagic,
            "diameter",
            walls.Bars.IsStated ? walls.Bars.Value?.Diameter ?? 0 : null,
            "walls.bars",
            LeastBar,
            Unit.Mm);
        if (walls.Bars.Value is not { } bars)
        {
            return;
        }

        Term centres = trace.Given(bars.Spacing, "a", Unit.M, "distance between the bars' centres");
        Term top = trace.Given(bars.Top, "h", Unit.M, "height of the top bar's edge above the ramp")
            .Noting(
                Math.Abs(bars.Top - 0.65) > 1e-6
                    ? "Hull 22.3.5.2 prints 650 mm as the greatest height of the top bar, where a least height would be "
                        + "expected; confirm it with PRS."
                    : null);
        findings.Require(Pelagic, "spacing", centres.AtMost(0.2, Unit.M));
        findings.Require(Pelagic, "height of the top bar", top.AtMost(0.65, Unit.M));

        Term gap = (centres - trace.Given(bars.Diameter, "d", Unit.Mm, "diameter of the bars") / 1000).Named(
            "s1", Unit.M, "clear gap between the bars");
        double thickness = walls.LowerStrake?.Thickness ?? walls.Thickness;
        MemberFindings strake = Plain(walls.LowerStrake is null ? "walls" : "walls/lower-strake", thickness);
        Term between = RampFormulas.BetweenBars(gap, members.Material.K);
        members.RequireThickness(strake, Pelagic, thickness, between);
        if (walls.LowerStrake is { } lower && between > walls.Thickness)
        {
            members.RequireAtLeast(
                strake,
                Pelagic,
                "width",
                lower.Reach,
                "walls.lower-strake.width",
                (top + 0.1).Named("b", Unit.M, "to 0.1 m above the top bar"),
                Unit.M);
        }
    }

    private void Recesses(Fitted<RampPlate> recesses)
    {
        if (recesses.Value is { } plate)
        {
            members.RequireThickness(
                Plain("walls/recesses", plate.Thickness), Recess, plate.Thickness, members.MinimumOfBottom);
        }
        else if (!recesses.IsStated)
        {
            members.Whole.Need(SternRamp.Key("walls.recesses"), Recess);
        }
    }

    private void Stiffeners(RampWalls walls)
    {
        if (walls.Stiffeners is null)
        {
            members.Whole.Need(SternRamp.Key("walls.stiffeners"), WallFraming);
            return;
        }

        Stiffener stiffener = members.Framing(walls.Stiffeners, "walls.stiffeners", Run.Vertical, null, walls.Thickness);
        MinimumThickness.Check(
            stiffener, "hull/13.2.3.2", 5, MinimumFormulas.FrameFactor(MinimumThickness.SpaceOf(stiffener.Inside)));
        StiffenerStrength.Check(stiffener);
        StiffenerStrength.SnipedEnds(
            stiffener, members.Plate("walls", walls.Thickness), members.Ship.Thickness(walls.Thickness));

        Term k = stiffener.Beam.K;
        Term required = RampFormulas.WallStiffener(
            stiffener.Spacing,
            members.DesignPressure(members.At(0)),
            stiffener.Span,
            RampFormulas.MomentFactor(members.Kind, RampMember.WallStiffener),
            RampFormulas.FramingStress(k));
        required = IsPelagic
            ? Max(required, RampFormulas.PelagicWallStiffener(stiffener.Span, k, stiffener.Spacing))
                .Named("W", Unit.Cm3, "the greater of the two")
            : required;
        stiffener.Findings.Require(WallFraming, Quantity.Modulus, stiffener.Beam.Carries(required));
    }

    private void Transom()
    {
        MemberFindings findings = members.Plate("transom", ramp.Transom?.Thickness);
        if (ramp.Transom is not { } transom)
        {
            findings.Need(SternRamp.Key("transom"), Stern);
            return;
        }

        Term spacing = transom.Spacing is { } own
            ? trace.Given(own, "s", Unit.M, "spacing of the stiffeners")
            : members.Ship.FrameSpacing(ramp.LowerEnd.X);
        members.BasicPlating(findings, transom.Thickness, spacing, members.AtSide());
        members.RequireThickness(findings, Stern, transom.Thickness, RampFormulas.Transom(members.MinimumOfSide));
        members.RequireAtLeast(
            findings, Stern, "diameter of the chafing bars", transom.BarDiameter, "transom.bars", LeastBar, Unit.Mm);
    }
}
