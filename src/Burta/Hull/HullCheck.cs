using Burta.Findings;
using Burta.Hull.Bottom;
using Burta.Hull.Bulkheads;
using Burta.Hull.Bulwarks;
using Burta.Hull.Girders;
using Burta.Hull.HullGirder;
using Burta.Hull.Loads;
using Burta.Hull.Members;
using Burta.Hull.Plating;
using Burta.Hull.Sides;
using Burta.Hull.Stiffeners;
using Burta.Ships;

namespace Burta.Hull;

/// <summary>A ship's members with the findings of the basic requirements, on which the other books and chapters build.</summary>
internal sealed class HullCheck
{
    public HullCheck(ShipTerms ship, Ledger ledger)
    {
        (Ship, Ledger, Motions) = (ship, ledger, new Motions(ship));
        Girder = new GirderStrength(Motions);
        foreach (GirderSection section in Girder.Sections)
        {
            Girder.Check(section, ledger);
            Sections.Add(new SectionMembers(new Surroundings(Motions, Girder, section), ledger));
            Check(Sections[^1]);
        }

        Bulkheads = [.. ship.Ship.Bulkheads.Select(bulkhead => new BulkheadMembers(Motions, bulkhead, ledger))];
        Bulkheads.ForEach(bulkhead => bulkhead.Check());
        Undescribed.Report(ship.Layout, ledger.Ship);
    }

    public ShipTerms Ship { get; }

    public Ledger Ledger { get; }

    public Motions Motions { get; }

    public GirderStrength Girder { get; }

    public List<SectionMembers> Sections { get; } = [];

    public List<BulkheadMembers> Bulkheads { get; }

    // Chapter 13 goes first: the sheer strake and the bulwark build on what it asks of the side and the deck.
    private static void Check(SectionMembers section)
    {
        foreach (Plate plate in section.Plates)
        {
            MinimumThickness.Check(plate);
            PressurePlating.Check(plate);
        }

        foreach (PanelStiffener stiffener in section.Frames.Concat(section.IntermediateFrames).Concat(section.Longitudinals))
        {
            MinimumThickness.Check(stiffener, isGirder: false);
            StiffenerStrength.Check(stiffener.Member);
            foreach (Plate plate in stiffener.Plates)
            {
                StiffenerStrength.SnipedEnds(stiffener.Member, plate.Findings, plate.Thickness);
            }
        }

        foreach (PanelStiffener girder in section.WebFrames.Concat(section.Stringers))
        {
            Panel panel = girder.Panel.Panel;
            MinimumThickness.Check(girder, isGirder: true);
            if (girder.Bay is not null)
            {
                SimpleGirders.Check(
                    girder.Member,
                    SimpleGirders.CutOuts(
                        section.Section.Trace, panel.WebFrames.Value!.CutOuts, panel.Longitudinals.Value ?? []));
            }
            else if (panel.Stringers.Value is { Kind: StringerKind.Supporting } stringers)
            {
                SimpleGirders.Check(
                    girder.Member,
                    SimpleGirders.CutOuts(
                        section.Section.Trace, stringers.CutOuts, panel.Frames.Value is { } frames ? [frames] : []));
            }
        }

        BottomStructure.Check(section);
        SidePlating.Check(section);
        SideFrames.Check(section);
        SideGirders.Check(section);
        BulwarkStrength.Check(section);
    }
}
