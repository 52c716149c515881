using Burta.Findings;

namespace Burta.Fenders.Parts;

/// <summary>The stress that a panel or a pile may reach.</summary>
[Clause("fender/panel-steel", "no steel is named, or its allowable stress is given")]
internal static class Steels
{
    public static Term Limit(StructuralSteel? steel, double? allowable, string key) =>
        allowable is { } given ? Trace.On.Given(given, "sigmaA", Unit.MPa, "allowable stress")
        : steel is { } grade ? PanelFormulas.Yield(grade).Noting(
            "Assumed: the steel may reach its yield stress under the design energy. The manual sets no limit; "
                + "give your code's as 'allowable-stress'.")
        : Term.Missing(key);
}
