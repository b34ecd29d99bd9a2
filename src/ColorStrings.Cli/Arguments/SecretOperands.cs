namespace ColorStrings.Cli.Arguments;

/// <summary>
/// Judges the operands of redact. A mistake in them would print a log with its secrets, so it ends the run before anything is read. Any of
/// them may be a secret, so a message gives its place and never its text.
/// </summary>
internal static class SecretOperands
{
    /// <summary>What is wrong with the first doubtful operand, if any is.</summary>
    public static string? Problem(List<Operand> operands)
    {
        foreach (var (index, operand) in operands.Index())
        {
            bool isPattern = index == 0;
            string place = isPattern ? "the pattern" : $"argument {index} after the pattern";
            if (!operand.IsEscaped && MayBeOptions(operand.Text))
                return $"{place} looks like options that redact does not have; if it is not, put -- before it";
            if (!isPattern && !operand.MayNameFile)
                return $"{place} names no file; quote the pattern, and put | between several secrets";
        }
        return null;
    }

    private static bool MayBeOptions(string word)
    {
        bool isLongOrOneLetter = word.Length == 2 || word.StartsWith("--", StringComparison.Ordinal);
        return (isLongOrOneLetter && StrayOptions.LooksLikeOption(word)) || GnuGrepOptions.AreBundledIn(word);
    }
}
