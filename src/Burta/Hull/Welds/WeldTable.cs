using Burta.Findings;
using Burta.Hull.Members;
using Burta.Ships;
using static Burta.Hull.Welds.WeldFormulas;
using static Burta.Ships.WeldJoint;

namespace Burta.Hull.Welds;

/// <summary>The rows of the weld table, and the joints of the ship that it must cover (4.2.3).</summary>
[Clause(Id)]
[Clause(Intermittent, AllContinuous)]
[Clause(Ends, AllContinuous)]
internal static class WeldTable
{
    public const string Intermittent = "hull/4.2.3.9";

    private const string Id = "hull/4.2.3.1";
    private const string Ends = "hull/4.2.3.10";
    private const string AllContinuous = "every weld is double continuous";

    private static readonly WeldJoint[] FullPenetration =
        [StringerPlateToSheerStrake, CoamingAtHatchCorner, SeatingWeb, SeatingTopPlate, SeatingBracket];

    /// <summary>By the table's notes 1 and 3, and by 4.2.3.6.</summary>
    private static readonly WeldJoint[] DoubleContinuous =
    [
        CentreGirderOrMargin,
        TightFloorOrGirder,
        FloorForwardOrMachinery,
        SideFrameSpecialRegion,
        SideFrameElsewhere,
        SideFrameAftPeak,
        OtherDeckToShell, SuperstructureWallToDeck, PillarEnd, TankBulkheadBoundary, BulkheadGirderInPeak, BulkheadToBulkhead,
        SeatingBracketFlange, WeldJoint.GirderEnd,
    ];

    public static void Check(HullCheck hull)
    {
        if (hull.Ship.Ship.Welds is not { } welds)
        {
            hull.Ledger.Ship.Need("welds", Register.Of(typeof(WeldTable)));
            return;
        }

        foreach (WeldJoint joint in JointsOf(hull).Except(welds.SelectMany(weld => weld.Joints)))
        {
            hull.Ledger.Ship.Need($"welds (a row for the joint {joint.Word()})", Id);
        }

        Piece[] pieces = [.. hull.Pieces];
        foreach (Weld weld in welds)
        {
            MemberFindings findings = hull.Ledger.For(
                $"welds/{weld.Name}", weld.Throat.IsKnown ? $"a = {Words.Figure(weld.Throat.Value)}" : "");
            Kind(weld, findings);
            foreach (Piece piece in weld.Kind is null ? [] : Pieces(hull, pieces, weld, findings))
            {
                Fillet(weld, weld.Kind!.Value, piece, hull.Ship.Particulars.Type == ShipType.Tanker, findings);
            }
        }
    }

    private static IEnumerable<WeldJoint> JointsOf(HullCheck hull)
    {
        Ship ship = hull.Ship.Ship;
        Plate[] plates = [.. hull.Sections.SelectMany(section => section.Plates)];
        PanelStiffener[] stiffeners = [.. hull.Sections.SelectMany(section => section.Stiffeners)];
        bool IsSpecial(PanelStiffener one) =>
            one.Section.Station >= 0.25 || ship.Mooring is not null || ship.Particulars.IceClass is not null
            || one.Member.Inside.Space is { IsTank: true } or { Kind: SpaceKind.Machinery };
        bool HasFloors(Func<SectionMembers, bool> where) =>
            hull.Sections.Any(one => one.Layout.Section.Floors.Value is not null && where(one));
        bool IsLively(SectionMembers one) =>
            one.Section.Station >= 0.25 || one.Layout.Compartments.Any(room => room.Space?.Kind == SpaceKind.Machinery);
        (WeldJoint Joint, bool Exists)[] joints =
        [
            (CentreGirderOrMargin, plates.Any(plate => plate.Role is PanelRole.BottomGirder or PanelRole.InnerBottom)),
            (FloorForwardOrMachinery, HasFloors(IsLively)),
            (FloorElsewhere, HasFloors(one => !IsLively(one))),
            (SideFrameSpecialRegion, stiffeners.Any(one => one.Panel.Role == PanelRole.Side && IsSpecial(one))),
            (SideFrameElsewhere, stiffeners.Any(one => one.Panel.Role == PanelRole.Side && !IsSpecial(one))),
            (DeckBeam, stiffeners.Any(one => one.Panel.Panel.IsDeck)),
            (StringerPlateToSheerStrake, plates.Any(plate => plate.IsSheer)),
            (OtherDeckToShell, plates.Any(plate => plate.Role == PanelRole.Deck)),
            (TankBulkheadBoundary, ship.Spaces.Any(space => space.IsTank)),
            (BulkheadStiffener, ship.Bulkheads.Any(bulkhead => bulkhead.Stiffeners is not null)),
            (SuperstructureWallToDeck, (ship.Superstructures.Value ?? ship.Deckhouses.Value) is not null),
            (DeckGirderToPlating, hull.Girders.Exists(girder => girder.IsUnderDeck)),
            (BulkheadGirder, ship.Bulkheads.Any(bulkhead => (bulkhead.Stringers ?? bulkhead.Webs) is not null)),
            (Cantilever, ship.Hatches.Value?.Any(hatch => hatch.Cantilevers.Value is not null) == true),
            (CoamingAtHatchCorner, ship.Hatches.Value?.Any(hatch => hatch.Coaming.Value is not null) == true),
            (PillarEnd, ship.Pillars.Value is not null),
            (SeatingWeb, ship.Seatings.Value is not null),
            (SeatingTopPlate, ship.Seatings.Value is not null),
            (SeatingBracket, ship.Seatings.Value is not null),
            (FramingBracket, hull.Stiffeners.Exists(one => one.Ends?.Any(EndKind.Bracketed) == true)),
            (WeldJoint.GirderEnd, hull.Girders.Count > 0),
        ];
        return joints.Where(one => one.Exists).Select(one => one.Joint);
    }

    private static IEnumerable<Piece> Pieces(HullCheck hull, Piece[] pieces, Weld weld, MemberFindings findings)
    {
        foreach (string id in weld.Members.Where(id => !Array.Exists(pieces, piece => piece.Id == id)))
        {
            findings.Need(hull.NoSuchMember($"welds.{weld.Name}.members", id), Id);
        }

        return weld.Members.Count > 0
            ? pieces.Where(piece => weld.Members.Contains(piece.Id))
            : [new Piece("the part", weld.Thickness, weld.Corrosion, hull.Ship.MaterialOf(null), [])];
    }

    private static void Kind(Weld weld, MemberFindings findings)
    {
        if (weld.Joints.Intersect(FullPenetration).Any() || weld.Kind is null)
        {
            findings.Require(Id, "of full penetration", weld.Kind is null, "weld it with full penetration");
        }
        else if (weld.Joints.Intersect(DoubleContinuous).Any())
        {
            findings.Require(
                Id, "double continuous", weld.Kind == WeldKind.DoubleContinuous, "weld it continuously on both sides");
        }
    }

    private static void Fillet(Weld weld, WeldKind kind, Piece piece, bool tanker, MemberFindings findings)
    {
        Term net = (piece.Thickness - piece.Corrosion).Named("s0", Unit.Mm, $"net thickness of {piece.Id}");
        Term alpha = weld.Joints.Select(joint => JointFactor(joint, tanker)).Aggregate(Governing)
            .Noting(tanker ? "Assumed: the weld lies within the tanker's cargo area." : null);
        findings.Require(
            Id,
            "throat",
            weld.Throat.AtLeast(Throat(alpha, KindFactor(kind, weld.Pitch, weld.Length), net, piece.Corrosion), Unit.Mm));
        if (kind is WeldKind.DoubleIntermittent or WeldKind.SingleIntermittent)
        {
            Term thinner = piece.Stiffener is { } stiffener ? Min(piece.Thickness, stiffener.Beam.Plating) : piece.Thickness;
            Term gap = weld.IsStaggered && kind == WeldKind.DoubleIntermittent
                ? (weld.Pitch - 2 * weld.Length) / 2
                : weld.Pitch - weld.Length;
            findings.Require(Intermittent, "length of a run", weld.Length.AtLeast(WeldFormulas.Run(weld.Throat), Unit.Mm));
            findings.Require(
                Intermittent,
                "gap between runs",
                gap.Named("gap", Unit.Mm, "gap as drawn").AtMost(WeldFormulas.Gap(thinner), Unit.Mm));
        }

        if (kind != WeldKind.DoubleContinuous)
        {
            findings.Require(
                Ends,
                "double continuous length",
                weld.EndLength.AtLeast(AtEnds(weld, piece), Unit.Mm, "the bracket's arm, or twice the depth"));
        }
    }

    private static Term AtEnds(Weld weld, Piece piece)
    {
        if (piece.Stiffener is not { } member)
        {
            return Term.Missing($"welds.{weld.Name}.members (the stiffeners, for their depth)");
        }

        Term Of(StiffenerEnd? end) => end?.Kind == EndKind.Bracketed
            ? member.Ship.Trace.Given(1000 * end.Arm, "a", Unit.Mm, $"arm of the bracket of {piece.Id}", member.BracketsKey)
            : 2 * member.Ship.Trace.Given(member.Beam.Profile.Height, "h", Unit.Mm, $"depth of {piece.Id}");
        return Governing(Of(member.Ends?.Lower), Of(member.Ends?.Upper));
    }
}
