namespace ColorStrings.Tests;

internal static class Refusal
{
    /// <summary>Checks that a call refuses null, and blames the right parameter.</summary>
    public static void OfNull(string parameter, Action call) => Assert.Throws<ArgumentNullException>(parameter, call);
}
