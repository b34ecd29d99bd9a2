using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using ColorStrings.Tests.Cli;

namespace ColorStrings.PropertyTests.Cli;

/// <summary>Wherever a secret is put, in whichever of the stated encodings, it is nowhere in the output or on standard error.</summary>
public class RedactLaws
{
    private static readonly Gen<string> Secret =
        Any.Of("q", "Z", "7", "@", "+", "/", "?", ">", "~", "é", "山", " ").Array[5, 70].Select(pieces => $"k{string.Concat(pieces)}x");

    private static readonly Gen<byte[]> Neighbours = Gen.OneOf(Gen.Byte[(byte)'a', (byte)'j'].Array[0, 130], Gen.Byte.Array[0, 130]);

    private static readonly Gen<string> HiddenPlace = Any.Of(
        "\e]8;;https://a.test/v12/{0}/b\aa\e]8;;\a", "\e]8;;https://a.test/?t=token_{0}\e\\a\e]8;;\e\\", "\e]0;{0}\a", "\e]52;c;{0}\a",
        "\ePtmux;\e\e]52;c;{0}\a\e\\", "\e_{0}\e\\", "\ek{0}\e\\");

    private static readonly Gen<string> Place = Gen.Frequency((3, HiddenPlace), (1, Any.Of("{0}", "\e[1mkey: {0}\e[0m.")));

    private static readonly Gen<string> Form = Any.Of("plain", "percent", "query", "base64", "base64url");

    [Fact]
    public void A_known_secret_is_nowhere() =>
        Gen.Select(Secret, Gen.Select(Neighbours, Neighbours), Place, Gen.Frequency((4, Form), (2, Any.Of("wrapped"))))
            .Holds((secret, neighbours, place, form) => MustHide(["-F", "--", secret], secret, neighbours, place, form));

    [Fact]
    public void A_match_is_in_no_escape() =>
        Gen.Select(Secret, Gen.Select(Neighbours, Neighbours), HiddenPlace, Form)
            .Holds((secret, neighbours, place, form) => MustHide([$"[k]{Regex.Escape(secret[1..])}"], secret, neighbours, place, form));

    [Fact]
    public void Exactly_what_the_words_cover_is_masked() =>
        Gen.Select(Gen.String[Gen.Char["abc"], 1, 4].Array[1, 5], Gen.String[Gen.Char["abc "], 0, 20]).Holds((words, line) =>
        {
            bool IsCovered(int index) => words.Any(word =>
                Enumerable.Range(0, index + 1).Any(start => index < start + word.Length && line.AsSpan(start).StartsWith(word)));
            var run = ToolRun.Of(["redact", "--with=", string.Join('|', words)], Encoding.UTF8.GetBytes(line));
            Assert.Equal(string.Concat(line.Where((_, index) => !IsCovered(index))), run.Output);
        });

    private static void MustHide(string[] arguments, string secret, (byte[] Before, byte[] After) neighbours, string place, string form)
    {
        string base64 = Convert.ToBase64String([.. neighbours.Before, .. Encoding.UTF8.GetBytes(secret), .. neighbours.After]);
        string payload = form switch
        {
            "plain" => secret,
            "percent" => Uri.EscapeDataString(secret),
            "query" => WebUtility.UrlEncode(secret),
            "base64" => base64,
            "base64url" => base64.Replace('+', '-').Replace('/', '_').TrimEnd('='),
            _ => string.Join('\n', base64.Chunk(76).Select(row => new string(row))),
        };

        // After its last row, wrapped Base64 has only its terminator.
        place = form == "wrapped" ? Regex.Replace(place, @"(?<=\{0\})[^\a]*(\a?).*", "$1") : place;
        var run = ToolRun.Of(["redact", .. arguments], Encoding.UTF8.GetBytes($"first\n{place.Replace("{0}", payload)}\nlast\n"));
        Assert.Equal(0, run.Status);
        Assert.Matches(@"(?s)\Afirst\n.*last.*\n\z", run.Output);

        // Not even a part may stay: none of six letters in a row that spell nothing but the secret.
        int bytes = Encoding.UTF8.GetByteCount(secret);
        bool isBase64 = form is "base64" or "base64url" or "wrapped";
        string own = isBase64
            ? payload.Replace("\n", "")[((neighbours.Before.Length * 4 + 2) / 3)..((neighbours.Before.Length + bytes) * 4 / 3)]
            : payload;
        string written = (run.Output + run.Error).Replace("\n", "");
        Assert.All(Enumerable.Range(0, own.Length - 5), start => Assert.DoesNotContain(own.Substring(start, 6), written));
    }
}
