using Burta.Findings;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.SupplyVessels;

/// <summary>The places of a supply vessel's tanks for hazardous liquids (23.3.5).</summary>
[Clause(FromSide)]
[Clause(Apart, "every tank for hazardous liquids is independent")]
internal static class HazardousTanks
{
    private const string FromSide = "hull/23.3.5.2";
    private const string Apart = "hull/23.3.5.3";
    private const string SideName = "distance from the side shell";
    private const double LeastGap = 0.6;

    public static void Check(HullCheck hull)
    {
        foreach (HazardousTank tank in SupplyRules.Of(hull.Ship).HazardousTanks
            .Each(hull.Ledger.Ship, SupplyVessel.Key("hazardous-tanks"), FromSide, Apart))
        {
            if (tank.Kind == TankBuild.Independent)
            {
                hull.Ledger.For($"hazardous-tanks/{tank.Name}")
                    .Require(FromSide, SideName, tank.SideDistance.AtLeast(0.76, Unit.M));
            }
            else
            {
                Space own = hull.Ship.Ship.Spaces.First(space => space.Name == tank.Name);
                Integral(hull.Ship, own, hull.Ledger.For($"spaces/{tank.Name}"));
            }
        }
    }

    // Stores and service rooms are accommodation. A pump room may part them, and is given as a void.
    private static bool IsShunned(Space space) => space.IsHold || space.Kind
        is SpaceKind.Machinery or SpaceKind.Accommodation or SpaceKind.Processing
            or SpaceKind.FreshWater or SpaceKind.LubricatingOil;

    private static void Integral(ShipTerms ship, Space tank, MemberFindings findings)
    {
        ShipLayout layout = ship.Layout;
        findings.Need(Undescribed.SectionThrough(tank), layout.Shapes(tank).Any() ? [] : [FromSide, Apart]);
        foreach (SectionLayout section in layout.Sections)
        {
            foreach (Compartment room in section.Compartments.Where(room => room.Space == tank))
            {
                // The side is taken at the waterline, but the limit holds for every wall of the tank.
                double widest = Math.Max(-room.Breadths.From, room.Breadths.To);
                Term distance = section.Bottom.HalfBreadth(ship.Particulars.Draught) - widest is { } known
                    ? ship.Trace.Derived(
                        Math.Max(Math.Round(known, 5), 0), "b", Unit.M, $"from the side at the load waterline, in {section.Name}")
                    : Term.Missing(section.Section.Key("panels") + " (a side)");
                findings.Require(FromSide, SideName, distance.AtLeast(0.76, Unit.M));
                findings.Need(section.Section.Key("spaces"), section.Compartments.Any(one => one.Gap is not null) ? [Apart] : []);
                UnderDeck(ship, section, room, findings);
            }
        }

        if (tank is not { From: { } from, To: { } to })
        {
            findings.Need(tank.Key(tank.From is null ? "from" : "to"), Apart);
            return;
        }

        var extent = new Extent(from, to);
        bool inPeak = to > ship.Ship.CollisionX + 1e-6
            || ship.Ship.Spaces.Any(peak =>
                peak.IsPeak && (peak == tank || extent.Overlaps(new(peak.From ?? to, peak.To ?? from))));
        bool ShowsPeak(int end) =>
            ship.Ship.Spaces.Any(peak => peak is { IsPeak: true, From: { } x, To: not null } && end * ship.X(x) > 0);
        bool mayBe = (ship.Particulars.Station(from) < -0.35 && !ShowsPeak(-1))
            || (ship.Particulars.Station(to) > 0.35 && !ShowsPeak(1) && ship.Ship.CollisionX is null);
        findings.Require(
            Apart,
            "it lies outside the peaks",
            mayBe && !inPeak ? null : !inPeak,
            "move it between the peak bulkheads",
            "spaces (the peaks, with from and to)");
        double[] beyond = [from - LeastGap + 0.01, from - 0.1, to + 0.1, to + LeastGap - 0.01];
        if (!beyond.All(x => ship.Ship.Spaces.Any(space => space.From <= x && space.To >= x && IsAbreast(layout, tank, space))))
        {
            findings.Need($"spaces (those at each end of '{tank.Name}')", Apart);
        }

        foreach (Space other in ship.Ship.Spaces.Where(space => space != tank && IsShunned(space)))
        {
            findings.Require(Apart, "distance from the spaces that it must not touch", Distance(ship, tank, extent, other)
                .Noting("The 600 mm of Hull 23.3.5.3 is read as the gap to the spaces that the tank must be parted from.")
                .AtLeast(LeastGap, Unit.M).Mended("fit a cofferdam"));
        }

        foreach (Tunnel tunnel in ship.Ship.Tunnels.Each(findings, "tunnels", Apart).Where(tunnel => tunnel.IsShaftTunnel
            && Gap(extent, tunnel.Extent) < LeastGap
                && layout.Shapes(tank).Any(room => Gap(room.Heights, tunnel.Heights) < LeastGap)))
        {
            findings.Refer(Apart, $"the file does not show how far '{tank.Name}' lies from the shaft tunnel '{tunnel.Name}'");
        }
    }

    private static bool IsAbreast(ShipLayout layout, Space tank, Space other) =>
        !layout.Shapes(other).Any() || !layout.Shapes(tank).Any() || layout.Shapes(other).Any(theirs =>
            layout.Shapes(tank).Any(own => own.Heights.Overlaps(theirs.Heights) && own.Breadths.Overlaps(theirs.Breadths)));

    private static void UnderDeck(ShipTerms ship, SectionLayout section, Compartment room, MemberFindings findings)
    {
        bool isCargoDeck = SupplyRules.Of(ship).CargoDeck.Value?.Extent.Contains(section.X) == true;
        foreach (PanelLayout deck in section.Panels.Where(panel => panel.Panel.IsDeck && (isCargoDeck || panel.Panel.Load > 0)
            && panel.Stretches.Any(stretch => stretch.IsExposed && stretch.Sides.Contains(room))))
        {
            findings.Require(
                Apart, "the cargo deck over it is sheathed", deck.Panel.IsSheathed, "sheathe it, or fit a cofferdam");
        }
    }

    private static double Gap(Extent one, Extent other) => Math.Max(-one.Within(other).Length, 0);

    // Spaces that share no section are taken as boxes, which can only bring them nearer.
    private static Term Distance(ShipTerms ship, Space tank, Extent extent, Space other)
    {
        ShipLayout layout = ship.Layout;
        double along = Gap(extent, new(other.From ?? -1e3, other.To ?? 1e3));
        double? across = layout.Sections.Min(section => (
                from own in section.Compartments.Where(room => room.Space == tank)
                from theirs in section.Compartments.Where(room => room.Space == other)
                select (double?)ShellDistances.Between(own, theirs)).Min())
            ?? (from own in layout.Shapes(tank)
                from theirs in layout.Shapes(other)
                select (double?)double.Hypot(Gap(own.Breadths, theirs.Breadths), Gap(own.Heights, theirs.Heights))).Min();
        double distance = Math.Round(double.Hypot(along, across ?? 0), 6);
        return distance < LeastGap && (other.From is null || other.To is null)
            ? Term.Missing(other.Key(other.From is null ? "from" : "to"))
            : distance < LeastGap && across is null
                ? Term.Missing(Undescribed.SectionThrough(layout.Shapes(tank).Any() ? other : tank))
            : ship.Trace.Derived(distance, "d", Unit.M, $"least distance to {other.Name}");
    }
}
