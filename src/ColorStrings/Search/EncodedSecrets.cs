using System.Buffers.Text;
using System.Net;
using System.Text;
using System.Web;

namespace ColorStrings;

/// <summary>How known secrets look once they are encoded, so that visible text can be searched for them without decoding it.</summary>
internal sealed class EncodedSecrets
{
    // Ordinary text would often hold the encoding of a shorter secret by chance, or a shorter piece of one.
    private const int ShortestSecretBytes = 6, ShortestPiece = 4;

    // Where each short piece lies in the Base64 forms. Few lines need it.
    private readonly Lazy<ILookup<string, (string Form, int Index)>> _pieces;

    public EncodedSecrets(IEnumerable<string> secrets)
    {
        string[] longEnough = [.. secrets.Where(secret => Encoding.UTF8.GetByteCount(secret) >= ShortestSecretBytes)];
        string[] base64 = [.. longEnough.SelectMany(InBase64).Distinct()];
        _pieces = new(() => base64
            .SelectMany(form => Enumerable.Range(0, form.Length - ShortestPiece + 1).Select(index => (Form: form, Index: index)))
            .ToLookup(place => place.Form.Substring(place.Index, ShortestPiece)));
        Forms = [.. base64, .. longEnough.SelectMany(InUrl).Distinct()];
    }

    public string[] Forms { get; }

    /// <summary>Finds what lies in one row of wrapped Base64, of the secrets that run over its start or its end.</summary>
    public void AddCutOff(ReadOnlySpan<char> text, Extent row, List<Extent> found)
    {
        var letters = text[row.Start..row.End];
        foreach (var (form, index) in _pieces.Value[letters[..ShortestPiece].ToString()])
        {
            int length = Math.Min(form.Length - index, letters.Length);
            if (letters.StartsWith(form.AsSpan(index, length)))
                found.Add(new(row.Start, row.Start + length));
        }
        foreach (var (form, index) in _pieces.Value[letters[^ShortestPiece..].ToString()])
        {
            int length = index + ShortestPiece;
            if (letters.EndsWith(form.AsSpan(0, length)))
                found.Add(new(row.End - length, row.End));
        }
    }

    // Encoders disagree on the case of the digits, on spaces, and on which signs need it.
    private static string[] InUrl(string secret) =>
        [Uri.EscapeDataString(secret), WebUtility.UrlEncode(secret), HttpUtility.UrlEncode(secret)];

    /// <summary>Base64 takes three bytes at a time, so a secret has a form for each place in a group, and in each alphabet.</summary>
    private static IEnumerable<string> InBase64(string secret)
    {
        const int BitsInByte = 8, BitsInLetter = 6;
        for (int before = 0; before < 3; before++)
        {
            // The letters that the secret shares with its neighbours are left out.
            byte[] bytes = [.. new byte[before], .. Encoding.UTF8.GetBytes(secret)];
            int start = (before * BitsInByte + BitsInLetter - 1) / BitsInLetter;
            int end = bytes.Length * BitsInByte / BitsInLetter;
            yield return Convert.ToBase64String(bytes)[start..end];
            yield return Base64Url.EncodeToString(bytes)[start..end];
        }
    }
}
