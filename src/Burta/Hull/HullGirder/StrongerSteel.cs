using Burta.Findings;
using Burta.Hull.Members;

namespace Burta.Hull.HullGirder;

/// <summary>How far a stronger steel must reach from the deck or the bottom towards the neutral axis (15.6.1).</summary>
[Clause(Id, "no deck or bottom is of a stronger steel than the rest of its section")]
internal static class StrongerSteel
{
    private const string Id = "hull/15.6.1";

    public static void Check(SectionMembers members)
    {
        Surroundings section = members.Section;
        var parts = members.Plates.SelectMany(
            plate => new[] { plate.Strake.Line.Bottom, plate.Strake.Line.Top }.Select(
                z => (plate.Findings, plate.Panel, plate.Material, Z: z)))
            .Concat(
                members.Longitudinals.Select(
                    one => (one.Findings, one.Panel, one.Beam.Material, one.Panel.Line.At(one.Girth).Z)));
        foreach (var (findings, panel, material, z) in section.Girder.IsWhole ? parts : [])
        {
            GirderLevel level = section.Level(z);
            if (members.Layout.Effectiveness(panel) > 0
                && material.K < (level.Above ? section.Girder.DeckSteel : section.Girder.KeelSteel).K)
            {
                findings.Require(
                    Id,
                    $"distance from the {(level.Above ? "deck" : "bottom")}",
                    level.Zalpha.AtLeast(ModulusFormulas.StrongerExtent(level.Zn, level.F, material.K), Unit.M)
                    .Mended("use the stronger steel here too"));
            }
        }
    }
}
