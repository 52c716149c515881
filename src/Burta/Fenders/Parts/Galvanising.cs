using Burta.Findings;

namespace Burta.Fenders.Parts;

/// <summary>Hot-dip zinc to ISO 1461, on parts of 6 mm and more.</summary>
[Clause(Id, "nothing is galvanised")]
internal static class Galvanising
{
    public const string Id = "fender/galvanising";

    public static void Check(Coating coating, string key, MemberFindings findings)
    {
        Term Least(double fabrication, double bolt, string meaning) =>
            ((Term)(coating.Kind == CoatedKind.Bolt ? bolt : fabrication)).Named("t", Unit.Microns, meaning, Id)
                .For(coating.Kind);
        Term Has(double? t) => Trace.On.Given(t, "t", Unit.Microns, "zinc as specified", $"{key}.least");
        findings.Require(Id, "mean zinc", Has(coating.Mean).AtLeast(Least(85, 50, "usual mean thickness"), Unit.Microns));
        findings.Require(Id, "least zinc", Has(coating.Least).AtLeast(Least(70, 40, "least local thickness"), Unit.Microns));
    }
}
