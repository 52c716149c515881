using Burta.Findings;
using Burta.Hull.Members;
using Burta.Ships;
using Burta.Ships.Layout;
using static Burta.Hull.Plating.MinimumFormulas;

namespace Burta.Hull.Plating;

/// <summary>The least thickness of every plate, web and flange (13.2).</summary>
[Clause("hull/3.1.1.1", "no plate needs the allowance")]
[Clause("hull/13.2.1")]
[Clause("hull/13.2.2.1")]
[Clause("hull/13.2.2.2")]
[Clause("hull/13.2.2.3", "no section has an inner bottom")]
[Clause("hull/13.2.2.4")]
[Clause("hull/13.2.2.5", "no bottom panel has stiffeners")]
[Clause("hull/13.2.3.1")]
[Clause("hull/13.2.3.2")]
[Clause("hull/13.2.3.3", "the side has no girders")]
[Clause("hull/13.2.4.1")]
[Clause("hull/13.2.4.2", "no section has a deck but the strength deck")]
[Clause("hull/13.2.4.3")]
[Clause("hull/13.2.4.4", "no deck has girders")]
[Clause("hull/13.2.5.1")]
[Clause("hull/13.2.5.2")]
[Clause("hull/13.2.5.3", "no bulkhead has girders")]
internal static class MinimumThickness
{
    private static readonly Table<BottomMember> BottomBases = new(BottomBase), BottomFactors = new(one => BottomFactor(one, 0));
    private static readonly Table<FramingSpace> FrameFactors = new(FrameFactor), GirderFactors = new(GirderFactor);
    private static readonly Table<BulkheadSpace> BulkheadBases = new(BulkheadBase), BulkheadFactors = new(BulkheadFactor);
    private static readonly Table<DeckCover> DeckBases = new(DeckBase);

    public static void Check(Plate plate)
    {
        foreach (PlateField field in plate.Fields)
        {
            Check(plate, field);
        }

        // A strake on the centre plane is the flat keel, unless the ship has a bar keel; only the file can say which.
        if (
            plate is { Role: PanelRole.Bottom, Strake.Strake.Role: null }
            && plate.Section.Layout.IsUnnamedKeel(plate.Strake))
        {
            Term keel = Bottom(plate.Ship, BottomMember.Keel, plate.Material, plate.Fields[0].Corrosion);
            plate.Findings.Require("hull/13.2.2.1", Quantity.Thickness, plate.Thickness.AsThickAs(keel)
                .Else(plate.Minimum, plate.Panel.Key("strakes") + " (one with role: keel)"));
        }
    }

    public static string Check(PanelStiffener stiffener, bool isGirder)
    {
        var (member, panel) = (stiffener.Member, stiffener.Panel.Panel);
        var (trace, space) = (member.Ship.Trace, SpaceOf(member.Inside));
        BottomMember inBottom =
            isGirder ? BottomMember.FloorOrSideGirder
            : member.Inside.IsPeakTank ? BottomMember.StiffenerInPeak
            : BottomMember.Stiffener;
        var (clause, t0, k1) = (panel, isGirder) switch
        {
            ({ IsBottom: true }, _) => (
                isGirder ? "hull/13.2.2.4" : "hull/13.2.2.5", BottomBases[trace, inBottom], BottomFactors[trace, inBottom]),
            ({ IsBulkhead: true }, false) => ("hull/13.2.5.2", 5, BulkheadFactors[trace, BulkheadSpaceOf(member.Inside)]),
            ({ IsBulkhead: true }, true) => ("hull/13.2.5.3", 5, GirderFactors[trace, space]),
            ({ Role: PanelRole.Side }, false) => ("hull/13.2.3.2", 5, FrameFactors[trace, space]),
            ({ Role: PanelRole.Side or PanelRole.Stringer }, _) => ("hull/13.2.3.3", 5, GirderFactors[trace, space]),
            (_, false) => ("hull/13.2.4.3", 5, FrameFactors[trace, space]),
            (_, true) => ("hull/13.2.4.4", (Term)5, GirderFactors[trace, space]),
        };
        Check(member, clause, t0, k1);
        return clause;
    }

    /// <summary>The web and flange of a profile.</summary>
    public static void Check(Stiffener member, string clause, Term t0, Term k1)
    {
        Beam beam = member.Beam;
        Term Least(Term corrosion) => Of(beam.Ship, t0, k1, beam.Material, corrosion, member.Inside.IsPeakTank);
        member.Findings.Require(clause, "web thickness", beam.Web.AsThickAs(Least(beam.WebCorrosion)));
        if (beam.Profile.FlangeThickness > 0)
        {
            Term flange = beam.Ship.Thickness(beam.Profile.FlangeThickness, "thickness of the flange");
            member.Findings.Require(clause, "flange thickness", flange.AsThickAs(Least(beam.FlangeCorrosion)));
        }
    }

    public static Term Of(ShipTerms ship, Term t0, Term k1, Material material, Term corrosion, bool peak = false) =>
        Thickness(t0, k1, LengthTo250(ship.L0), material.K, corrosion, peak);

    /// <summary>Of bottom structure, the centre girder excepted.</summary>
    public static Term Bottom(ShipTerms ship, BottomMember member, Material material, Term corrosion) =>
        Of(ship, BottomBase(member), BottomFactor(member, 0), material, corrosion);

    public static FramingSpace SpaceOf(Compartment inside) =>
        inside.IsPeakTank ? FramingSpace.PeakTank
        : inside.Space?.Kind is SpaceKind.Ballast or SpaceKind.CargoOil ? FramingSpace.BallastOrCargoTank
        : FramingSpace.Other;

    public static BulkheadSpace BulkheadSpaceOf(IEnumerable<Compartment> sides) => sides.Min(BulkheadSpaceOf);

    // Any ballast tank but a peak is taken to lie in the cargo area.
    private static BulkheadSpace BulkheadSpaceOf(Compartment side) => side switch
    {
        { IsPeakTank: true } => BulkheadSpace.PeakTank,
        { Space.Kind: SpaceKind.CargoOil } => BulkheadSpace.CargoTank,
        { Space.Kind: SpaceKind.Ballast } => BulkheadSpace.BallastTankInCargoArea,
        _ => BulkheadSpace.Other,
    };

    private static void Check(Plate plate, PlateField field)
    {
        var (trace, left, right) = (plate.Ship.Trace, field.Stretch.Left, field.Stretch.Right);
        Term z = trace.Derived(field.Heights.From, "z", Unit.M, "height of the plate's lower edge");
        void Require(string clause, Term t0, Term k1) =>
            plate.Require(clause, Of(plate.Ship, t0, k1, plate.Material, field.Corrosion, left.IsPeakTank || right.IsPeakTank));
        (string, Term, Term) InBottom(string clause, BottomMember member) =>
            (clause, BottomBases[trace, member], BottomFactor(member, z));
        (string, Term, Term) AsBulkhead()
        {
            var space = (BulkheadSpace)Math.Min((int)BulkheadSpaceOf(left), (int)BulkheadSpaceOf(right));
            return ("hull/13.2.5.1", BulkheadBases[trace, space], BulkheadFactors[trace, space]);
        }

        var (clause, t0, k1) = plate.Role switch
        {
            PanelRole.Bottom when plate.Strake.Strake.Role == StrakeRole.Keel => InBottom("hull/13.2.2.1", BottomMember.Keel),
            PanelRole.Bottom or PanelRole.Bilge => InBottom("hull/13.2.2.2", BottomMember.BottomOrBilge),
            PanelRole.InnerBottom or PanelRole.Hopper => InBottom("hull/13.2.2.3", InnerBottom(plate, field)),
            PanelRole.BottomGirder =>
                InBottom("hull/13.2.2.4", plate.Panel.IsCentral ? BottomMember.CentreGirder : BottomMember.FloorOrSideGirder),
            PanelRole.Side =>
                ("hull/13.2.3.1", 5, SideFactor(z, plate.Ship.T, plate.Strake.Strake.Role == StrakeRole.Sternframe)),
            PanelRole.Stringer => ("hull/13.2.3.3", 5, GirderFactors[trace, field.Stretch.Sides.Min(SpaceOf)]),
            PanelRole.Coaming => ("hull/13.2.4.4", 5, GirderFactors[trace, field.Stretch.Sides.Min(SpaceOf)]),
            PanelRole.Deck or PanelRole.StrengthDeck => Deck(plate, field),
            _ => AsBulkhead(),
        };
        Require(clause, t0, k1);

        // A hopper, and a deck that bounds a tank (8.3.1.1), must also do as a bulkhead.
        if (plate.Role == PanelRole.Hopper || (plate.Panel.Panel.IsDeck && (left.IsTank || right.IsTank)))
        {
            (clause, t0, k1) = AsBulkhead();
            Require(clause, t0, k1);
        }
    }

    private static BottomMember InnerBottom(Plate plate, PlateField field)
    {
        var (a, b) = (plate.Panel.Line.At(field.Girths.From).Y, plate.Panel.Line.At(field.Girths.To).Y);
        bool underHatch = plate.Panel.Above(field.Girths.Middle) is { Space.IsHold: true, Hatches.Count: > 0 } hold
            && hold.Hatches.Any(hatch => hatch.Overlaps(new Extent(Math.Min(a, b), Math.Max(a, b))));
        return plate.Panel.Panel.IsSheathed ? BottomMember.InnerBottomSheathed
            : underHatch ? BottomMember.InnerBottomBareUnderHatch
            : BottomMember.InnerBottomBare;
    }

    private static (string, Term, Term) Deck(Plate plate, PlateField field)
    {
        var (section, ship) = (plate.Section, plate.Ship);
        Term t0 = DeckBases[
            section.Trace,
            plate.Panel.Above(field.Girths.Middle)?.Space?.Kind == SpaceKind.Accommodation ? DeckCover.Accommodation
            : plate.Panel.Panel.IsSheathed ? DeckCover.SheathedWeatherOrCargo
            : DeckCover.BareWeatherOrCargo];
        double high = 0.7 * ship.H.Value;
        int decks = section.Layout.ContinuousDecks.Count(z => z > high);
        if (plate.Role == PanelRole.StrengthDeck)
        {
            Term n = section.Trace.Derived(decks, "n", Unit.None, "continuous decks above 0.7 H");
            return ("hull/13.2.4.1", t0, StrengthDeckFactor(n, field.Stretch.IsExposed, section.X, ship.L0));
        }

        // Any superstructure deck amidships on a single-deck ship is taken to be a long first tier.
        OtherDeck kind = section.Layout.IsSuperstructure(plate.Panel)
            ? (
                section.Layout.ContinuousDecks.Count <= 1 && Math.Abs(section.Station) <= 0.2
                    ? OtherDeck.LongFirstTier
                    : OtherDeck.Other)
            : (decks == 2 && field.Heights.To > high ? OtherDeck.SecondOfTwoAboveSevenTenthsDepth : OtherDeck.Other);
        return ("hull/13.2.4.2", t0, OtherDeckFactor(kind));
    }
}
