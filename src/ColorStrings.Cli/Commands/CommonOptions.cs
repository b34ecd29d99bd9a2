using System.CommandLine;
using System.Text;
using ColorStrings.Cli.IO;

namespace ColorStrings.Cli.Commands;

/// <summary>The options of every command.</summary>
internal sealed class CommonOptions
{
    public Option<Func<Host, ColorLevel>?> Color { get; } = Values.Choice<Func<Host, ColorLevel>?>(
        "--color",
        "How much colour to write [default: always; auto for markup and markdown]",
        ("auto", host => host.DetectLevel()), ("always", _ => ColorLevel.TrueColor), ("never", _ => ColorLevel.None),
        ("16", _ => ColorLevel.Basic), ("256", _ => ColorLevel.Indexed), ("truecolor", _ => ColorLevel.TrueColor));

    public Option<Encoding?> Encoding { get; } =
        Values.Option<Encoding?>(
            "--encoding", "NAME", "The input's encoding, such as windows-1252 [default: UTF-8, or UTF-16 if evident]", FindEncoding);

    public Option<bool> Flatten { get; } =
        Values.Flag("--flatten", "Resolve CR, backspace, erases and cursor moves as a terminal would");

    public Option<bool> Strict { get; } = Values.Flag("--strict", "Stop at a bad sequence or invalid bytes");

    public Argument<string[]> Files { get; } =
        new("FILE") { Description = "The files to read [default: standard input]", Arity = ArgumentArity.ZeroOrMore };

    private static Encoding FindEncoding(string name)
    {
        System.Text.Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        string bare = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        try
        {
            if (int.TryParse(bare, out int codePage) && codePage > 0)
                return System.Text.Encoding.GetEncoding(codePage);
            return System.Text.Encoding.GetEncoding(StandardName(name));
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new FormatException($"'{name}' is not a known encoding; try one such as utf-16le, windows-1252 or 437");
        }
    }

    private static string StandardName(string name) => name.ToUpperInvariant() switch
    {
        "UTF8" => "utf-8",
        "UTF16" or "UTF16LE" => "utf-16le",
        "UTF16BE" => "utf-16be",
        "LATIN-1" => "latin1",
        _ => name,
    };
}
