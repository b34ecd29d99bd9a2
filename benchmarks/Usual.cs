using System.Text.RegularExpressions;
using ColorStrings.Spectre;
using Spectre.Console;
using Wcwidth;

namespace ColorStrings.Benchmarks;

/// <summary>What .NET programs do without this library.</summary>
internal sealed partial class Usual : IDisposable
{
    public const string Markup = "[bold green]ok[/] built [cyan]core[/] in [yellow]1.2 s[/] with [red]0[/] errors";
    public const string Template = "[bold green]ok[/] built [cyan]{0}[/] in [yellow]1.2 s[/] with [red]0[/] errors";

    private readonly StringWriter _output = new();
    private readonly AnsiMarkup _markup;
    private readonly IAnsiConsole _console;

    public Usual()
    {
        _markup = new(new(_output, new AnsiCapabilities { Ansi = true, ColorSystem = ColorSystem.TrueColor }));
        _console = AnsiConsole.Create(
            new() { Ansi = AnsiSupport.Yes, ColorSystem = ColorSystemSupport.TrueColor, Out = new AnsiConsoleOutput(_output) });
    }

    [GeneratedRegex(@"\e(?:\[[0-?]*[ -/]*[@-~]|\][^\a\e]*(?:\a|\e\\))")]
    public static partial Regex Escapes { get; }

    public static string Strip(string raw) => Escapes.Replace(raw, "");

    public static int Width(string raw) => UnicodeCalculator.GetWidth(Strip(raw));

    /// <summary>The same styled text as Spectre holds it. It cannot read escapes, so this is made before the clock starts.</summary>
    public static Paragraph ToParagraph(string raw) =>
        ColorString.Parse(raw)
            .Runs.Aggregate(new Paragraph(), (paragraph, run) => paragraph.Append(run.Text.ToString(), run.Style.ToSpectre()));

    public string RenderMarkup(string markup)
    {
        _output.GetStringBuilder().Clear();
        _markup.Write(markup);
        return _output.ToString();
    }

    public string Wrap(Paragraph text, int width)
    {
        _output.GetStringBuilder().Clear();
        _console.Profile.Width = width;
        _console.Write(text);
        return _output.ToString();
    }

    public void Dispose() => _output.Dispose();
}
