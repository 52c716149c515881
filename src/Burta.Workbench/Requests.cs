namespace Burta.Workbench;

/// <summary>What a page shows. The page keeps this and its draft, so the server has no state to lose.</summary>
internal sealed record Scene
{
    /// <summary>The tab; a section's is <c>section/NAME</c>.</summary>
    public string? View { get; init; }

    public string? Member { get; init; }

    /// <summary>Which of the member's checks shows its working.</summary>
    public int? Check { get; init; }

    /// <summary>The part of the file whose form is open.</summary>
    public string[]? Path { get; init; }

    public string Layer { get; init; } = "utilisation";

    public string[] Overlays { get; init; } = ["spaces", "zones"];

    public string Query { get; init; } = "";

    public string? Formula { get; init; }

    public Dictionary<string, string> Inputs { get; init; } = [];
}

/// <summary>A change that a form asks for.</summary>
/// <param name="Op">One of <c>set</c>, <c>add</c>, <c>remove</c> and <c>sign</c>.</param>
/// <param name="Path">The value; for <c>sign</c>, the clause.</param>
/// <param name="Value">What was typed; for <c>add</c>, the new entry's name.</param>
/// <param name="Like">The entry that a new one copies.</param>
internal sealed record Edit(string Op, string[] Path, string Value = "", string Like = "");

/// <param name="Scene">What to show.</param>
/// <param name="File">The open file, if there is one.</param>
/// <param name="Text">Its draft.</param>
/// <param name="Sound">The last draft that had no errors.</param>
/// <param name="Edit">A change to make first.</param>
internal sealed record ViewRequest(Scene Scene, string? File = null, string Text = "", string? Sound = null, Edit? Edit = null);

/// <param name="File">The file.</param>
/// <param name="Text">Its draft.</param>
/// <param name="Saved">What the page last knew to be on disk.</param>
/// <param name="Format">Of a report.</param>
/// <param name="AllWorking">For a report.</param>
internal sealed record FileRequest(string File, string Text = "", string? Saved = null, string Format = "html",
    bool AllWorking = false);

/// <param name="File">The new file.</param>
/// <param name="Template">What it copies; without one, a ship is laid out from the fields.</param>
/// <param name="Fields">The form of main dimensions.</param>
internal sealed record NewRequest(string File, string? Template = null, Dictionary<string, string>? Fields = null);

/// <param name="File">The file.</param>
/// <param name="Text">Its draft.</param>
/// <param name="Choices">The boxes that are ticked.</param>
internal sealed record SizeRequest(string File, string Text, string[] Choices);
