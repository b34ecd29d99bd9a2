using System.Runtime.Intrinsics;
using System.Text;
using ColorStrings.Escapes;

namespace ColorStrings.PropertyTests.Escapes;

/// <summary>Wherever the sieve gives an answer, it is the scanner's.</summary>
public class SieveLaws
{
    private static readonly Gen<string> Simple =
        Gen.OneOf(Any.Of("a", "1;m[", "some more words", "\e[K", "\e[2A"), Any.UsualCodes.Select(codes => $"\e[{codes}m"))
            .Array[0, 40].Select(string.Concat);

    private static readonly Gen<string> Odd = Gen.OneOf(
        Any.Of("", "\e", "\e[", "\e[1", "\e[1\n", "\e[?25l", "\u0001", "\u0002", "\u000F", "\u007F", "\t", "山", "\u011B", "\uFF1B"),
        Any.Escape);

    private static readonly Gen<string> Odds = Gen.OneOf(Odd, Odd, Any.Of("a", "\e]0;", "\e[1\t2m")).Array[1, 3].Select(string.Concat);

    [Fact]
    public void Text_and_width_are_the_scanners() => Gen.Select(Simple, Odds, Simple, Gen.Int[0, 3]).Holds((head, odd, tail, cut) =>
    {
        string whole = head + odd + tail;
        string raw = whole[..Math.Max(whole.Length - cut, 0)];

        // The sieve needs room to spare, so with none this is the scanner.
        char[] scanned = new char[raw.Length];
        string expected = new(scanned, 0, AnsiText.Strip(raw, scanned));
        Assert.Equal(expected, AnsiText.Strip(raw));
        Assert.Equal(expected, StrippedAsUtf8(raw));
        Assert.Equal(Cells.WidestLine(expected, WidthOptions.Default), AnsiText.Width(raw));
    });

    [Fact]
    public void The_sieve_takes_every_simple_line_that_fills_a_block() => Simple.Holds(raw =>
    {
        bool suits = Vector128.IsHardwareAccelerated && raw.Length >= UnitBlock.Length;
        Assert.Equal(suits, CsiSieve.TryCopyText<char>(raw, new char[raw.Length + UnitBlock.Length], out _));
        Assert.Equal(suits, CsiSieve.TryCountPrintable(raw, out _));
    });

    [Fact]
    public void A_link_or_other_sequence_does_not_stop_the_sieve() => Gen.Select(Simple, Any.Escape, Simple).Holds((head, escape, tail) =>
    {
        string raw = head + escape + tail + new string('x', UnitBlock.Length);
        Assert.Equal(Vector128.IsHardwareAccelerated, CsiSieve.TryCopyText<char>(raw, new char[raw.Length + UnitBlock.Length], out _));
    });

    private static string StrippedAsUtf8(string raw)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(raw);
        byte[] text = new byte[bytes.Length + UnitBlock.Length];
        return Encoding.UTF8.GetString(text, 0, AnsiText.Strip(bytes, text));
    }
}
