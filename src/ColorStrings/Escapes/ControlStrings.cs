using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace ColorStrings.Escapes;

/// <summary>Finds the end of a sequence that carries text: OSC, DCS, SOS, PM, APC, and the window title of screen and tmux.</summary>
internal static class ControlStrings
{
    public const int IntroducerLength = 2;

    private const int LinuxPaletteLength = 10;

    /// <summary>Whether ESC and this unit open one.</summary>
    public static bool IsIntroducer(uint unit) => unit is ']' or 'P' or 'X' or '^' or '_' or 'k';

    /// <summary>Buildkite puts a timestamp before each line, and ends it with BEL although it is no OSC.</summary>
    public static bool IsBuildkiteStamp<T>(ReadOnlySpan<T> sequence) where T : unmanaged, IBinaryInteger<T> => Opens(sequence, "_bk;"u8);

    /// <param name="input">The sequence from its ESC on.</param>
    /// <param name="scanned">How much is known to hold no terminator. It is kept, so that more input is not searched afresh.</param>
    /// <param name="length">The sequence's length.</param>
    public static AnsiTokenKind Scan<T>(ReadOnlySpan<T> input, ref int scanned, out int length) where T : unmanaged, IBinaryInteger<T>
    {
        length = LinuxConsoleLength(input);
        if (length > 0)
            return AnsiTokenKind.Other;

        var complete = Opens(input, "]8;"u8) ? AnsiTokenKind.Link : AnsiTokenKind.Other;
        bool endsAtBell = Opens(input, "]"u8) || Opens(input, "k"u8) || IsBuildkiteStamp(input);
        for (; Controls.IndexUpToEscape(input[scanned..], SequenceScanner.Bell) is >= 0 and var found; scanned++)
        {
            scanned += found;
            length = scanned + 1;
            switch (SequenceScanner.UnitAt(input, scanned))
            {
                case SequenceScanner.Bell when endsAtBell:
                    return complete;

                case SequenceScanner.Cancel or SequenceScanner.Substitute:
                    return AnsiTokenKind.Aborted;

                // A lost terminator must not swallow the rest of a log, nor the CR of its line ending.
                case '\n':
                    length = SequenceScanner.UnitAt(input, scanned - 1) == '\r' ? scanned - 1 : scanned;
                    return AnsiTokenKind.Aborted;

                case Controls.Escape when length == input.Length:
                    return AnsiTokenKind.Unfinished;

                case Controls.Escape when SequenceScanner.UnitAt(input, length) == '\\':
                    length++;
                    return complete;

                // What is wrapped for tmux has each of its own ESCs doubled.
                case Controls.Escape when SequenceScanner.UnitAt(input, length) == Controls.Escape && Opens(input, "Ptmux;"u8):
                    scanned++;
                    break;

                case Controls.Escape:
                    length = scanned;
                    return AnsiTokenKind.Aborted;
            }
        }

        scanned = input.Length;
        length = input.Length;
        return AnsiTokenKind.Unfinished;
    }

    /// <summary>The length of the Linux console's <c>ESC ] R</c> or <c>ESC ] P nrrggbb</c>, which have no terminator; or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LinuxConsoleLength<T>(ReadOnlySpan<T> input) where T : unmanaged, IBinaryInteger<T>
    {
        if (Opens(input, "]R"u8))
            return IntroducerLength + 1;
        if (!Opens(input, "]P"u8) || input.Length < LinuxPaletteLength)
            return 0;

        for (int index = IntroducerLength + 1; index < LinuxPaletteLength; index++)
        {
            if (!char.IsAsciiHexDigit((char)SequenceScanner.UnitAt(input, index)))
                return 0;
        }
        return LinuxPaletteLength;
    }

    // The compiler turns a comparison with a short constant into one or two instructions.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Opens<T>(ReadOnlySpan<T> sequence, ReadOnlySpan<byte> afterEscape) where T : unmanaged
    {
        if (typeof(T) == typeof(byte))
            return MemoryMarshal.AsBytes(sequence[1..]).StartsWith(afterEscape);

        var chars = MemoryMarshal.Cast<T, char>(sequence[1..]);
        return chars.Length >= afterEscape.Length && chars[0] == afterEscape[0] && Ascii.Equals(afterEscape, chars[..afterEscape.Length]);
    }
}
