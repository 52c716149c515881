using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.RoRo;

/// <summary>What a vehicle deck needs as a whole: a section that shows it, its service, its welds and its trunks.</summary>
internal static class VehicleDecks
{
    private const string Trunks = "hull/19.1.5.10";
    private const string Welds = "hull/19.2.4";

    public static void Check(HullCheck hull, bool isEveryCargoDeck)
    {
        IReadOnlyList<VehicleDeck>? decks = hull.Ship.Ship.VehicleDecks;
        hull.Ledger.Ship.Need("ro-ro", decks is null ? [Trunks, .. Register.Implemented.Keys.Where(RoRoRules.IsOfDecks)] : []);
        HashSet<(PanelLayout Panel, Compartment Room)> used = [];
        foreach (VehicleDeck deck in decks ?? [])
        {
            DeckUnderWheels[] shown = [.. DeckUnderWheels.Of(hull, deck)];
            MemberFindings findings = DeckUnderWheels.FindingsOf(hull, deck);
            used.UnionWith(shown.SelectMany(part => part.Fields)
                .Select(one => (one.Plate.Panel, one.Plate.Panel.Above(one.Field.Girths.Middle)!)));
            findings.Need($"a section through the vehicle deck '{deck.Name}'", shown.Length == 0 ? ClausesOf(deck) : []);
            InTheOpen(hull, deck, shown, findings);
            Movable(deck, shown, findings);
            Refer(deck, findings);
            Weld(hull, shown);
            Array.ForEach(shown, part => Flood(hull, part));
            if (deck.IsForCars)
            {
                CarDeckGirders.CheckListed(hull, deck, shown);
            }
        }

        // The marks RO-RO SHIP and FERRY say that every cargo deck takes wheels (19.1.3.2).
        foreach (SectionMembers section in isEveryCargoDeck || decks is null ? hull.Sections : [])
        {
            foreach (PanelLayout panel in section.Layout.Panels.Where(one => IsCargoDeckLeftOut(one, used)))
            {
                Await(section, panel, decks is null ? "ro-ro" : $"ro-ro.decks (one for the cargo deck '{panel.Id}')");
            }
        }
    }

    // The members themselves wait, so that sizing does not make them lighter.
    private static void Await(SectionMembers section, PanelLayout panel, string key)
    {
        section.Plates.FindAll(one => one.Panel == panel).ForEach(one => one.Findings.Need(key, WheelPlating.Id));
        section.Stiffeners.Where(one => one.Panel == panel).ToList().ForEach(one => one.Findings.Need(key, WheelStiffeners.Id));
    }

    private static string[] ClausesOf(VehicleDeck deck) =>
    [
        Trunks,
        WheelStiffeners.Joint,
        .. deck.Vehicles.Any(vehicle => !vehicle.IsOnRails) ? [WheelPlating.Id, WheelStiffeners.Id] : Array.Empty<string>(),
        .. deck.Vehicles.Any(vehicle => vehicle.IsOnRails) ? [WheelStiffeners.UnderRail] : Array.Empty<string>(),
        .. deck.IsForCars ? [WheelStiffeners.ForCars, .. Register.Of(typeof(CarDeckGirders))] : Array.Empty<string>(),
    ];

    // One panel may be the floor of several holds.
    private static bool IsCargoDeckLeftOut(PanelLayout panel, HashSet<(PanelLayout Panel, Compartment Room)> used) =>
        DeckUnderWheels.IsFloor(panel) && ((panel.Panel.Load is not null && !used.Any(one => one.Panel == panel))
            || panel.Stretches.Any(stretch =>
                panel.Above(stretch.Girths.Middle) is { Space.IsHold: true } room && !used.Contains((panel, room))));

    private static void InTheOpen(HullCheck hull, VehicleDeck deck, DeckUnderWheels[] shown, MemberFindings findings)
    {
        if (deck.Vehicles.Any(vehicle => !vehicle.IsHarbourOnly) && shown.Any(part => part.Rooms.Any(room => room.IsOutside)))
        {
            findings.Require(
                "hull/19.1.3.3",
                "vehicles may be carried in the open",
                hull.Ship.Area != ServiceArea.Unrestricted,
                "restrict the service to area II or III, or enclose the deck");
        }
    }

    private static void Movable(VehicleDeck deck, DeckUnderWheels[] shown, MemberFindings findings)
    {
        foreach (DeckUnderWheels part in deck.IsMovable ? shown : [])
        {
            findings.Require(
                "hull/19.1.5.2",
                "a movable deck is left out of the hull girder",
                part.Panels.All(panel => part.Section.Layout.Effectiveness(panel) == 0),
                "give its panels an effectiveness of 0");
            foreach (string key in part.Panels.SelectMany(panel => FalselyHeld(part.Section.Layout, panel)))
            {
                findings.Need(key, StiffenerStrength.Id);
            }
        }
    }

    // A section joins the deck to the side, which would then take it for a support of its frames.
    private static IEnumerable<string> FalselyHeld(SectionLayout section, PanelLayout deck) =>
        from wall in section.Panels
        where !wall.Panel.IsDeck
            && new[] { deck.Line.Start, deck.Line.End }.Any(end => wall.Line.Passes(end, PlanarMap.Tolerance))
        from set in new (string Key, StiffenerSet? Members)[]
        {
            ("frames.span", wall.Panel.Frames.Value), ("web-frames.span", wall.Panel.WebFrames.Value),
        }
        where set.Members is { Span: null }
        select wall.Key(set.Key);

    private static void Refer(VehicleDeck deck, MemberFindings findings)
    {
        if (deck.Vehicles.Any(vehicle => vehicle is { Kind: VehicleKind.Trailer, IsHarbourOnly: false }))
        {
            findings.Refer("hull/19.4.1.1", "PRS considers the load of trailers that stand on trestles or legs");
        }

        if (!deck.IsForCars)
        {
            findings.Refer("hull/19.4.4", "PRS considers the girders under wheels; only their uniform load is checked");
        }

        findings.Refer(WheelStiffeners.Joint, "the stresses in the joints are checked, but PRS considers their area too");
    }

    private static void Weld(HullCheck hull, DeckUnderWheels[] shown)
    {
        HashSet<string> members =
            [.. shown.SelectMany(part => part.Stiffeners.Concat(part.Transverses)).Select(one => one.Findings.Id)];
        bool IsUnderWheels(Weld weld) => weld.Members.Count > 0
            ? weld.Members.Any(members.Contains)
            : weld.Joints.Any(joint => joint is WeldJoint.DeckBeam or WeldJoint.DeckGirderToPlating);
        foreach (Weld weld in (hull.Ship.Ship.Welds ?? []).Where(IsUnderWheels))
        {
            MemberFindings findings = hull.Ledger.For($"welds/{weld.Name}");
            if (weld.Kind == WeldKind.DoubleIntermittent)
            {
                findings.Refer(Welds, $"the weld '{weld.Name}' is intermittent under wheels, which PRS must accept");
            }
            else
            {
                findings.Require(
                    Welds,
                    "double continuous under wheels",
                    weld.Kind is null or WeldKind.DoubleContinuous,
                    "weld it continuously on both sides");
            }
        }
    }

    [Clause(Trunks, "no trunk stands on an enclosed vehicle deck")]
    private static void Flood(HullCheck hull, DeckUnderWheels deck)
    {
        foreach (Compartment room in deck.Rooms.Where(room => room.Space is not null))
        {
            foreach (Tunnel trunk in hull.Ship.Ship.Tunnels.Each(deck.Findings, "tunnels", Trunks))
            {
                string key = $"tunnels.{trunk.Name}.stiffeners";
                if (hull.Stiffeners.Find(one => one.Key == key && one.Inside.Space == room.Space) is not { } member)
                {
                    continue;
                }

                Term p = Sloshing(hull.Ship, room);
                Term t = PlatingFormulas.Thickness(
                    PlatingFormulas.AspectFactor(member.Spacing, member.Span),
                    member.Spacing,
                    p,
                    PlatingFormulas.OtherStress(PlatingCase.Intact, member.Beam.PlatingMaterial.K),
                    member.Beam.PlatingCorrosion);
                hull.Ledger.For($"tunnels/{trunk.Name}").Require(Trunks, Quantity.Thickness, trunk.Thickness.AsThickAs(t));
                StiffenerStrength.Require(member, Trunks, new LoadCase(LoadKind.Internal, _ => p));
            }
        }
    }

    // Few vehicle spaces are as small as the tanks of 16.3.3.1. The pressure at its limits is then the least that PRS may ask.
    private static Term Sloshing(ShipTerms ship, Compartment room)
    {
        Space space = room.Space!;
        Term length = ship.Trace.Given(
            space.To - space.From, "lt", Unit.M, $"length of {space.Name}", space.Key(space.From is null ? "from" : "to"));
        Term breadth = ship.Trace.Derived(room.Breadths.Length, "bt", Unit.M, $"breadth of {space.Name}");
        var (longest, broadest) = ((ship.L0 < 100 ? 0.2 : 0.13) * ship.L0, 0.56 * ship.B);
        return Max(
            TankFormulas.SloshingAlong(Constants.RhoSea, ship.L0, Min(length, longest)),
            TankFormulas.SloshingAcross(Constants.RhoSea, ship.B, Min(breadth, broadest)))
            .Named("p", Unit.KPa, "impact of water on a flooded vehicle deck", Trunks)
            .Lacking(length > longest || breadth > broadest
                ? Gap.Review($"'{space.Name}' is larger than 16.3.3.1 covers, so PRS sets the pressure on its trunks")
                : null);
    }
}
