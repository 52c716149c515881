using System.Text.Json;
using Burta.Documents;
using Microsoft.AspNetCore.Http;

namespace Burta.Workbench;

/// <summary>
/// Answers with a line for each step of progress, and then with JSON. The work keeps no other request waiting, and ends when
/// the page stops listening.
/// </summary>
internal sealed class LongAnswer(Language language, Func<Action<double>, CancellationToken, object> work) : IResult
{
    public async Task ExecuteAsync(HttpContext httpContext)
    {
        CancellationToken stop = httpContext.RequestAborted;
        double done = 0;
        Task<object> result =
            Task.Run(() => Speaking(language, () => work(share => Volatile.Write(ref done, share), stop)), stop);
        httpContext.Response.ContentType = "text/plain; charset=utf-8";
        while (await Task.WhenAny(result, Task.Delay(200, CancellationToken.None)) != result)
        {
            await httpContext.Response.WriteAsync(FormattableString.Invariant($"{Volatile.Read(ref done)}\n"), stop);
        }

        await httpContext.Response.WriteAsync(JsonSerializer.Serialize(await result), stop);
    }
}
