using Burta.Fem;
using Burta.Fem.Elements;

namespace Burta.Documents.Reading.Decks;

/// <summary>The section cards of a deck, each read into a maker of elements.</summary>
internal static class DeckSections
{
    public static Func<int[], Element> Shell(Card card, Isotropic material)
    {
        if (card.Taking("ELSET", "MATERIAL", "OFFSET").Real("OFFSET") != 0)
        {
            throw card.Fault("OFFSET", "Burta takes no offset of a shell; put its nodes on its middle surface");
        }

        // A second value counts points through the thickness, which an elastic shell does not need; but "12,5" is 12.5.
        DeckLine line = card.First();
        double thickness = line.AtMost(line.Label(0) is null ? 2 : 1).Positive(0);
        return nodes => new FlatShell(nodes, material, thickness);
    }

    public static Func<int[], Element> Rod(Card card, Isotropic material)
    {
        double area = card.Taking("ELSET", "MATERIAL").First().AtMost(1).Positive(0);
        return nodes => new Rod(nodes, material, area);
    }

    public static Func<int[], Element> Beam(Card card, Isotropic material)
    {
        DeckLine sizes = card.Taking("ELSET", "MATERIAL", "SECTION", "OFFSET1", "OFFSET2").First(most: 2);
        BeamSection section = card.Required("SECTION") switch
        {
            "RECT" => BeamSection.Rectangle(sizes.AtMost(2).Positive(0), sizes.Positive(1)),
            "CIRC" => sizes.AtMost(2).Has(1) && sizes.Positive(0) == sizes.Positive(1)
                ? BeamSection.Tube(sizes.Real(0) / 2, sizes.Real(0) / 2)
                : throw sizes.Fault(
                    0, "give the diameter twice; a single value is a radius to Abaqus, but a diameter to CalculiX"),
            "PIPE" => sizes.AtMost(2).Positive(1) <= sizes.Positive(0)
                ? BeamSection.Tube(sizes.Real(0), sizes.Real(1))
                : throw sizes.Fault(1, "the wall cannot be thicker than the radius"),
            "BOX" => Box(sizes.AtMost(6)),
            var other => throw card.Fault("SECTION", $"Burta has no section {other}; it has RECT, CIRC, PIPE and BOX"),
        };
        Xyz towards = card.Lines is [_, var line] ? DeckSteps.Direction(line.AtMost(3), 0) : new(0, 0, -1);

        // An offset says where the nodes lie in the section, as a share of its size.
        var offset = (-2 * section.First.Fibre * card.Real("OFFSET1"), -2 * section.Second.Fibre * card.Real("OFFSET2"));
        return nodes => new SpaceBeam(nodes, material, section, towards, offset);
    }

    private static BeamSection Box(DeckLine sizes)
    {
        var (a, b, ta, tb) = (sizes.Positive(0), sizes.Positive(1), sizes.Positive(2), sizes.Positive(3));
        return sizes.Positive(4) == ta && sizes.Positive(5) == tb && 2 * ta < a && 2 * tb < b
            ? BeamSection.Box(a, b, ta, tb)
            : throw sizes.Fault(2, "opposite walls must be equally thick, and leave a hole");
    }
}
