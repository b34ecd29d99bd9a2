using ColorStrings.Export;

namespace ColorStrings.Tests.Export;

public class PromptTests
{
    private const string EndOfText = "END";

    private static readonly ColorString Branch = Parse(
        "\e[32m$(echo x) `echo y` \\w \\\\ %n %Y %% ! !! !7 \"q\" ${HOME} #{pid} #(echo z) #[bold] ## ###[ "
        + "\e]8;;https://a.test/%20!$x\aL\\\e]8;;\a#\e[0m>");

    [Theory]
    [InlineData(PromptKind.Bash, "\\[\e[36m\\]\\\\$␁%\\[\e[41m\e[K\\]\\[\e[0m\\]")]
    [InlineData(PromptKind.Zsh, "%{\e[36m%}$␁%%%{\e[41m\e[K%}%{\e[0m%}")]
    [InlineData(PromptKind.Readline, "\u0001\e[36m\u0002$␁%\u0001\e[41m\e[K\u0002\u0001\e[0m\u0002")]
    public void Every_escape_is_marked_as_zero_width(PromptKind kind, string prompt) =>
        Assert.Equal(prompt, Parse("\e[36m$\u0001%\e[41m\e[K").ToPrompt(kind));

    [Theory]
    [InlineData("--norc")]
    [InlineData("--posix")]
    public void Bash_shows_the_text_literally(string mode)
    {
        Assert.SkipWhen(
            Shell.Run("bash", "-c", "echo $BASH_VERSINFO").StartsWith('3'), "This bash is too old to expand a prompt on request.");
        string shown = Shell.Run("bash", mode, "-c", "printf %s \"${1@P}\"", "bash", Branch.ToPrompt(PromptKind.Bash));
        Assert.Equal(Branch.Render(), string.Concat(shown.Where(c => c is not ('\u0001' or '\u0002'))));
    }

    [Theory]
    [InlineData(PromptKind.Zsh, "no_prompt_subst")]
    [InlineData(PromptKind.ZshPromptSubst, "prompt_subst")]
    [InlineData(PromptKind.Zsh, "prompt_bang")]
    public void Zsh_shows_the_text_literally(PromptKind kind, string option) =>
        Assert.Equal(Branch.Render(), Shell.Run("zsh", "-f", "-o", option, "-c", "print -rnP -- $1", "zsh", Branch.ToPrompt(kind)));

    [Theory]
    [InlineData("a;")]
    [InlineData(@"a\;")]
    [InlineData(";")]
    public void Tmux_keeps_a_last_semicolon(string text)
    {
        Shell.Require("tmux");
        const string Script = """
            folder=$(mktemp -d); trap 'tmux -S $folder/s kill-server; rm -r "$folder"' EXIT
            tmux -f /dev/null -S $folder/s new -d 'sleep 60' \; set status-left "$1"
            tmux -S $folder/s show -v status-left
            """;
        Assert.Equal($"{text}#[]\n", Shell.Run("sh", "-c", Script, "sh", Parse(text).ToTmux()));
    }

    [Fact]
    public void A_tmux_format_names_its_styles() =>
        Assert.Equal("#[fg=brightred,bg=colour200,bold,curly-underscore]##(x)#[default]", Parse("\e[1;4:3;91;48;5;200m#(x)").ToTmux());

    [Fact]
    public void A_tmux_underline_colour_is_a_style_of_its_own() =>
        Assert.Equal("#[fg=red,underscore]#[us=colour200]x#[default]", Parse("\e[4;31;58;5;200mx").ToTmux());

    [Theory]
    [InlineData(TmuxSource.Option)]
    [InlineData(TmuxSource.Command)]
    public void Tmux_shows_the_text_literally(TmuxSource source) =>
        Assert.StartsWith($"{Branch.Text}{EndOfText}", StatusLine(Branch, source).Text, StringComparison.Ordinal);

    [Theory]
    [InlineData(TmuxSource.Option)]
    [InlineData(TmuxSource.Command)]
    public void Tmux_keeps_a_style_that_has_an_underline_colour(TmuxSource source)
    {
        var shown = StatusLine(Parse("\e[1;4;31;58;5;200mx"), source).StyleAt(0);
        Assert.Equal(AnsiColor.Red, shown.Foreground);
        Assert.Equal(TextAttributes.Bold, shown.Attributes);
        Assert.Equal(UnderlineStyle.Straight, shown.Underline);
    }

    // One tmux server draws its status line inside a pane of another, where it can be read.
    private static ColorString StatusLine(ColorString text, TmuxSource source)
    {
        Shell.Require("tmux");
        const string Script = $$"""
            folder=$(mktemp -d); inner="tmux -f /dev/null -S $folder/in"; outer="tmux -f /dev/null -S $folder/out"
            trap '$outer kill-server; $inner kill-server; rm -r "$folder"' EXIT
            left="$1{{EndOfText}}"
            if [ "$2" = Command ]; then printf '%s\n' "$left" > "$folder/format"; left="#(cat $folder/format)"; fi
            $inner new -d 'sleep 60' \; set status-left-length 200 \; set status-right '' \; set status-left "$left"
            $outer new -d -x 200 -y 5 "TMUX= $inner attach"
            for try in $(seq 200); do $outer capture-pane -e -p | grep {{EndOfText}} && break; sleep 0.1; done
            """;
        return ColorString.ParseLenient(Shell.Run("sh", "-c", Script, "sh", text.ToTmux(source), source.ToString()));
    }
}
