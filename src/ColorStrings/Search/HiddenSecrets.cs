using System.Buffers.Text;
using System.Text;
using System.Text.RegularExpressions;

namespace ColorStrings;

/// <summary>Looks for a pattern where a terminal shows nothing: in links, titles and other escapes, and under their encodings.</summary>
internal sealed partial class HiddenSecrets(Regex pattern)
{
    // A URL inside a URL is encoded once for each redirect. Without a bound, %252525… would take quadratic time.
    private const int DeepestEncoding = 8;

    // One link often lies under many runs.
    private Hyperlink? _lastLink;
    private bool _lastLinkHasSecret;

    /// <summary>The content of an OSC, DCS, SOS, PM or APC sequence, after the number of an OSC.</summary>
    [GeneratedRegex(@"\A\e(?:\](?:[0-9]+;)?|[PX^_])(?<content>[^\a\e]*)")]
    private static partial Regex ControlString { get; }

    [GeneratedRegex("[A-Za-z0-9+/_-]{4,}")]
    private static partial Regex Base64Word { get; }

    public bool AreIn(ColorString text)
    {
        var cursor = text.Read();
        while (cursor.MoveNext())
        {
            if (AreIn(cursor.Style.Link) || (cursor.Escape is not null && AreIn(cursor.Escape)))
                return true;
        }
        return AreIn(cursor.OpenStyle.Link);
    }

    public bool AreIn(Hyperlink? link)
    {
        if (link is null)
            return false;
        if (link != _lastLink)
        {
            _lastLinkHasSecret = AreInContent(link.Url) || (link.Id is not null && AreInContent(link.Id));
            _lastLink = link;
        }
        return _lastLinkHasSecret;
    }

    public bool AreIn(string escape)
    {
        if (Matches(escape))
            return true;

        // The content is tried alone as well, so that a pattern's ^, $ and \b work on a title as they do on text.
        var control = ControlString.Match(escape);
        return control.Success && AreInContent(control.Groups["content"].Value);
    }

    private bool AreInContent(string content)
    {
        for (int depth = 0; depth <= DeepestEncoding; depth++)
        {
            // A query writes a space as a plus sign.
            if (Matches(content) || (content.Contains('+') && Matches(content.Replace('+', ' '))) || AreInBase64(content))
                return true;

            string decoded = Uri.UnescapeDataString(content);
            if (decoded == content)
                break;
            content = decoded;
        }
        return false;
    }

    /// <summary>The clipboard sequence (OSC 52) and iTerm2's variables carry their text in Base64.</summary>
    private bool AreInBase64(string content)
    {
        foreach (var word in Base64Word.EnumerateMatches(content))
        {
            string urlSafe = content.Substring(word.Index, word.Length).Replace('+', '-').Replace('/', '_');
            if (!Base64Url.IsValid(urlSafe))
                continue;

            // Many words are valid Base64. They decode to noise, which a loose pattern would match by chance.
            byte[] bytes = Base64Url.DecodeFromChars(urlSafe);
            if (System.Text.Unicode.Utf8.IsValid(bytes) && Matches(Encoding.UTF8.GetString(bytes)))
                return true;
        }
        return false;
    }

    private bool Matches(string text)
    {
        foreach (var match in pattern.EnumerateMatches(text))
        {
            if (match.Length > 0)
                return true;
        }
        return false;
    }
}
