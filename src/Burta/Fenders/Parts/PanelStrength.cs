using Burta.Fenders.Selection;
using Burta.Findings;
using static Burta.Fenders.Parts.PanelFormulas;

namespace Burta.Fenders.Parts;

/// <summary>The frontal panel as a beam on its units, its plates, and its pads.</summary>
[Clause(Bending, NoPanel)]
[Clause(Plates, NoPanel)]
[Clause(PadLayout, NoPads)]
[Clause(PadThickness, NoPads)]
internal static class PanelStrength
{
    public const string Bending = "fender/panel-bending";
    public const string Plates = "fender/panel-thickness";
    public const string PadLayout = "fender/pad-layout";

    private const string PadThickness = "fender/pad-thickness";
    private const string NoPanel = "the fender has no panel";
    private const string NoPads = "the fender has no pads";

    public static void Check(Fender fender, FrontalPanel panel, Term reaction, bool meetsBelting, MemberFindings findings)
    {
        string Key(string key) => fender.System.Key($"panel.{key}");
        findings.Need(Key("plates"), panel.Plates is null ? [Plates] : []);
        foreach (var (exposure, t) in panel.Plates ?? [])
        {
            string where = exposure == Exposure.Internal ? "inside" : $"exposed on {exposure.Word().Replace('-', ' ')}";
            findings.Require(
                Plates, $"plate {where}", Trace.On.Given(t, "t", Unit.Mm, "thickness").AtLeast(Thickness(exposure), Unit.Mm));
        }

        if (fender.Units > 2)
        {
            findings.Refer(Bending, "the manual's cases cover one unit, or two, one above the other");
            return;
        }

        // One unit is two halves in the same place.
        Term half = (reaction / 2).Named("RF", Unit.KN, "half the system's reaction");
        Term height = Trace.On.Given(panel.Height, "H", Unit.M, "height of the panel");
        Term b = Trace.On.Given(fender.Units > 1 ? panel.UnitSpacing : 0, "b", Unit.M, "between the units", Key("unit-spacing"));
        Term offset = panel.Bottom is { } bottom && fender.System.Level is { } level
            ? Trace.On.Derived(Math.Abs(level - bottom - panel.Height / 2), "e", Unit.M, "from the units' middle to the panel's")
            : 0;
        Term a = (offset > 0 ? (height - b) / 2 + offset : (height - b) / 2).Named("a", Unit.M, "from a unit to the panel's end");
        (Bearing Where, Term A)[] cases = meetsBelting
            ? [(Bearing.FlatHull, a), (Bearing.BeltingLow, a), (Bearing.BeltingMiddle, (b / 2).Named("a", Unit.M, "half the span"))]
            : [(Bearing.FlatHull, a)];
        Term moment = cases.Select(one => Moment(one.Where, half, one.A, b)).Aggregate(Governing);
        Term shear = cases.Select(one => Shear(one.Where, half, one.A, b)).Aggregate(Governing);
        Term limit = Steels.Limit(panel.Steel, panel.AllowableStress, Key("steel"));
        findings.Show(moment, shear);
        findings.Require(Bending, Quantity.Modulus, Trace.On
            .Given(panel.Modulus, "W", Unit.Cm3, "section modulus of the panel", Key("section-modulus"))
            .AtLeast((1000 * moment / limit).Named("W", Unit.Cm3, "least section modulus"), Unit.Cm3));
        findings.Require(Bending, "shear area", Trace.On
            .Given(panel.ShearArea, "As", Unit.Cm2, "area of the panel's webs", Key("shear-area"))
            .AtLeast((10 * Math.Sqrt(3) * shear / limit).Named("As", Unit.Cm2, "least shear area, by von Mises"), Unit.Cm2));
    }

    public static void Check(Fender fender, Pads pads, MemberFindings findings)
    {
        Term Of(double? value, string symbol, string meaning, string key) =>
            Trace.On.Given(value, symbol, Unit.Mm, meaning, fender.System.Key($"panel.pads.{key}"));
        Term t = Of(pads.Thickness, "T", "thickness of the pads", "t");
        Term edge = Of(pads.EdgeDistance, "E", "from a bolt to the edge", "edge-distance");
        findings.Require(PadLayout, "chamfer", Of(pads.Chamfer, "C", "chamfer", "chamfer").AtLeast(15, Unit.Mm));
        findings.Require(
            PadLayout, "bolt spacing", Of(pads.BoltSpacing, "D", "between bolts", "bolt-spacing").AtMost(400, Unit.Mm));
        findings.Require(PadLayout, "edge distance", edge.AtLeast(70, Unit.Mm));
        findings.Require(PadLayout, "thickness under the washer", Of(pads.UnderWasher, "tw", "under the washer", "under-washer")
            .AtLeast((0.25 * t).Named("tw", Unit.Mm, "a quarter of the pad"), Unit.Mm));

        // Between the table's thicknesses, the wear is that of the thinner pad and the bolt that of the thicker.
        Term Row(Term value, string symbol, Unit unit, string meaning) => value.Named(symbol, unit, meaning, PadThickness).For(t);
        findings.Show(
            Row(0.00095 * t, "m", Unit.TonnesPerM2, "mass of the pads"),
            Row(t >= 50 ? 15 : t >= 40 ? 10 : 5, "w", Unit.Mm, "allowance for wear"),
            Row(t > 50 ? double.NaN : t > 40 ? 20 : 16, "d", Unit.Mm, "size of the bolts"));
    }
}
