using ColorStrings.Cli.Sinks;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Commands;

/// <summary>The commands that leave the text alone, and remove or tidy its escapes.</summary>
internal static class CleanCommands
{
    public static ToolCommand Strip() =>
        new("strip", "Remove every escape.", "--flatten build.log > plain.log", [],
            run => run.Read(new StripSink(run.Host.Output, run.Reading.Newline)));

    public static ToolCommand Normalize()
    {
        var safe = Values.Flag("--safe", "Keep only text, styles and http(s) links");
        return ToolCommand.Mapping("normalize", "Give the same look with the fewest codes.", "--flatten --safe ci.log", [safe], run =>
            run.Get(safe) ? line => line.Value.Sanitize() : line => line.Value);
    }
}
