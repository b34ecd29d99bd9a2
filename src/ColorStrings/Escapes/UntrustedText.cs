namespace ColorStrings.Escapes;

internal static class UntrustedText
{
    /// <summary>Writes any text, with its controls made visible.</summary>
    public static void WriteUntrusted(this CharBuffer output, ReadOnlySpan<char> text)
    {
        output.Write(text);
        _ = Utf16.MakeHarmless(output.Written[^text.Length..]);
    }
}
