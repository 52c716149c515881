using Burta.Fenders.Selection;
using Burta.Findings;
using static Burta.Fenders.Parts.Floating;

namespace Burta.Fenders.Parts;

/// <summary>The face behind a foam or pneumatic fender, and its mooring.</summary>
[Clause(Foam, "the fender is no foam cylinder")]
[Clause(Pneumatic, "the fender is not pneumatic")]
internal static class Installation
{
    public static void Check(Fender fender, MemberFindings findings)
    {
        FenderSystem system = fender.System;
        if (fender.Rating.Type == FenderType.Pneumatic)
        {
            const string Note =
                "The manual's dimensions are for 50 kPa and a chain and tyre net; their drawing is lost, and they are inferred.";
            Term Named(Term value, string symbol, string meaning) => value.Named(symbol, Unit.M, meaning, Pneumatic).Noting(Note);
            Term height = Named(1.342 * fender.Size, "C", "height of the compressed fender");
            Term under = Named(fender.Floats ? Draught(fender) + 0.2 * fender.Size : height / 2, "E", "its reach downward");
            Support(
                fender, findings, Pneumatic, Named(1.05 * fender.Length, "F", "length of the contact"), under, height - under);
            findings.Require(Pneumatic, "mooring chain", Trace.On
                .Given(system.MooringChain, "dc", Unit.Mm, "diameter of the chain", system.Key("mooring-chain"))
                .AtLeast(PneumaticChain(fender).Noting(Note), Unit.Mm));
        }
        else if (fender.Rating.Type == FenderType.Foam)
        {
            FoamSize? size = SizeOf(fender.Rating);
            Term Named(Term value, string symbol, Unit unit, string meaning) =>
                value.Named(symbol, unit, meaning, Foam).For(fender.Size);
            Term half = Named(
                size is null ? 0.94 * fender.Size : size.FootHeight / 1000, "HFP", Unit.M, "height of the footprint") / 2;
            Term axis = fender.Floats ? fender.Size / 2 - Draught(fender) : 0;
            Term length = Named(size is null ? fender.Length : size.FootLength / 1000, "LFP", Unit.M, "length of the footprint");
            Support(fender, findings, Foam, length, half - axis, half + axis);
            Term pull = size is null
                ? Term.Unknown(Gap.Review("the manual has no end pull for this size; ask the maker"))
                : Named(size.EndPull, "SWL", Unit.KN, "safe pull on an end");
            findings.Require(Foam, "pull on an end", Trace.On
                .Given(system.MooringLoad, "T", Unit.KN, "greatest pull of the mooring", system.Key("mooring-load"))
                .AtMost(pull, Unit.KN));
            findings.Show(size is null ? [] : [Named(size.Mass / 1000, "m", Unit.Tonnes, "mass in grade STD")]);
        }
    }

    // A floating fender reaches from the water, and a hung one from its axis.
    private static void Support(Fender fender, MemberFindings findings, string clause, Term length, Term down, Term up)
    {
        Berth berth = fender.Berth;
        if (berth.IsAtSea)
        {
            return;
        }

        Term Of(double? value, string symbol, string meaning) => Trace.On.Given(value, symbol, Unit.M, meaning, "berth.support");
        Term From(double water, string which) => fender.Floats ? Of(water, "zw", $"{which} water level") : Axis(fender, 0);
        Term above = Of(
            berth.Support?.Levels.To, "zt", "top of the support") - From(berth.Levels.Max(one => one.Level), "highest");
        Term below = From(berth.Levels.Min(one => one.Level), "lowest") - Of(
            berth.Support?.Levels.From, "zb", "foot of the support");
        findings.Require(
            clause, "width of the support", Of(berth.Support?.Width, "W", "width of the support").AtLeast(length, Unit.M));
        findings.Require(clause, "reach of the support upward", above.AtLeast(up, Unit.M) with { Advice = "raise its top" });
        findings.Require(clause, "reach of the support downward", below.AtLeast(down, Unit.M) with { Advice = "lower its foot" });
    }
}
