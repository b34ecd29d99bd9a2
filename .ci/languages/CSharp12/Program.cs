// Prints expected.txt, as the F# program does.
using System.Text.RegularExpressions;
using ColorStrings;
using ColorStrings.Export;
using ColorStrings.Terminal;

static void Show(ColorString text) => Console.WriteLine(text.ToMarkup());

var red = ColorMarkup.Parse("[red]a");
var plain = ColorString.FromText("b");
string hostile = "[bold]";

Show(red.Clone().Append(plain).Append(plain, red).Append(new[] { plain }).Append(hostile));
Show(ColorString.Concat(red + plain, plain.Repeat(2)[..2]));
Show(ColorString.Join(",", red, plain));
Show(Lists.JoinList(", ", " and ", red, plain, plain));
Show(MarkupTemplate.Parse("[green]{0}").Format(hostile));
Console.WriteLine(MarkupTemplate.Parse("{0} {1}").Render(ColorLevel.None, red, 2));
Show(ColorMarkup.Parse($"[green]{hostile,-7}{red}[/]{{0}}"));
Show(ColorString.Create($"{red,-3}{hostile}{255:X}"));
Show(ColorString.FromText("abc").Colorize("bold", 0, 1).Colorize(Painter.Plain.Red, 1, 1)
    .Highlight(new Regex("c"), TextStyle.Parse("dim")));
Show(new StatusBar().Layout(3, new StatusSegment(red), new StatusSegment(plain, Alignment.Right)));
Console.WriteLine(red.LooksLike(ColorString.Parse("\u001b[31ma")));

var output = new StringWriter();
var writer = new StyledWriter(output);
writer.Write($"{red}{hostile}");
Show(ColorString.Parse(output.ToString()));
