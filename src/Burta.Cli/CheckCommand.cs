using System.CommandLine;
using System.Text.Json.Nodes;
using Burta.Documents;
using Burta.Documents.Writing;
using Burta.Documents.Writing.Html;
using Burta.Documents.Writing.Text;
using Burta.Findings;

namespace Burta.Cli;

/// <summary><c>burta check</c>.</summary>
internal sealed class CheckCommand(Terminal terminal, ReportFormat format, string? output, string? member, bool strict)
{
    public const string Examples = """
        burta check trawler.yaml
        burta check trawler.yaml --member midship/tween-side/sheer
        burta check trawler.yaml -o report.html
        burta check first.yaml second.yaml --format json --strict
        """;

    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("SHIP")
        {
            Description = "One or more ship files.",
            Arity = ArgumentArity.OneOrMore,
        };
        var format = new Option<string>("--format")
        {
            Description = "Default: from the extension of the output file, else text.",
            HelpName = "text|json|html",
        };
        var output = new Option<string>("--output", "-o") { Description = "Write the report to a file.", HelpName = "FILE" };
        var member = new Option<string>("--member")
        {
            Description = "Show the full working of a member, or of all the members of a panel.",
            HelpName = "ID",
        };
        var strict = new Option<bool>("--strict")
        {
            Description = "Exit with 3 when nothing fails but the verdict is incomplete.",
        };
        var command = new Command(
            "check",
            "Checks ships against the rules. Exits with 0 if nothing fails, 1 if something does, 2 on bad input.")
        {
            files, format, output, member, strict,
        };
        command.SetAction(parsed =>
        {
            Commands.RefuseOptionsAmong(parsed.GetRequiredValue(files), command);
            string? path = parsed.GetValue(output);
            return new CheckCommand(
                terminal,
                FormatOf(parsed.GetValue(format), path),
                path,
                parsed.GetValue(member),
                parsed.GetValue(strict)
            ).Run(parsed.GetRequiredValue(files));
        });
        return command;
    }

    private static ReportFormat FormatOf(string? word, string? path) =>
        word is not null
            ? (ReportFormat?)Words.Parse(typeof(ReportFormat), word)
                ?? throw new UsageException($"'{word}' is not a format; use text, json or html")
            : Path.GetExtension(path)?.ToLowerInvariant() switch
            {
                ".json" => ReportFormat.Json,
                ".html" or ".htm" => ReportFormat.Html,
                null or "" or ".txt" => ReportFormat.Text,
                var extension => throw new UsageException(
                    $"no format goes by '{extension}'; name the file .txt, .json or .html, or give --format"),
            };

    private int Run(string[] files)
    {
        if (format == ReportFormat.Html && (files.Length > 1 || member is not null))
        {
            throw new UsageException("an HTML report holds one whole ship; give one file, and no --member");
        }

        if (
            output is { Length: > 0 }
            && files.Any(file =>
                file.Length > 0
                && string.Equals(Path.GetFullPath(file), Path.GetFullPath(output), StringComparison.OrdinalIgnoreCase)))
        {
            throw new UsageException($"the report would overwrite the ship file '{output}'; choose another name");
        }

        List<(string File, CheckResult Result)> results = [];
        foreach (string file in files)
        {
            try
            {
                results.Add((file, ShipFile.Load(file).Check()));
            }
            catch (InputException e)
            {
                terminal.Messages.WriteLine(e.Message);
            }
        }

        if (results.Count > 0)
        {
            terminal.Deliver(Render(results, several: files.Length > 1), output);
        }

        foreach (var (file, result) in output is null ? [] : results)
        {
            terminal.Messages.WriteLine($"{file}: {result.Verdict.Word()}: {Phrases.Explain(result)}");
        }

        Verdict worst = results.Select(checkedShip => checkedShip.Result.Verdict).DefaultIfEmpty().Max();
        return results.Count < files.Length ? ExitCode.BadInput
            : worst == Verdict.Fail ? ExitCode.Fails
            : worst == Verdict.Incomplete && strict ? ExitCode.Incomplete
            : ExitCode.NothingFails;
    }

    private string Render(List<(string File, CheckResult Result)> results, bool several)
    {
        bool colour = terminal.HasColour && output is null;
        JsonObject Json((string File, CheckResult Result) one)
        {
            JsonObject node = ShipJson.Node(one.Result, Chosen(one.Result));
            if (several)
            {
                node.Insert(0, "file", one.File);
            }

            return node;
        }

        return format switch
        {
            ReportFormat.Html => new ShipPage(results[0].Result).ToString(),
            ReportFormat.Json => ShipJson.Text(several ? ShipJson.Array(results, Json) : Json(results[0])),
            _ => string.Join(
                "\n",
                results.Select(one =>
                    (several ? $"{one.File}\n" : "")
                    + (
                        Chosen(one.Result) is { } members
                            ? ShipText.Working(members, colour)
                            : ShipText.Summary(one.Result, colour)))),
        };
    }

    private MemberFindings[]? Chosen(CheckResult result)
    {
        if (member is null)
        {
            return null;
        }

        MemberFindings[] all = [.. result.Ledger.Members.Where(one => one.Findings.Count + one.OpenPoints.Count > 0)];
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
                $"there is no member '{member}'; {(nearest is null ? "the check without --member lists them" : $"did you mean '{nearest}'?")}");
    }
}
