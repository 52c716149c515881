using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Decks;
using Burta.Hull.HullGirder;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Layout;
using Burta.Ships.Types;

namespace Burta.Hull.ShipTypes.RoRo;

/// <summary>A vehicle deck as one section shows it.</summary>
internal sealed class DeckUnderWheels
{
    private readonly HullCheck hull;

    private DeckUnderWheels(HullCheck hull, VehicleDeck deck, SectionMembers section, (Plate, PlateField)[] fields) =>
        (this.hull, Deck, Section, Fields) = (hull, deck, section, fields);

    public VehicleDeck Deck { get; }

    public SectionMembers Section { get; }

    /// <summary>The plating that the wheels can reach.</summary>
    public (Plate Plate, PlateField Field)[] Fields { get; }

    public ShipTerms Ship => hull.Ship;

    public MemberFindings Findings => FindingsOf(hull, Deck);

    public IEnumerable<PanelLayout> Panels => Fields.Select(one => one.Plate.Panel).Distinct();

    /// <summary>What the vehicles stand in.</summary>
    public IEnumerable<Compartment> Rooms => Fields.Select(one => one.Plate.Panel.Above(one.Field.Girths.Middle)!).Distinct();

    public IEnumerable<PanelStiffener> Stiffeners => Section.Stiffeners.Where(IsUnder);

    public IEnumerable<PanelStiffener> Transverses => Section.WebFrames.Where(IsUnder);

    public Wheels[] Wheels =>
        field ??= [.. Deck.Vehicles.Where(vehicle => !vehicle.IsOnRails).Select(vehicle => new Wheels(vehicle, Ship.Trace))];

    public static MemberFindings FindingsOf(HullCheck hull, VehicleDeck deck) => hull.Ledger.For($"ro-ro/{deck.Name}");

    /// <summary>The deck in each section that shows it.</summary>
    public static IEnumerable<DeckUnderWheels> Of(HullCheck hull, VehicleDeck deck) =>
        hull.Sections.Select(section => In(hull, deck, section, section.Layout.X)).Where(one => one.Fields.Length > 0);

    /// <summary>The deck at a position x, for which a section stands.</summary>
    public static DeckUnderWheels In(HullCheck hull, VehicleDeck deck, SectionMembers section, double x) => new(
        hull,
        deck,
        section,
        [
            .. from plate in x < deck.From - 0.05 || x > deck.To + 0.05 ? [] : section.Plates
               where IsFloor(plate.Panel)
               from field in plate.Fields
               where Reaches(deck, plate.Panel, field)
               select (plate, field),
        ]);

    public static bool IsFloor(PanelLayout panel) =>
        panel.Panel.IsDeck || panel.Role is PanelRole.InnerBottom or PanelRole.Stringer;

    /// <summary>
    /// The modulus that 15.2.1 asks amidships and the one that the hull has at a height, in the section where the second is
    /// least for the first. A null height is that of the strength deck.
    /// </summary>
    public (Term Required, Term Actual) Moduli(double? z, Material own) => hull.Girder.Sections
        .Where(one => one.IsWhole && Ship.Particulars.AboutAmidships(0.2).Contains(one.Layout.X))
        .Select(one => Moduli(one, z, own))
        .OrderByDescending(pair => pair.Required.Value / pair.Actual.Value)
        .DefaultIfEmpty((0, Term.Missing(GirderStrength.NoMidship)))
        .First();

    private static bool Reaches(VehicleDeck deck, PanelLayout panel, PlateField field)
    {
        if (panel.Above(field.Girths.Middle) is not { } above || field.Slope > 45)
        {
            return false;
        }

        bool isAtHeight = deck.Z is not { } z || field.Heights.Widened(DeckSpot.Reach).Contains(z);
        return isAtHeight && (deck.Space is null
            ? above.Space is null or { IsHold: true }
            : above.Space?.Name == deck.Space && (deck.Z is not null || field.Stretch.Left != field.Stretch.Right));
    }

    private bool IsUnder(PanelStiffener member) => Array.Exists(Fields, one => one.Plate.Panel == member.Panel
        && (member.Bay?.Girths.Overlaps(one.Field.Girths)
            ?? one.Field.Girths.Widened(PlanarMap.Tolerance).Contains(member.Girth)));

    // A member of a weaker steel than the hull's flange has less strength to spare, so its own factor counts.
    private (Term Required, Term Actual) Moduli(GirderSection girder, double? z, Material own)
    {
        Material flange = z < girder.NeutralAxis ? girder.KeelSteel : girder.DeckSteel;
        Term x = Ship.X(girder.Layout.X);
        Term sigma = ModulusFormulas.PermissibleStress(x, Ship.L0, own.K < flange.K ? own.K : flange.K);
        Term Asked(Bending bending) =>
            ModulusFormulas.ForMoments(hull.Girder.Loads.StillWater(bending, x), hull.Girder.Loads.Wave(bending, x), sigma);
        Term required = Governing(Asked(Bending.Hogging), Asked(Bending.Sagging));
        if (z is not { } height || height >= girder.Layout.DeckHeight - PlanarMap.Tolerance)
        {
            return (required, girder.DeckModulus);
        }

        Term lever = Ship.Trace.Derived(
            Math.Max(Math.Abs(height - girder.NeutralAxis), 0.01), "z", Unit.M, "distance from the neutral axis");
        return (required, (girder.Inertia / (100 * lever)).Named("Wr", Unit.Cm3, "hull section modulus at this deck"));
    }
}
