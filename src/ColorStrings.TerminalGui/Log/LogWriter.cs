using System.Text;

namespace ColorStrings.TerminalGui.Log;

/// <summary>Writes to a log as one <see cref="LogSource"/>. Thread-safe: the text of one call stays together.</summary>
internal sealed class LogWriter(LogBuffer log) : TextWriter
{
    private readonly LogSource _source = log.CreateSource();

    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(char value) => Write(new ReadOnlySpan<char>(in value));

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(ReadOnlySpan<char> buffer) => log.Write(_source, buffer, ending: "");

    public override void WriteLine(string? value) => WriteLine(value.AsSpan());

    public override void WriteLine(ReadOnlySpan<char> buffer) => log.Write(_source, buffer, ending: "\n");

    protected override void Dispose(bool disposing)
    {
        log.Complete(_source);
        base.Dispose(disposing);
    }
}
