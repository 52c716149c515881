using Burta.Documents.Writing.Html;
using ClosedXML.Excel;

namespace Burta.Documents.Writing.Workbooks;

/// <summary>A workbook that opens with its title block.</summary>
internal static class Book
{
    /// <param name="title">The ship or the berth.</param>
    /// <param name="subject">What was calculated.</param>
    /// <param name="block">The title block.</param>
    /// <param name="fill">Adds the other sheets, and the rest of the first.</param>
    public static byte[] Write(string title, string subject, TitleBlock block, Action<XLWorkbook, Sheet> fill)
    {
        using var book = new XLWorkbook { FullCalculationOnLoad = true };
        var summary = new Sheet(book, Tr("Summary"), ("", 34), ("", 110));
        summary.Cells.Cell(summary.Add(title), 1).Style.Font.SetBold().Font.SetFontSize(16);
        summary.Add(subject);
        summary.Add();
        foreach (var (name, value) in ReportPage.Titles(block).Concat(ReportPage.Hashes(block)))
        {
            summary.Add(name, value);
        }

        summary.Add();
        fill(book, summary);
        summary.Cells.Column(2).Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left);

        // The values are stored too, for viewers that do not calculate.
        using var stream = new MemoryStream();
        book.SaveAs(stream, new SaveOptions { EvaluateFormulasBeforeSaving = true });
        return stream.ToArray();
    }
}
