using System.CommandLine;
using Burta.Documents.Starters;

namespace Burta.Cli;

/// <summary><c>burta new</c>. The templates are the examples, and one short file to build on.</summary>
internal static class NewCommand
{
    public const string Examples = """
        burta new ship my-ship.yaml
        burta new trawler my-trawler.yaml
        burta new container-quay my-quay.yaml
        burta new factory-ship
        """;



    public static Command Create(Terminal terminal)
    {
        var template = new Argument<string?>("TEMPLATE")
        {
            Description = $"One of: {string.Join(", ", Templates.Names)}.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var file = new Argument<string?>("FILE")
        {
            Description = "The file to write, which must not exist. Default: standard output.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("new", "Writes a commented ship or berth file to start from.") { template, file };
        command.SetAction(parsed =>
        {
            var (name, path) = (parsed.GetValue(template), parsed.GetValue(file));
            Commands.RefuseOptionsAmong([name ?? "", path ?? ""], command);
            if (!Templates.Names.Contains(name))
            {
                throw new UsageException(
                    $"{(name is null ? "name a template" : $"there is no template '{name}'")}; "
                        + $"{Words.Suggest(name ?? "", Templates.Names)}");
            }

            if (Path.Exists(path))
            {
                throw new UsageException($"'{path}' exists already; choose another name, or delete it first");
            }

            terminal.Deliver(Templates.Text($"{name}.yaml"), path);
            Companions(terminal, $"{name}.yaml", path);
        });
        return command;
    }



    // The ships, catalogues and records that a template names go beside it, unless files of those names are there.
    private static void Companions(Terminal terminal, string template, string? path)
    {
        foreach (string file in Templates.Companions(template))
        {
            string beside = Path.Combine(Path.GetDirectoryName(path) ?? "", file);
            if (path is null || Path.Exists(beside))
            {
                terminal.Messages.WriteLine(
                    path is null ? Tr($"It names {file}; give a FILE to have that written too.") : Tr($"Kept {beside}"));
                continue;
            }

            terminal.Deliver(Templates.Text(file), beside);
        }
    }
}
