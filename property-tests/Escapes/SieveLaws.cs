using System.Runtime.Intrinsics;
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

    [Fact]
    public void Text_and_width_are_the_scanners() => Gen.Select(Simple, Odd, Simple, Gen.Int[0, 3]).Holds((head, odd, tail, cut) =>
    {
        string whole = head + odd + tail;
        string raw = whole[..Math.Max(whole.Length - cut, 0)];
        char[] scanned = new char[raw.Length];
        string expected = new(scanned, 0, AnsiText.Strip(raw, scanned));
        Assert.Equal(expected, AnsiText.Strip(raw));
        Assert.Equal(Cells.WidestLine(expected, WidthOptions.Default), AnsiText.Width(raw));
    });

    [Fact]
    public void The_sieve_takes_every_simple_line_that_fills_a_block() => Simple.Holds(raw =>
    {
        bool suits = Vector256.IsHardwareAccelerated && raw.Length >= UnitBlock.Length;
        Assert.Equal(suits, CsiSieve.TryCopyText(raw, new char[raw.Length + UnitBlock.Length], out _));
        Assert.Equal(suits, CsiSieve.TryCountPrintable(raw, out _));
    });
}
