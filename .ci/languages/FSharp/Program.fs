// Prints expected.txt, as the C# 12 program does.
open System
open System.Text.RegularExpressions
open ColorStrings
open ColorStrings.Export
open ColorStrings.Terminal

let show (text: ColorString) = Console.WriteLine(text.ToMarkup())

let red = ColorMarkup.Parse "[red]a"
let plain = ColorString.FromText "b"
let hostile = "[bold]"

show (red.Clone().Append(plain).Append(plain, red).Append([| plain |]).Append(hostile))
show (ColorString.Concat(red + plain, plain.Repeat 2))
show (ColorString.Join(",", red, plain))
show (Lists.JoinList(", ", " and ", red, plain, plain))
show (MarkupTemplate.Parse("[green]{0}").Format(hostile))
Console.WriteLine(MarkupTemplate.Parse("{0} {1}").Render(ColorLevel.None, red, 2))
show (ColorMarkup.Format($"[green]{hostile,-7}{red}[/]{{0}}"))
show (ColorString.Format($"{red,-3}{hostile}{255:X}"))
show (ColorString.FromText("abc").Colorize("bold", 0, 1).Colorize(Painter.Plain.Red, 1, 1).Highlight(Regex "c", TextStyle.Parse "dim"))
show (StatusBar().Layout(3, StatusSegment red, StatusSegment(plain, Alignment.Right)))
Console.WriteLine(red.LooksLike(ColorString.Parse "\u001b[31ma"))

let output = new IO.StringWriter()
let writer = new StyledWriter(output)
writer.Write(ColorString.Format($"{red}{hostile}"))
show (ColorString.Parse(output.ToString()))
