namespace Burta.Workbench;

/// <summary>The last few drafts, so that a click or an undo needs no new check.</summary>
internal sealed class Drafts(Folder folder)
{
    private const int Kept = 6;
    private readonly List<Draft> recent = [];

    public Draft Of(string name, string text)
    {
        string path = folder.PathOf(name);
        Draft? known = recent.Find(draft => draft.Path == path && draft.Text == text);
        recent.RemoveAll(draft => draft == known);
        recent.Add(known is not null && known.Stamp == known.StampNow ? known : new(folder, name, text));
        recent.RemoveRange(0, Math.Max(recent.Count - Kept, 0));
        return recent[^1];
    }
}
