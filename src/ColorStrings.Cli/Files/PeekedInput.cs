namespace ColorStrings.Cli.Files;

/// <summary>An input whose first bytes were read to see whether there are any, and are given again.</summary>
internal sealed class PeekedInput(Input source, ReadOnlyMemory<byte> peeked) : Input(handle: null)
{
    private ReadOnlyMemory<byte> _unread = peeked;

    /// <summary>An input that gives all that <paramref name="source"/> has, or null if that is nothing or a keyboard.</summary>
    public static Input? IfItHasData(Input? source)
    {
        if (source is null || source.IsKeyboard)
            return null;
        if (source.MeasureUnread() > 0)
            return source;

        try
        {
            byte[] chunk = new byte[ChunkLength];
            int count = source.Read(chunk);
            return count == 0 ? null : new PeekedInput(source, chunk.AsMemory(0, count));
        }
        catch (IOException)
        {
            // The command will meet the fault again, and report it.
            return source;
        }
    }

    public override int Read(Span<byte> buffer)
    {
        if (_unread.IsEmpty)
            return source.Read(buffer);

        int count = Math.Min(_unread.Length, buffer.Length);
        _unread.Span[..count].CopyTo(buffer);
        _unread = _unread[count..];
        return count;
    }

    public override bool WaitForBytes(TimeSpan timeout) => !_unread.IsEmpty || source.WaitForBytes(timeout);
}
