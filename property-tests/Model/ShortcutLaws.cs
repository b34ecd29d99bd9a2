using System.Numerics;
using System.Runtime.Intrinsics;
using System.Text;
using System.Text.RegularExpressions;
using ColorStrings.Escapes;
using ColorStrings.Storage;

namespace ColorStrings.PropertyTests.Model;

/// <summary>Each shortcut for compact styles gives exactly what the general code does.</summary>
public class ShortcutLaws
{
    private static readonly Gen<string> NearlyColor = Gen.Select(
        Any.Of("\e[38;5", "\e[48;2", "\e[1;38;2", "\e[38"),
        Any.Of(";", ";0", ";7", ";255", ";256", ":1", "1").Array[0, 4],
        Any.Of("m", "m", "K", ""),
        (start, fields, end) => start + string.Concat(fields) + end);

    // Links and escapes that are kept as text, among some that nearly could be.
    private static readonly Gen<string> Verbatim = Gen.Frequency(
        (4, Any.Of("a", "ж山", "\e[31m", "\e[0m", "\e[K", "\e]8;;\a", "\e]8;id=k;\e\\")),
        (4, Any.Of("\e]8;;http://a/\a", "\e]8;;http://b/\e\\", "\e]8;id=k;http://a/\a", "\e_bk;t=1\a", "\e[2K", "\e(B", "\e8")),
        (1, Any.Of("\e]8;id=;x\a", "\e]8;id=k:v=1;x\a", "\e]8;ix=k;x\a", "\e]8;;x\ty\a", "\e]8;;é\a")),
        (1, Any.Of("\e]8;x\a", "\e]0;é\a", "\ec", "\e(0")))
        .Array[0, 12].Select(string.Concat);

    private static readonly Gen<string> Scripts =
        Any.Of("a", " ", "\t", "\u007F", "\u0080", "ж", "\u07FF", "\u0800", "山", "\uFFFF", "ошибка", "データベース")
            .Array[0, 30].Select(string.Concat);

    private static readonly Gen<string> Odd = Any.Of("\u0001", "\u0002", "\u000F", "한", "\uD83D", "\uDE80");

    private static readonly Gen<string> Raw =
        Gen.OneOf(Any.Noise, Any.Coloured, Any.Usual, NearlyColor, Verbatim, Scripts, Odd).Array[1, 5].Select(string.Concat);

    private static readonly Gen<TextStyle> Start = Gen.OneOf(Any.Usual, Any.Escape).Select(raw => ColorString.Parse(raw).Read().OpenStyle);

    private static readonly Gen<TextStyle> Compact =
        Any.UsualCodes.Array[0, 4].Select(codes => Sgr.Parse(string.Join(';', codes)).Values);

    private static readonly Gen<Fields> AnyFields = Any.Codes.Select(codes => Sgr.Parse(codes).Fields);

    [Fact]
    public void Parsing_agrees_with_the_scanner_alone() => Gen.Select(Raw, Start).Holds((raw, start) =>
    {
        var storage = default(TextStorage);
        storage.Marks.MoveTo(0, start);
        var sink = new StorageSink<char>(ref storage);
        AnsiScanner.Scan(raw.AsSpan(), ref sink);

        var parsed = new ColorString();
        Assert.Equal(sink.Fault, parsed.Edit().Parse(raw, start));
        Assert.Equal(new ColorStringSnapshot(storage.Runes.Chars.ToString(), storage.Marks), parsed.Snapshot());

        // A clone has objects in place of verbatim marks.
        Assert.Equal(parsed.Clone().Edit().Close().Snapshot(), parsed.Edit().Close().Snapshot());
    });

    [Fact]
    public void A_long_input_that_is_dense_with_escapes_is_read_whole()
    {
        string raw = string.Concat(Enumerable.Repeat("\e[1ma\e[K\e[0m山🚀", AnsiParser.LongInput));
        Assert.True(raw == ColorString.Parse(raw).Join());
    }

    // The string has held an earlier line, so it has room for some of this one.
    [Fact]
    public void A_line_of_UTF8_is_parsed_as_its_characters_are() => Gen.Select(Raw, Raw, Start).Holds((earlier, raw, start) =>
    {
        byte[] lines = Encoding.UTF8.GetBytes($"{raw}\n{earlier}\n");
        string first = Encoding.UTF8.GetString(lines).Split(["\r\n", "\n"], StringSplitOptions.None)[0];
        var expected = new ColorString();
        expected.Edit().Parse(first, start);

        var parsed = ColorString.ParseLenient(earlier);
        Assert.Equal(Encoding.UTF8.GetByteCount(first), parsed.Edit().ParseLine(lines, start));
        Assert.Equal(expected.Snapshot(), parsed.Snapshot());
        Assert.Equal(expected.Length, parsed.Length);
    });

    // The text goes on after the span, so reading past its end would show.
    [Fact]
    public void The_shortcut_reads_all_of_a_usual_text_and_no_more() => Any.Usual.Holds(usual =>
    {
        string raw = Regex.Replace(usual, @"4:3|[\r\u8000-\uFFFF]", "");
        string line = raw.Replace('\n', ' ');
        MustReadAll<char>(raw + new string('x', 40), raw.Length, raw, raw.Length);
        if (!Vector128.IsHardwareAccelerated && !Ascii.IsValid(line))
            return;

        // Bytes are read by the line, with later lines in reach.
        byte[] lines = Encoding.UTF8.GetBytes($"{line}\n{new string('x', 40)}");
        MustReadAll<byte>(lines, lines.Length, line, Encoding.UTF8.GetByteCount(line));
    });

    [Fact]
    public void Writing_extents_agrees_with_stepping_through_them() =>
        Gen.Select(Gen.OneOf(Any.Usual, Verbatim, Verbatim, Raw), Any.Place, Any.Index).Array[1, 4].Holds(pieces =>
        {
            using var expected = CharBuffer.Rent();
            using var actual = CharBuffer.Rent();
            var stepping = new AnsiEncoder(expected, ColorLevel.TrueColor);
            var shortcut = new AnsiEncoder(actual, ColorLevel.TrueColor);
            foreach (var (raw, place, reach) in pieces)
            {
                var text = ColorString.ParseLenient(raw);
                var (position, length) = place.RangeIn(text.Length);
                var extent = text.AsSlice(position, length).Extent;
                extent = extent with { EscapesEnd = extent.Start + reach % (text.Whole.EscapesEnd - extent.Start + 1) };
                stepping.WriteInSteps(text, extent, closeEachLine: false);
                shortcut.Write(text, extent);
            }

            stepping.Close();
            shortcut.Close();
            Assert.Equal(expected.ToString(), actual.ToString());
        });

    [Fact]
    public void Remembered_sequences_are_those_of_the_writer() => Gen.Select(Compact, Compact, AnyFields).Holds((from, to, fields) =>
    {
        using var output = CharBuffer.Rent();
        string once = Sgr.Transition(from, to) + Sgr.Format(fields, to);
        for (int time = 0; time < 2; time++)
        {
            SgrCache.OfThread.WriteTransition(output, CompactStyle.Of(from), CompactStyle.Of(to));
            SgrCache.OfThread.WriteFields(output, fields, CompactStyle.Of(to));
        }

        Assert.Equal(once + once, output.ToString());
    });

    [Fact]
    public void A_compact_style_acts_as_the_full_one() => Gen.Select(Compact, Compact, AnyFields).Holds((first, second, fields) =>
    {
        Assert.Equal(first.Difference(second), CompactStyle.Of(first).Difference(CompactStyle.Of(second)));
        Assert.Equal(first.With(fields, second), CompactStyle.Of(first).With(fields, CompactStyle.Of(second)).Expand());
    });

    [Fact]
    public void Just_the_styles_that_survive_packing_fit() => Gen.Select(Any.Codes, Any.Of(null, "http://a/")).Holds((codes, url) =>
    {
        var style = Sgr.Parse(codes).Values with { Link = url is null ? null : new(url) };
        var entry = new MarkEntry(0, Fields.None, CompactStyle.Of(style));
        Assert.Equal(entry.Compact.Expand() == style, CompactStyle.Fits(style));
    });

    // Inverse (7) is compact and strikethrough (9) is not, but their codes act alike. The erase has a rare twin too.
    [Fact]
    public void Edits_leave_the_same_codes_whether_marks_are_compact_or_rare() =>
        Gen.Select(Any.Usual, Any.Usual, Any.Place).Holds((raw, other, place) =>
        {
            var edited = Edited(ColorString.Parse(raw), ColorString.Parse(other), place);
            var rare = Edited(ColorString.Parse(MadeRare(raw)), ColorString.Parse(MadeRare(other)), place);
            Assert.Equal(edited.Select(text => MadeRare(text.Join())), rare.Select(text => text.Join()));
        });

    private static void MustReadAll<T>(ReadOnlySpan<T> padded, int length, string raw, int read) where T : unmanaged, IBinaryInteger<T>
    {
        var storage = default(TextStorage);
        storage.Runes.Reserve(padded.Length);
        storage.Marks.Reserve(padded.Length);
        Assert.Equal(read, CompactParser.Read(padded[..length], default, ref storage).Index);
        Assert.Equal(Screen.Of(raw).Text, storage.Runes.Chars.ToString());
    }

    private static string MadeRare(string raw) => raw.Replace('7', '9').Replace("\e[K", "\e[0K", StringComparison.Ordinal);

    private static ColorString[] Edited(ColorString text, ColorString other, Place place)
    {
        var (position, length) = place.RangeIn(text.Length);
        return
        [
            text.Substring(position, length), .. text.Split(",").Select(part => part.Value), text.Fold(3), text + other,
            text.Clone().AppendAt(other, position), text.Clone().Remove(position, length), text.Clone().Colorize("22;33", position),
            text.Clone().Colorize("4", position, length), text.Clone().Replace(",", other),
        ];
    }
}
