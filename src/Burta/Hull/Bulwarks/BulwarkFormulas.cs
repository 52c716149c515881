
namespace Burta.Hull.Bulwarks;

/// <summary>Bulwarks and their stays (10.5).</summary>
internal static class BulwarkFormulas
{
    [Formula("hull/10.5.2.1:t", "t", Unit.Mm, "bulwark of rule height")]
    public static Term Thickness([M] Term L0, [Mm] Term ts) =>
        Step(Max(Min(Min(L0 <= 60 ? 0.065 * L0 + 1.75 : 0.025 * L0 + 4, 8), ts), 3));

    [Formula("hull/10.5.2.2:t", "t", Unit.Mm, "bulwark above the rule height")]
    public static Term HighThickness([M] Term h, [M] Term hr, [Mm] Term t1, [Mm] Term ts) =>
        Step(h >= 1.8 ? Max(ts, t1) : h <= hr ? t1 : Line(h, hr, t1, 1.8, Max(ts, t1))).For(h, hr);

    [Formula("hull/10.5.5.1", "b", Unit.Mm, "width of a stay at the deck")]
    public static Term StayWidth([M] Term L0, [M] Term s, bool bow, bool deckcargo, bool welded, [M] Term h)
    {
        Term width = Min((0.65 * L0 + 190) * Sqrt(bow || deckcargo ? 1.8 : s), 360);
        return Step((welded && !bow ? 0.8 * width : width) * Max(h, 1));
    }
}
