using System.Net;
using System.Net.Http.Json;
using Burta.Documents;
using Burta.Workbench;

namespace Burta.Tests.Workbench;

public sealed class ServerTests : IAsyncLifetime
{
    private readonly Shell shell = new();
    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false });
    private Server server = null!;

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    public async ValueTask InitializeAsync()
    {
        Directory.CreateDirectory(shell.PathOf("inside"));
        shell.Save(Sample.Case, "outside.yaml");
        shell.Save(Sample.Case, "inside/ship.yaml");
        server = await Server.Start(new(shell.PathOf("inside")), 0, Language.English, null);
        client.BaseAddress = new(server.Address);
    }

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        client.Dispose();
        shell.Dispose();
    }

    [Fact]
    public void Address_IsLoopback() => Assert.Equal("127.0.0.1", client.BaseAddress!.Host);

    [Theory]
    [InlineData("Host", "elsewhere.example")]
    [InlineData("Origin", "http://elsewhere.example")]
    [InlineData("Origin", "null")]
    public async Task ForeignHeader_IsRefused(string header, string value)
    {
        Assert.Equal(HttpStatusCode.OK, (await Post("disk", new { file = "ship.yaml" })).StatusCode);
        client.DefaultRequestHeaders.Add(header, header == "Host" ? $"{value}:{client.BaseAddress!.Port}" : value);
        Assert.Equal(HttpStatusCode.Forbidden, (await Post("disk", new { file = "ship.yaml" })).StatusCode);
    }

    [Theory]
    [InlineData("../outside.yaml")]
    [InlineData("up/outside.yaml")]
    public async Task FileOutside_IsNeitherReadNorWritten(string file)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "making a link needs a privilege");
        Directory.CreateSymbolicLink(shell.PathOf("inside/up"), shell.PathOf(""));

        Assert.Equal(HttpStatusCode.Forbidden, (await Post("disk", new { file })).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await Post("save", new { file, text = "", saved = Sample.Case.Text }))
            .StatusCode);
        Assert.Equal(Sample.Case.Text, File.ReadAllText(shell.PathOf("outside.yaml")));
    }

    [Fact]
    public void FileThatADraftNames_MustLieInside() => Assert.Contains(
        "outside the workbench's folder",
            new Draft(new(shell.PathOf("inside")), "ship.yaml",
            Sample.GeneralCargo.Replace("offsets: general-cargo-offsets.csv", "offsets: ../outside.yaml").Text)
            .Errors[0].Message);

    [Fact]
    public async Task Save_AfterAnotherEditor_IsAConflict()
    {
        File.AppendAllText(shell.PathOf("inside/ship.yaml"), "# theirs\n");

        Assert.Equal(HttpStatusCode.Conflict,
            (await Post("save", new { file = "ship.yaml", text = "mine", saved = Sample.Case.Text })).StatusCode);
        Assert.EndsWith("# theirs\n", File.ReadAllText(shell.PathOf("inside/ship.yaml")));
    }

    [Fact]
    public void BusyPort_GetsAMessage()
    {
        Outcome outcome = Shell.Run("serve", "--no-browser", "--port", $"{client.BaseAddress!.Port}");

        Assert.Equal(2, outcome.Code);
        Assert.Contains("is in use", outcome.Messages);
    }

    private Task<HttpResponseMessage> Post(string route, object body) => client.PostAsJsonAsync(route, body, Stop);
}
