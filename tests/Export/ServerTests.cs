using System.IO.Pipelines;
using System.Text;
using ColorStrings.Export;
using ColorStrings.Streaming;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace ColorStrings.Tests.Export;

/// <summary>HTML from a real Kestrel, which forbids synchronous writes.</summary>
public class ServerTests
{
    [Fact]
    public async Task A_live_line_arrives_before_the_next_is_written_and_the_whole_is_one_document()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var log = new Pipe(new(pauseWriterThreshold: 0));
        await using var server = Serve(context =>
            HtmlExporter.WriteAsync(ColorLineReader.ReadAsync(log.Reader.AsStream()), context.Response.Body, null, context.RequestAborted));
        await server.StartAsync(patience.Token);

        const string First = "\e[31m<a> 山\n";
        await log.Writer.WriteAsync(Encoding.UTF8.GetBytes(First), patience.Token);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using var page = new StreamReader(await client.GetStreamAsync(new Uri(server.Urls.Single()), patience.Token));
        string? firstLine = await page.ReadLineAsync(patience.Token);

        string rest = string.Concat(Enumerable.Repeat("more\n", 20_000)) + "last";
        await log.Writer.WriteAsync(Encoding.UTF8.GetBytes(rest), patience.Token);
        await log.Writer.CompleteAsync();
        Assert.Equal(Parse(First + rest).ToHtml(), $"{firstLine}\n{await page.ReadToEndAsync(patience.Token)}");
    }

    [Fact]
    public void A_fragment_has_no_element_around_it_and_is_no_page()
    {
        Assert.Equal("a<span style=\"font-weight:bold\">&lt;</span>", Parse("a\e[1m<").ToHtml(new() { Fragment = true }));
        Assert.Throws<ArgumentException>(() => Parse("a").ToHtml(new() { Fragment = true, WholePage = true }));
    }

    private static WebApplication Serve(RequestDelegate respond)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var server = builder.Build();
        server.Run(respond);
        return server;
    }
}
