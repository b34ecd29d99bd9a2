using System.CommandLine;
using ColorStrings.Cli.Arguments;
using ColorStrings.Cli.Files;
using ColorStrings.Cli.Sinks;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Commands;

/// <summary>One run of a command: its parsed arguments, and its input and output.</summary>
internal sealed class Invocation(CommandLine commandLine, Host host, CommonOptions common)
{
    // Only one thread can read the input at a time, which cannot keep more than about this many busy.
    private const int UsualMostThreads = 8;

    public Host Host => host;

    public int Threads => Get(common.Threads) ?? Math.Min(Environment.ProcessorCount, UsualMostThreads);

    public WidthOptions Widths => (Get(common.Tabs) ?? WidthOptions.Default) with { AmbiguousIsWide = Get(common.AmbiguousIsWide) };

    public ColorLineOptions Reading => new()
    {
        Encoding = Get(common.Encoding),
        Newline = Get(common.Newline) ?? LineEnding.Lf,
        Unescape = Get(common.Unescape),
        Screen = Get(common.Flatten) || Get(common.Screen) is not null || Get(common.Prefix) is not null,
        ScreenSize = Get(common.Screen),
        Prefix = Get(common.Prefix),
        Widths = Widths,
        Strict = Get(common.Strict),
        ReuseLines = true,
    };

    public T? Get<T>(Option<T> option) => commandLine.Parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => commandLine.Parsed.GetRequiredValue(argument);

    public T? GetOptional<T>(Argument<T> argument) => commandLine.Parsed.GetValue(argument);

    /// <summary>The level asked for. Filters keep all colour unless told otherwise, since it is the user's data.</summary>
    public ColorLevel Level(bool detectByDefault = false)
    {
        var chooseLevel = Get(common.Color);
        if (chooseLevel is not null)
            return chooseLevel(host);
        return detectByDefault ? host.DetectLevel() : ColorLevel.TrueColor;
    }

    public int Read(LineSink sink, ColorLineOptions? options = null)
    {
        string[] files = commandLine.Parsed.GetValue(common.Files) ?? [];
        var inputs = new Inputs(host, files, options ?? Reading)
        {
            MissingFileHint = commandLine.Doubt,
            Threads = Threads,
        };
        return inputs.ReadInto(sink);
    }

    public int Filter(Func<LineFilter> makeFilter, bool keepsLastEscapes = true)
    {
        using var output = OpenOutput();
        return Read(new FilterOutput(output, makeFilter, keepsLastEscapes));
    }

    public LineOutput OpenOutput() => new(host.Output, Level());
}
