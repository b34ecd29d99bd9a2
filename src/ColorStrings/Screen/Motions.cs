using ColorStrings.Escapes;

namespace ColorStrings.Screen;

/// <summary>Tells the sequences that concern more than the cursor's own row.</summary>
internal static class Motions
{
    public static bool IsSave(ReadOnlySpan<char> sequence) => sequence is "\e7" or "\e[s";

    public static bool IsRestore(ReadOnlySpan<char> sequence) => sequence is "\e8" or "\e[u";

    public static bool LeavesRow(ReadOnlySpan<char> sequence) =>
        sequence is "\eD" or "\eE" or "\eM" or "\ec" or "\e[2J" or "\e#8"
        || (SequenceScanner.EndOfSimpleCsi(sequence, 0) > 0 && "ABEFHLMSTdefkr".Contains(sequence[^1]));
}
