namespace Burta.Findings;

/// <summary>The findings of a whole check, member by member in the order in which they were met.</summary>
internal sealed class Ledger
{
    /// <summary>The member that stands for the ship as a whole.</summary>
    public const string ShipId = "ship";

    private readonly OrderedDictionary<string, MemberFindings> members = [];

    public IEnumerable<MemberFindings> Members => members.Values;

    public IEnumerable<Finding> Findings => Members.SelectMany(member => member.Findings);

    public IEnumerable<OpenPoint> OpenPoints => Members.SelectMany(member => member.OpenPoints);

    public MemberFindings Ship => For(ShipId);

    public MemberFindings For(string id, string scantling = "")
    {
        if (!members.TryGetValue(id, out MemberFindings? member))
        {
            members[id] = member = new MemberFindings(id, scantling);
        }

        return member;
    }

    public MemberFindings? Find(string id) => members.GetValueOrDefault(id);
}
