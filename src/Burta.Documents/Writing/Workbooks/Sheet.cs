using ClosedXML.Excel;

namespace Burta.Documents.Writing.Workbooks;

/// <summary>A worksheet that is filled a row at a time. Text stays text, whatever it starts with.</summary>
internal sealed class Sheet
{
    private int row;

    /// <param name="book">The workbook.</param>
    /// <param name="name">Its tab.</param>
    /// <param name="columns">The heading and width of each column; with no headings, it has no row of them.</param>
    public Sheet(XLWorkbook book, string name, params (string Heading, double Width)[] columns)
    {
        Cells = book.AddWorksheet(name);
        foreach (var (index, (_, width)) in columns.Index())
        {
            Cells.Column(index + 1).Width = width;
        }

        Cells.PageSetup.SetPaperSize(XLPaperSize.A4Paper).SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
        if (columns[0].Heading.Length > 0)
        {
            IXLStyle style = Cells.Range(Add([.. columns.Select(column => Tr(column.Heading))]), 1, 1, columns.Length).Style;
            style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml("#E4E9F0"));
            Cells.SheetView.FreezeRows(1);
            Cells.PageSetup.SetRowsToRepeatAtTop(1, 1);
        }
    }

    public IXLWorksheet Cells { get; }

    /// <summary>Adds a row of text and numbers, and gives its number.</summary>
    public int Add(params object?[] values)
    {
        row++;
        foreach (var (index, value) in values.Index())
        {
            Cells.Cell(row, index + 1).Value = value switch
            {
                double number when double.IsFinite(number) => number,

                // The library takes a first apostrophe for Excel's mark of text.
                string { Length: > 0 } text => text[0] == '\'' ? $"'{text}" : text,
                _ => Blank.Value,
            };
        }

        return row;
    }
}
