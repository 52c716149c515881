using Burta.Documents;
using Burta.Documents.Starters;
using Burta.Workbench.Forms;
using Burta.Workbench.Views;

namespace Burta.Workbench;

/// <summary>What the page can ask for.</summary>
internal sealed class Desk(Folder folder)
{
    private readonly Drafts drafts = new(folder);

    public Screen View(ViewRequest request)
    {
        if (request.File is not { } file)
        {
            return new Screens(folder, request.Scene, null, null).Show();
        }

        var (draft, scene) = (drafts.Of(file, request.Text), request.Scene);
        if (request.Edit is { } edit)
        {
            var (text, opened) = new Edits(draft).Apply(edit);
            (draft, scene) = (drafts.Of(file, text), opened is null ? scene : scene with { Path = opened, Member = null });
        }

        Draft? sound = draft.Tally is not null ? draft : request.Sound is { } earlier ? drafts.Of(file, earlier) : null;
        return new Screens(folder, scene, draft, sound?.Tally is null ? null : sound).Show();
    }

    /// <summary>What the file now holds, and whether a file that it names has changed.</summary>
    public object Disk(FileRequest request) =>
        new
        {
            text = folder.Read(request.File),
            stamp = request.Text.Length == 0 ? null
            : drafts.Of(request.File, request.Text).Stamp
        };

    public object Save(FileRequest request)
    {
        folder.Save(request.File, request.Text, request.Saved);
        return new { file = request.File };
    }

    public object New(NewRequest request)
    {
        string file = request.File.Trim() is var name && Path.GetExtension(name) is ".yaml" or ".yml" ? name
            : $"{request.File.Trim()}.yaml";
        if (request.Template is null)
        {
            folder.Save(file, NewShip.Text(request.Fields ?? []), null);
            return new { file };
        }

        string template = Templates.Names.Contains(request.Template) ? $"{request.Template}.yaml"
            : throw new Refusal($"there is no template '{request.Template}'");
        folder.Save(file, Templates.Text(template), null);
        foreach (string companion in Templates.Companions(template))
        {
            folder.Accompany(file, companion, Templates.Text(companion));
        }

        return new { file };
    }

    public byte[] Report(FileRequest request) => drafts.Of(request.File, request.Text).Reports.Bytes(
        (ReportFormat?)Words.Parse(typeof(ReportFormat), request.Format) ?? ReportFormat.Html, request.AllWorking);
}
