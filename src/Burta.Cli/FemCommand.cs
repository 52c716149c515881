using System.CommandLine;
using Burta.Documents;
using Burta.Documents.Reading;
using Burta.Documents.Reading.Decks;
using Burta.Documents.Writing;
using Burta.Fem;

namespace Burta.Cli;

/// <summary><c>burta fem</c>.</summary>
internal sealed class FemCommand
{
    public const string Examples = """
        burta fem grillage.inp
        burta fem grillage.inp --nodes centre --format json
        burta fem grillage.inp --vtu grillage.vtu
        """;

    private readonly Argument<string> file = new("FILE") { Description = "A CalculiX or Abaqus input deck, ending in .inp." };
    private readonly Option<string> output =
        new("--output", "-o") { Description = "Write the report to a file.", HelpName = "FILE" };
    private readonly Option<string> format = new("--format")
    {
        Description = "Of the report. Default: from the extension of its file, else text.",
        HelpName = "text|json",
    };

    private readonly Option<string> nodes =
        new("--nodes") { Description = "Also list the results at the nodes of this set.", HelpName = "SET" };
    private readonly Option<string> vtu =
        new("--vtu") { Description = "Write the mesh and all its results for ParaView.", HelpName = "FILE" };

    public static Command Create(Terminal terminal)
    {
        var fem = new FemCommand();
        var command = new Command("fem", "Solves a linear static finite-element model. Exits with 2 on bad input or a mechanism.")
        {
            fem.file, fem.output, fem.format, fem.nodes, fem.vtu,
        };
        command.SetAction(parsed =>
        {
            Commands.RefuseOptionsAmong([parsed.GetRequiredValue(fem.file)], command);
            return fem.Run(parsed, terminal);
        });
        return command;
    }

    private static long FreeMemory()
    {
        GCMemoryInfo memory = GC.GetGCMemoryInfo();
        return memory.TotalAvailableMemoryBytes - Math.Max(memory.MemoryLoadBytes, GC.GetTotalMemory(forceFullCollection: false));
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        var (path, report, grid) = (parsed.GetRequiredValue(file), parsed.GetValue(output), parsed.GetValue(vtu));
        ReportFormat form = ReportCommand.FormatOf(parsed.GetValue(format), report);
        string? fault = !path.EndsWith(".inp", StringComparison.OrdinalIgnoreCase)
            ? $"'{path}' is no .inp deck; Burta does not build models from a ship file"
            : form is not (ReportFormat.Text or ReportFormat.Json) ? "the report on a deck is text or json; --vtu writes its maps"
            : SizeCommand.AreSame(report, path) || SizeCommand.AreSame(grid, path)
                ? $"the report would overwrite the input file '{path}'; choose another name"
            : SizeCommand.AreSame(report, grid) ? "give -o and --vtu different files"
            : null;
        if (fault is not null)
        {
            throw new UsageException(fault);
        }

        try
        {
            var deck = Deck.Parse(InputText.Read(path, Deck.GreatestSize), path);
            SortedSet<int> listed = parsed.GetValue(nodes) is { } set
                ? deck.Nodes.Set(Card.Plain(set), why => new UsageException(why)) : [];
            Response[] steps;
            using (var bar = new ProgressBar(terminal))
            {
                steps = deck.Solve(FreeMemory(), bar.Show, terminal.Stop);
            }

            var result = new DeckReport(deck, steps, listed);
            terminal.Deliver(form == ReportFormat.Json ? Json.Text(result.Document()) : result.Text(), report);
            if (grid is not null)
            {
                terminal.Deliver(VtuFile.Of(deck, steps), grid);
            }

            return ExitCode.NothingFails;
        }
        catch (InputException e)
        {
            terminal.Report(e);
            return ExitCode.BadInput;
        }
    }
}
