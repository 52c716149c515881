using Burta.Findings;

namespace Burta.Hull.ShipTypes;

/// <summary>For the clauses that ask a share more than the basic requirements do.</summary>
internal static class Increases
{
    /// <summary>Raises each basic requirement on a quantity. Each keeps its own design value, net or gross.</summary>
    public static void Raise(this MemberFindings member, string clause, string quantity, Func<Term, Term> raised)
    {
        Term greatest = member.Greatest(quantity, Clauses.IsBasic);
        if (!member.Knows(greatest, clause))
        {
            return;
        }

        foreach (Finding basic in member.Findings.Where(one => one.Quantity == quantity && Clauses.IsBasic(one.Clause)).ToList())
        {
            Comparison asked = basic.Comparison;
            member.Require(clause, quantity, asked with
            {
                Required = raised(asked.Required.Citing(basic.Clause).LackingAs(greatest)),
                Strict = asked.Strict is { } strict ? raised(strict).Value : null,
            });
        }
    }
}
