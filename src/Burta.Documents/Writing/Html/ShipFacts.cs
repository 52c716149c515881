using Burta.Ships;
using static Burta.Documents.Writing.Html.ReportPage;
using static Burta.Documents.Writing.Markup;

namespace Burta.Documents.Writing.Html;

/// <summary>What the file says of the ship as a whole, with the defaults that stand in for the rest.</summary>
internal static class ShipFacts
{
    private static string NotGiven => Tr("not given");

    public static Markup Particulars(Particulars ship) => Facts(
        ("Type", Expressions.Choice(ship.Type)),
        ("Service", ship.Service is { } area ? Expressions.Choice(area) : Tr($"{Named("unrestricted")} (default)")),
        ("Rule length L₀", Figure(ship.RuleLength, Unit.M, 6)),
        ("Length between perpendiculars", Length(ship.LengthBp, ship.RuleLength)),
        ("Load line length L", Figure(ship.LoadLineLength, Unit.M, 6)),
        ("Breadth B", Figure(ship.Breadth, Unit.M)),
        ("Breadth of one hull B1", ship.HullBreadth is { } hull ? Figure(hull, Unit.M) : null),
        ("Breadth at scantling draught", Length(ship.ScantlingBreadth, ship.Breadth)),
        ("Depth H", Figure(ship.Depth, Unit.M)),
        ("Bulkhead deck", Length(ship.BulkheadDeck, ship.Depth)),
        ("Draught T", Figure(ship.Draught, Unit.M)),
        ("Scantling draught", Length(ship.ScantlingDraught, ship.Draught)),
        ("Ballast draught", Figure(ship.BallastDraught, Unit.M) ?? NotGiven),
        ("Block coefficient δ", Figure(ship.BlockCoefficient, Unit.None)),
        ("Displacement", Figure(ship.Displacement, Unit.Tonnes) ?? NotGiven),
        ("Speed", Figure(ship.Speed, Unit.Knots) ?? NotGiven),
        ("Frame spacing", ship.Frames is { } frames ? Spacing(frames) : NotGiven),
        ("Steel, where none is named", ship.Steel?.Grade ?? Tr($"{"A"} (default)")),
        ("Still-water moment, hogging", Figure(ship.StillWaterMoments?.Hogging, Unit.KNm) ?? NotGiven),
        ("Still-water moment, sagging", Figure(ship.StillWaterMoments?.Sagging, Unit.KNm) ?? NotGiven),
        ("Amidships of the Rules", $"x = {Figure(ship.Amidships, Unit.M, 6)}"));

    public static Markup Spaces(IReadOnlyList<Space> spaces) => spaces.Count == 0 ? default : Of($"""
        <h3>Spaces</h3>{Table(
            ["Space", "Kind", "From [m]", "To [m]", "Details"],
            spaces.Select(space => new[]
            {
                space.Name, Expressions.Choice(space.Kind), Figure(space.From, Unit.None) ?? "",
                Figure(space.To, Unit.None) ?? "", Details(space),
            }))}
        """);

    private static string Length(double? given, double fallback) =>
        Figure(given, Unit.M, 6) ?? Tr($"{Figure(fallback, Unit.M, 6)} (default)");

    private static string Spacing(FrameTable frames) => frames.Ranges is [var only]
        ? Figure(only.Spacing, Unit.M)!
        : string.Join("; ", frames.Ranges.Select(range => Tr($"{Figure(range.Spacing, Unit.M)} to #{Num(range.To)}")));

    private static string Details(Space space) => string.Join("; ", new[]
    {
        space.IsPeak ? Tr("peak") : null,
        space.HoldsSalt == true ? Tr("salt") : null,
        space.AirPipe is { } pipe ? Tr($"air pipe to z = {Figure(pipe, Unit.M)}") : null,
        space.IsPartlyFilled == false ? Tr("never partly filled") : null,
        Figure(space.Density, Unit.TonnesPerM3),
        Figure(space.Load, Unit.TonnesPerM2),
        space.Equipment.Value is { } machinery
            ? Tr($"{Figure(machinery.Mass, Unit.Tonnes)} of machinery on {Figure(machinery.Area, Unit.M2)}")
            : null,
    }.OfType<string>());
}
