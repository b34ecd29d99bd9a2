using System.CommandLine;

namespace ColorStrings.Cli.Commands;

/// <summary>The options of the commands that count cells.</summary>
internal sealed class WidthSettings
{
    private readonly Option<WidthOptions> _tabs = Values.Option(
        "--tab-size", "N", "Columns between tab stops [default: 8]", text => new WidthOptions { TabSize = Values.Between(text, 1, 1000) });

    private readonly Option<bool> _ambiguous =
        Values.Flag("--ambiguous-wide", "Give two cells to East Asian ambiguous characters");

    public Option[] Options => [_tabs, _ambiguous];

    public WidthOptions Read(Invocation run) => (run.Get(_tabs) ?? WidthOptions.Default) with { AmbiguousIsWide = run.Get(_ambiguous) };
}
