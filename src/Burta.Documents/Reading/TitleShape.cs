using Burta.Documents.Reading.Shapes;

namespace Burta.Documents.Reading;

/// <summary>The title block of a file's reports.</summary>
internal static class TitleShape
{
    public static void Read(Keys keys)
    {
        TitleBlock? block = keys.Optional("report", Collections.Map(Block), "The title block of the reports.");

        // A ship that another file points to has no say in that one's report.
        keys.State.Files.Block = keys.State.FollowsShips ? block : keys.State.Files.Block;
    }

    private static TitleBlock Block(Keys keys) => new()
    {
        Project = keys.Optional("project", Scalars.Text, "The project, or the yard number."),
        Document = keys.Optional("document", Scalars.Text, "The document's number."),
        Revision = keys.Optional("revision", Scalars.Text, "Its revision."),
        Date = keys.Optional("date", Scalars.Text, "The date of that revision, as it is to be printed."),
        PreparedBy = keys.Optional("prepared-by", Scalars.Text, "Who prepared it."),
        CheckedBy = keys.Optional("checked-by", Scalars.Text, "Who checked it."),
    };
}
