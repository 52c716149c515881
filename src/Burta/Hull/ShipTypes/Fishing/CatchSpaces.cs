using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Bottom;
using Burta.Hull.Bulkheads;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Stiffeners;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.ShipTypes.Fishing;

/// <summary>Holds for salt and salted fish (22.2.2), and processing spaces (22.2.3).</summary>
[Clause(SaltHold, "no hold with an inner bottom or a bulkhead carries salt")]
[Clause(SaltSingleBottom, "no hold with a single bottom carries salt")]
[Clause(WetDeck, "no deck lies under a processing or salt space")]
[Clause(Machinery, "no deck carries processing machinery")]
internal static class CatchSpaces
{
    private const string SaltHold = "hull/22.2.2.1";
    private const string SaltSingleBottom = "hull/22.2.2.2";
    private const string WetDeck = "hull/22.2.3.2";
    private const string Machinery = "hull/22.2.3.3";

    public static void Check(HullCheck hull)
    {
        foreach (SectionMembers section in hull.Sections)
        {
            section.Plates.ForEach(Floor);
            SingleBottom(section);
            foreach (PanelStiffener beam in section.Frames.Concat(section.IntermediateFrames).Concat(section.Longitudinals))
            {
                UnderMachinery(beam);
            }

            foreach (
                Plate deck in section.Plates.Where(plate =>
                    plate.Panel.Panel is { IsDeck: true, Frames.Value: null, Longitudinals.Value: null }))
            {
                if (
                    deck.Fields.Any(field => deck.Panel.Above(field.Girths.Middle)?.Space?.Kind == SpaceKind.Processing)
                    && !deck.Panel.Panel.Frames.IsStated)
                {
                    deck.Findings.Need(deck.Panel.Key("frames"), Machinery);
                }
            }
        }

        foreach (BulkheadPlate plate in hull.Bulkheads.SelectMany(bulkhead => bulkhead.Plates))
        {
            BulkheadFoot(plate);
        }

        foreach (Space space in hull.Ship.Ship.Spaces)
        {
            ReportUndescribed(hull.Ship.Layout, space, hull.Ledger.Ship);
        }
    }

    private static bool IsSalt(Compartment? compartment) => compartment?.Space?.HoldsSalt == true;

    private static void Floor(Plate plate)
    {
        foreach (
            Compartment above in plate
                .Fields.Select(field => plate.Panel.Above(field.Girths.Middle))
                .OfType<Compartment>()
                .Distinct())
        {
            string? clause = plate.Role == PanelRole.InnerBottom ? SaltHold : plate.Panel.Panel.IsDeck ? WetDeck : null;
            if (clause == SaltHold && IsSalt(above))
            {
                plate.Require(SaltHold, FishingFormulas.SaltHold(plate.Basic, SaltBoundary.InnerBottom));
            }
            else if (clause is not null && (IsSalt(above) || above.Space?.Kind == SpaceKind.Processing))
            {
                plate.Require(WetDeck, FishingFormulas.ProcessingSpace(plate.Basic));
            }
            else if (clause is not null && Doubt(above) is { } gap)
            {
                plate.Findings.Leave(clause, gap);
            }
        }
    }

    private static Gap? Doubt(Compartment compartment) =>
        compartment.Space is { IsHold: true, HoldsSalt: null } hold ? Gap.Key(hold.Key("salt")) : compartment.Gap;

    private static void SingleBottom(SectionMembers section)
    {
        MemberFindings floors = BottomStructure.FloorsOf(section);
        Compartment[] holds = [.. section.Layout.Bottom.Inside.Where(inside => !inside.IsDoubleBottom)];
        foreach (Gap gap in holds.Select(Doubt).OfType<Gap>())
        {
            floors.Leave(SaltSingleBottom, gap);
        }

        if (!holds.Any(IsSalt))
        {
            return;
        }

        foreach (Plate plate in section.Plates.Where(plate => plate.Fields.Any(field => field.Stretch.Sides.Any(IsSalt))))
        {
            if (plate.Role is PanelRole.Bottom or PanelRole.Bilge)
            {
                plate.Require(SaltSingleBottom, FishingFormulas.SaltSingleBottom(plate.Basic, SaltBottom.BottomShell));
            }
            else if (plate.Role == PanelRole.BottomGirder)
            {
                SaltBottom girder = plate.Panel.IsCentral ? SaltBottom.CentreGirder : SaltBottom.SideGirder;
                plate.Require(SaltSingleBottom, FishingFormulas.SaltSingleBottom(plate.Basic, girder));
                SaltFlange(
                    BottomStructure.FlangeOf(section, plate),
                    plate.Panel.Panel.Flange,
                    plate.Panel.Key("flange"),
                    plate.Material,
                    BottomStructure.KindOf(plate),
                    plate.Basic,
                    girder);
            }
        }

        Section file = section.Layout.Section;
        if (file.Floors.Value is { } given)
        {
            Term basic = floors.Greatest(Quantity.Thickness, Clauses.IsBasic);
            floors.Require(
                SaltSingleBottom,
                Quantity.Thickness,
                section.Ship.Thickness(given.Thickness)
                    .AsThickAs(FishingFormulas.SaltSingleBottom(basic, SaltBottom.Floor)));
            SaltFlange(
                floors,
                given.Flange,
                file.Key("floors.flange"),
                section.Ship.MaterialOf(given.Steel),
                BottomMember.FloorOrSideGirder,
                basic,
                SaltBottom.Floor);
        }
        else
        {
            floors.Need(file.Key("floors"), SaltSingleBottom);
        }

        // A flange follows the web as required, not as built, or the addition would count twice.
        void SaltFlange(
            MemberFindings findings,
            Flange? flange,
            string key,
            Material material,
            BottomMember member,
            Term web,
            SaltBottom kind)
        {
            Term required = flange is null
                ? Term.Missing(key)
                : FishingFormulas.SaltSingleBottom(
                    BottomStructure.LeastFlange(section, flange, material, member, web), kind);
            findings.Require(
                SaltSingleBottom,
                BottomStructure.FlangeThickness,
                section.Ship.Thickness(flange?.Thickness ?? 0).AsThickAs(required));
        }
    }

    private static void UnderMachinery(PanelStiffener beam)
    {
        Compartment? room = beam.Panel.Panel.IsDeck ? beam.Panel.Above(beam.Girth) : null;
        if (room?.Space is { Equipment.Value: { } equipment } && CargoLoads.OnFloor(room, isInnerBottom: false) is { } basic)
        {
            Trace trace = beam.Section.Trace;
            Term least = FishingFormulas.MachineryPressure(
                trace.Given(equipment.Mass, "M", Unit.Tonnes, "mass of the machinery"),
                trace.Given(equipment.Area, "F", Unit.M2, "its deck area"));
            StiffenerStrength.Require(
                beam.Member,
                Machinery,
                basic with
                {
                    At = site => Greatest(least, basic.At(site)).Named("p", Unit.KPa, "design pressure"),
                });
        }
        else if (room?.Space is { Kind: SpaceKind.Processing, Equipment.IsStated: false } space)
        {
            beam.Findings.Need(space.Key("equipment"), Machinery);
        }
    }

    private static void BulkheadFoot(BulkheadPlate plate)
    {
        bool AtFoot(Compartment room, double height) =>
            plate.Heights.Overlaps(new Extent(room.Heights.From + PlanarMap.Tolerance, room.Heights.From + height));

        // Over a single bottom, the bulkhead may be given from the top of the floors.
        bool AtHoldFloor(Compartment room) =>
            AtFoot(room, plate.IsLowest ? room.Heights.Length / 2 : 2 * PlanarMap.Tolerance);
        if (plate.Sides.Any(side => IsSalt(side) && AtHoldFloor(side)))
        {
            bool between = plate.Aft.Any(IsSalt) && plate.Forward.Any(IsSalt);
            plate.Require(
                SaltHold,
                FishingFormulas.SaltHold(
                    plate.Basic, between ? SaltBoundary.BulkheadBetweenSaltHolds : SaltBoundary.BoundingBulkhead));
        }

        if (plate.Sides.Any(side => side.Space?.Kind == SpaceKind.Processing && AtFoot(side, 0.5)))
        {
            plate.Require(WetDeck, FishingFormulas.ProcessingSpace(plate.Basic));
        }

        foreach (Gap gap in plate.Sides.Where(AtHoldFloor).Select(Doubt).OfType<Gap>())
        {
            plate.Findings.Leave(SaltHold, gap);
        }
    }

    private static void ReportUndescribed(ShipLayout ship, Space space, MemberFindings findings)
    {
        bool mayHoldSalt = space.HoldsSalt ?? space.IsHold;
        bool isProcessing = space.Kind == SpaceKind.Processing;
        if (!ship.Shapes(space).Any())
        {
            findings.Need(
                Undescribed.SectionThrough(space),
                mayHoldSalt ? [SaltHold, SaltSingleBottom, WetDeck]
                    : isProcessing ? [WetDeck, Machinery]
                    : []);
        }

        foreach (string key in Undescribed.MissingBulkheads(ship, space))
        {
            findings.Need(key, isProcessing ? [WetDeck] : space.HoldsSalt == true ? [SaltHold] : []);
        }
    }
}
