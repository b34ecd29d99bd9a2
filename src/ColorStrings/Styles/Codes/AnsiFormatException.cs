namespace ColorStrings;

/// <summary>Why strict parsing refused a sequence.</summary>
public enum AnsiFormatError
{
    /// <summary>Nothing is wrong.</summary>
    None,
    /// <summary>A field holds something other than digits.</summary>
    NotANumber,
    /// <summary>An SGR code is over 107.</summary>
    CodeTooLarge,
    /// <summary>A code that takes no sub-parameters has some, or a colour has too many.</summary>
    UnexpectedSubParameters,
    /// <summary>An underline style is over 5.</summary>
    UnknownUnderlineStyle,
    /// <summary>Nothing follows 38, 48 or 58.</summary>
    MissingColor,
    /// <summary>38, 48 or 58 is followed by neither 5 nor 2.</summary>
    UnknownColorMode,
    /// <summary>A 256 or RGB colour has too few fields.</summary>
    TooFewColorFields,
    /// <summary>A palette index or an RGB component is over 255.</summary>
    ComponentTooLarge,
    /// <summary>The sequence has no end.</summary>
    Unfinished,
}

/// <summary>An escape sequence, or a list of SGR codes, is not valid.</summary>
public sealed class AnsiFormatException : FormatException
{
    internal AnsiFormatException(AnsiFormatError reason, string sequence, int offset, long? line = null)
        : base($"{Controls.Quote(sequence)} at {(line is null ? "" : $"line {line}, ")}offset {offset} is not valid: {Explain(reason)}.")
    {
        Reason = reason;
        Sequence = sequence;
        Offset = offset;
        Line = line;
    }

    /// <summary>For a style that is neither codes nor words. The message is the one for words, which says more.</summary>
    internal AnsiFormatException(string style, FormatException asWords)
        : base(asWords.Message, asWords)
    {
        Reason = AnsiFormatError.NotANumber;
        Sequence = style;
    }

    /// <summary>What is wrong.</summary>
    public AnsiFormatError Reason { get; }

    /// <summary>The sequence or codes at fault.</summary>
    public string Sequence { get; }

    /// <summary>Where the sequence starts in the raw input (or in its line), in UTF-16 characters from 0.</summary>
    public int Offset { get; }

    /// <summary>The line's number from 1, when the input was read line by line.</summary>
    public long? Line { get; }

    private static string Explain(AnsiFormatError reason) => reason switch
    {
        AnsiFormatError.NotANumber => "a field is not a number",
        AnsiFormatError.CodeTooLarge => "a code is over 107",
        AnsiFormatError.UnexpectedSubParameters => "a code has sub-parameters that it does not take",
        AnsiFormatError.UnknownUnderlineStyle => "an underline style is over 5",
        AnsiFormatError.MissingColor => "no colour follows 38, 48 or 58",
        AnsiFormatError.UnknownColorMode => "38, 48 and 58 must be followed by 5 or 2",
        AnsiFormatError.TooFewColorFields => "a colour has too few fields",
        AnsiFormatError.ComponentTooLarge => "a colour component is over 255",
        _ => "the sequence is unfinished",
    };
}
