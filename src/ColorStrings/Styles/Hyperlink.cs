using System.Text;

namespace ColorStrings;

/// <summary>The target of an OSC 8 link. Immutable.</summary>
public sealed record Hyperlink
{
    /// <summary>Makes a link. Characters that could end its escape sequence are percent-encoded.</summary>
    /// <param name="url">Where the link leads.</param>
    /// <param name="id">Tells a terminal that separate pieces of text are one link.</param>
    /// <exception cref="ArgumentException"><paramref name="url"/> is empty.</exception>
    public Hyperlink(string url, string? id = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(url);
        Url = Encode(url, reserved: "");
        Id = string.IsNullOrEmpty(id) ? null : Encode(id, reserved: ":;");
    }

    /// <summary>Where the link leads.</summary>
    public string Url { get; }

    /// <summary>The link's <c>id</c> parameter, if it has one.</summary>
    public string? Id { get; }

    internal bool IsWeb => HasScheme("http://") || HasScheme("https://");

    /// <summary>The URL.</summary>
    public override string ToString() => Url;

    internal bool HasScheme(string prefix) => Url.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);

    private static string Encode(string text, string reserved)
    {
        if (PrintableAscii.IsAll(text) && !text.AsSpan().ContainsAny(reserved))
            return text;

        var encoded = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            string character = rune.ToString();
            encoded.Append(Rune.IsControl(rune) || reserved.Contains(character[0]) ? Uri.EscapeDataString(character) : character);
        }
        return encoded.ToString();
    }
}
