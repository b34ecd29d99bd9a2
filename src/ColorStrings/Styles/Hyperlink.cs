using System.Text;

namespace ColorStrings;

/// <summary>The target of an OSC 8 link. Immutable.</summary>
/// <remarks>Its sequence may hold only printable ASCII, so any other character is written percent-encoded, as UTF-8.</remarks>
public sealed record Hyperlink
{
    // Any other scheme could run a script or a program.
    private static readonly Scheme[] SafeSchemes =
        [new("http://", IsWeb: true), new("https://", IsWeb: true), new("mailto:", IsWeb: false)];

    /// <summary>Makes a link. Characters that could end its escape sequence are percent-encoded.</summary>
    /// <param name="url">Where the link leads.</param>
    /// <param name="id">Tells a terminal that separate pieces of text are one link.</param>
    /// <exception cref="ArgumentException"><paramref name="url"/> is empty.</exception>
    public Hyperlink(string url, string? id = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(url);
        Url = Encode(url, reserved: "");
        Id = string.IsNullOrEmpty(id) ? null : Encode(id, reserved: ":;");
        WrittenUrl = Encode(Url, reserved: "", asciiOnly: true);
        WrittenId = Id is null ? null : Encode(Id, reserved: "", asciiOnly: true);
    }

    /// <summary>Where the link leads.</summary>
    public string Url { get; }

    /// <summary>The link's <c>id</c> parameter, if it has one.</summary>
    public string? Id { get; }

    internal string WrittenUrl { get; }

    internal string? WrittenId { get; }

    /// <summary>Whether a click can do no more than open a page, so that sanitising may keep the link.</summary>
    internal bool IsWeb => SafeScheme is { IsWeb: true };

    /// <summary>Whether an exported page may make it an anchor.</summary>
    internal bool IsClickable => SafeScheme is not null;

    private Scheme? SafeScheme
    {
        get
        {
            foreach (var scheme in SafeSchemes)
            {
                if (Url.StartsWith(scheme.Prefix, StringComparison.OrdinalIgnoreCase))
                    return scheme;
            }
            return null;
        }
    }

    /// <summary>Whether the two are written the same, so that a link equals itself once it has been written and read.</summary>
    public bool Equals(Hyperlink? other) => other is not null && WrittenUrl == other.WrittenUrl && WrittenId == other.WrittenId;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(WrittenUrl, WrittenId);

    /// <summary>The URL.</summary>
    public override string ToString() => Url;

    private static string Encode(string text, string reserved, bool asciiOnly = false)
    {
        if (PrintableAscii.IsAll(text) && !text.AsSpan().ContainsAny(reserved))
            return text;

        var encoded = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            string character = rune.ToString();
            bool isBarred = Rune.IsControl(rune) || reserved.Contains(character[0]) || (asciiOnly && !rune.IsAscii);
            encoded.Append(isBarred ? Uri.EscapeDataString(character) : character);
        }
        return encoded.ToString();
    }

    private sealed record Scheme(string Prefix, bool IsWeb);
}
