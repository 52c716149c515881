using Burta.Fenders.Parts;
using Burta.Fenders.Selection;
using Burta.Findings;
using static Burta.Fenders.Layout.LayoutFormulas;

namespace Burta.Fenders.Layout;

/// <summary>Keeps the hull off the structure, with the fender at its rated deflection.</summary>
[Clause("fender/spacing", FenderLine.NoQuay)]
[Clause("fender/clearance", NoStructure)]
[Clause("fender/flare-clearance", "there is no structure above the fender, or no ship comes to it with its side")]
internal static class Clearances
{
    private const string NoStructure = "there is no structure between two ships";

    public static void Check(Performance performance, MemberFindings findings)
    {
        Fender fender = performance.Fender;
        Term projection = fender.Projection;
        Term compressed = (projection - fender.Stroke).Named("h", Unit.M, "projection when compressed");
        Term clearance = compressed;
        if (performance.Line is { } line)
        {
            Term share = Trace.On.GivenOrAssumed(
                fender.Berth.Clearance, 0.15, "c", Unit.None, "clearance as a share of the projection");
            Term wanted = (share * projection).Named("C", Unit.M, "design clearance", "fender/clearance");
            findings.Require(
                "fender/spacing", "spacing for the bow", line.Pitch.AtMost(Spacing(line.Radius, compressed, wanted), Unit.M));
            findings.Require(
                "fender/spacing",
                "spacing for the length",
                line.Pitch.AtMost(SpacingForLength(performance.Berthing.Ship.Ship.Loa), Unit.M));
            clearance = (compressed - Offset(line.Radius, line.Pitch / 2 > line.Radius ? line.Radius : line.Pitch / 2))
                .Named("C", Unit.M, "clearance midway between two fenders", "fender/clearance");
        }

        const string Advice = "use a fender that stands farther out, or set the fenders closer";
        Term least = (0.05 * projection).Named("Cmin", Unit.M, "least clearance", "fender/clearance");
        findings.Require("fender/clearance", "clearance", clearance.AtLeast(least, Unit.M) with { Advice = Advice });
        if (fender.Berth.Kind != BerthKind.End)
        {
            UnderTheFlare(performance, clearance, findings);
        }
    }

    private static void UnderTheFlare(Performance performance, Term clearance, MemberFindings findings)
    {
        var (fender, berthing) = (performance.Fender, performance.Berthing);
        Term flare = berthing.Ship.Ship.Flare;
        Term lower = Min(
            berthing.Level + berthing.Ship.Freeboard,
            Trace.On.Given(fender.Berth.DeckLevel, "zd", Unit.M, "level of the structure's top", "berth.deck-level"));
        Term height = flare.Value == 0
            ? 0
            : Max(lower - Floating.Axis(fender, berthing.Level), 0)
                .Named("a", Unit.M, "from the fender up to the lower of the two decks");
        Term loss = (clearance - UnderFlare(clearance, height, flare)).Named("c", Unit.M, "clearance that the flare takes");
        findings.Require(
            "fender/flare-clearance",
            "overhang of the flare",
            loss.AtMost(clearance, Unit.M) with { Advice = "raise the fender, or use one that stands farther out" });
    }
}
