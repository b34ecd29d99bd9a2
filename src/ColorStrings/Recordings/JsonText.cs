using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ColorStrings.Recordings;

internal static class JsonText
{
    /// <summary>Writes the string that a reader is on, as UTF-8.</summary>
    public static void CopyTo(this ref Utf8JsonReader json, IBufferWriter<byte> output)
    {
        try
        {
            output.Advance(json.CopyString(output.GetSpan(json.ValueSpan.Length)));
        }
        catch (InvalidOperationException)
        {
            // The reader refuses half of a surrogate pair, which is only a bad character. A regex has all of JSON's escapes.
            Encoding.UTF8.GetBytes(Regex.Unescape(Encoding.UTF8.GetString(json.ValueSpan)), output);
        }
    }
}
