using System.Text.Json.Nodes;
using Burta.Fenders;
using Burta.Fenders.Energy;
using Burta.Fenders.Selection;
using Burta.Fenders.Vessels;
using Burta.Findings;
using static Burta.Documents.Writing.Json;

namespace Burta.Documents.Writing;

/// <summary>A berth's design for programs. Numbers are not rounded, and every field here is a promise.</summary>
internal static class BerthJson
{
    public static JsonObject Node(BerthResult result, IReadOnlyList<MemberFindings>? members)
    {
        var head = new JsonObject
        {
            ["verdict"] = result.Verdict.Word(),
            ["berth"] = result.Design.Berth.Name,
            ["program"] = $"Burta {Phrases.Version}",
            ["notice"] = BerthPhrases.Notice,
        };
        return Design(result.Design, head).With(result.Tally, members);
    }

    /// <summary>Adds the ships, the cases and the fenders.</summary>
    public static JsonObject Design(BerthDesign design, JsonObject node)
    {
        node["ships"] = Array(design.Fleet.Ships, Ship);
        node["cases"] = Array(design.Cases.Index(), one => Case(one.Item, design.Chosen?.Cases[one.Index]));
        node["governingCase"] = design.Governing.Id;
        node["fender"] = design.Chosen is { } chosen ? Fender(chosen) : null;
        node["ranking"] = Array(design.Ranking, one => new JsonObject
        {
            ["model"] = one.Rating.Name,
            ["type"] = one.Rating.Type.Word(),
            ["verdict"] = one.Verdict.Word(),
            ["leastEnergy"] = Number(one.Energy),
            ["peakReaction"] = Number(one.Reaction),
            ["efficiency"] = Number(one.Energy / one.Reaction),
            ["reason"] = BerthPhrases.Reason(one),
        });
        return node;
    }

    private static JsonObject Ship(DesignShip ship) => new()
    {
        ["ship"] = ship.Name,
        ["type"] = ship.Type.Word(),
        ["typical"] = ship.IsTypical,
        ["lengthOverall"] = Number(ship.Loa.Value),
        ["lengthBp"] = ship.Lbp.Value,
        ["breadth"] = ship.B.Value,
        ["depth"] = Number(ship.Depth.Value),
        ["withinLimits"] = SizeClasses.Passes(ship) is { } limits ? Array(limits, name => name) : null,
    };

    private static JsonObject Case(Berthing one, Performance? fender) => new()
    {
        ["id"] = one.Id,
        ["ship"] = one.Ship.Ship.Name,
        ["loading"] = one.Ship.Loading.Name,
        ["level"] = one.Water.Name,
        ["otherShip"] = one.Other?.Ship.Name,
        ["otherLoading"] = one.Other?.Loading.Name,
        ["displacement"] = one.Ship.Displacement.Value,
        ["draught"] = one.Ship.Draught.Value,
        ["velocity"] = one.Velocity.Value,
        ["addedMass"] = one.AddedMass.Value,
        ["eccentricity"] = one.Eccentricity.Value,
        ["berthConfiguration"] = one.Configuration.Value,
        ["softness"] = one.Softness.Value,
        ["normalEnergy"] = one.NormalEnergy.Value,
        ["safetyFactor"] = one.SafetyFactor.Value,
        ["designEnergy"] = one.DesignEnergy.Value,
        ["deflection"] = Number(fender?.Deflection.Value ?? double.NaN),
        ["reaction"] = Number(fender?.Reaction.Value ?? double.NaN),
        ["highestVelocity"] = Number(fender?.HighestVelocity().Value ?? double.NaN),
        ["notes"] = Array(new Working(one.NormalEnergy, one.DesignEnergy).Remarks, note => note),
    };

    private static JsonObject Fender(Assessment chosen) => new()
    {
        ["model"] = chosen.Fender.Rating.Name,
        ["type"] = chosen.Fender.Rating.Type.Word(),
        ["units"] = chosen.Fender.Units.Value,
        ["count"] = chosen.Fender.System.Count,
        ["size"] = chosen.Fender.Rating.Size,
        ["length"] = chosen.Fender.Rating.Length,
        ["initialPressure"] = chosen.Fender.Rating.IsoPressure,
        ["ratedEnergy"] = chosen.Fender.Energy.Value,
        ["ratedReaction"] = chosen.Fender.Reaction.Value,
        ["ratedDeflection"] = chosen.Fender.Stroke.Value,
        ["ratedHullPressure"] = chosen.Fender.Rating.HullPressure,
        ["leastEnergy"] = Number(chosen.Softest.Least.Value),
        ["peakReaction"] = Number(chosen.Stiffest.Greatest.Value),
        ["efficiency"] = Number(chosen.Efficiency.Value),
    };
}
