namespace Burta.Documents.Writing.Html;

internal static class ShipPage
{
    public static string Of(CheckResult result) => Phrases.Title(result);
}
