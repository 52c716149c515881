using Burta.Documents;
using Burta.Documents.Writing;
using Burta.Documents.Writing.Html;
using Burta.Workbench.Forms;

namespace Burta.Workbench.Views;

/// <summary>All that the page puts in its panes.</summary>
/// <param name="Text">The draft, after any edit.</param>
/// <param name="IsSound">It has no errors.</param>
/// <param name="Stamp">Of the files that it names.</param>
/// <param name="Scene">What is shown, which may differ from what was asked for.</param>
/// <param name="Parts">Markup, by the id of its element.</param>
/// <param name="Errors">For the text view.</param>
internal sealed record Screen(string? Text, bool IsSound, string? Stamp, Scene Scene, Dictionary<string, string> Parts,
    object[] Errors);

/// <summary>A tab, with what it draws and what stands beside that until something is picked.</summary>
internal sealed record Tab(string Id, string Title, Func<Markup> Main, Func<Markup> Side, bool Fails = false);

/// <summary>Puts a screen together. While the draft has errors, the results are those of the last one that had none.</summary>
internal sealed class Screens(Folder folder, Scene scene, Draft? draft, Draft? sound)
{
    private const int ErrorsShown = 3;

    public static string AnchorOf(string member) => $"member/{Uri.EscapeDataString(member)}";

    public Screen Show()
    {
        Tab[] tabs = draft is null ? [] : [
            .. sound?.Ship is { } ship ? new ShipTabs(ship, draft, scene).All()
            : sound?.Berth is { } berth ? new BerthTabs(berth, draft).All() : [],
            .. sound is null ? []
            : new[] { new Tab("to-do", Tr("To do"), new ToDo(sound.Tally!, draft).Lists, () => Inspector.Part(draft, [])) },
            new("text", Tr("Text"), TextView, () => draft.Tally is { } tally ? AccountHtml.Summary(tally, new(AnchorOf), default)
                : Inspector.Part(draft, [])),
        ];
        var formulas = new FormulaView(scene);
        Tab[] pages = [
            new("start", "", () => StartView.Of(folder), () => default), new("formulas", "", formulas.List, formulas.Evaluation)];
        string? amidships = sound?.Ship?.Layout is { } layout
            ? layout.Sections.MinBy(section => Math.Abs(section.X - layout.Particulars.RuleLength / 2))?.Name : null;
        Tab tab = tabs.Concat(pages).FirstOrDefault(one => one.Id == scene.View)
            ?? Array.Find(tabs, one => one.Id == $"section/{amidships}") ?? tabs.Concat(pages).First();
        bool isFile = tabs.Contains(tab);
        Markup side = !isFile ? tab.Side()
            : scene.Member is { } member ? Inspector.Member(draft!, sound?.Tally?.Ledger.Find(member), scene)
            : scene.Path is { } path ? Inspector.Part(draft!, path)
            : tab.Side();
        Dictionary<string, Markup> parts = new()
        {
            ["tabs"] = Each(tabs, one => Controls.Go(new { view = one.Id, member = (string?)null, path = (string?)null },
                Of($"{one.Title}{(one.Fails ? Of($" <b>✕</b>") : default)}"), one == tab ? "current" : "")),
            ["status"] = Status(),
            ["errors"] = isFile ? Errors() : default,
            ["main"] = tab.Main(),
            ["side"] = side,
        };
        return new(
            draft?.Text,
            draft?.Tally is not null,
            draft?.Stamp,
            scene with { View = tab.Id },
            parts.ToDictionary(part => part.Key, part => part.Value.ToString()),
            [.. (draft?.Errors ?? []).Where(error => error.File == draft!.Path)
                .Select(error => new { error.Line, Message = Tr(error.Message) })]);
    }

    private static Markup TextView() => Of($"""
        <div class="editor"><pre id="numbers" aria-hidden="true"></pre><div id="sheet"><div id="marks"></div>
        <textarea id="text" wrap="off" spellcheck="false" aria-label="{Tr("The text of the file")}"></textarea></div></div>
        """);

    private Markup Status() => draft is null ? default : draft.Tally is { } tally
        ? Of($"<span class=\"badge {tally.Verdict.Word()}\">{Phrases.Word(tally.Verdict)}</span> <span "
        + $"title=\"{Phrases.Explain(tally)}\">{Phrases.Explain(tally)}</span>")
        : Of($"<span class=\"badge fail\">{Count(draft.Errors.Count, "error", "errors")}</span>");

    private Markup Errors()
    {
        Markup Row(InputError error)
        {
            Markup place = error.File == draft!.Path
                ? Controls.Go(new { view = "text", line = error.Line }, Of($"line {error.Line}"))
                : Of($"{folder.NameOf(error.File)}:{error.Line}");
            return Of(
                $"<li>{place}: {(draft.PathOf(error) is { } path
                    ? Controls.Open(path, Of($"{Tr(error.Message)}")) : Of($"{Tr(error.Message)}"))}");
        }

        return draft!.Errors.Count == 0 ? default : Of($"""
            <div class="banner fail" role="alert"><ul>{Each(draft.Errors.Take(ErrorsShown), Row)}</ul>
            {(sound is null ? default : Of($"<small>Until the errors are mended, the results are those from before them.</small>"))}</div>
            """);
    }
}
