using System.Text;
using Burta.Cli;

if (args is ["check", ..])
{
    Rehearsal.Start();
}

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
Console.OutputEncoding = utf8;
bool colour = !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("NO_COLOR") is null or ""
    && Environment.GetEnvironmentVariable("TERM") != "dumb"
    && (!OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null);
using var input = new StreamReader(Console.OpenStandardInput(), utf8);

// The console's own writer makes a system call for every 256 characters.
using var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 32_768) { AutoFlush = true };
return Commands.Run(args, new Terminal(input, TextWriter.Synchronized(output), Console.Error, colour)
{
    ProgressAfter = Console.IsErrorRedirected ? null : TimeSpan.FromSeconds(0.5),
});
