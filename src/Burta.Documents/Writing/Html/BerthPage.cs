using Burta.Documents.Writing.Drawings;
using Burta.Fenders;
using Burta.Fenders.Vessels;
using static Burta.Documents.Writing.Html.ReportPage;
using static Burta.Documents.Writing.Markup;

namespace Burta.Documents.Writing.Html;

/// <summary>The report on a berth.</summary>
internal static class BerthPage
{
    public static string Of(BerthResult result, bool allWorking)
    {
        var (findings, design) = (new FindingsHtml(), result.Design);
        var parts = new DesignHtml(design, findings);
        string subject = BerthPhrases.Subject(design.Berth);
        return Frame(
            BerthPhrases.Title(design.Berth),
 result.Block,
            Tr($"{Capital(subject)}, after ShibataFenderTeam's design manual and PIANC 2002"),
            BerthPhrases.Notice,
            [
                new(
                    Tr("Summary"),
                    AccountHtml.Summary(
                        result.Tally, findings, Each(BerthPhrases.Headlines(design), line => Markup.Of($"<p>{line}</p>")))),
                new(Tr("Berth and ships"), Markup.Of($"{Site(design.Berth)}{Ships(design.Fleet.Ships)}")),
                new(Tr("Energy"), Markup.Of($"{parts.Cases()}{BerthPlots.EnergyAgainstVelocity(design)}")),
                new(Tr("Fender"), parts.Fender()),
                new(Tr("Selection"), parts.Ranking()),
                new(Tr("Layout"), Markup.Of($"{BerthPlans.Approach(design)}{BerthPlans.Bow(design)}")),
                new(Tr("Checks"), parts.Checks()),
                new(Tr("Hull under the fender"), parts.Hulls()),
                .. AccountHtml.Closing(result.Tally, findings, allWorking),
            ]);
    }

    private static Markup Site(Berth berth) => Facts(
        ("Kind", Expressions.Choice(berth.Kind)),
        ("Sea state", Figure(berth.SeaState, Unit.None)),
        ("Structure", berth.Structure is { } structure ? Expressions.Choice(structure) : null),
        ("Water density", Figure(berth.WaterDensity, Unit.TonnesPerM3) ?? Tr($"{Figure(1.025, Unit.TonnesPerM3)} (default)")),
        ("Bed level", Figure(berth.BedLevel, Unit.M)),
        ("Water levels", berth.IsAtSea ? null
            : string.Join("; ", berth.Levels.Select(one => $"{one.Name} {Figure(one.Level, Unit.M)}"))),
        ("Top of the structure", Figure(berth.DeckLevel, Unit.M)),
        ("Temperatures", berth.Temperatures is { } range ? Tr($"{Num(range.From)} to {Figure(range.To, Unit.Celsius)}") : null),
        ("Spacing of the fenders", Figure(berth.Spacing, Unit.M)),
        ("Allowable reaction", Figure(berth.AllowableReaction, Unit.KN)),
        ("Pile", berth.Pile is { } pile ? Tr(
            $"{Figure(pile.Diameter, Unit.M)} × {Figure(pile.Wall, Unit.Mm)}, fixed at {Figure(pile.Fixity, Unit.M)}") : null));

    public static Markup Ships(IEnumerable<DesignShip> ships)
    {
        static string Known(Term term) => term.IsKnown ? Num(term.Value) : "";
        static string Limits(DesignShip ship) =>
            SizeClasses.Passes(ship)?.Select(Tr).DefaultIfEmpty(Tr("none")) is { } names ? string.Join(", ", names)
                : Tr("needs its length overall");
        Markup table = Table(
            ["Ship", "Type", "From", "DWT [t]", "LOA [m]", "LBP [m]", "B [m]", "Depth [m]", "Within the limits of"],
            ships.Select(ship => new[]
            {
                ship.Name,
                Expressions.Choice(ship.Type),
                Tr(ship.IsTypical ? "the tables" : ship.Vessel.Hull is null ? "the file" : "its ship file"),
                Known(ship.Deadweight), Known(ship.Loa), Known(ship.Lbp), Known(ship.B), Known(ship.Depth), Limits(ship),
            }));
        return Markup.Of(
            $"{table}<p class=\"small\">The limits of canals and ports are for information, and leave out the air draught.</p>");
    }
}
