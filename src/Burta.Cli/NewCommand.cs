using System.CommandLine;

namespace Burta.Cli;

/// <summary><c>burta new</c>. The templates are the examples, and one short file to build on.</summary>
internal static class NewCommand
{
    public const string Examples = """
        burta new ship my-ship.yaml
        burta new trawler my-trawler.yaml
        burta new factory-ship
        """;

    private static string[] Templates =>
        [
            .. typeof(NewCommand)
                .Assembly.GetManifestResourceNames()
                .Select(name => Path.GetFileNameWithoutExtension(name))
                .Order(StringComparer.Ordinal),
        ];

    public static Command Create(Terminal terminal)
    {
        var template = new Argument<string?>("TEMPLATE")
        {
            Description = $"One of: {string.Join(", ", Templates)}.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var file = new Argument<string?>("FILE")
        {
            Description = "The file to write, which must not exist. Default: standard output.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("new", "Writes a commented ship file to start from.") { template, file };
        command.SetAction(parsed =>
        {
            var (name, path) = (parsed.GetValue(template), parsed.GetValue(file));
            Commands.RefuseOptionsAmong([name ?? "", path ?? ""], command);
            if (!Templates.Contains(name))
            {
                throw new UsageException(
                    $"{(name is null ? "name a template" : $"there is no template '{name}'")}; {Words.Suggest(name ?? "", Templates)}");
            }

            if (Path.Exists(path))
            {
                throw new UsageException($"'{path}' exists already; choose another name, or delete it first");
            }

            using var reader = new StreamReader(typeof(NewCommand).Assembly.GetManifestResourceStream($"{name}.yaml")!);
            terminal.Deliver(reader.ReadToEnd(), path);
        });
        return command;
    }
}
