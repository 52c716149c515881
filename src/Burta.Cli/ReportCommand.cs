using System.CommandLine;
using System.Text.Json.Nodes;
using Burta.Documents;
using Burta.Documents.Writing;
using Burta.Documents.Writing.Text;
using Burta.Findings;

namespace Burta.Cli;

/// <summary>The commands that read some files, and write one report.</summary>
internal sealed class ReportCommand(
    Terminal terminal, Func<string, Reports> analyse, ReportFormat format, string? output, string? member, bool strict,
        bool allWorking)
{
    public const string CheckExamples = """
        burta check trawler.yaml
        burta check trawler.yaml --member midship/tween-side/sheer
        burta check trawler.yaml -o report.html
        burta check trawler.yaml --compare prs-2024-01
        burta check first.yaml second.yaml --format json --strict
        """;

    public const string FenderExamples = """
        burta new container-quay quay.yaml
        burta fender quay.yaml
        burta fender quay.yaml --member panamax/laden/low
        burta fender quay.yaml -o report.html
        """;

    public const string SectionExamples = """
        burta section trawler.yaml
        burta section trawler.yaml -o sections.html
        """;

    public const string LoadingExamples = """
        burta new general-cargo ship.yaml
        burta loading ship.yaml
        burta loading ship.yaml -o loading.html
        """;

    public static Command Section(Terminal terminal) => Create(
        terminal,
        "section",
        "ship",
        "Gives the properties and the shear flow of each section; it needs no spaces or stiffeners.",
        (_, file) =>
            ShipFile.Load(file) is { Layout.Sections.Count: > 0 } ship ? Reports.OfSections(ship) : throw Lacks(file, "sections"),
        hasWorking: false);

    public static Command Loading(Terminal terminal) => Create(
        terminal,
        "loading",
        "ship",
        "Floats each loading condition, and holds its shear force and bending moment against the permissible ones.",
        (_, file) => ShipFile.Load(file) is { Layout.Conditions.Count: > 0 } ship
            ? Reports.OfLoading(ship.Check())
            : throw Lacks(file, "loading"),
        hasWorking: false);

    public static Command Check(Terminal terminal)
    {
        var compare = new Option<string>("--compare")
        {
            Description = "Also list what changes for the ship under another edition of the Rules.",
            HelpName = "EDITION",
        };
        compare.AcceptOnlyFromAmong([.. Enum.GetValues<Edition>().Select(edition => edition.Id())]);
        Reports Analyse(ParseResult parsed, string file)
        {
            CheckResult result = ShipFile.Load(file).Check();
            return Reports.Of(
                parsed.GetValue(compare) is { } id
                    ? result.ComparedWith(Enum.GetValues<Edition>().First(one => one.Id() == id))
                    : result);
        }

        Command command = Create(terminal, "check", "ship", "Checks ships against the rules.", Analyse);
        command.Add(compare);
        return command;
    }

    public static Command Fender(Terminal terminal) => Create(
        terminal,
        "fender",
        "berth",
        "Finds berthing energies, ranks fenders, and checks the one that is named or best.",
        (_, file) => Reports.Of(BerthFile.Load(file).Design()));

    private static Command Create(
        Terminal terminal,
        string name,
        string subject,
        string purpose,
        Func<ParseResult, string, Reports> analyse,
        bool hasWorking = true)
    {
        var files = new Argument<string[]>(subject.ToUpperInvariant())
        {
            Description = $"One or more {subject} files.",
            Arity = ArgumentArity.OneOrMore,
        };
        var format = new Option<string>("--format")
        {
            Description = "Default: from the extension of the output file, else text.",
            HelpName = "text|json|html|pdf|xlsx",
        };
        var output = new Option<string>("--output", "-o") { Description = "Write the report to a file.", HelpName = "FILE" };
        var member = new Option<string>("--member")
        {
            Description = "Show the full working of a member, or of all those under a part of its path.",
            HelpName = "ID",
        };
        var working = new Option<string>("--working")
        {
            Description = "Whose working a page or a PDF shows. Default: each member's governing checks.",
            HelpName = "governing|all",
        };
        working.AcceptOnlyFromAmong("governing", "all");
        var strict = new Option<bool>("--strict")
        {
            Description = "Exit with 3 when nothing fails but the verdict is incomplete.",
        };
        var command = new Command(name, $"{purpose} Exits with 0 if nothing fails, 1 if something does, 2 on bad input.")
        {
            files, format, output, strict,
        };
        if (hasWorking)
        {
            command.Add(member);
            command.Add(working);
        }

        command.SetAction(parsed =>
        {
            Commands.RefuseOptionsAmong(parsed.GetRequiredValue(files), command);
            string? path = parsed.GetValue(output);
            return new ReportCommand(
                terminal,
                file => analyse(parsed, file),
                FormatOf(parsed.GetValue(format), path),
                path,
                hasWorking ? parsed.GetValue(member) : null,
                parsed.GetValue(strict),
 hasWorking && parsed.GetValue(working) == "all"
            ).Run(parsed.GetRequiredValue(files));
        });
        return command;
    }

    private static InputException Lacks(string file, string key) =>
        new([new InputError(file, 1, 1, $"the file has no '{key}'; 'burta new general-cargo' shows how to write it")]);

    public static ReportFormat FormatOf(string? word, string? path) =>
        word is not null
            ? (ReportFormat?)Words.Parse(typeof(ReportFormat), word)
                ?? throw new UsageException($"'{word}' is not a format; use text, json, html, pdf or xlsx")
            : Path.GetExtension(path)?.ToLowerInvariant() switch
            {
                ".json" => ReportFormat.Json,
                ".pdf" => ReportFormat.Pdf,
                ".xlsx" => ReportFormat.Xlsx,
                ".html" or ".htm" => ReportFormat.Html,
                null or "" or ".txt" => ReportFormat.Text,
                var extension => throw new UsageException(
                    $"no format goes by '{extension}'; name the file .txt, .json, .html, .pdf or .xlsx, or give --format"),
            };

    private int Run(string[] files)
    {
        if (format is not (ReportFormat.Text or ReportFormat.Json) && (files.Length > 1 || member is not null))
        {
            throw new UsageException("an HTML report, a PDF or a workbook holds one whole file; give one file, and no --member");
        }

        if (format is ReportFormat.Pdf or ReportFormat.Xlsx && output is null)
        {
            throw new UsageException($"name the file to write: -o report.{format.Word()}");
        }

        if (
            output is { Length: > 0 }
            && files.Any(file =>
                file.Length > 0
                && string.Equals(Path.GetFullPath(file), Path.GetFullPath(output), StringComparison.OrdinalIgnoreCase)))
        {
            throw new UsageException($"the report would overwrite the input file '{output}'; choose another name");
        }

        List<(string File, Reports Result)> results = [];
        foreach (string file in files)
        {
            try
            {
                results.Add((file, analyse(file)));
            }
            catch (InputException e)
            {
                terminal.Report(e);
            }
        }

        if (results.Count > 0 && format is ReportFormat.Pdf or ReportFormat.Xlsx)
        {
            terminal.Deliver(results[0].Result.Bytes(format, allWorking), output!);
        }
        else if (results.Count > 0)
        {
            terminal.Deliver(Render(results, several: files.Length > 1), output);
        }

        foreach (var (file, result) in output is null ? [] : results)
        {
            terminal.Messages.WriteLine($"{file}: {result.Outcome}");
        }

        Verdict worst = results.Select(one => one.Result.Verdict).DefaultIfEmpty().Max();
        return results.Count < files.Length ? ExitCode.BadInput
            : worst == Verdict.Fail ? ExitCode.Fails
            : worst == Verdict.Incomplete && strict ? ExitCode.Incomplete
            : ExitCode.NothingFails;
    }

    private string Render(List<(string File, Reports Result)> results, bool several)
    {
        bool colour = terminal.HasColour && output is null;
        JsonObject Node((string File, Reports Result) one)
        {
            JsonObject node = one.Result.Json(Chosen(one.Result));
            if (several)
            {
                node.Insert(0, "file", one.File);
            }

            return node;
        }

        string Text(Reports result) =>
            Chosen(result) is { } members ? FindingsText.Working(members, colour) : result.Summary(colour);
        return format switch
        {
            ReportFormat.Html => results[0].Result.Html(allWorking),
            ReportFormat.Json =>
                Speaking(Language.English, () => Json.Text(several ? Json.Array(results, Node) : Node(results[0]))),
            _ => string.Join("\n", results.Select(one => (several ? $"{one.File}\n" : "") + Text(one.Result))),
        };
    }

    private MemberFindings[]? Chosen(Reports result)
    {
        if (member is null)
        {
            return null;
        }

        MemberFindings[] all = [.. result.Members.Where(one => !one.IsEmpty || one.OpenPoints.Count > 0)];
        MemberFindings[] exact = Array.FindAll(all, one => one.Id == member);
        MemberFindings[] chosen =
            exact.Length > 0
                ? exact
                : Array.FindAll(all, one => one.Id.StartsWith(member.TrimEnd('/') + "/", StringComparison.Ordinal));
        string[] ids = [.. all.Select(one => one.Id)];
        string? nearest = Array.Find(ids, id => id.EndsWith("/" + member, StringComparison.Ordinal))
            ?? Words.Nearest(member, ids);
        return chosen.Length > 0
            ? chosen
            : throw new UsageException(
                $"there is no member '{member}'; "
                    + $"{(nearest is null ? "the check without --member lists them" : $"did you mean '{nearest}'?")}");
    }
}
