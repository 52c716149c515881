using System.Text;
using Burta.Cli;

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
Console.OutputEncoding = utf8;
bool colour = !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("NO_COLOR") is null or ""
    && Environment.GetEnvironmentVariable("TERM") != "dumb"
    && (!OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null);
using var input = new StreamReader(Console.OpenStandardInput(), utf8);
return Commands.Run(args, new Terminal(input, Console.Out, Console.Error, colour) { ProgressAfter = Console.IsErrorRedirected ? null : TimeSpan.FromSeconds(0.5) });
