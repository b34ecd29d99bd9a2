using System.Management.Automation;
using ColorStrings.Streaming;

namespace ColorStrings.PowerShell;

/// <summary>Parses each string into a self-contained <see cref="ColorString"/>, carrying style from one to the next.</summary>
[Cmdlet(VerbsData.ConvertTo, "ColorString", DefaultParameterSetName = ParsedSet)]
[OutputType(typeof(ColorString))]
public sealed class ConvertToColorStringCommand : PSCmdlet
{
    private const string ParsedSet = "Parsed";
    private const string LiteralSet = "Literal";

    private ColorLineParser _parser = new();

    /// <summary>The strings, each a line of output or several.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, HelpMessage = "Text with ANSI escapes.")]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public string?[]? InputObject { get; set; }

    /// <summary>Whether a bad sequence is an error. Otherwise it is skipped, as a terminal skips it.</summary>
    [Parameter(ParameterSetName = ParsedSet, HelpMessage = "Stop at a bad sequence instead of skipping it.")]
    public SwitchParameter Strict { get; set; }

    /// <summary>Whether each line is reduced to what a terminal would show.</summary>
    [Parameter(ParameterSetName = ParsedSet, HelpMessage = "Play the redraws within each line, and keep what a terminal would show.")]
    public SwitchParameter Flatten { get; set; }

    /// <summary>Whether the text is untrusted, and its escapes are shown and not obeyed.</summary>
    [Parameter(ParameterSetName = LiteralSet, HelpMessage = "Show escapes and controls as visible characters instead of obeying them.")]
    public SwitchParameter Literal { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing() => _parser = new(new() { Strict = Strict, Flatten = Flatten, Literal = Literal });

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (string text in InputObject?.OfType<string>() ?? [])
        {
            _parser.Write(text);
            _parser.Write("\n");
            WriteReadyLines(text);
        }
    }

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        _parser.Complete();
        WriteReadyLines(source: null);
    }

    private void WriteReadyLines(string? source)
    {
        ColorString? value = null;
        try
        {
            value = JoinReadyLines();
        }
        catch (Exception error) when (error is FormatException or InvalidDataException)
        {
            ThrowTerminatingError(new ErrorRecord(error, "InvalidText", ErrorCategory.InvalidData, source));
        }

        if (value is not null)
            WriteObject(value);
    }

    /// <summary>The lines of one input string as one value again, without the ending that was added to it.</summary>
    private ColorString? JoinReadyLines()
    {
        if (!_parser.TryReadLine(out var line))
            return null;

        var value = line.Value;
        while (_parser.TryReadLine(out var next))
        {
            value.Append(ColorString.FromText(line.Ending == LineEnding.CrLf ? "\r\n" : "\n"), next.Value);
            line = next;
        }
        return value;
    }
}
