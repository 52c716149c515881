using Burta.Documents.Editing;
using Burta.Documents.Writing;
using Burta.Documents.Writing.Drawings;
using Burta.Documents.Writing.Html;
using Burta.Fenders;
using Burta.Findings;
using Burta.Workbench.Forms;

namespace Burta.Workbench.Views;

/// <summary>The tabs of a berth.</summary>
internal sealed class BerthTabs(BerthResult result, Draft draft)
{
    private readonly FindingsHtml findings = new(Screens.AnchorOf);

    private BerthDesign Design => result.Design;

    private DesignHtml Parts => new(Design, findings);

    public IEnumerable<Tab> All() => [
        Chapter("fender", Tr("Fender"), Selection, "fender"),
        Chapter("energy", Tr("Energy"), () =>
            Of($"{BerthPage.Ships(Design.Fleet.Ships)}{Parts.Cases()}{BerthPlots.EnergyAgainstVelocity(Design)}"), "ships"),
        Chapter("layout", Tr("Layout"), () => Of($"{BerthPlans.Approach(Design)}{BerthPlans.Bow(Design)}"), "berth"),
        Chapter("checks", Tr("Checks"), () => Of($"{Parts.Checks()}{Parts.Hulls()}"),
            "fender") with { Fails = result.Verdict == Verdict.Fail },
    ];

    private Tab Chapter(string id, string title, Func<Markup> body, string key) =>
        new(id, title, () => Of($"{body()}{findings.Notes()}"), () => Inspector.Part(draft, [key]));

    private Markup Selection()
    {
        Markup Choose(Candidate one) =>
            one.Rating == Design.Chosen?.Fender.Rating || draft.Root.At("fender", "rating") is not null
            ? default
            : Controls.Button(new("set", ["fender", "model"], one.Rating.Name), Tr("Choose"), Tr($"Choose {one.Rating.Name}"));
        return Of($"""
            <div class="verdict {result.Verdict.Word()}">{Each(BerthPhrases.Headlines(Design), line => Of($"<p>{line}</p>"))}</div>
            {findings.Failures(result.Tally.Members)}{Parts.Ranking(Choose)}{Parts.Fender()}
            """);
    }
}
