using Burta.Findings;
using Burta.Geometry;
using Burta.Ships.Layout;

namespace Burta.Hull.Members;

/// <summary>The members of one section, entered in the ledger in the order of the file.</summary>
internal sealed class SectionMembers
{
    public SectionMembers(Surroundings section, Ledger ledger)
    {
        (Section, Ledger) = (section, ledger);
        foreach (PanelLayout panel in section.Layout.Panels.Where(panel => panel.Panel.IsSteel))
        {
            Plate[] plates =
            [
                .. panel.Strakes.Select(strake => new Plate(section, panel, strake, ledger.For(strake.Id, Size(strake)))),
            ];
            var framing = new PanelFraming(section, panel, plates, ledger);
            Plates.AddRange(plates);
            Frames.AddRange(framing.Frames());
            IntermediateFrames.AddRange(framing.IntermediateFrames());
            Longitudinals.AddRange(framing.Longitudinals());
            Stringers.AddRange(framing.Stringers());
            WebFrames.AddRange(framing.WebFrames());
        }

        string Size(PlacedStrake strake) => PlateSize(strake.Strake.Thickness, section.Ship.MaterialOf(strake.Steel));
    }

    public Surroundings Section { get; }

    public SectionLayout Layout => Section.Layout;

    public ShipTerms Ship => Section.Ship;

    public Ledger Ledger { get; }

    public List<Plate> Plates { get; } = [];

    public List<PanelStiffener> Frames { get; } = [];

    public List<PanelStiffener> IntermediateFrames { get; } = [];

    public List<PanelStiffener> Longitudinals { get; } = [];

    public List<PanelStiffener> Stringers { get; } = [];

    public List<PanelStiffener> WebFrames { get; } = [];

    /// <summary>The ordinary ones, without the girders.</summary>
    public IEnumerable<PanelStiffener> Stiffeners => Frames.Concat(IntermediateFrames).Concat(Longitudinals);

    public static string PlateSize(double thickness, Material material) =>
        $"{Words.Figure(thickness)} mm {material.Steel.Grade}";

    /// <summary>A part of the section that is no panel, such as its floors.</summary>
    public MemberFindings Part(string name, string scantling = "") => Ledger.For($"{Layout.Name}/{name}", scantling);

    /// <summary>The strakes that meet this one edge to edge.</summary>
    public IEnumerable<Plate> Beside(Plate plate) => Plates.Where(other => other != plate
        && new[] { other.Strake.Line.Start, other.Strake.Line.End }.Any(end =>
            Math.Min(end.DistanceTo(plate.Strake.Line.Start), end.DistanceTo(plate.Strake.Line.End)) <= PlanarMap.Tolerance));

    public PanelStiffener? IntermediateBeside(PanelStiffener frame) =>
        IntermediateFrames.Find(other => other.Bay == frame.Bay);
}
