using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.Catamarans;

/// <summary>The brackets, struts and walls of a catamaran's bridge (25.4.2).</summary>
[Clause(Partitions, "no superstructure's partitions join the hulls")]
[Clause(Framed, "the bridge is framed longitudinally")]
[Clause(Struts, "no struts join the bridge's stiffeners")]
internal static class BridgeDetails
{
    private const string Partitions = "hull/25.4.2.3";
    private const string Framed = "hull/25.4.2.7";
    private const string Struts = "hull/25.4.2.8";

    public static void Check(BridgeMembers members)
    {
        if (!members.Bay.IsLongitudinal)
        {
            TransverseFraming(members);
        }

        if (members.Bay.Struts is { } strut)
        {
            MemberFindings findings = members.Part("struts", strut.Name);
            Trace trace = members.Ship.Trace;
            Profile smaller = members.Bay.Skins.Select(skin => skin.Stiffeners.Profile)
                .MinBy(profile => profile.With(0, 0).Area)!;
            Term Area(Profile one) => trace.Derived(one.With(0, 0).Area / 100, "A", Unit.Cm2, $"area of {one.Name}");
            Term Inertia(Profile one) =>
                trace.Derived(one.With(0, 0).Inertia / 1e4, "I", Unit.Cm4, $"moment of inertia of {one.Name}");
            findings.Require(Struts, "area", Area(strut).AtLeast(Area(smaller), Unit.Cm2, "that of the smaller stiffener"));
            findings.Require(
                Struts, "moment of inertia", Inertia(strut).AtLeast(Inertia(smaller), Unit.Cm4, "that of the smaller stiffener"));
        }
    }

    [Clause("hull/25.2.2")]
    public static void CheckWalls(HullCheck hull)
    {
        var (ship, twin) = (hull.Ship, hull.Ship.Ship.Catamaran!);
        MemberFindings whole = hull.Ledger.For(Catamaran.Id);
        whole.Refer("hull/25.2.2", "the weld table covers the hulls; the bridge's welds are to be those of a bottom");
        if (twin.Bridge.Count == 0)
        {
            whole.Need(TwinHull.BridgeKey,
                [Framed, Struts, .. Register.Of(typeof(BridgeScantlings))]);
            whole.Need(TwinHull.BridgeKey, BridgeMembers.Sea, BridgeMembers.Slam, BridgeMembers.DeckLoad);
        }

        if (twin.EndWalls.OrNeed(whole, $"{Catamaran.Id}.end-walls", BridgeScantlings.Grade) is { } wall)
        {
            var (material, t) = (ship.MaterialOf(wall.Steel), ship.Thickness(wall.Thickness));
            MemberFindings findings =
                hull.Ledger.For($"{Catamaran.Id}/end-walls", SectionMembers.PlateSize(wall.Thickness, material));
            BridgeScantlings.AtJoint(ship, findings, material, t);
            findings.Require(BridgeScantlings.Least, Quantity.Thickness,
                t.AsThickAs(MinimumThickness.Bottom(ship, BottomMember.BottomOrBilge, material, 0)));
            findings.Refer(BridgeScantlings.Strength, "the bridge's end walls are not checked under the sea's pressure");
        }

        foreach (BridgePartition partition in twin.Partitions.Each(whole, $"{Catamaran.Id}.partitions", Partitions))
        {
            string key = $"{Catamaran.Id}.partitions.{partition.Name}";
            MemberFindings findings = hull.Ledger.For($"{Catamaran.Id}/partitions/{partition.Name}", partition.Thickness.Size());
            findings.Require(Partitions, "backed in the hulls", partition.IsBacked,
                "fit a bulkhead or a strong frame in its plane", $"{key}.backed");
            if (partition.Opening.OrNeed(findings, $"{key}.opening", Partitions) is { } opening)
            {
                findings.OrRefer(Partitions, "size of the opening",
                    Max(opening.Width, opening.Height).Named("a", Unit.M, "greater side of the opening")
                        .AtMost(partition.Height / 2, Unit.M, "half the partition's height"),
                    $"the opening in '{partition.Name}' is over half its height, which PRS must consider");
            }
        }
    }

    private static void TransverseFraming(BridgeMembers members)
    {
        var (bay, ship) = (members.Bay, members.Ship);
        foreach (Stiffener stiffener in bay.Skins.Select(members.StiffenerOf))
        {
            stiffener.Findings.Require(Framed, "spacing of the stiffeners",
                stiffener.Spacing.AtMost(ship.FrameSpacing(bay.Extent.Middle), Unit.M, "one frame space"));
        }

        if (bay.WetDeck is null)
        {
            return;
        }

        MemberFindings findings = members.Part("brackets", bay.Brackets?.Thickness.Size() ?? "");
        if (bay.Brackets is not { } bracket)
        {
            findings.Need(bay.Key("brackets"), Framed);
            return;
        }

        Term height = ship.Trace.Overridable(bracket.Height, bay.Depth, "h", Unit.M, "height of the bracket");
        findings.Require(Framed, "width", bracket.Width.AtLeast(0.3 * members.Depth, Unit.M, "0.3 of the bridge's depth"));
        findings.Require(Framed, Quantity.Thickness, bracket.Thickness.AsThickAs(members.Beams.Beam.Web, "that of the beams"));
        if (!bracket.IsFlanged)
        {
            findings.Require(Framed, "height over thickness",
                (1000 * height / bracket.Thickness).Named("ratio", Unit.None, "height over thickness")
                .AtMost(35, Unit.None).Mended("flange its free edge"));
        }
    }
}
