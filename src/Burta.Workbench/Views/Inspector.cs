using Burta.Documents.Editing;
using Burta.Documents.Writing;
using Burta.Documents.Writing.Html;
using Burta.Findings;
using Burta.Workbench.Forms;

namespace Burta.Workbench.Views;

/// <summary>The pane beside the drawing: a member with its checks, or the form of a part.</summary>
internal static class Inspector
{
    public static Markup Part(Draft draft, string[] path)
    {
        if (draft.Root is null)
        {
            return Of($"<p>The forms come back once the text is mended.</p>");
        }

        var form = new Form(draft);
        path = form.Holder(path);
        return Of($"{Close}{form.Trail(path)}{form.Body(path)}");
    }

    public static Markup Member(Draft draft, MemberFindings? member, Scene scene)
    {
        var form = new Form(draft);
        string[] own = MemberPaths.Of(scene.Member!, draft.Root);
        string[] path = form.Holder(own);
        if (member is null)
        {
            return Part(draft, path);
        }

        Finding? shown = member.Findings.ElementAtOrDefault(scene.Check ?? -1) ?? Finding.Governing(member.Findings);
        Markup Row((int Index, Finding Item) check)
        {
            var (finding, (required, actual)) = (check.Item, Phrases.Values(check.Item));
            return Of($"""
                <tr class="{(finding == shown ? "chosen" : "")}"><td class="clause">{Cite(finding.Clause)}
                <td>{Controls.Go(new { check = check.Index, focus = "working" }, Of($"{Tr(finding.Quantity)}"))}
                <td class="n">{(finding.Comparison.Sense == Sense.AtMost ? "≤ " : "")}{required}<td class="n">{actual}
                <td>{MathMl.Typeset(finding.Comparison.Unit)}<td>{FindingsHtml.Badge(finding.Verdict)}
                """);
        }

        Markup checks = member.Findings.Count == 0 ? default
            : Of($"<table><thead><tr><th>Clause<th>Quantity<th class=\"n\">Required<th "
            + $"class=\"n\">Actual<th><th></thead>{Each(member.Findings.Index(), Row)}</table>");
        Markup open = Each(member.OpenPoints.GroupBy(point => point.Gap, point => Cite(point.Clause)), gap =>
            Of($"<p class=\"gap\">{Phrases.Heading(gap.Key.Kind)}: {ToDo.Link(gap.Key, draft)} ({string.Join(", ", gap)})</p>"));
        Markup failures = Each(Phrases.Failures(member), failure => Of($"<p class=\"error\">✕ {Phrases.Outcome(failure)}</p>"));

        // A whole section or ship has a long form, which would push the checks out of sight.
        Markup fields = path.Length > 2 || path is [not ("sections" or "ship" or "fender"), _] ? form.Body(path) : default;
        return Of($"""
            {Close}<h2>{(member.Findings.Count > 0
                ? FindingsHtml.Badge(member.Verdict) : default)} {member.Id} <small>{Tr(member.Scantling)}</small></h2>
            {failures}{form.Trail(path)}{fields}{checks}{open}{new LinkedWorking(draft).Of(shown, member.Figures)}
            """);
    }

    /// <summary>Each member with its size, which can be changed in place, and its governing check.</summary>
    public static Markup Members(Draft draft, IEnumerable<MemberFindings> members, string prefix)
    {
        var controls = new Controls(draft);
        HashSet<string> sized = [];
        Markup Row(MemberFindings member)
        {
            Finding governing = Finding.Governing(member.Findings)!;
            string[] path = MemberPaths.Of(member.Id, draft.Root);
            Markup size = (sized.Add(Controls.Id(path)) ? controls.Size(path, member.Id) : null) ?? Of($"{Tr(member.Scantling)}");
            string name = member.Id.StartsWith(prefix, StringComparison.Ordinal) ? member.Id[prefix.Length..] : member.Id;
            return Of($"""
                <tr title="{Phrases.Outcome(governing)}"><th><a href="#{Screens.AnchorOf(member.Id)}">{name}</a><td>{size}
                <td class="clause">{Cite(governing.Clause)}
                <td class="n">{Phrases.Utilisation(governing)}<td>{FindingsHtml.Badge(member.Verdict)}
                """);
        }

        return Of($"<table class=\"entries\"><thead><tr><th>Member<th>Size<th>Governed by<th "
            + $"class=\"n\">Used<th></thead>{Each(members, Row)}</table>");
    }

    private static Markup Close => Controls.Go(new { member = (string?)null, path = (string?)null },
        Of($"<span aria-label=\"{Tr("Close")}\" title=\"Esc\">×</span>"), "close");
}
