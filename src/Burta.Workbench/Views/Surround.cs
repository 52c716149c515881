using Burta.Documents;
using Burta.Geometry;
using Burta.Ships;
using Burta.Workbench.Forms;

namespace Burta.Workbench.Views;

/// <summary>The page round the views.</summary>
internal static class Surround
{
    public static string Page(string? file) => Of($"""
        <!DOCTYPE html>
        <html lang="{LanguageCode}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Burta</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/assets/common.css">
        <link rel="stylesheet" href="/assets/workbench.css">
        <script type="module" src="/assets/main.js"></script></head>
        <body data-file="{file}" data-offline="{Tr(
            "The workbench does not answer. Start 'burta serve' again; this page keeps your changes.")}"
        data-discard="{Tr("Discard the changes that are not saved?")}" data-reloaded="{Tr("The file was changed on disk, and has been read again.")}">
        <header><b class="brand">Burta</b>{Controls.Go(new { view = "start" },
            Of($"Files"))}{Controls.Go(new { view = "formulas" }, Of($"Formulas"))}
        <span id="name"></span><span id="unsaved" hidden>not saved</span><span id="status" role="status"></span>
        <span class="tools"><button id="undo" title="Ctrl+Z">Undo</button><button id="redo" title="Ctrl+Y">Redo</button>
        <button id="save" class="primary" title="Ctrl+S">Save</button></span>
        <span class="tools"><button id="size">Size…</button></span>
        <span class="tools" id="reports"><span>Report</span><button data-report="html">HTML</button>
        <button data-report="pdf">PDF</button><button data-report="xlsx">Excel</button>
        <label><input type="checkbox" id="all-working">all working</label></span>
        <a id="language" href="?lang={(Spoken == Language.Polish ? "en" : "pl")}">{(Spoken == Language.Polish
            ? "EN" : "PL")}</a></header>
        <div id="conflict" class="banner fail" role="alert" hidden><span>Another program has changed this file, and you have changes of your own. Nothing was overwritten.</span>
        <button id="take-theirs">Open the version on disk</button><button id="keep-mine">Save mine as a copy</button></div>
        <div id="message" class="banner incomplete" role="alert" hidden></div>
        <nav id="tabs"></nav><div id="errors"></div><div id="panes">
        <main id="main"></main><aside id="side" tabindex="-1"></aside></div>
        <datalist id="profiles">{Each(RolledProfiles.Standard.OrderBy(profile => (profile.Kind, profile.Height, profile.Web)),
            profile => Of($"<option value=\"{profile.Name}\">"))}</datalist>
        <datalist id="steels">{Each(Steel.All, steel => Of($"<option value=\"{steel.Grade}\">"))}</datalist>
        {SizingView.Dialog()}</body></html>
        """).ToString();
}
