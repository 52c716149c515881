using System.CommandLine;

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

    private static string[] Files => typeof(NewCommand).Assembly.GetManifestResourceNames();

    private static string[] Templates =>
    [
        .. Files.Where(name => name.EndsWith(".yaml", StringComparison.Ordinal))
            .Select(name => Path.GetFileNameWithoutExtension(name)).Order(StringComparer.Ordinal),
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
        var command = new Command("new", "Writes a commented ship or berth file to start from.") { template, file };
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

            terminal.Deliver(Text($"{name}.yaml"), path);
            Companions(terminal, $"{name}.yaml", path, [$"{name}.yaml"]);
        });
        return command;
    }

    private static string Text(string file)
    {
        using var reader = new StreamReader(typeof(NewCommand).Assembly.GetManifestResourceStream(file)!);
        return reader.ReadToEnd();
    }

    // The ships, catalogues and records that a template names go beside it, unless files of those names are there.
    private static void Companions(Terminal terminal, string template, string? path, HashSet<string> seen)
    {
        string[] words = [.. Text(template).Split('\n').SelectMany(line => line.Split('#')[0].Split(' ', ',', '[', ']', '}'))];
        foreach (string file in Files.Where(file => words.Contains(file) && seen.Add(file)).ToList())
        {
            string beside = Path.Combine(Path.GetDirectoryName(path) ?? "", file);
            if (path is null || Path.Exists(beside))
            {
                terminal.Messages.WriteLine(
                    path is null ? $"It names {file}; give a FILE to have that written too." : $"Kept {beside}");
                continue;
            }

            terminal.Deliver(Text(file), beside);
            Companions(terminal, file, path, seen);
        }
    }
}
