using ColorStrings.Terminal;

namespace ColorStrings.PropertyTests.Terminal;

public class PromptLaws
{
    private const int Narrowest = 12;

    // No spaces, which the naive terminal takes for blanks.
    private static readonly Gen<string> Text = Any.Of("a", "bc", "0123456789", "山", "🚀").Array[1, 4].Select(string.Concat);

    private static readonly Gen<Step> AnyStep = Gen.Frequency(
        (5, Text.Select(text => new Step("type", text))),
        (1, Text.Select(text => new Step("paste", $"{text}\n{text}"))),
        (5, Any.Of("left", "left", "right", "home", "end", "backspace", "delete", "kill", "newline", "enter").Select(key => new Step(key))),
        (3, Text.Select(text => new Step("log", text))),
        (2, Text.Array[0, 2].Select(rows => new Step("status", string.Join(' ', rows)))),
        (3, Gen.Int[Narrowest, 30].Select(columns => new Step("resize", Columns: columns))));

    [Theory]
    [InlineData("Tmux", "Usual")]
    [InlineData("Tmux", "Tmux")]
    [InlineData("XtermJs", "Usual")]
    [InlineData("Cutting", "None")]
    public void The_screen_shows_each_line_once_and_then_the_prompt_with_the_cursor_on_its_cell(string kind, string believed) =>
        Gen.Select(AnyStep.Array[1, 12], Any.Of(">", "山\n>>", ""), Gen.Bool).Holds((steps, prompt, startsAtBottom) =>
        {
            using var stage = new PromptStage(20, rows: 40, Enum.Parse<NaiveKind>(kind), Enum.Parse<Rewrapping>(believed));
            stage.Prompt.Prompt = ColorString.FromText(prompt);
            var model = new NaivePrompt(prompt, columns: 20) { CutsLines = kind == "Cutting", MayLeaveGaps = believed == "Tmux" };
            foreach (var step in Enumerable.Repeat(new Step("log", "-"), startsAtBottom ? 40 : 0))
                model.Take(step, stage);
            foreach (var step in steps)
                stage.Then(() => model.Take(step, stage)).Then(() => model.MustMatch(stage.Terminal));
            Assert.Equal(model.Entered, stage.Run());
        });

    [Fact]
    public void In_tmux_that_holds_even_for_lines_that_come_before_the_resize_is_known() =>
        Gen.Select(Text.Array[1, 4], Gen.Int[Narrowest, 19]).Holds((texts, columns) =>
        {
            using var stage = new PromptStage(20, rows: 40, NaiveKind.Tmux, Rewrapping.Tmux);
            var model = new NaivePrompt(">", columns: 20);
            stage.Then(() => model.Take(new("type", string.Concat(texts)), stage))
                .Then(() => stage.Resize(columns, isTold: false))
                .Then(() => model.Take(new("log", "early"), stage))
                .Then(() => model.Take(new("resize", Columns: columns), stage))
                .Then(() => model.MustMatch(stage.Terminal))
                .Run();
        });

    private sealed record Step(string Name, string Text = "", int Columns = 0);

    /// <summary>A list of runes and an index into it, and the lines and rows around them.</summary>
    private sealed class NaivePrompt(string prompt, int columns)
    {
        private readonly List<string> _log = [];
        private readonly List<string> _text = [];
        private string[] _status = [];
        private int _cursor;

        public bool CutsLines { get; init; }

        /// <summary>Whether blank lines may come above an area that has kept away from the top of a narrowing window.</summary>
        public bool MayLeaveGaps { get; init; }

        public List<string> Entered { get; } = [];

        private int StartOfLine => _text.Take(_cursor).ToList().LastIndexOf("\n") + 1;

        private int EndOfLine => _cursor + _text.Skip(_cursor).TakeWhile(rune => rune != "\n").Count();

        public void Take(Step step, PromptStage stage)
        {
            if (step.Name == "log")
            {
                _log.Add(step.Text);
                stage.Live.WriteLine(step.Text);
            }
            else if (step.Name == "status")
            {
                _status = step.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
                stage.Live.Update(_status.Select(row => ColorString.FromText(row)));
            }
            else if (step.Name == "resize")
            {
                columns = step.Columns;
                stage.Resize(columns);
            }
            else
            {
                stage.TypeNow(Press(step));
            }
        }

        public void MustMatch(NaiveTerminal terminal)
        {
            List<string> runes = [.. RunesOf(prompt), .. _text];
            var (rows, row, column) = LayOut(runes, cursor: runes.Count - _text.Count + _cursor);
            rows.AddRange(_status.Select(status => LayOut(RunesOf(status), cursor: 0).Rows[0]));
            int top = terminal.Cursor.Row - row;

            Assert.Equal(rows.AsEnumerable().Reverse().SkipWhile(shown => shown == "").Reverse(), terminal.RowsFrom(top));
            Assert.Equal((column, false), (terminal.Cursor.Column, terminal.IsCursorHidden));

            // A terminal that cuts its rows cuts the log too.
            string Kept(string line) => CutsLines ? string.Concat(RunesOf(line).Take(Narrowest / 2 - 1)) : line;
            bool Counts(string line) => line != "" || !MayLeaveGaps;
            Assert.Equal(_log.Where(Counts).Select(Kept), terminal.LinesBefore(top).Where(Counts).Select(Kept));
        }

        private static List<string> RunesOf(string text) => [.. text.EnumerateRunes().Select(rune => rune.ToString())];

        private (List<string> Rows, int Row, int Column) LayOut(List<string> runes, int cursor)
        {
            List<string> rows = [""];
            var place = (Row: 0, Column: 0);
            int column = 0;
            foreach (var (index, rune) in runes.Append("\n").Index())
            {
                // The cursor needs a cell even at the end of a line.
                int width = rune == "\n" ? 0 : char.IsAscii(rune[0]) ? 1 : 2;
                if (column + (index == cursor ? Math.Max(width, 1) : width) > columns)
                    NewRow();
                if (index == cursor)
                    place = (rows.Count - 1, column);
                if (rune == "\n")
                    NewRow();
                else
                    rows[^1] += rune;
                column += width;
            }
            return (rows[..^1], place.Row, place.Column);

            void NewRow()
            {
                rows.Add("");
                column = 0;
            }
        }

        /// <summary>Obeys a key, and returns what a terminal sends for it.</summary>
        private string Press(Step step) => step.Name switch
        {
            "type" => Edit(_cursor, _cursor, step.Text, step.Text),
            "paste" => Edit(_cursor, _cursor, step.Text, $"\e[200~{step.Text.Replace('\n', '\r')}\e[201~"),
            "newline" => Edit(_cursor, _cursor, "\n", "\e\r"),
            "backspace" => Edit(Math.Max(_cursor - 1, 0), _cursor, "", "\u007F"),
            "delete" => Edit(_cursor, Math.Min(_cursor + 1, _text.Count), "", "\e[3~"),
            "kill" => Edit(StartOfLine, _cursor, "", "\u0015"),
            "left" => Move(Math.Max(_cursor - 1, 0), "\e[D"),
            "right" => Move(Math.Min(_cursor + 1, _text.Count), "\eOC"),
            "home" => Move(StartOfLine, "\e[H"),
            "end" => Move(EndOfLine, "\u0005"),
            _ => Enter(),
        };

        private string Move(int position, string key) => Edit(position, position, "", key);

        private string Edit(int start, int end, string text, string key)
        {
            _text.RemoveRange(start, end - start);
            _text.InsertRange(start, RunesOf(text));
            _cursor = start + RunesOf(text).Count;
            return key;
        }

        private string Enter()
        {
            Entered.Add(string.Concat(_text));
            _log.AddRange((prompt + Entered[^1]).Split('\n'));
            return Edit(0, _text.Count, "", "\r");
        }
    }
}
