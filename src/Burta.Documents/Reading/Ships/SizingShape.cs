using System.Text.Json.Nodes;
using Burta.Documents.Reading.Shapes;
using Burta.Ships;
using static Burta.Documents.Reading.Shapes.Collections;
using static Burta.Documents.Reading.Shapes.Numbers;
using static Burta.Documents.Reading.Shapes.Scalars;

namespace Burta.Documents.Reading.Ships;

/// <summary>What a ship file asks of <c>burta size</c>.</summary>
internal static class SizingShape
{
    private static readonly Shape<double> Price = In(Unit.None, 0, 1e9);

    private static readonly Shape<string> Member =
        Of<string>((text, _) => (text, null), () => new JsonObject { ["type"] = "string" }, "", "the path of a member");

    public static SizingPlan Plan(Keys keys) => new()
    {
        Objective = keys.Optional("minimise", Choice<Objective>(), "What is to be least. Default: mass.") ?? default,
        Free = keys.Optional("free", OneOrMore(Choice<Freedom>()), "What else may change; 'profiles' frees their families.")
            ?? [],
        Plates = keys.Optional(
            "plates", ListOf(Millimetres(2, 250)), "The thicknesses in stock, mm. Default: any, in steps of 0.5."),
        Profiles = keys.Optional("profiles", ListOf(ProfileShape.ByName),
            "The profiles in stock. A family with none here comes from the catalogue.") ?? [],
        Steels = keys.Optional(
            "steels", ListOf(ProfileShape.HullSteel), "The grades in stock, where the steel is free. Default: A to FH36."),
        Spacings =
            keys.Optional("spacings", ListOf(Metres(0.2, 2)), "The spacings to try, where they are free, m. Default: 0.5 to 1."),
        Locked = keys.Optional(
            "locked", OneOrMore(Member), "Members that stay as they are, by the start of their paths; * is any name.") ?? [],
        Groups = keys.Optional(
            "groups", ListOf(OneOrMore(Member)), "Lists of members, each to have one thickness and one profile.") ?? [],
        Prices = keys.Optional("prices", Map(Prices), "In any one currency, for the cost.") ?? new(),
    };

    private static Prices Prices(Keys keys) => new()
    {
        Steel = keys.Optional(
            "steel", Map(Grades), "The price of a tonne, by grade. Default: 1000 for A, and up to 21 % more for others.") ?? [],
        Weld = keys.Optional("weld", Price, "The price of a metre of fillet weld. Default: 15."),
    };

    private static Dictionary<string, double> Grades(Keys keys) =>
        Steel.All.Concat(keys.State.Alloys).DistinctBy(steel => steel.Grade)
        .Select(steel =>
            (steel.Grade, Price: keys.Optional(
                steel.Grade, Price.Unless(price => price == 0 ? "a price must be over 0" : null), "The price of a tonne.")))
        .Where(one => one.Price is not null).ToDictionary(one => one.Grade, one => one.Price!.Value);
}
