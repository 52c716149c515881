using Burta.Findings;
using Burta.Geometry;
using Burta.Hull.Buckling;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Ships;
using static Burta.Hull.Pillars.PillarFormulas;

namespace Burta.Hull.Pillars;

/// <summary>The buckling of a pressed member, and the forces in cross ties and panting beams (13.7).</summary>
[Clause(Id, "no pillar, cross tie or panting beam is described")]
[Clause(Tie, "there is no cross tie or panting beam")]
internal static class Struts
{
    public const string Id = "hull/13.7.3.1";

    private const string Tie = "hull/13.7.4";

    /// <summary>The corrosion addition comes off each wall, which takes about its share of the area and the inertia.</summary>
    public static Comparison Buckling(
        Strut strut, Material material, Term corrosion, Term length, ColumnEnds ends, Term force, PillarUse use)
    {
        Term left = corrosion.Value == 0
            ? ((Term)1).LackingAs(corrosion)
            : 1 - corrosion / Trace.On.Given(strut.Wall, "t", Unit.Mm, "thickness of the wall");
        Term Net(double gross, string symbol, Unit unit, string what) =>
            Trace.On.Derived(gross, symbol, unit, $"{what} of {strut.Name}") is var whole && corrosion.Value == 0
            ? whole.LackingAs(left)
            : (whole * Max(left, 0.01)).Named(symbol, unit, $"net {what}");
        return Buckling(
            Net(strut.Area / 100, "A", Unit.Cm2, "area"),
            Net(strut.Inertia / 1e4, "Ialpha", Unit.Cm4, "least moment of inertia"),
            material,
            length,
            ends,
            force,
            use);
    }

    public static Comparison Buckling(
        Term area, Term inertia, Material material, Term length, ColumnEnds ends, Term force, PillarUse use) =>
        BucklingFormulas.Critical(ColumnFormulas.Flexural(material.E, inertia, area, length, ends), material.Re)
            .Citing(StiffenerBuckling.Id)
            .AtLeast(Stress(force, area, Usage(BasicUsage(use), length, Gyration(inertia, area))), Unit.MPa)
            .Mended("use a larger section");

    /// <summary>Each tie takes half the web frame on each side of it.</summary>
    public static void CrossTies(PanelStiffener web, Ledger ledger)
    {
        WebFrames set = web.Panel.Panel.WebFrames.Value!;
        double[] stops = [web.Bay!.Reach.Bottom, .. set.CrossTies.Where(z => z > web.Bay.Reach.Bottom && z < web.Bay.Reach.Top).Order(), web.Bay.Reach.Top];
        for (int i = 1; i < stops.Length - 1; i++)
        {
            MemberFindings findings = ledger.For($"{web.Panel.Id}/cross-ties", set.CrossTie?.Name ?? "");
            if (set.CrossTie is not { } strut)
            {
                findings.Need($"{web.Member.Key}.cross-tie-profile", Id, Tie);
                return;
            }

            Term length = Trace.On.Given(
                set.CrossTieLength, "l", Unit.M, "length of the cross tie", $"{web.Member.Key}.cross-tie-length");
            Term held = Trace.On.Derived((stops[i + 1] - stops[i - 1]) / 2, "l", Unit.M, "length of web frame that it holds");
            Site site = web.Section.At(web.Panel.Line.At(web.Panel.Line.GirthAtHeight(stops[i]) ?? web.Girth));
            Hold(
                findings,
                strut,
                web.Beam.Material,
                web.Beam.WebCorrosion,
                length,
                web.Member.Loads.Select(load => TieForce(held, web.Member.Spacing, load.At(site))));
        }
    }

    public static void Hold(
        MemberFindings findings, Strut strut, Material material, Term corrosion, Term length, IEnumerable<Term> forces)
    {
        foreach (Term force in forces)
        {
            findings.Require(
                Id,
                "buckling stress",
                Buckling(strut, material, corrosion, length, ColumnEnds.BothPinned, force, PillarUse.CrossTieOrPantingBeam));
        }
    }
}
