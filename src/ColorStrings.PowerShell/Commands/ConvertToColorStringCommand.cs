using System.Management.Automation;
using System.Text;
using ColorStrings.Streaming;

namespace ColorStrings.PowerShell;

/// <summary>Parses each string, or each line of a file, into a self-contained <see cref="ColorString"/>. Style carries on.</summary>
[Cmdlet(VerbsData.ConvertTo, "ColorString", DefaultParameterSetName = ParsedSet)]
[OutputType(typeof(ColorString))]
public sealed class ConvertToColorStringCommand : PSCmdlet
{
    private const string ParsedSet = "Parsed";
    private const string LiteralSet = "Literal";
    private const string ParsedFileSet = "ParsedFile";
    private const string LiteralFileSet = "LiteralFile";

    private ColorLineParser _parser = new();

    /// <summary>The strings, each a line of output or several.</summary>
    [Parameter(ParameterSetName = ParsedSet, Mandatory = true, Position = 0, ValueFromPipeline = true, HelpMessage = "Text with escapes.")]
    [Parameter(ParameterSetName = LiteralSet, Mandatory = true, Position = 0, ValueFromPipeline = true, HelpMessage = "Any text.")]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public string?[]? InputObject { get; set; }

    /// <summary>Files to read instead. PowerShell ends a line at each CR, so only here do a progress bar's redraws arrive whole.</summary>
    [Parameter(ParameterSetName = ParsedFileSet, Mandatory = true, HelpMessage = "Files to read.")]
    [Parameter(ParameterSetName = LiteralFileSet, Mandatory = true, HelpMessage = "Files to read.")]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    /// <summary>Whether a bad sequence is an error. Otherwise it is skipped, as a terminal skips it.</summary>
    [Parameter(ParameterSetName = ParsedSet)]
    [Parameter(ParameterSetName = ParsedFileSet)]
    public SwitchParameter Strict { get; set; }

    /// <summary>Whether each string, or each whole file, is reduced to what a terminal would show.</summary>
    [Parameter(ParameterSetName = ParsedSet)]
    [Parameter(ParameterSetName = ParsedFileSet)]
    public SwitchParameter Flatten { get; set; }

    /// <summary>Whether the text is untrusted, and its escapes are shown and not obeyed.</summary>
    [Parameter(ParameterSetName = LiteralSet)]
    [Parameter(ParameterSetName = LiteralFileSet, Mandatory = true)]
    public SwitchParameter Literal { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing() => _parser = new(new() { Strict = Strict, Flatten = Flatten, Literal = Literal });

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (string path in Path?.SelectMany(Resolve) ?? [])
            WriteLinesOf(path);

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

    // A name such as build[1].log is tried as it is before it is tried as a wildcard.
    private IEnumerable<string> Resolve(string path)
    {
        string exact = GetUnresolvedProviderPathFromPSPath(path);
        if (File.Exists(exact) || !WildcardPattern.ContainsWildcardCharacters(path))
            return [exact];
        return GetResolvedProviderPathFromPSPath(path, out _).DefaultIfEmpty(exact);
    }

    private void WriteLinesOf(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            foreach (var line in ColorLineReader.Read(file, new() { Strict = Strict, Screen = Flatten, Literal = Literal }))
            {
                // A reset after the last line feed is no line.
                if (line.Ending != LineEnding.None || !line.Value.IsEmpty)
                    WriteObject(line.Value);
            }
        }
        catch (Exception error) when (
            error is IOException or UnauthorizedAccessException or FormatException or InvalidDataException or DecoderFallbackException)
        {
            var named = new IOException($"{path}: {error.Message}", error);
            WriteError(new ErrorRecord(named, "UnreadableFile", ErrorCategory.ReadError, path));
        }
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
