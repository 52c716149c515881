using Burta.Documents.Reading.Shapes;
using Burta.Ships.Types;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships.Types;

/// <summary>The <c>containers</c> part of a ship file.</summary>
internal static class ContainerShape
{
    private static Shape<ArrestSteel> ArrestType =>
        Choice(("none", ArrestSteel.None), ("BCA1", ArrestSteel.Bca1), ("BCA2", ArrestSteel.Bca2));

    public static ContainerPlan Plan(Keys keys) => new(
        keys.Optional("stacks", Named(Stack), "The stacks that load their supports most, by name."),
        keys.Optional("crack-arrest", Map(Arrest), "With a coaming over 50 mm: the measures against brittle fracture.") ?? new());

    private static ContainerStack Stack(string name, Keys keys)
    {
        var stack = new ContainerStack
        {
            Name = name,
            X = keys.X(),
            Foot = new(
                keys.Required("y", Metres(-50, 50), "The y of its middle."), keys.Required("z", Height, "The z of its foot.")),
            Size = keys.Required("size", Choice<ContainerSize>(), "The length of its containers."),
            Tiers = keys.Required("tiers", Whole(1, 20), "The greatest number of containers in it."),
            Mass = keys.Optional(
                "mass", In(Unit.Tonnes, 1, 1000), "Its permissible mass, t. Default: 24 t or 30.48 t for each container."),
            TierHeight = keys.Optional("tier-height", Metres(1, 3.5), "The height of one container, m. Default: 2.591."),
            ExposedTiers = keys.Optional(
                "exposed-tiers", Whole(0, 20), "How many of its containers the wind reaches. Default: all on deck, none below."),
        };
        keys.RefuseIf(
            keys.Has("tiers") && stack.ExposedTiers > stack.Tiers, "exposed-tiers", "the stack does not have so many tiers");
        return stack;
    }

    private static CrackArrest Arrest(Keys keys) => new()
    {
        Testing = keys.Optional("testing", Choice<ButtTesting>(), "The non-destructive testing of all block butts at build."),
        Welding = keys.Optional("welding", Choice<ButtWelding>(), "How the block butts of a coaming of EH47 are welded."),
        Design = keys.Optional("design", Choice<ArrestDesign>(), "What stops a crack that runs along a block butt."),
        ButtShift = keys.Optional(
            "butt-shift", Millimetres(0, 20_000), "The distance between the block butts of the coaming and of the deck, mm."),
        DeckSteel = keys.Optional("deck-steel", ArrestType, "The crack arrest type of the upper deck's plating."),
        CoamingSteel = keys.Optional("coaming-steel", ArrestType, "The crack arrest type of the coaming's side plating."),
    };
}
