namespace Burta.Hull.HullGirder;

/// <summary>
/// What a section can take before one of its members buckles or yields in shear. The checks of the members narrow it.
/// </summary>
internal sealed class GirderCapacity
{
    private readonly Term?[] moments = new Term?[2];

    /// <summary>In kN; null if no side was checked.</summary>
    public Term? Shear { get; private set; }

    /// <summary>The shear runs through two longitudinal bulkheads as well.</summary>
    public bool IsPaired { get; private set; }

    /// <summary>In kNm; null if no member was checked for it.</summary>
    public Term? Buckling(Bending bending) => moments[(int)bending];

    public void LimitBending(Bending bending, Term moment) => moments[(int)bending] = Lesser(Buckling(bending), moment);

    public void LimitShear(Term force, bool isPaired) => (Shear, IsPaired) = (Lesser(Shear, force), isPaired);

    /// <summary>Where data is missing for one, the other stands as an upper bound.</summary>
    public static Term Lesser(Term? first, Term second) =>
        first is not { } one ? second : second < one || !one.IsKnown ? second.LackingAs(one) : one.LackingAs(second);
}
