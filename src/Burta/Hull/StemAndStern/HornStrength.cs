using Burta.Findings;
using Burta.Ships;

namespace Burta.Hull.StemAndStern;

/// <summary>The horn of a semi-spade rudder, with one bearing or two (11.3.3 to 11.3.5).</summary>
[Clause("hull/11.3.3.2", None)]
[Clause("hull/11.3.3.3", None)]
[Clause("hull/11.3.3.4", None)]
[Clause("hull/11.3.3.5", None)]
[Clause("hull/11.3.3.6", None)]
[Clause("hull/11.3.3.8", NotCurved)]
[Clause("hull/11.3.3.9", None)]
[Clause("hull/11.3.3.10", None)]
[Clause("hull/11.3.3.11", NotCurved)]
[Clause("hull/11.3.4.1", "no rudder horn has one bearing")]
[Clause("hull/11.3.5.1", NotTwin)]
[Clause("hull/11.3.5.2", NotTwin)]
[Clause("hull/11.3.5.3", NotTwin)]
[Clause("hull/11.3.5.4", NotTwin)]
internal sealed class HornStrength(HullCheck hull, RudderHorn horn, Term rudderForce)
{
    private const string None = "the ship has no rudder horn";
    private const string NotCurved = "no rudder horn curves into the hull";
    private const string NotTwin = "no rudder horn has two bearings";

    private readonly MemberFindings whole = hull.Ledger.For("stern/horn");
    private readonly Term k = SternFrame.Factor(hull.Ship, horn.Steel);
    private readonly Term force = (1000 * rudderForce).Named("F", Unit.N, "force on the rudder");

    private bool IsJanuary => hull.Ship.Ship.Edition != Edition.July2024;

    private Term Pintle => !horn.Force.IsKnown && horn is { Estimate: { } lengths, UpperBearing: null }
        ? HornFormulas.PintleForce(force, lengths.Lever, lengths.Lower, lengths.Upper)
        : (1000 * horn.Force).Named("B1", Unit.N, "force in the lower bearing");

    public static void Check(HullCheck hull, Stern stern)
    {
        if (stern.Horn
            .OrNeed(hull.Ledger.Ship, "stern.horn", Register.Of(typeof(HornStrength))) is { Sections.Count: > 0 } horn)
        {
            new HornStrength(hull, horn, stern.RudderForce).Check();
        }
    }

    private void Check()
    {
        HornSection root = horn.Sections.MaxBy(section => section.Height.Value)!;
        whole.Need("stern.horn.sections (one at the hull)", root.Height < horn.Height.Value - 0.01 ? ["hull/11.3.3.2"] : []);
        if (horn.UpperBearing is { } upper
            && !horn.Sections.Any(section => Math.Abs(section.Height.Value - upper.Height.Value) <= 0.01))
        {
            whole.Need("stern.horn.sections (one at the upper bearing)", "hull/11.3.3.2");
        }

        foreach (HornSection section in horn.Sections)
        {
            Check(section);
        }

        whole.Require(
            "hull/11.3.3.9",
            "thickness of the bottom plate",
            horn.BottomPlate.AsThickAs(horn.Sections.MinBy(section => section.Height.Value)!.Thickness));
        if (horn.Transition
            .OrNeed(whole, "stern.horn.transition", "hull/11.3.3.8", "hull/11.3.3.11") is not { Webs.Count: > 0 } curve)
        {
            return;
        }

        Term required = HornFormulas.Modulus(Loads(root).Moment, k);
        whole.Require(
            "hull/11.3.3.8",
            "section modulus of the webs",
            HornFormulas.Webs([.. curve.Webs.Select(web => (web.Breadth, web.Thickness))])
            .Named("Wp", Unit.Cm3, "section modulus of the webs", "hull/11.3.3.8")
            .AtLeast(0.45 * required, Unit.Cm3, "45 % of the horn's"));
        whole.Require("hull/11.3.3.11", "thickness of the webs", curve.Webs.MinBy(web => web.Thickness.Value)!.Thickness
            .AsThickAs(HornFormulas.CurvedWeb(curve.WebSpacing, curve.Thickness, curve.Radius)));
        if (IsJanuary)
        {
            whole.Require(
                "hull/11.3.3.11",
                "thickness of the curved plating",
                curve.Thickness.AsThickAs(HornFormulas.CurvedPlating(curve.WebSpacing, curve.Radius, required, root.Modulus)));
        }
    }

    private void Check(HornSection section)
    {
        MemberFindings findings = hull.Ledger.For($"stern/horn/{section.Name}", section.Thickness.Size());
        var (moment, sigma, tau, torsion) = Loads(section);
        Term required = HornFormulas.Modulus(moment, k);
        SternFrame.Grade(hull.Ship, findings, horn.Steel, section.Thickness);
        findings.Require("hull/11.3.3.2", Quantity.Modulus, section.Modulus.AtLeast(required, Unit.Cm3));
        findings.Require("hull/11.3.3.3", "shear stress", tau.AtMost(48 * k, Unit.MPa, "permissible stress"));
        findings.Require(
            "hull/11.3.3.4",
            "equivalent stress",
            HornFormulas.Equivalent(sigma, tau, torsion).AtMost(120 * k, Unit.MPa, "permissible stress"));
        findings.Require("hull/11.3.3.6", Quantity.Thickness, section.Thickness.AsThickAs(HornFormulas.Plating(hull.Ship.L0, k)));

        // The clause gives the factor at the two ends; between them it is taken as linear.
        Term c = Interpolate(
            section.Height / horn.Height,
            (0, HornFormulas.AreaFactor(horn.RudderArea, horn.Area, HornEnd.Lower)),
            (1, HornFormulas.AreaFactor(horn.RudderArea, horn.Area, HornEnd.Upper)));
        findings.Require(
            "hull/11.3.3.10", "shear area", section.ShearArea.AtLeast(HornFormulas.ShearArea(c, force, k), Unit.Cm2));
        if (IsJanuary)
        {
            findings.Require("hull/11.3.3.9", "thickness against torsion", section.Thickness.AsThickAs(
                HornFormulas.TorsionPlating(
                    force,
                    section.TorsionArm,
                    HornFormulas.Reserve(Min(required, section.Modulus), section.Modulus),
                    k,
                    section.EnclosedArea)));
        }
    }

    private (Term Moment, Term Bending, Term Shear, Term Torsion) Loads(HornSection section)
    {
        if (horn.UpperBearing is not { } upper)
        {
            Term single = HornFormulas.Moment(Pintle, section.Height);
            return (
                single,
                HornFormulas.Bending(single, section.Modulus),
                HornFormulas.Shear(Pintle, section.ShearArea),
                HornFormulas.Torsion(
                    HornFormulas.Torque(Pintle, section.TorsionArm), 100 * section.EnclosedArea, section.Thickness));
        }

        // A section at the upper bearing takes the worse of its two sides.
        Term second = (1000 * upper.Force).Named("FA2", Unit.N, "force in the upper bearing");
        double over = section.Height.Value - upper.Height.Value;
        bool above = over > 0.01 || (over > -0.01 && Abs(Pintle + second) > Pintle);
        Term moment = Abs(HornFormulas.TwinMoment(Pintle, second, section.Height, horn.Height, horn.Height - upper.Height));
        return (
            moment,
            HornFormulas.TwinBending(moment, section.Modulus),
            Abs(HornFormulas.TwinShear(Pintle, second, 100 * section.ShearArea, above)),
            HornFormulas.TwinTorsion(
                HornFormulas.TwinTorque(Pintle, second, section.TorsionArm, above),
                section.EnclosedArea / 10_000,
                section.Thickness));
    }
}
