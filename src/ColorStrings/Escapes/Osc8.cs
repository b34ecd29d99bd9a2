using System.Numerics;

namespace ColorStrings.Escapes;

/// <summary>Reads and writes the link sequence, <c>ESC ] 8 ; parameters ; URL ST</c>.</summary>
internal static class Osc8
{
    private const string Opening = "\e]8;";
    private const string Terminator = "\e\\";
    private const string IdKey = "id=";

    private static readonly SpanCache<Hyperlink> Links = new(Parse);

    /// <summary>The change that a complete link sequence makes. Without a second semicolon it makes none.</summary>
    public static StyleChange Read(ReadOnlySpan<char> sequence)
    {
        var body = sequence[Opening.Length..^(sequence[^1] == '\a' ? 1 : Terminator.Length)];
        int split = body.IndexOf(';');
        if (split < 0)
            return default;
        return split == body.Length - 1 ? StyleChange.EndLink : new(Fields.Link, new TextStyle { Link = Links.Get(body) });
    }

    /// <inheritdoc cref="Read(ReadOnlySpan{char})"/>
    public static StyleChange Read(ReadOnlySpan<byte> sequence)
    {
        using var chars = CharBuffer.Decode(sequence);
        return Read(chars.Written);
    }

    /// <summary>Whether a complete link sequence has parameters and no URL. Some terminals end the link there; xterm.js does not.</summary>
    public static bool IsEndWithParameters<T>(ReadOnlySpan<T> sequence) where T : unmanaged, IBinaryInteger<T>
    {
        var body = sequence[Opening.Length..^(SequenceScanner.UnitAt(sequence, sequence.Length - 1) == '\a' ? 1 : Terminator.Length)];
        int split = body.IndexOf(T.CreateTruncating(';'));
        return split > 0 && split == body.Length - 1 && body[..split].ContainsAnyExcept(T.CreateTruncating(' '));
    }

    public static void Write(CharBuffer output, Hyperlink? link)
    {
        output.Write(Opening);
        if (link?.WrittenId is { } id)
        {
            output.Write(IdKey);
            output.Write(id);
        }
        output.Write(';');
        output.Write(link?.WrittenUrl);
        output.Write(Terminator);
    }

    private static Hyperlink Parse(string body)
    {
        int split = body.IndexOf(';');
        var parameters = body.AsSpan(0, split);
        string? id = null;
        foreach (var range in parameters.Split(':'))
        {
            if (parameters[range].StartsWith(IdKey))
                id = parameters[range][IdKey.Length..].ToString();
        }
        return new(body[(split + 1)..], id);
    }
}
