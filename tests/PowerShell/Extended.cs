namespace ColorStrings.Tests.PowerShell;

/// <summary>A type with kinds of extension members that the library may come to have.</summary>
public sealed class Extended
{
    public string Name { get; set; } = "own";

    public int Number { get; } = 2;

    public string Say(string word) => $"{Name} {word}";
}

public static class ExtendedMembers
{
    public static string Say(this Extended _, int number) => $"extension {number}";

    public static string Say(this Extended _, string first, params string[] rest) => $"extension {first}+{string.Join('+', rest)}";

    public static void Rename(this Extended sample, string name) => sample.Name = name;

    extension(Extended sample)
    {
        public int Doubled => sample.Number * 2;

        public int Times(int factor) => sample.Number * factor;
    }
}
