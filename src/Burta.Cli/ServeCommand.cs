using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net.Sockets;
using Burta.Workbench;

namespace Burta.Cli;

/// <summary><c>burta serve</c>.</summary>
internal static class ServeCommand
{
    public const string Examples = """
        burta serve
        burta serve trawler.yaml --lang pl
        burta serve --port 0 --no-browser
        """;

    private const int UsualPort = 5720;

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string?>("FILE")
        {
            Description = "A ship or berth file in this folder, or under it.",
            Arity = ArgumentArity.ZeroOrOne
        };
        var port =
            new Option<int?>("--port") { Description = $"Default: {UsualPort}. 0 takes any that is free.", HelpName = "N" };
        var quiet = new Option<bool>("--no-browser") { Description = "Print the address, and open no browser." };
        var command =
            new Command("serve", "Opens the workbench in the browser, for the files of this folder.") { file, port, quiet };
        command.SetAction(parsed =>
        {
            Commands.RefuseOptionsAmong([parsed.GetValue(file) ?? ""], command);
            var folder = new Folder(terminal.Folder);
            Serve(terminal, folder, parsed.GetValue(file) is { } path ? Opened(folder, path)
                : null, parsed.GetValue(port) ?? UsualPort, !parsed.GetValue(quiet)).GetAwaiter().GetResult();
        });
        return command;
    }

    private static string Opened(Folder folder, string path)
    {
        try
        {
            string name = folder.NameOf(Path.Combine(folder.Root, path));
            return File.Exists(folder.PathOf(name)) ? name
                : throw new UsageException($"there is no file '{path}'; without one, the workbench starts a new ship");
        }
        catch (Exception e) when (e is Refusal or IOException)
        {
            throw new UsageException(e.Message);
        }
    }

    private static async Task Serve(Terminal terminal, Folder folder, string? file, int port, bool opensBrowser)
    {
        await using Server server = await Start(folder, file, port);
        terminal.Output.WriteLine(server.Address);
        terminal.Messages.WriteLine(Tr($"The workbench has the files of {folder.Root}. Ctrl+C stops it."));
        try
        {
            using Process? browser = opensBrowser ? Process.Start(new ProcessStartInfo(server.Address) { UseShellExecute = true })
                : null;
        }
        catch (Win32Exception)
        {
            terminal.Messages.WriteLine(Tr("No browser would start; open that address yourself."));
        }

        await server.Run(terminal.Stop);
    }

    private static async Task<Server> Start(Folder folder, string? file, int port)
    {
        try
        {
            return port is >= 0 and <= ushort.MaxValue ? await Server.Start(folder, port, Spoken, file)
                : throw new UsageException("a port is a number from 0 to 65535");
        }
        catch (Exception e) when (e is IOException or SocketException)
        {
            throw new UsageException(
                $"port {port} is in use or closed to this user; stop the program that has it, or give another with --port (0 "
                + $"takes any that is free)");
        }
    }
}
