using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Buckling;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Ships;
using Burta.Ships.Layout;

namespace Burta.Hull.HullGirder;

/// <summary>
/// The net thickness and the stresses of each strake for buckling to the Common Structural Rules, whose utilisation the
/// file must then give (15.14).
/// </summary>
[Clause("hull/15.14.2.1", None)]
[Clause("hull/15.14.2.2", None)]
[Clause("hull/15.14.4.1", None)]
[Clause("hull/15.14.4.2", None)]
[Clause("hull/15.14.5.1", None)]
[Clause(Id, None)]
internal static class NetBuckling
{
    private const string Id = "hull/15.14.6.1";
    private const string None = "no section shows a whole hull girder";

    public static void Check(SectionMembers members)
    {
        Surroundings section = members.Section;
        if (members.Ship.Ship.Edition != Edition.July2024 || !section.Girder.IsWhole || !GirderStrength.Covers(members.Ship))
        {
            return;
        }

        Plate[] plates =
            [.. members.Plates.Where(plate => PlateBuckling.IsPressed(section, plate.Panel) || ShearStrength.IsWeb(plate))];
        if (section.Trace.IsOn)
        {
            Show(members, plates);
        }

        Section file = members.Layout.Section;
        foreach (PanelLayout panel in plates.Select(plate => plate.Panel).Distinct())
        {
            Term utilisation = Trace.On.Given(
                panel.Panel.BucklingUtilisation ?? file.BucklingUtilisation,
                "eta",
                Unit.None,
                "utilisation by the Common Structural Rules",
                file.Key("buckling-utilisation"));
            MemberFindings findings = panel.Panel.BucklingUtilisation is null
                ? members.Part("buckling")
                : members.Ledger.For($"{panel.Id}/buckling");
            findings.Require(Id, "buckling utilisation", utilisation.AtMost(1, Unit.None));
        }
    }

    // These are results without a limit, which a check without working has no use for.
    private static void Show(SectionMembers members, Plate[] plates)
    {
        NetSection net = NetSection.ForBuckling(members.Section.Girder);
        Term inertia = Trace.On.Derived(
            net.Steel.Moments.Inertia * 1e8, "In", Unit.Cm4, $"moment of inertia of {members.Layout.Name}, less half of tc")
                .LackingAs(net.Gaps);
        Working.Gaps(net.Gaps).ForEach(gap => members.Part("buckling").Leave("hull/15.14.2.2", gap));
        Array.ForEach(plates, plate => Stresses(plate, net.Steel, inertia));
    }

    private static void Stresses(Plate plate, SectionProperties net, Term inertia)
    {
        Surroundings section = plate.Section;
        Term tc = plate.Fields.Select(field => NetSection.Addition(field.Stretch.Left, field.Stretch.Right)).Aggregate(Governing);
        double axis = net.Moments.Centroid.Z;
        Term sigma = new[] { plate.Strake.Line.Bottom, plate.Strake.Line.Top }.Select(z =>
        {
            Bending bending = z > axis ? Bending.Sagging : Bending.Hogging;
            Term lever = Trace.On.Derived(Math.Abs(z - axis), "z", Unit.M, "distance from the neutral axis");
            return NetFormulas.Compression(
                section.Loads.StillWater(bending, section.X),
                section.Loads.Wave(bending, section.X),
                inertia,
                lever,
                plate.Material.K);
        }).Aggregate(Governing);
        ShearForce force = section.Loads.Shear(section.X, corrected: false);
        FlowPiece? peak = net.PeakIn(plate.Panel, plate.Strake);
        Term flow = Trace.On.Derived((peak?.Greatest ?? 0) / 1000, "qi", Unit.PerMm, "greatest shear flow in the strake for 1 N");
        Term tau = NetFormulas.Shear(
            force.Still + force.Wave,
            flow,
            Trace.On.Derived(1000 * peak?.Thickness ?? 1, "tin50", Unit.Mm, "its thickness, less half of tc"));
        plate.Findings.Show((plate.Thickness - tc).Named("tn", Unit.Mm, "net thickness for buckling", "hull/15.14.2.1"));
        Framing framing = plate.Fields.MaxBy(field => field.Spacing.Value)!.Framing;
        foreach (Variant variant in Enum.GetValues<Variant>())
        {
            Term normal = framing == Framing.Longitudinal
                ? NetFormulas.Along(framing, variant, sigma)
                : NetFormulas.Across(framing, variant, sigma);
            plate.Findings.Show(
                normal.Named(
                    "sigma", Unit.MPa,
                    $"compression {(framing == Framing.Longitudinal ? "along" : "across")} the field, in combination {variant.Word()}"),
                NetFormulas.InShear(variant, tau).Named("tau", Unit.MPa, $"shear in combination {variant.Word()}"));
        }
    }
}
