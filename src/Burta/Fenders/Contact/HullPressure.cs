using Burta.Fenders.Selection;
using Burta.Fenders.Vessels;
using Burta.Findings;

namespace Burta.Fenders.Contact;

/// <summary>The fender against what a hull allows: a pressure, the load on a belting, or its own structure.</summary>
[Clause(Id)]
[Clause(Distribution, "the fender has no panel, or meets only beltings")]
[Clause("fender/pressure-limit", "each ship gives its allowable pressure, its belting or its structure")]
internal static class HullPressure
{
    public const string Id = "fender/hull-pressure";
    public const string Distribution = "fender/pressure-distribution";

    /// <param name="performance">The berthing.</param>
    /// <param name="hull">One of its ships.</param>
    /// <param name="findings">The berthing's own.</param>
    /// <param name="members">The findings of a member of the hull, by its id and size.</param>
    public static void Check(
        Performance performance, Afloat hull, MemberFindings findings, Func<string, string, MemberFindings> members)
    {
        Vessel vessel = hull.Ship.Vessel;
        var patch = new Patch(performance, hull);
        string of = performance.Berthing.Other is null ? "" : $" of {vessel.Name}";
        if (vessel.Belting is { } belting)
        {
            findings.Require(
                Id,
                $"load on the belting{of}",
                (patch.Force / patch.Width).Named("q", Unit.KNPerM, "load along the belting").AtMost(
                Trace.On.Given(belting.AllowableLoad, "qA", Unit.KNPerM, "allowable load", vessel.Key("belting.allowable-load")),
                Unit.KNPerM));
            findings.Refer(
                Id, $"the belting of '{vessel.Name}' must meet the fender's face at every level, and catch on no edge");
            return;
        }

        if (patch.Misses)
        {
            findings.Require(
                Id, $"the hull{of} covers the fender's axis", Comparison.That(false, "move the fender up or down", patch.Height));
            return;
        }

        if (performance.Fender.Panel is not null)
        {
            Term twice = (2 * patch.Mean).Named("HPA", Unit.KPa, "twice the mean", Distribution);
            findings.Require(
                Distribution,
                $"peak pressure{of}",
                patch.Peak.AtMost(twice, Unit.KPa) with { Advice = "move the fender towards the middle of the contact" });
        }

        if (vessel.Hull is not null)
        {
            findings.Show(patch.Mean.Named("HP", Unit.KPa, $"pressure on the hull{of}"));
            new HullUnderFender(performance, hull, patch, members).Check(findings);
        }

        if (vessel.Hull is null || vessel.AllowablePressure is not null)
        {
            Term limit = vessel.AllowablePressure is { } given
                ? Trace.On.Given(given, "HPA", Unit.KPa, "allowable hull pressure")
                : SizeClasses.AllowablePressure(hull.Ship);
            findings.Require(
                Id,
                $"hull pressure{of}",
                patch.Mean.AtMost(limit, Unit.KPa) with { Advice = "use a larger panel, or a softer fender" });
        }
    }
}
