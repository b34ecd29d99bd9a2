namespace ColorStrings;

/// <summary>The sizes past which input is refused, so that a broken or hostile log cannot exhaust memory.</summary>
public static class Limits
{
    /// <summary>The most UTF-16 characters, escapes included, in one streamed line: 64 Mi.</summary>
    public static int LineLength => 64 << 20;

    /// <summary>The most UTF-8 bytes in one streamed escape sequence: 16 MiB.</summary>
    public static int SequenceLength => 16 << 20;

    /// <summary>The greatest width to lay text out in, and the furthest column a cursor may be sent to: a million.</summary>
    public static int Columns => 1_000_000;

    /// <summary>The most rows of a screen that a log is replayed on: 10,000.</summary>
    public static int ScreenRows => 10_000;

    /// <summary>The most UTF-8 bytes in a streamed link's URL and parameters: 8 KiB. A longer link is dropped, and its text kept.</summary>
    public static int LinkLength => 8 << 10;

    /// <summary>The most UTF-16 characters in an SVG picture: 4 Mi.</summary>
    public static int PictureLength => 4 << 20;

    /// <summary>The most lines in an SVG picture: 100,000.</summary>
    public static int PictureLines => 100_000;
}
