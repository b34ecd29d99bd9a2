using ColorStrings.Streaming;

namespace ColorStrings.Tests.Streaming;

public class RecordingFormatTests
{
    private const string Version2 = """{"version": 2, "width": 4, "height": 2, "env": {"TERM": "xterm"}}""";
    private const string Version3 = """{"version": 3, "term": {"cols": 4, "rows": 2}}""";
    private const string ScriptHeader = """Script started on 2026-01-05 [COMMAND="echo COLUMNS="9"" TERM="xterm" COLUMNS="4" LINES="2"]""";
    private const string ScriptFooter = """Script done on 2026-01-05 [COMMAND_EXIT_CODE="0"]""";

    [Theory]
    [InlineData(Version2)]
    [InlineData(Version3)]
    public void An_asciicast_is_played_at_its_size(string header) => Assert.Equal(
        ["abcd{31|X}f", "{31|é}"],
        Read(header, """[0.1, "o", "abcdef\r\u001b[3"]""", "# note", """[0.2, "i", "q"]""", "",
            """[1, "o", "1mX\r\n\u00e9"]""", """[2, "x", 0]"""));

    [Fact]
    public void A_resize_applies_from_where_it_came() => Assert.Equal(
        ["abcdX", "Xbcdef"], Read(Version2, """[0, "o", "abcde\rX\r\n"]""", """[1, "r", "9x2"]""", """[2, "o", "abcdef\rX"]"""));

    [Fact]
    public void A_size_that_is_asked_for_overrides_the_header()
    {
        var lines = ColorLineReader.Read(new StringReader(Version2 + "\n" + """[0, "o", "abcdef\rX"]"""), new() { ScreenSize = new(9, 2) });
        Assert.Equal("Xbcdef", lines.Single().Value.Text);
    }

    [Theory]
    [InlineData("""[2, "o", "cut sho""")]
    [InlineData("""[2, "o"]""")]
    [InlineData("""[2, "o", 7]""")]
    [InlineData("""[2, "r", "wide"]""")]
    [InlineData("""{"time": 2}""")]
    public void A_broken_event_gives_the_text_so_far_and_names_its_line(string broken)
    {
        var seen = new List<string>();
        var error = Assert.Throws<InvalidDataException>(() =>
        {
            foreach (string line in Read(Version2, """[1, "o", "a\r\nb"]""", broken, """[3, "o", "never"]"""))
                seen.Add(line);
        });
        Assert.Equal(["a", "b"], seen);
        Assert.Equal("The recording is broken at line 3.", error.Message);
    }

    [Theory]
    [InlineData("""{"version": 2, "name": "app"}""")]
    [InlineData("""{"version": "2", "width": 4, "height": 2}""")]
    [InlineData("""{"version": 2, "width": 4""")]
    public void Other_JSON_is_text(string line) => Assert.Equal([line, "[1]"], Read(line, "[1]"));

    [Fact]
    public void A_typescript_is_played_at_its_size_between_its_header_and_footer() => Assert.Equal(
        [ScriptHeader, "Xbcd", "e", ScriptFooter, ScriptHeader, "two", ScriptFooter],
        Read(ScriptHeader, "abcd\r\ne\e[HX", ScriptFooter, ScriptHeader, "two\r", ScriptFooter));

    [Fact]
    public void A_resize_cuts_no_sequence_and_overwrites_no_text() => Assert.Equal(
        ["abcde{31|f}"],
        Read(Version2, """[0, "o", "abcd"]""", """[0, "r", "2x2"]""", """[0, "o", "e\u001b[3"]""", """[0, "r", "3x2"]""",
            """[0, "o", "1mf"]"""));

    [Fact]
    public void Half_of_a_surrogate_pair_is_only_a_bad_character() =>
        Assert.Equal(["\uFFFD/\"\\é"], Read(Version2, """[0, "o", "\udcff\/\"\\\u00e9"]"""));

    private static IEnumerable<string> Read(params string[] lines) =>
        ColorLineReader.Read(new StringReader(string.Join('\n', lines) + "\n"), new() { Screen = true }).Select(line => Shows(line.Value));
}
