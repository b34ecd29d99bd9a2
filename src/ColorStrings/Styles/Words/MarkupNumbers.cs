namespace ColorStrings;

/// <summary>What a bare number in a tag means.</summary>
public enum MarkupNumbers
{
    /// <summary>Nothing.</summary>
    None,
    /// <summary>An index of the 256-colour palette; three with commas between them are an RGB colour.</summary>
    Color,
    /// <summary>Raw SGR codes.</summary>
    SgrCodes,
}
