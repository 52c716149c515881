using Burta.Documents.Writing;
using Burta.Findings;
using ClosedXML.Excel;

namespace Burta.Tests.Writing;

public sealed class WorkbookTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void Recalculated_GivesBurtasNumbers()
    {
        CheckResult ship = Sample.Trawler.Check();
        BerthResult berth = Sample.Example("container-quay").Design();

        Assert.All([(Reports.Of(ship), ship.Checks), (Reports.Of(berth), berth.Checks)], one =>
        {
            using XLWorkbook book = Recalculate(one.Item1, _ => { });
            IXLRow[] rows = [.. book.Worksheet("Checks").RowsUsed().Skip(1)];
            Assert.Equal(one.Item2.Count, rows.Length);
            Assert.All(one.Item2.Zip(rows), pair =>
            {
                ((double)pair.Second.Cell("F").CachedValue).Is(pair.First.Required, 1e-9);
                ((double)pair.Second.Cell("G").CachedValue).Is(pair.First.Actual, 1e-9);
                Assert.Equal(pair.First.Verdict == Verdict.Fail, $"{pair.Second.Cell("J").CachedValue}" == "FAIL");
            });
        });
    }

    [Fact]
    public void ChangedInput_ReachesTheChecks()
    {
        const string Sheer = "midship/tween-side/sheer";
        using XLWorkbook book = Recalculate(Reports.Of(Sample.Case.Check()), changed =>
        {
            foreach (IXLRow row in changed.Worksheet("Inputs").RowsUsed(row => row.Cell("B").GetText() == "displacement"))
            {
                row.Cell("D").Value = 2400;
            }
        });

        IXLRow check = book.Worksheet("Checks").RowsUsed()
            .First(row => row.Cell("A").GetText() == Sheer && row.Cell("C").GetText() == "20/P 6.1");
        ((double)check.Cell("F").CachedValue).Is(Sample.Case.Replace("2840", "2400").Check().Of(Sheer, "cwm/6.1").Required);
    }

    [Fact]
    public void Names_StayText()
    {
        using var book = new XLWorkbook(new MemoryStream(
            Reports.Of(Sample.Case.Replace("Stern trawler, 62 m", "=1+1").Replace("midship:", "=2+2:").Check()).Workbook()));

        Assert.All([book.Worksheet(1).Cell("A1"), book.Worksheet("Checks").Cell("A2")], cell =>
        {
            Assert.False(cell.HasFormula);
            Assert.StartsWith("=", cell.GetText());
        });
    }

    // Saved without values, so that LibreOffice must work out each one.
    private XLWorkbook Recalculate(Reports reports, Action<XLWorkbook> change)
    {
        using var book = new XLWorkbook(new MemoryStream(reports.Workbook()));
        change(book);
        foreach (IXLCell cell in book.Worksheets.SelectMany(sheet => sheet.CellsUsed(cell => cell.HasFormula)))
        {
            cell.InvalidateFormula();
        }

        book.SaveAs(shell.PathOf("book.xlsx"));
        Installed.Run("soffice", shell.PathOf(""), $"-env:UserInstallation={new Uri(shell.PathOf("profile")).AbsoluteUri}",
            "--headless", "--convert-to", "xlsx", "--outdir", "out", "book.xlsx");
        return new XLWorkbook(new MemoryStream(File.ReadAllBytes(shell.PathOf("out/book.xlsx"))));
    }
}
