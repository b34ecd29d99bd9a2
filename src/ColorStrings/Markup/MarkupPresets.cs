namespace ColorStrings;

/// <summary>The syntaxes other than the default. They stand apart so that a program which uses none does not build them.</summary>
internal static class MarkupPresets
{
    public static MarkupSyntax Colon { get; } = new()
    {
        Separators = ":",
        Nests = false,
        Escape = MarkupEscape.Backslash,
        UnknownTagsAreText = true,
        Numbers = MarkupNumbers.Color,
        OffPrefixes = ["/"],
        EndingsActAsCodes = true,
    };

    public static MarkupSyntax Tilde { get; } = new()
    {
        Open = "[~",
        Separators = "+",
        Escape = MarkupEscape.Tag,
        UnknownTagsAreText = true,
        Numbers = MarkupNumbers.SgrCodes,
        Names = MarkupTheme.Standard.With("plain", "22"),
    };

    public static MarkupSyntax Angle { get; } = new()
    {
        Open = "<",
        Close = ">",
        EndTag = "<->",
        Separators = ",+",
        Nests = false,
        Names = MarkupTheme.Standard.WithAliases(("-", "reset"), ("b", "bold"), ("u", "underline")),
    };

    public static MarkupSyntax Curly { get; } = Angle with { Open = "{", Close = "}", EndTag = "{-}" };

    public static MarkupSyntax Placeholder { get; } = new()
    {
        EndTag = "[RESET]",
        Separators = "",
        Nests = false,
        Escape = MarkupEscape.Tag,
        UnknownTagsAreText = true,
        ExactNamesOnly = true,
        Names = PlaceholderNames(),
    };

    private static MarkupTheme PlaceholderNames()
    {
        var theme =
            MarkupTheme.Empty.With("BOLD", "1").With("NORMAL", "22").With("RESET", "0").With("DEFAULT", "39").With("BGDEFAULT", "49");
        foreach (var (index, name) in StyleNames.Colors[..8].Select(name => name.ToUpperInvariant()).Index())
            theme = theme.With(name, $"3{index}").With($"BG{name}", $"4{index}");
        return theme.WithAliases(
            ("BROWN", "YELLOW"), ("BGBROWN", "BGYELLOW"), ("GOOD", "GREEN"), ("INFO", "YELLOW"), ("BAD", "RED"), ("PROMPT", "MAGENTA"));
    }
}
