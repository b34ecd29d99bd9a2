using ColorStrings.Streaming;

namespace ColorStrings.Export;

/// <summary>Renders into memory, and sends that on with asynchronous writes.</summary>
internal static class HtmlStreaming
{
    private const int MostHeld = 32 * 1024;

    public static async Task WriteAsync(
        IAsyncEnumerable<ColorLine> lines, Stream output, HtmlOptions? options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(lines);
        ArgumentNullException.ThrowIfNull(output);
        using var held = new MemoryStream();
        using var text = new Utf8Writer(held);
        var exporter = new HtmlExporter(text, options);

        var source = lines.GetAsyncEnumerator(cancellationToken);
        await using (source.ConfigureAwait(false))
        {
            while (await MoveNextAsync().ConfigureAwait(false))
            {
                exporter.Write(source.Current.Value);
                if (source.Current.Ending != LineEnding.None)
                    exporter.EndLine(source.Current.Ending);
                if (held.Length > MostHeld)
                    await SendAsync().ConfigureAwait(false);
            }
        }
        exporter.Complete();
        await SendAsync().ConfigureAwait(false);

        async Task<bool> MoveNextAsync()
        {
            // Even if sending fails, the read must end before its source can be disposed of.
            var next = source.MoveNextAsync().AsTask();
            if (!next.IsCompleted)
                await Task.WhenAll(SendAsync(), next).ConfigureAwait(false);
            return await next.ConfigureAwait(false);
        }

        async Task SendAsync()
        {
            text.Flush();
            await output.WriteAsync(held.GetBuffer().AsMemory(0, (int)held.Length), cancellationToken).ConfigureAwait(false);
            await output.FlushAsync(cancellationToken).ConfigureAwait(false);
            held.SetLength(0);
        }
    }
}
