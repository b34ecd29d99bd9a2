using System.Text;

namespace ColorStrings.Benchmarks.Peers;

/// <summary>The library beside what a .NET program would use in its place.</summary>
internal sealed class DotNetRaces(Race race, Usual usual)
{
    private const int Variants = 500;
    private const string Word = "\e[1mnew\e[22m";

    public void Run()
    {
        Stripping();
        Markup();
        Editing();
    }

    private void Stripping()
    {
        foreach (var (name, lines) in Inputs.Texts)
        {
            race.Run(
                $"`AnsiText.Strip`: {name}",
                "`Regex`",
                () => lines.All(line => AnsiText.Strip(line) == Usual.Strip(line)),
                () => Race.TimeEach(lines, AnsiText.Strip),
                () => Race.TimeEach(lines, Usual.Strip));
        }

        string[] megabyte = [Inputs.LogOf(Inputs.Megabyte)];
        race.Run(
            "`Parse`: 1 MB log",
            "`Regex`, which only strips",
            () => ColorString.Parse(megabyte[0]).Text == Usual.Strip(megabyte[0]),
            () => Race.TimeEach(megabyte, ColorString.Parse),
            () => Race.TimeEach(megabyte, Usual.Strip));
    }

    private void Markup()
    {
        var numbers = Enumerable.Range(0, Variants);
        Job("varied text", [.. numbers.Select(number => $"[bold #00aa00]ok[/] built [#00aaaa]unit{number}[/] in [#aaaa00]{number} s[/]")]);
        Job("varied colours", [.. numbers.Select(number => $"[bold #{number * 911:x6}]ok[/] built [#{number * 313:x6}]unit{number}[/]")]);

        void Job(string name, string[] markups) => race.Run(
            $"`ColorMarkup.Render`: {name}",
            "Spectre.Console's `AnsiMarkup.Write`",
            () => markups.All(markup => Looks.Alike(ColorMarkup.Render(markup), usual.RenderMarkup(markup))),
            () => Race.TimeEach(markups, markup => ColorMarkup.Render(markup)),
            () => Race.TimeEach(markups, usual.RenderMarkup));
    }

    private void Editing()
    {
        var word = ColorString.Parse(Word);
        var document = ColorString.Parse(Inputs.LogOf(3 * Inputs.Megabyte)).Substring(0, 1_000_000);
        var builder = new StringBuilder(document.Join());
        var random = new Random(1);
        race.Run(
            "`AppendAt` and `Remove`, at random in a million runes",
            "`StringBuilder`'s `Insert` and `Remove`",
            () => Looks.Alike(document.Clone().AppendAt(word, 0).Join(), Word + builder),
            () => Race.Time(() => EditAt(random.Next(document.Length))),
            () => Race.Time(() => EditRawAt(random.Next(builder.Length))));

        void EditAt(int position) => document.AppendAt(word, position).Remove(position, word.Length);
        void EditRawAt(int index) => builder.Insert(index, Word).Remove(index, Word.Length);
    }
}
