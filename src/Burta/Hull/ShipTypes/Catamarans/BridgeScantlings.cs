using Burta.Findings;
using Burta.Hull.Buckling;
using Burta.Hull.Girders;
using Burta.Hull.Impact;
using Burta.Hull.Loads;
using Burta.Hull.Materials;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.Catamarans;

/// <summary>The plating, stiffeners and girders of a catamaran's bridge, under their local loads.</summary>
[Clause(Grade)]
[Clause(Least)]
[Clause(Strength)]
[Clause(Slammed, "the bridge lies too high to slam")]
[Clause(Girders)]
internal sealed class BridgeScantlings(BridgeMembers members)
{
    public const string Grade = "hull/25.2.1";
    public const string Least = "hull/25.5.1.1";
    public const string Strength = "hull/25.5.2.1";
    private const string Slammed = "hull/25.5.2.3";
    private const string Girders = "hull/25.5.3.1";

    private BridgeBay Bay => members.Bay;

    private ShipTerms Ship => members.Ship;

    private Term Pu => members.Slamming;

    /// <summary>The grade of a plate beside a hull, which is of group III.</summary>
    public static void AtJoint(ShipTerms ship, MemberFindings findings, Material material, Term thickness) =>
        OfGroup(
            ship, findings, material, thickness, ship.Trace.Derived(3, "group", Unit.None, "group of the plating beside a hull"));

    /// <param name="compression">In the plating, from the transverse bending of the whole bridge.</param>
    public void Check(Term compression)
    {
        foreach (BridgeSkin skin in Bay.Skins)
        {
            Stiffener stiffener = members.StiffenerOf(skin);
            Plating(skin, skin.Plating, stiffener, compression);
            if (skin.Joint is { } joint)
            {
                Plating(skin, joint, stiffener, compression).Require(Grade, "width",
                    skin.JointWidth.AtLeast(2 * Ship.FrameSpacing(Bay.Extent.Middle), Unit.M, "two frame spaces"));
            }

            Stiffeners(skin, stiffener);
            if (!Bay.IsLongitudinal)
            {
                Column(stiffener, compression);
            }
        }

        members.Beams.Findings.Need(Bay.Key("load"), Bay is { IsSheltered: true, Load: null } ? [BridgeMembers.DeckLoad] : []);
        Girder(members.Beams, Bay.Beams);
        members.Beams.Findings.Refer(
            Girders, "the tripping of the bridge's members and the buckling of their webs are not checked");
        if (members.Girders is { } girders)
        {
            Girder(girders, Bay.Girders!);
        }
    }

    private static void OfGroup(ShipTerms ship, MemberFindings findings, Material material, Term thickness, Term group) =>
        Under(Grade, findings, basic =>
        {
            if (SteelGrades.IsSteel(ship, material, basic, inSuperstructure: true))
            {
                SteelGrades.OfGroup(basic, material, thickness, group);
            }
        });

    /// <summary>Runs basic checks, and enters what they ask under a clause of chapter 25.</summary>
    private static void Under(string clause, MemberFindings findings, Action<MemberFindings> check, string? except = null)
    {
        var basic = new MemberFindings(findings.Id, findings.Scantling);
        check(basic);
        findings.Repeat(basic, clause, id => id != except);
    }

    private MemberFindings Plating(BridgeSkin skin, BridgeStrake strake, Stiffener stiffener, Term compression)
    {
        var (material, t, s, l) =
            (members.MaterialOf(strake), Ship.Thickness(strake.Thickness), stiffener.Spacing, stiffener.Span);
        bool isJoint = ReferenceEquals(strake, skin.Joint);
        MemberFindings plate = members.Plate(skin, strake);
        if (isJoint || skin.Joint is null)
        {
            AtJoint(Ship, plate, material, t);
        }
        else
        {
            OfGroup(Ship, plate, material, t, GradeFormulas.GroupOf(Category.Primary, members.X, Ship.L0));
        }

        plate.Require(Least, Quantity.Thickness, t.AsThickAs(
            MinimumThickness.Bottom(
                Ship, skin == members.Struck ? BottomMember.BottomOrBilge : BottomMember.InnerBottomBare, material, 0)));

        // The bridge bends with the hulls, whether or not it counts in their modulus.
        Term sigma = PlatingFormulas.AlongShip(
            PlatingFormulas.DeckStress(
                Bay.IsLongitudinal ? Framing.Longitudinal : Framing.Transverse, material.K, members.DeckFactor),
            material.K, members.X, Ship.L0, flooded: false);
        Under(Strength, plate, basic =>
        {
            Array.ForEach(stiffener.Loads, load => PressurePlating.Require(basic, t, s, l, stiffener.Pressure(load), sigma, 0));
            StiffenerStrength.SnipedEnds(stiffener, basic, t);
        });

        Term m = Bay.IsLongitudinal ? BucklingFormulas.AcrossStiffeners(EdgeSupport.FlatBar, s, l, 1)
            : BucklingFormulas.AlongStiffeners(1);
        plate.Require(
            Strength, "buckling stress", BucklingFormulas.Critical(BucklingFormulas.Elastic(m, material.E, t, s), material.Re)
            .AtLeast(BucklingFormulas.Criterion(Buckled.PlateOrWeb, compression), Unit.MPa)
                .Mended("use a thicker plate, or closer stiffeners"));
        if (skin == members.Struck && Pu > 0)
        {
            // The formula for short ships has no k, and would flatter an alloy.
            Term required = ImpactFormulas.ShortShipPlating(s, Pu, 0);
            plate.Require(Slammed, Quantity.Thickness, t.AsThickAs(material.K < 1
                ? Governing(required, ImpactFormulas.Plating(ImpactFormulas.AspectFactor(s, l), 1, s, Pu, material.K, 0))
                : required));
        }

        return plate;
    }

    private void Stiffeners(BridgeSkin skin, Stiffener member)
    {
        Beam beam = member.Beam;
        Term Relieved(Term modulus) => Bay.Struts is null ? modulus : BridgeFormulas.Strutted(modulus);
        Minimum(member, BottomMember.Stiffener);
        foreach (LoadCase load in member.Loads)
        {
            if (PressurePlating.HasStress(member.Findings, Strength, StiffenerStrength.Stress(member, load.Kind, lenient: false)))
            {
                StiffenerStrength.Require(member, member.Findings, Strength, beam, lenient =>
                    Relieved(StiffenerStrength.Required(member, load, lenient)));
            }
        }

        if (skin != members.Struck || !(Pu > 0))
        {
            return;
        }

        Term depth = Ship.Trace.Given(beam.Profile.Height / 1000, "h", Unit.M, "depth of the stiffener");
        Term area = ImpactFormulas.WebArea(beam.Material.K, member.Span, member.Spacing, Pu, depth, 0);
        member.Findings.Require(
            Slammed, Quantity.Modulus, beam.Carries(Relieved(ImpactFormulas.Modulus(member.Span, member.Spacing, Pu, beam.K))));
        member.Findings.Require(Slammed, "web area", GirderFormulas.WebArea(1000 * depth, beam.Web).AtLeast(area, Unit.Cm2));
        if (member.Ends?.Any(EndKind.Continuous) != false && (Bay.IsLongitudinal || Bay.Girders is not null))
        {
            member.Findings.Require(
                Girders, "connection to the girders", Slamming.Joined(skin.Connection, Bay.Key($"{skin.Name}.connection"), area));
        }
    }

    private static void Column(Stiffener member, Term compression)
    {
        Beam beam = member.Beam;
        var (area, inertia) = StiffenerBuckling.Column(member, beam.Plating);
        Term elastic = ColumnFormulas.Flexural(beam.Material.E, inertia, area, member.Span, ColumnEnds.BothPinned);
        member.Findings.Require(Strength, "buckling stress", BucklingFormulas.Critical(elastic, beam.Material.Re)
            .AtLeast(BucklingFormulas.Criterion(Buckled.Stiffener, compression), Unit.MPa));
    }

    private static void Minimum(Stiffener member, BottomMember kind) =>
        MinimumThickness.Check(member, Least, MinimumFormulas.BottomBase(kind), MinimumFormulas.BottomFactor(kind, 0));

    private void Girder(Stiffener girder, BridgeGirders set)
    {
        Term slots = members.CutOuts(girder, set);
        // Between two decks, the flange stands for plating that has its own least thickness.
        if (set.Profile is null)
        {
            girder.Findings.Require(Least, "web thickness", girder.Beam.Web.AsThickAs(
                MinimumThickness.Bottom(Ship, BottomMember.FloorOrSideGirder, girder.Beam.Material, 0)));
        }
        else
        {
            Minimum(girder, BottomMember.FloorOrSideGirder);
        }


        // A second deck is no flange that the first must outweigh.
        Under(Girders, girder.Findings, basic => SimpleGirders.Check(girder with { Findings = basic }, slots),
            except: Bay.WetDeck is null ? null : "hull/3.2.2.1");
        if (!(Pu > 0))
        {
            return;
        }

        var (l, b, web) = (girder.Span, girder.Spacing, girder.Beam.Web);
        Term depth = Max(Ship.Trace.Given(girder.Beam.Profile.WebHeight, "h", Unit.Mm, "depth of the web") - slots, 0);
        Term c3 = ImpactFormulas.AreaFactor(l, b, Ship.L0, new TwinHull(Ship).B);
        girder.Findings.Require(Girders, "shear area under slamming",
            (2 * GirderFormulas.WebArea(depth, web)).Named("A", Unit.Cm2, "sum of the end areas")
            .AtLeast(ImpactFormulas.EndAreas(c3, girder.Beam.Material.K, l, b, Pu), Unit.Cm2));
        if (Bay.WetDeck is not null)
        {
            Term limit = ImpactFormulas.BottomWebSpacing(web);
            Term field = members.Depth <= limit || set.StiffenerSpacing > members.Depth ? members.Depth : set.StiffenerSpacing;
            girder.Findings.Require(Girders, "spacing of the stiffeners", field.AtMost(limit, Unit.M));
        }
    }
}
