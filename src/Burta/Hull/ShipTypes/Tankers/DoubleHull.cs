using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.Tankers;

/// <summary>The spaces that protect an oil tanker's cargo tanks (21.2.2) and its pump room (21.2.5).</summary>
[Clause(Main)]
[Clause(Bilge, "every cargo tank lies on the bottom shell")]
[Clause(Balance, NoMidDeck)]
[Clause(MidDeck, NoMidDeck)]
[Clause(MidDeckWings, NoMidDeck)]
[Clause(Small)]
internal sealed class DoubleHull(HullCheck hull, Tanker tanker)
{
    public const string Forward = "hull/21.2.2.11";

    private const string Main = "hull/21.2.2.2";
    private const string Bilge = "hull/21.2.2.3";
    private const string Wells = "hull/21.2.2.5";
    private const string Balance = "hull/21.2.2.6";
    private const string MidDeck = "hull/21.2.2.7";
    private const string MidDeckWings = "hull/21.2.2.8";
    private const string Small = "hull/21.2.2.10";
    private const string Pumps = "hull/21.2.5.2";
    private const string NoMidDeck = "no cargo lies on the bottom shell under a mid-deck";
    private const string Width = "distance from the side shell";
    private const string Height = "distance from the bottom shell";

    private readonly Term deadweight = TankerScope.Deadweight(hull.Ship);

    private ShipTerms Ship => hull.Ship;

    private bool IsSmall => deadweight < TankerScope.DoubleHullFrom;

    private Term W => IsSmall ? TankerFormulas.SmallWingWidth(deadweight) : TankerFormulas.WingWidth(deadweight);

    private Term H => IsSmall ? TankerFormulas.SmallBottomHeight(Ship.B) : TankerFormulas.BottomHeight(Ship.B);

    private Extent AboveBilge => ShellDistances.AnyHeight with { From = 1.5 * H.Value };

    private Extent InBilge => ShellDistances.AnyHeight with { To = 1.5 * H.Value };

    /// <summary>The cargo tanks, and the other oil tanks beside them, which protect nothing.</summary>
    private TankShape[] Tanks => field ??=
    [
        .. from section in CargoTanks.Sections(Ship.Layout)
           from room in section.Compartments
           where room.Space is { HoldsOil: true }
           select new TankShape(section, room, CargoTanks.FindingsOf(hull, room.Space!)),
    ];

    public void Check()
    {
        string[] clauses = IsSmall ? [Small] : [Main, Bilge];
        CargoTanks.NeedAll(hull, clauses);
        foreach (Space bunker in Ship.Ship.Spaces.Where(space => space is { HoldsOil: true, IsCargo: false }
            && Ship.Layout.CargoArea?.Overlaps(new(space.From ?? -1e3, space.To ?? 1e3)) == true
            && Tanks.All(tank => tank.Space != space)))
        {
            hull.Ledger.Ship.Need(Undescribed.SectionThrough(bunker), clauses);
        }

        if (IsSmall)
        {
            OfSmallTanker();
        }
        else
        {
            Array.ForEach(Tanks, OfLargeTanker);
            PumpRoom();
        }

        SuctionWells();
        BehindCollisionBulkhead();
    }

    private static double? Distance(TankShape tank, Extent heights, params PanelRole[] roles) =>
        ShellDistances.Square(ShellDistances.Shell(tank.Section, roles), tank.Room, heights);

    private Term Measured(TankShape tank, double? distance, string symbol) => distance is { } known
        ? Ship.Trace.Derived(Math.Round(known, 6), symbol, Unit.M, $"at right angles to the shell, in {tank.Section.Name}")
            .Noting("The double hull is measured in the sections alone; give one wherever it is narrowest.")
        : Term.Missing(tank.Section.Section.Key("panels") + " (the whole shell)");

    private Comparison Wing(TankShape tank) =>
        Measured(tank, Distance(tank, AboveBilge, PanelRole.Side) ?? Distance(tank, InBilge, PanelRole.Side), "wa")
            .AtLeast(W, Unit.M);

    private void OfLargeTanker(TankShape tank)
    {
        tank.Findings.Require(Main, Width, Wing(tank));
        if (tank.Space.IsCargo && ShellDistances.Touches(tank.Section, tank.Room, PanelRole.Bottom))
        {
            OnBottomShell(tank);
            return;
        }

        double?[] below = [Distance(tank, ShellDistances.AnyHeight, PanelRole.Bottom), Distance(tank, InBilge, PanelRole.Bilge)];
        tank.Findings.Require(Main, Height, Measured(tank, below.Min(), "ha").AtLeast(H, Unit.M));
        if (Distance(tank, AboveBilge, PanelRole.Bilge, PanelRole.Side) is { } above)
        {
            tank.Findings.Require(Bilge, "above 1.5 h, distance from the shell", Measured(tank, above, "wa").AtLeast(W, Unit.M));
        }

        // The Rules draw no line between the bottom and the side, so a side that reaches this low keeps the lesser distance.
        if (Distance(tank, InBilge, PanelRole.Side) is { } low)
        {
            tank.Findings.Require(
                Bilge,
                "under 1.5 h, distance from the side",
                Measured(tank, low, "wa").AtLeast(Min(W, H), Unit.M, "the lesser of w and h"));
        }
    }

    private void OnBottomShell(TankShape tank)
    {
        var (space, trace) = (tank.Space, Ship.Trace);
        Term inside = TankerFormulas.CargoPressure(
            trace.Derived(Ship.Layout.Top(tank.Room) - tank.Room.Heights.From, "hc", Unit.M, $"height of {space.Name}"),
            trace.Given(space.Density, "rhoc", Unit.TonnesPerM3, $"density in {space.Name}", space.Key("density")),
            trace.Given((space.ReliefPressure ?? 0) / 100, "deltap", Unit.Bar, "setting of the pressure valve")
                .Lacking(space.ReliefPressure is null ? Gap.Key(space.Key("relief-pressure")) : null));
        tank.Findings.Require(
            Balance,
            "pressure on the bottom shell",
            inside.AtMost(TankerFormulas.SeaPressure(LeastDraught(tank), trace.Take(Constants.RhoSea)), Unit.KPa)
                .Mended("fit a double bottom, or a lower mid-deck"));
        foreach (Extent deck in
            from panel in tank.Section.Panels.Where(panel => panel.Panel.IsTight && !panel.Panel.IsShell)
            from stretch in panel.Stretches
            where !stretch.IsExposed && stretch.Sides.Contains(tank.Room)
            where Math.Abs(panel.Line.Tangent(stretch.Girths.Middle).Y) > 0.7 && panel.Above(stretch.Girths.Middle) != tank.Room
            select panel.HeightsOf(stretch.Girths))
        {
            Term At(double z) => trace.Derived(z, "z", Unit.M, "height of the mid-deck");
            tank.Findings.Require(
                MidDeck, "lowest point of the mid-deck", At(deck.From).AtLeast(TankerFormulas.LowestMidDeck(Ship.B), Unit.M));
            tank.Findings.Require(
                MidDeck, "highest point of the mid-deck", At(deck.To).AtMost(TankerFormulas.HighestMidDeck(Ship.H), Unit.M));
        }

        // Under 1.5 h the wall may drop straight to the bottom, but not lean outward.
        double? above = Distance(tank, AboveBilge, PanelRole.Bilge, PanelRole.Side);
        tank.Findings.Require(
            MidDeckWings, "above 1.5 h, distance from the shell", Measured(tank, above, "wa").AtLeast(W, Unit.M));
        tank.Findings.Require(
            MidDeckWings,
            "under 1.5 h, distance from the side",
            Measured(tank, ShellDistances.Square(Plumb(tank), tank.Room, InBilge), "wa").AtLeast(W, Unit.M));
    }

    /// <summary>The side, as if it fell straight from 1.5 h.</summary>
    private IEnumerable<(Point A, Point B)> Plumb(TankShape tank) =>
        tank.Section.Bottom.HalfBreadth(InBilge.To) is { } side
            ? new[] { side, -side }.Select(y => (new Point(y, tank.Section.Bottom.Keel), new Point(y, InBilge.To)))
            : [];

    // Without the key, the load draught is the best that it could be.
    private Term LeastDraught(TankShape tank)
    {
        Space space = tank.Space;
        double? floated = Ship.Layout.Conditions.Where(one => one.Variant is null && one.MassIn(space) > 0)
            .Min(one => (double?)new[] { space.From, space.To }.Min(x => one.Afloat!.Draught(x ?? tank.Section.X)));
        Term given = Ship.Trace.Given(tanker.LeastDraught ?? Ship.T.Value, "dn", Unit.M, "least draught with cargo aboard")
            .Lacking(tanker.LeastDraught is null ? Gap.Key("tanker.least-draught") : null);
        return floated < given.Value
            ? Ship.Trace.Derived(floated.Value, "dn", Unit.M, "least draught with cargo aboard").LackingAs(given)
            : given;
    }

    private void OfSmallTanker()
    {
        bool hasLargeTank = Tanks.Any(tank => tank.Space.IsCargo && Volume(tank) > 700 + 1e-6);
        foreach (TankShape tank in Tanks)
        {
            // At the bilge the boundary runs level, so only the flat of the bottom is measured at right angles.
            IEnumerable<(Point A, Point B)> flat = ShellDistances.Shell(tank.Section, PanelRole.Bottom)
                .Where(plate => Piece.SlopeOf((plate.B - plate.A).Direction) <= 15);
            double level = tank.Room.Heights.From - tank.Section.Bottom.Keel;
            double height = Math.Min(level, ShellDistances.Square(flat, tank.Room, ShellDistances.AnyHeight) ?? level);
            Comparison clear =
                Measured(tank, tank.Section.WithRole(PanelRole.Bottom).Any() ? height : null, "ha").AtLeast(H, Unit.M);
            if (tank.Space.IsCargo)
            {
                tank.Findings.Require(Small, Height, clear);
            }
            else
            {
                tank.Findings.OrRefer(
                    Small,
                    Height,
                    clear,
                    $"the clause does not say whether '{tank.Space.Name}' may hold oil in the double bottom");
            }

            if (hasLargeTank)
            {
                double?[] widths =
                    [Distance(tank, ShellDistances.AnyHeight, PanelRole.Side), Distance(tank, AboveBilge, PanelRole.Bilge)];
                tank.Findings.Require(
                    Small,
                    Width,
                    Measured(tank, widths.Min(), "wa").AtLeast(W, Unit.M)
                        .Mended("widen the wings, or keep every cargo tank within 700 m3"));
            }
            else if (tank.Space.IsCargo)
            {
                tank.Findings.Require(Small, "volume of one tank", Volume(tank).AtMost(700, Unit.M3));
            }
        }
    }

    private Term Volume(TankShape tank)
    {
        if (Ship.Layout.Volume(tank.Space) is not { } whole)
        {
            return Term.Missing(tank.Space.Key("volume"));
        }

        // A pair's volume is that of both. One far under what the sections show is taken to be of one tank already.
        double? drawn = (tank.Space.To - tank.Space.From) * 2
            * tank.Room.Outlines.Sum(one => Math.Abs(AreaMoments.Polygon(one).Area));
        bool isOfBoth = tank.IsPair && (tank.Space.Volume is null || whole > 0.7 * drawn);
        return Ship.Trace.Derived(isOfBoth ? whole / 2 : whole, "V", Unit.M3, $"volume of {tank.Space.Name}");
    }

    [Clause(Wells, "no suction well reaches into the double bottom")]
    private void SuctionWells()
    {
        if (tanker.SuctionWells.OrNeed(hull.Ledger.Ship, "tanker.suction-wells", Wells) is { } wells)
        {
            hull.Ledger.For("tanker/suction-wells").Require(Wells, Height, Clear(wells, H));
        }
    }

    private static Comparison Clear(TankWells wells, Term h) =>
        wells.Clearance.AtLeast(0.5 * h, Unit.M, "half the rule height of the double bottom");

    [Clause(Pumps, "the ship has no cargo pump room")]
    private void PumpRoom()
    {
        if (tanker.PumpRoom.OrNeed(hull.Ledger.Ship, "tanker.pump-room", Pumps) is not { } room)
        {
            return;
        }

        MemberFindings findings = hull.Ledger.For("tanker/pump-room");
        if (room.MayFlood)
        {
            findings.Refer(Pumps, "a pump room whose flooding stops no system needs no double bottom, by 21.2.5.3");
            return;
        }

        Term h = TankerFormulas.PumpRoomHeight(Ship.B);
        findings.Require(Pumps, "height of the floor", room.Floor.AtLeast(h, Unit.M));
        if (room.Wells.OrNeed(findings, "tanker.pump-room.wells", Pumps) is { } wells)
        {
            findings.Require(Pumps, "distance under the wells", Clear(wells, h));
        }
    }

    [Clause(Forward)]
    private void BehindCollisionBulkhead()
    {
        Term bulkhead = Ship.Trace.Given(
            Ship.Ship.CollisionX, "xc", Unit.M, "position of the collision bulkhead", "bulkheads (one with role: collision)");
        hull.Ledger.Ship.Need("spaces (the cargo tanks, of kind cargo-oil)", CargoTanks.Of(Ship.Ship).Any() ? [] : [Forward]);
        foreach (Space tank in CargoTanks.Of(Ship.Ship))
        {
            CargoTanks.FindingsOf(hull, tank).Require(
                Forward,
                "position of the forward end",
                Ship.Trace.Given(tank.To, "x", Unit.M, "position of the forward end", tank.Key("to")).AtMost(bulkhead, Unit.M));
        }
    }
}
