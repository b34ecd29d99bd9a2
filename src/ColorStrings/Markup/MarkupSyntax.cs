using System.Collections.Immutable;
using System.Diagnostics.Contracts;
using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>
/// How a syntax writes its delimiters as text. In every syntax a tag that holds just one such character, like <c>[\]</c>, works too.
/// </summary>
public enum MarkupEscape
{
    /// <summary>Only as a tag: <c>[[]</c> is <c>[</c>.</summary>
    Tag,
    /// <summary>By doubling: <c>[[</c> and <c>]]</c>.</summary>
    Doubling,
    /// <summary>With a backslash before the opening delimiter: <c>\[</c>.</summary>
    Backslash,
}

/// <summary>The rules of a markup language, as data. Derive one from a preset by <c>with</c>. Immutable and thread-safe.</summary>
/// <example>
/// <code>
/// var syntax = MarkupSyntax.Default with { Open = "&lt;", Close = ">", EndTag = "&lt;/>" };
/// ColorMarkup.Render("&lt;bold>a&lt;/> [b]", syntax: syntax);   // "\e[1ma\e[0m [b]"
/// </code>
/// </example>
public sealed record MarkupSyntax
{
    private PreparedSyntax? _prepared;

    /// <summary><c>[bold red on #102030]a[/]</c>. Tags nest, and an unknown one is an error.</summary>
    public static MarkupSyntax Default { get; } = new();

    /// <summary><c>[red:bold]a[/bold]b[/]</c>. Flat; an unknown tag is text. <c>[/bold]</c> and <c>[/dim]</c> each end both.</summary>
    public static MarkupSyntax Colon => MarkupPresets.Colon;

    /// <summary><c>[~bold+magenta]a[/]</c>. Tags nest; an unknown one is text.</summary>
    public static MarkupSyntax Tilde => MarkupPresets.Tilde;

    /// <summary><c>&lt;b,light+green&gt;a&lt;-&gt;</c>. Flat; an unknown tag is an error.</summary>
    public static MarkupSyntax Angle => MarkupPresets.Angle;

    /// <summary><c>{b+light_green}a{-}</c>. Otherwise as <see cref="Angle"/>.</summary>
    public static MarkupSyntax Curly => MarkupPresets.Curly;

    /// <summary><c>[RED]a[RESET]</c>. Flat, with a few names in capitals; anything else is text.</summary>
    public static MarkupSyntax Placeholder => MarkupPresets.Placeholder;

    /// <summary>What starts a tag.</summary>
    public string Open { get; init => field = NotEmpty(value); } = "[";

    /// <summary>What ends a tag.</summary>
    public string Close { get; init => field = NotEmpty(value); } = "]";

    /// <summary>The whole tag that ends the innermost style or, where tags do not nest, every style.</summary>
    public string EndTag { get; init => field = NotEmpty(value); } = "[/]";

    /// <summary>The characters that separate the words of a tag.</summary>
    public string Separators { get; init; } = " ";

    /// <summary>How delimiters are written as text.</summary>
    public MarkupEscape Escape { get; init; } = MarkupEscape.Doubling;

    /// <summary>Whether <see cref="EndTag"/> returns to the style before the last tag. Tags nest up to 256 deep.</summary>
    public bool Nests { get; init; } = true;

    /// <summary>Whether an unknown or unfinished tag is text rather than an error.</summary>
    public bool UnknownTagsAreText { get; init; }

    /// <summary>The words that tags may hold.</summary>
    public MarkupTheme Names { get; init; } = MarkupTheme.Standard;

    /// <summary>Whether a word must be one of <see cref="Names"/> to the letter, with no modifier, hex colour or link.</summary>
    public bool ExactNamesOnly { get; init; }

    /// <summary>What a bare number means.</summary>
    public MarkupNumbers Numbers { get; init; }

    /// <summary>Words, or prefixes, that make the colour after them a background.</summary>
    public ImmutableArray<string> BackgroundWords { get; init; } = Vocabulary.Standard.BackgroundWords;

    /// <summary>Words, or prefixes, that make the colour after them bright.</summary>
    public ImmutableArray<string> BrightWords { get; init; } = Vocabulary.Standard.BrightWords;

    /// <summary>Prefixes that end what the rest of the word names, or <c>fg</c>, <c>bg</c> or <c>link</c>.</summary>
    public ImmutableArray<string> OffPrefixes { get; init; } = Vocabulary.Standard.OffPrefixes;

    /// <summary>Whether an ending acts as its SGR code does, so that ending bold ends dim too.</summary>
    internal bool EndingsActAsCodes { get; init; }

    internal PreparedSyntax Prepared
    {
        get
        {
            // A copy made by `with` inherits the field, and must not use it.
            if (!ReferenceEquals(_prepared?.Syntax, this))
                _prepared = new(this);
            return _prepared;
        }
    }

    /// <summary>A copy of this syntax with a theme's names added.</summary>
    [Pure]
    public MarkupSyntax WithTheme(MarkupTheme theme) => this with { Names = Names.With(theme) };

    /// <summary>Reads the inside of a tag, such as <c>bold red</c>, <c>bgBlue</c> or <c>bg#102030</c>, or codes.</summary>
    /// <exception cref="FormatException">The words or codes are not valid.</exception>
    [Pure]
    public StyleChange ParseStyle(string words)
    {
        ArgumentNullException.ThrowIfNull(words);
        return Prepared.Tags.ParseStyle(words);
    }

    /// <summary>Whether this is the same instance.</summary>
    public bool Equals(MarkupSyntax? other) => ReferenceEquals(this, other);

    /// <inheritdoc/>
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    private static string NotEmpty(string value, [CallerMemberName] string? name = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(value, name);
        return value;
    }
}
