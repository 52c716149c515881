using Burta.Findings;
using Burta.Hull.Members;
using Burta.Ships;

namespace Burta.Hull.StemAndStern;

/// <summary>A fixed nozzle and its supports (11.5).</summary>
[Clause("hull/11.5.2.1", None)]
[Clause("hull/11.5.2.2", None)]
[Clause("hull/11.5.2.3", None)]
[Clause("hull/11.5.2.4", None)]
[Clause("hull/11.5.2.6", None)]
[Clause(InIce, "the ship has no nozzle, or no ice class")]
[Clause("hull/11.5.3", None)]
[Clause("hull/11.5.5.2", None)]
[Clause("hull/11.5.5.3", None)]
internal static class NozzleStrength
{
    private const string InIce = "hull/11.5.2.7";
    private const string None = "the ship has no fixed nozzle";

    public static void Check(HullCheck hull, Stern stern)
    {
        if (stern.Nozzle.OrNeed(hull.Ledger.Ship, "stern.nozzle", Register.Of(typeof(NozzleStrength))) is not { } nozzle)
        {
            return;
        }

        MemberFindings findings = hull.Ledger.For("stern/nozzle", nozzle.PropellerZone.Size());
        Term d = stern.Propeller.Value?.Diameter ?? Term.Missing("stern.propeller");
        if (d > 4)
        {
            findings.Refer("hull/11.5.1", "PRS considers a nozzle over 4 m from an analysis of its vibration");
        }

        Term p = NozzleFormulas.Pressure(stern.Propeller.Value?.Power ?? d, NozzleFormulas.Disc(d));
        var (s, n) = (nozzle.RingSpacing, NozzleFormulas.Curvature(nozzle.RingSpacing, nozzle.WebSpacing, d));
        Term t = nozzle.IsStainless ? NozzleFormulas.Stainless(n, s, p) : NozzleFormulas.PropellerZone(n, s, p);
        findings.Require("hull/11.5.2.1", "thickness of the propeller zone", nozzle.PropellerZone.AsThickAs(t));
        findings.Require(
            "hull/11.5.2.2",
            "length of the propeller zone",
            nozzle.ZoneLength.AtLeast(nozzle.Length / 4, Unit.M, "a quarter of the nozzle"));
        findings.Require(
            "hull/11.5.2.3", "thickness of zones I and II", nozzle.NearZones.AsThickAs(NozzleFormulas.NearZones(n, s, p)));
        findings.Require("hull/11.5.2.4", "thickness of zone III", nozzle.FarZone.AsThickAs(NozzleFormulas.FarZone(n, s, p)));
        findings.Require("hull/11.5.2.6", "thickness of the webs", nozzle.Webs.AsThickAs(NozzleFormulas.Webs(t)));
        if (hull.Ship.Particulars.IceClass is not null)
        {
            // The ice rules are not at hand, so the shell as built stands for what they require of it.
            SectionMembers? aft = hull.Sections.Where(section => section.Section.Station <= -0.35)
                .MinBy(section => section.Layout.X);
            Term shell = aft?.Plates.Where(plate => plate.Role == PanelRole.Side && plate.Strake.Heights.From < hull.Ship.T.Value)
                .MaxBy(plate => plate.Thickness.Value)?.Thickness
                ?? Term.Missing("a section through the stern");
            findings.Require(
                InIce,
                "thickness in ice",
                Min(nozzle.PropellerZone, Min(nozzle.NearZones, nozzle.FarZone)).AsThickAs(shell, "as the side at the stern"));
        }

        Ring(hull, nozzle, findings);
    }

    private static void Ring(HullCheck hull, Nozzle nozzle, MemberFindings findings)
    {
        var (ship, b, d) = (hull.Ship, nozzle.Length, nozzle.Diameter);
        Term v = NozzleFormulas.Speed(ship.Speed, ship.Particulars.IceClass switch
        {
            IceClass.L1A => NozzleIce.L1a,
            IceClass.L1 => NozzleIce.L1,
            IceClass.L2 => NozzleIce.L2,
            IceClass.L3 => NozzleIce.L3,
            _ => NozzleIce.None,
        });
        Term vertical = NozzleFormulas.Vertical(d, NozzleFormulas.Period(ship.L0), b, ship.L0, hull.Motions.Pitch);
        findings.Require("hull/11.5.3", Quantity.Modulus, nozzle.Modulus.AtLeast(
            Greatest(NozzleFormulas.ForSpeed(b, d, v), NozzleFormulas.ForPitch(d, vertical)),
            Unit.Cm3,
            "the greater of the two"));

        // One support is given all of the greater force, in bending and in shear.
        Term force = Max(NozzleFormulas.Horizontal(b, d, v), vertical);
        Term sigma = (1000 * force * nozzle.Support.Lever / nozzle.Support.Modulus)
            .Named("sigma", Unit.MPa, "bending stress in the support");
        Term tau = (10 * force / nozzle.Support.Area).Named("tau", Unit.MPa, "shear stress in the support");
        findings.Require(
            "hull/11.5.5.3",
            "equivalent stress in the support",
            Sqrt(Square(sigma) + 3 * Square(tau)).Named("sigmazr", Unit.MPa, "equivalent stress").AtMost(100, Unit.MPa));
    }
}
