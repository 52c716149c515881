using Burta.Documents.Editing;
using Burta.Documents.Starters;
using Burta.Documents.Writing;
using Burta.Workbench.Forms;

namespace Burta.Workbench.Views;

/// <summary>Where work starts: a new ship, a template, or a file of the folder.</summary>
internal static class StartView
{
    public static Markup Of(Folder folder)
    {
        string[] files = [.. folder.Files];
        Markup Group(string label, string key) => Markup.Of($"""
            <optgroup label="{label}">{Each(Templates.Names.Where(name => Values.Load(Templates.Text($"{name}.yaml")).At(
                key) is not null), name => Markup.Of($"<option value=\"{name}\">{Capital(Named(name))}</option>"))}</optgroup>
            """);
        Markup listed = files.Length == 0
            ? Markup.Of($"<p>It has no ship or berth file yet.</p>")
            : Markup.Of(
            $"<ul class=\"files\">{Each(files, file => Markup.Of($"<li><a href=\"#\" data-open=\"{file}\">{file}</a>"))}</ul>");
        return Markup.Of($"""
            <div class="start"><section><h2>A new ship, from its main dimensions</h2>{NewShip.Form()}</section>
            <section><h2>A file in this folder</h2><p class="small">{folder.Root}</p>{listed}
            <h2>A copy of an example</h2><form data-new>
            <label class="field"><span>Example</span><select name="template">{Group(Tr("Ships"), "ship")}{Group(Tr("Berths"),
                "berth")}</select></label>
            <label class="field"><span>File</span><input name="file" value="{Tr("my-copy")}.yaml" required>
            <button class="primary">Copy and open</button></label></form>
            <p class="small">{Phrases.Disclaimer}</p></section></div>
            """);
    }
}
