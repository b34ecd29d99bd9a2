using System.Text;

namespace ColorStrings.Streaming;

/// <summary>How to read lines. Immutable.</summary>
public sealed record ColorLineOptions
{
    /// <summary>
    /// The encoding of bytes that have no byte-order mark. If null, it is UTF-16 where the first line makes that evident, and else UTF-8.
    /// </summary>
    public Encoding? Encoding { get; init; }

    /// <summary>
    /// Whether a bad sequence throws <see cref="AnsiFormatException"/>, and invalid bytes <see cref="DecoderFallbackException"/>.
    /// Otherwise the one is skipped and the others become U+FFFD.
    /// </summary>
    public bool Strict { get; init; }

    /// <summary>Whether lines are taken literally, as by <see cref="ColorString.FromText(string)"/>, and not parsed.</summary>
    public bool Literal { get; init; }

    /// <summary>Whether each line is flattened, as by <see cref="Cleaning.Flatten"/>.</summary>
    public bool Flatten { get; init; }

    /// <summary>How flattening measures text.</summary>
    public WidthOptions Widths { get; init; } = WidthOptions.Default;

    /// <summary>Whether every line comes in the same <see cref="ColorString"/>, valid until the next, so that none is allocated.</summary>
    public bool ReuseLines { get; init; }

    /// <summary>Called once, with the number of the first line that is not valid text in the encoding.</summary>
    public Action<long>? OnInvalidBytes { get; init; }
}
