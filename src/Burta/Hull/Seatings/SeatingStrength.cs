using Burta.Findings;
using Burta.Hull.Bottom;
using Burta.Hull.Members;
using Burta.Ships;

namespace Burta.Hull.Seatings;

/// <summary>The seatings of machines, and the bottom under the main engine (12.2, 6.3.1.3).</summary>
[Clause(Id, "the ship has no seatings")]
[Clause(OnGirders, "no seating stands on the girders of a single bottom")]
[Clause(SetIn, "no top plate is part of the inner bottom")]
[Clause(Height, "no main diesel engine stands on a double bottom")]
internal static class SeatingStrength
{
    private const string Id = "hull/12.2.6";
    private const string OnGirders = "hull/12.2.3";
    private const string SetIn = "hull/12.2.4";
    private const string Height = "hull/6.3.1.3";

    public static void Check(HullCheck hull)
    {
        foreach (Seating seating
            in hull.Ship.Ship.Seatings.Each(hull.Ledger.Ship, "seatings", Register.Of(typeof(SeatingStrength))))
        {
            MemberFindings findings = hull.Ledger.For($"seatings/{seating.Name}", seating.TopPlate.Size());
            findings.Require(
                Id, "thickness of the top plates", seating.TopPlate.AsThickAs(Required(seating, SeatingPart.TopPlate)));
            findings.Require(Id, "thickness of the webs", seating.Web.AsThickAs(Required(seating, SeatingPart.Web)));
            findings.Require(Id, "thickness of the brackets", seating.Brackets.AsThickAs(Required(seating, SeatingPart.Bracket)));
            if (seating.OuterWeb.IsKnown)
            {
                findings.Require(
                    Id, "thickness of the outer webs", seating.OuterWeb.AsThickAs(Required(seating, SeatingPart.Bracket)));
            }

            SectionMembers[] under =
                [
                    .. hull.Sections.Where(
                        one => seating.IsMainEngine && seating.Extent.Contains(one.Layout.X)
                            && one.Layout.WithRole(PanelRole.Bottom).Any()),
                ];
            findings.Need(
                Undescribed.SectionWithin(seating.Extent),
                seating.IsMainEngine && under.Length == 0 ? [Height, OnGirders, SetIn] : []);
            foreach (SectionMembers section in under)
            {
                if (section.Layout.HasDoubleBottom)
                {
                    OnDoubleBottom(seating, section, findings);
                }
                else
                {
                    OnSingleBottom(seating, section, findings);
                }
            }
        }
    }

    private static Term Required(Seating seating, SeatingPart part) => seating.Machine == Machine.MediumSpeedEngine
        ? SeatingFormulas.ByPower((EngineSeatingPart)part, seating.Power)
        : SeatingFormulas.ByMass(
            SeatingFormulas.Factor(
                seating.Machine switch
                {
                    Machine.SlowSpeedEngine => MachineClass.MainDiesel,
                    Machine.Boiler => MachineClass.Boiler,
                    _ => MachineClass.TurbineMotorOrGenerator,
                },
                part),
            seating.Mass,
            SeatingFormulas.Addition(seating.Mass));

    private static void OnDoubleBottom(Seating seating, SectionMembers section, MemberFindings findings)
    {
        Term height =
            section.Ship.Trace.Derived(1000 * section.Layout.Bottom.Depth!.Value, "h", Unit.Mm, "height of the double bottom");
        Term Least(bool sump) =>
            DoubleBottomFormulas.UnderEngine(DoubleBottomFormulas.Depth(section.Ship.B, section.Ship.T), sump);
        Comparison strict = height.AtLeast(Least(seating.HasSump ?? true), Unit.Mm);
        section.Part("double-bottom").Require(
            Height,
            "height under the main engine",
            seating.HasSump is null ? strict.Else(Least(false), seating.Key("sump")) : strict);
        if (seating.SetIn.OrNeed(findings, seating.Key("set-in"), SetIn) is not { } girders)
        {
            return;
        }

        findings.Require(
            SetIn,
            "girders under a top plate",
            girders.Count.AtLeast(2, Unit.None).Mended("add one, unless PRS agrees for a small engine"));
        if (girders.UpperThickness.IsKnown)
        {
            findings.Require(SetIn, "thickness of the girders' upper part", girders.UpperThickness.AsThickAs(seating.TopPlate));
            findings.Require(SetIn, "share of the girders' upper part", girders.UpperDepth.AtLeast(0.2, Unit.None));
        }
        else
        {
            findings.Require(SetIn, "thickness of the girders", seating.Web.AsThickAs(Required(seating, SeatingPart.Web)));
        }
    }

    private static void OnSingleBottom(Seating seating, SectionMembers section, MemberFindings findings)
    {
        if (seating.OnGirders.OrNeed(findings, seating.Key("on-girders"), OnGirders) is { } floors)
        {
            Term centre = BottomFormulas.CentreGirder(section.Ship.L0, Math.Abs(section.Section.Station) >= 0.4);
            findings.Require(
                OnGirders,
                "thickness of the girders",
                seating.Web.AsThickAs(Greatest(centre, Required(seating, SeatingPart.Web)), "as a web and as a centre girder"));
            findings.Require(
                OnGirders,
                "depth of the floors between",
                floors.Depth.AtLeast(
                    0.65 * BottomFormulas.Depth(SingleBottom.Breadth(section)), Unit.M, "0.65 of the rule depth"));
        }
    }
}
