using Burta.Fenders.Selection;
using Burta.Fenders.Vessels;
using Burta.Findings;
using Burta.Hull.Members;
using Burta.Mooring;
using Burta.Ships;
using static Burta.Fenders.Contact.PressureFormulas;

namespace Burta.Fenders.Contact;

/// <summary>
/// The strakes and stiffeners that a fender touches, against what 20/P's formulas let them carry. See docs/fenders.md.
/// </summary>
internal sealed class HullUnderFender(
    Performance performance, Afloat hull, Patch patch, Func<string, string, MemberFindings> members)
{
    private Vessel Vessel => hull.Ship.Vessel;

    private Ship Ship => Vessel.Hull!.Ship;

    public void Check(MemberFindings berthing)
    {
        if (patch.Heights is not { } still)
        {
            Working.Gaps(patch.Height).ForEach(gap => berthing.Leave(HullPressure.Id, gap));
            return;
        }

        // At sea the patch rides up and down the side, by as much as 20/P widens its belt.
        Berth berth = performance.Fender.Berth;
        Extent heights = still.Widened(berth.IsAtSea ? MooringFormulas.BeltMargin(berth.SeaState ?? 6).Value : 0);
        SectionMembers[] sections = [.. hull.Ship.Structure!.Sections.Where(section => IsTouched(section, heights))];
        berthing.Need(
            $"a section of '{Vessel.Name}' whose side the fender touches", sections.Length == 0 ? [HullPressure.Id] : []);
        foreach (SectionMembers section in sections)
        {
            foreach (Plate plate in section.Plates.Where(plate => plate.Role == PanelRole.Side))
            {
                Plating(plate, heights);
            }

            foreach (PanelStiffener frame in OnSide(section.Frames, heights))
            {
                Frame(frame, section.IntermediateBeside(frame), heights);
            }

            // Among ordinary frames a web frame carries no more than they do; it counts where it holds other members.
            IEnumerable<PanelStiffener> others = section.Longitudinals
                .Concat(section.Stringers.Where(IsCarried))
                .Concat(section.WebFrames.Where(web => web.Panel.Panel.Longitudinals.Value is not null || IsCarried(web)));
            foreach (PanelStiffener member in OnSide(others, heights))
            {
                Term factor = MooringFormulas.FrameFactor(1, 1, 1);
                Force(
                    member,
                    member.Beam.Gross,
                    Trace.On.Derived(factor.Value, "K", Unit.None, "frame factor"),
                    member.Member.Spacing,
                    heights);
            }
        }
    }

    private static bool IsCarried(PanelStiffener member) => member.Panel.Panel.Stringers.Value?.Kind == StringerKind.Supporting;

    private static IEnumerable<PanelStiffener> OnSide(IEnumerable<PanelStiffener> stiffeners, Extent heights) =>
        stiffeners.Where(one => one.Panel.Role == PanelRole.Side && one.Heights.Overlaps(heights));

    // Unless the file names them: at sea, the sections in the zones where 20/P expects fenders; else all that are broad.
    private bool IsTouched(SectionMembers section, Extent heights)
    {
        Plate[] side = [.. section.Plates.Where(plate => plate.Role == PanelRole.Side && plate.Strake.Heights.Overlaps(heights))];
        double broad = MooringFormulas.EndHalfBreadth(hull.Ship.B).Value;
        bool isExposed = performance.Fender.Berth.IsAtSea && Ship.Mooring is { } mooring
            ? new Zones(section.Ship, mooring).At(section.Layout.X, section.Layout.DeckHeight)
                .Any(zone => mooring.FenderZones is null || zone.Name is not (ZoneName.E3 or ZoneName.E4))
            : side.Any(plate => plate.Strake.Line.Points.Any(point => Math.Abs(point.Y) >= broad));
        return side.Length > 0 && (Vessel.Sections?.Contains(section.Layout.Name) ?? isExposed);
    }

    private MemberFindings Of(MemberFindings member) => members($"{Vessel.Name}/{member.Id}", member.Scantling);

    private Term InCase(Term load, string symbol, Unit unit, string what) =>
        load.Named(symbol, unit, $"{what} in {performance.Berthing.Id}");

    private void Plating(Plate plate, Extent heights)
    {
        bool trawls = Ship.Mooring?.TrawlingSide ?? Ship.Particulars.Type == ShipType.Fishing;
        foreach (PlateField field in plate.Fields.Where(field => field.Heights.Overlaps(heights)))
        {
            Term wear = Trace.On.Derived(trawls ? 3 : 2, "C", Unit.Mm, "wear addition of 20/P 6.1");
            Term carried = OnPlating(
                plate.Thickness, field.Corrosion > wear ? field.Corrosion : wear, field.Spacing, plate.Material.Re);
            Of(plate.Findings).Require(
                HullPressure.Id,
                "contact pressure",
                InCase(patch.Peak, "p", Unit.KPa, "pressure")
                    .AtMost(carried, Unit.KPa) with
                { Advice = "use a softer fender, or thicker plating" });
        }
    }

    private void Frame(PanelStiffener frame, PanelStiffener? intermediate, Extent heights)
    {
        Term modulus = frame.Beam.Gross;
        Extent run = frame.Panel.Intermediates is { } girths ? frame.Panel.HeightsOf(girths) : default;
        if (intermediate is not null && run.Covers(frame.Heights.Within(heights)))
        {
            // 20/P 5.2, solved for the single frame that the pair stands for.
            Term beside = intermediate.Beam.Gross.Named("W1", Unit.Cm3, "intermediate frame");
            modulus = Max(modulus, Min(modulus + 0.5 * beside, beside / 0.75))
                .Named("W0", Unit.Cm3, "main and intermediate frame together");
        }

        Force(frame, modulus, MooringFrames.Factor(frame), frame.MainSpacing, heights);
    }

    // The patch is taken at mid-span, where it bends the member most.
    private void Force(PanelStiffener member, Term modulus, Term factor, Term spacing, Extent heights)
    {
        bool upright = member.Bay is not null;
        Term span = member.Member.Span;
        Term reach = Trace.On.Derived(
            member.Heights.Within(heights).Length, "h", Unit.M, "height of the member's plating within the fender's reach");
        Term height = Min(patch.Height, reach);
        Term along = Min(upright ? height : patch.Width, span).Named("b", Unit.M, "length of the patch on the member");
        Term across = Min(upright ? patch.Width : height, spacing).Named("a", Unit.M, "width of the patch on the member");
        Term load = InCase(Min(patch.Peak * across * along, patch.Force), "F", Unit.KN, "force on the member");
        Of(member.Findings).Require(
            HullPressure.Id,
            "contact force",
            load.AtMost(OnFrame(modulus, member.Beam.Material.Re, factor, span, along), Unit.KN) with
            {
                Advice = "use a softer or larger fender, or a stronger profile",
            });
    }
}
