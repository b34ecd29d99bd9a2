namespace ColorStrings;

/// <summary>Finds the name that a misspelt word in a tag most likely meant.</summary>
internal static class NearestName
{
    private const int LongestComparedWord = 40;

    public static string? To(string word, Vocabulary vocabulary)
    {
        var names = vocabulary.Names.Names;
        var backgrounds =
            from name in names
            where vocabulary.Names.TryGet(name, out var change) && change.Fields == Fields.Foreground
            from prefix in vocabulary.BackgroundWords
            select $"{prefix}-{name}";

        // A name of one letter is near to every short word, so it is no help.
        var candidates = names.Concat(backgrounds).Where(name => name.Length > 1);
        string typed = Bare(word[..Math.Min(word.Length, LongestComparedWord)]);
        return candidates.MinBy(name => Distance(typed, Bare(name)));
    }

    private static string Bare(string name) => name.Replace("-", "").Replace("_", "").ToUpperInvariant();

    /// <summary>The fewest edits between two words, where swapping neighbours is one edit.</summary>
    private static int Distance(string typed, string name)
    {
        // edits[i, j] is the distance between the first i letters of one word and the first j of the other.
        var edits = new int[typed.Length + 1, name.Length + 1];
        for (int i = 0; i <= typed.Length; i++)
            edits[i, 0] = i;
        for (int j = 0; j <= name.Length; j++)
            edits[0, j] = j;

        for (int i = 1; i <= typed.Length; i++)
        {
            for (int j = 1; j <= name.Length; j++)
            {
                int byDeleting = edits[i - 1, j] + 1;
                int byInserting = edits[i, j - 1] + 1;
                int byChanging = edits[i - 1, j - 1] + (typed[i - 1] == name[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(Math.Min(byDeleting, byInserting), byChanging);

                bool areSwapped = i > 1 && j > 1 && typed[i - 1] == name[j - 2] && typed[i - 2] == name[j - 1];
                if (areSwapped)
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }
        return edits[typed.Length, name.Length];
    }
}
