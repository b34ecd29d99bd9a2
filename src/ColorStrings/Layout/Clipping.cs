using System.Diagnostics.Contracts;

namespace ColorStrings;

/// <summary>Which part of a line gives way to the ellipsis.</summary>
public enum TruncateAt
{
    /// <summary>The start is kept.</summary>
    End,
    /// <summary>Both ends are kept.</summary>
    Middle,
    /// <summary>The end is kept.</summary>
    Start,
}

/// <summary>Cuts each line to a number of columns, never inside a grapheme. Results are new and self-contained.</summary>
/// <example>
/// <code>
/// var path = ColorString.Parse("\e[36msrc/unit.c");
/// path.Truncate(6).Join();          // "\e[36msrc/u…\e[0m"
/// path.SliceColumns(4, 4).Join();   // "\e[36munit\e[0m"
/// </code>
/// </example>
public static class Clipping
{
    internal const string DefaultEllipsis = "…";

    private static readonly ColorString ReadyEllipsis = ColorString.FromText(DefaultEllipsis);

    /// <summary>A new string in which each line that is wider than <paramref name="width"/> is shortened.</summary>
    /// <param name="text">The text, which is not changed.</param>
    /// <param name="width">The most cells a line may take.</param>
    /// <param name="at">Where to cut.</param>
    /// <param name="ellipsis">
    /// Marks the cut, in the style of the hidden rune next to the kept text. It is left out if it cannot fit.
    /// </param>
    /// <param name="options">How to measure.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="width"/> is below 0 or over <see cref="Limits.Columns"/>.</exception>
    [Pure]
    public static ColorString Truncate(
        this ColorString text,
        int width,
        TruncateAt at = TruncateAt.End,
        string ellipsis = DefaultEllipsis,
        WidthOptions? options = null) =>
        Truncate(text, width, at, Ellipsis(ellipsis), options, target: null);

    /// <summary>A new string with each wide line shortened, and an ellipsis that adds colours of its own.</summary>
    /// <inheritdoc cref="Truncate(ColorString, int, TruncateAt, string, WidthOptions?)" path="/param|/exception"/>
    [Pure]
    public static ColorString Truncate(
        this ColorString text, int width, TruncateAt at, ColorString ellipsis, WidthOptions? options = null) =>
        Truncate(text, width, at, ellipsis, options, target: null);

    /// <summary>A new string with each wide line cut between words. Where not even one word fits, that word is cut inside.</summary>
    /// <inheritdoc cref="Truncate(ColorString, int, TruncateAt, string, WidthOptions?)" path="/param|/exception"/>
    [Pure]
    public static ColorString TruncateWords(
        this ColorString text,
        int width,
        TruncateAt at = TruncateAt.End,
        string ellipsis = DefaultEllipsis,
        WidthOptions? options = null) =>
        text.TruncateWords(width, at, Ellipsis(ellipsis), options);

    /// <summary>A new string with each wide line cut between words, and an ellipsis that adds colours of its own.</summary>
    /// <inheritdoc cref="Truncate(ColorString, int, TruncateAt, string, WidthOptions?)" path="/param|/exception"/>
    [Pure]
    public static ColorString TruncateWords(
        this ColorString text, int width, TruncateAt at, ColorString ellipsis, WidthOptions? options = null) =>
        Linewise.Map(text, CheckedCut(width, at, ellipsis, options) with { KeepsWords = true }, TruncateLine);

    /// <summary>A new string of some columns of each line. Half of a wide character becomes a space of its style.</summary>
    /// <param name="text">The text, which is not changed.</param>
    /// <param name="start">The first column to keep, in cells from 0.</param>
    /// <param name="width">The most cells to keep.</param>
    /// <param name="options">How to measure.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number is below 0 or over <see cref="Limits.Columns"/>.</exception>
    [Pure]
    public static ColorString SliceColumns(this ColorString text, int start, int width, WidthOptions? options = null)
    {
        options ??= WidthOptions.Default;
        var window = new Window(Linewise.CheckedWidth(start), start + Linewise.CheckedWidth(width), options);
        var movable = start == 0 ? text : text.WithoutTabs(options);
        return Linewise.Map(movable, window, SliceLine);
    }

    internal static ColorString Ellipsis(string ellipsis) => ellipsis == DefaultEllipsis ? ReadyEllipsis : ColorString.FromText(ellipsis);

    internal static ColorString Truncate(
        ColorString text, int width, TruncateAt at, ColorString ellipsis, WidthOptions? options, ColorString? target) =>
        Linewise.Map(text, CheckedCut(width, at, ellipsis, options), TruncateLine, target);

    private static Cut CheckedCut(int width, TruncateAt at, ColorString ellipsis, WidthOptions? options)
    {
        ArgumentNullException.ThrowIfNull(ellipsis);
        options ??= WidthOptions.Default;
        Argument.InRange((int)at, (int)TruncateAt.Start, nameof(at));
        return new(Linewise.CheckedWidth(width), at, ellipsis.WithoutTabs(options), options);
    }

    private static void TruncateLine(ColorBuilder target, ref ColorCursor source, Extent line, Cut cut)
    {
        var chars = source.TextOf(line);
        if (Cells.Fit(chars, 0, cut.Width, cut.Options).Length == chars.Length)
        {
            target.Add(ref source, line);
            return;
        }
        if (cut.At != TruncateAt.End && chars.Contains('\t'))
        {
            var expanded = source.Piece(line).WithoutTabs(cut.Options);
            var expandedSource = expanded.Read();
            TruncateLine(target, ref expandedSource, expanded.Whole, cut);
            return;
        }

        int ellipsisWidth = Cells.Width(cut.Ellipsis.AsSpan(), cut.Options);
        bool showEllipsis = ellipsisWidth <= cut.Width;
        int room = cut.Width - (showEllipsis ? ellipsisWidth : 0);
        var kept = WhatFits(chars, room, cut);

        int rowStart = target.Result.AsSpan().Length;
        var head = new Extent(line.Start, line.Start + kept.HeadEnd);
        var tail = cut.At == TruncateAt.End ? default : line with { Start = line.Start + kept.TailStart };
        target.Add(ref source, head);
        if (showEllipsis)
        {
            int hiddenNeighbour = cut.At == TruncateAt.Start ? kept.TailStart - 1 : kept.HeadEnd;
            target.AddOver(cut.Ellipsis, source.StyleAt(line.Start + hiddenNeighbour) with { LineDrawing = false });
        }
        if (cut.At != TruncateAt.End)
            target.Add(ref source, tail);
        if (RowFill.Of(source, line) is { } fill && !fill.IsIn(head) && !fill.IsIn(tail))
            fill.AddTo(target, rowStart, cut.Width, cut.Options);
    }

    /// <summary>Shares <paramref name="room"/> cells between the two ends of a line that is wider than that.</summary>
    private static KeptEnds WhatFits(ReadOnlySpan<char> line, int room, in Cut cut)
    {
        if (cut.At == TruncateAt.End)
            return new(EndOfHead(line, room, cut), TailStart: line.Length);

        int headEnd = cut.At == TruncateAt.Middle ? EndOfHead(line, (room + 1) / 2, cut) : 0;
        int roomForTail = room - Cells.Width(line[..headEnd], cut.Options);
        return new(headEnd, StartOfTail(line, roomForTail, cut));
    }

    private static int EndOfHead(ReadOnlySpan<char> line, int room, in Cut cut)
    {
        int end = Cells.Fit(line, 0, room, cut.Options).Length;
        if (!cut.KeepsWords)
            return end;

        int lastBreak = BreakRules.Last(line, BreakRules.SkipSpaces(line, 0), end, atHyphens: false).Good;
        return lastBreak < 0 ? end : BreakRules.TrimSpaces(line, lastBreak);
    }

    private static int StartOfTail(ReadOnlySpan<char> line, int room, in Cut cut)
    {
        int start = Skip(line, Cells.Width(line, cut.Options) - room, cut.Options).Length;
        if (!cut.KeepsWords || start == line.Length)
            return start;

        int firstBreak = BreakRules.IsBetweenWords(line, start) ? start : BreakRules.Next(line, start, atHyphens: false);
        int wordStart = BreakRules.SkipSpaces(line, firstBreak);
        return wordStart < line.Length ? wordStart : start;
    }

    private static void SliceLine(ColorBuilder target, ref ColorCursor source, Extent line, Window window)
    {
        if (window.Start == window.End)
            return;

        var chars = source.TextOf(line);
        var skipped = window.Start == 0 ? default : Skip(chars, window.Start, window.Options);
        int start = line.Start + skipped.Length;

        // A wide character that lies across the left edge shows as a space.
        if (skipped.Column > window.Start)
            target.AddSpaces(Math.Min(skipped.Column, window.End) - window.Start, source.StyleAt(start - 1));

        bool skippedWholeLine = skipped.Length > 0 && start == line.End;
        if (skippedWholeLine || skipped.Column >= window.End)
            return;

        var shown = Cells.Fit(chars[skipped.Length..], skipped.Column, window.End, window.Options);
        int end = start + shown.Length;
        if (end == line.End)
        {
            target.Add(ref source, line with { Start = start });
            return;
        }

        // So does one that lies across the right edge.
        target.Add(ref source, new(start, end));
        target.AddSpaces(window.End - shown.Column, source.StyleAt(end));
    }

    /// <summary>Passes every cluster that starts before <paramref name="column"/>.</summary>
    private static (int Length, int Column) Skip(ReadOnlySpan<char> line, int column, WidthOptions options)
    {
        var before = Cells.Fit(line, 0, column, options);
        if (before.Column >= column || before.Length == line.Length)
            return before;

        var straddling = Cells.At(line, before.Length, before.Column, options);
        return (before.Length + straddling.Length, before.Column + straddling.Width);
    }

    private readonly record struct Cut(int Width, TruncateAt At, ColorString Ellipsis, WidthOptions Options, bool KeepsWords = false);

    /// <summary>What a cut leaves of a line: the text before one index, and the text from another on.</summary>
    private readonly record struct KeptEnds(int HeadEnd, int TailStart);

    /// <summary>The columns of a slice.</summary>
    private readonly record struct Window(int Start, int End, WidthOptions Options);
}
