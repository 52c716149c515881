namespace Burta.Findings;

/// <summary>The findings of a whole check, member by member in the order in which they were met.</summary>
/// <param name="prefix">Starts every id, where the members are to join those of another ledger.</param>
internal sealed class Ledger(string prefix = "")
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
        if (!members.TryGetValue(prefix + id, out MemberFindings? member))
        {
            members[prefix + id] = member = new MemberFindings(prefix + id, scantling);
        }

        return member;
    }

    public MemberFindings? Find(string id) => members.GetValueOrDefault(prefix + id);

    public void Adopt(Ledger other) => other.members.ToList().ForEach(member => members[member.Key] = member.Value);
}
