using System.Diagnostics;
using System.Reflection;

namespace ColorStrings.Tests.TextOperations;

public class ComparingTests
{
    [Theory]
    [InlineData("\e[1;31mab", "\e[31m\e[1ma\e[0;1;31mb\e[0m", true)]
    [InlineData("a\e[Kb", "ab\e[4m", true)]
    [InlineData("", "\e[1m", true)]
    [InlineData("\e[31mab", "\e[32mab", false)]
    [InlineData("a\e[31mbc", "ab\e[31mc", false)]
    [InlineData("ab", "abc", false)]
    [InlineData("", "a", false)]
    [InlineData("\e]8;;x:a\aa", "\e]8;;x:b\aa", false)]
    public void Texts_look_alike_if_their_runes_and_styles_agree(string first, string second, bool alike)
    {
        Assert.Equal(alike, Parse(first).LooksLike(Parse(second)));
        Assert.Equal(alike, Parse(second).LooksLike(Parse(first)));
        Assert.Equal(alike ? 1 : 2, new HashSet<ColorString>([Parse(first), Parse(second)], ColorStringComparer.Look).Count);
    }

    [Fact]
    public void Null_looks_only_like_null()
    {
        Assert.True(ColorStringComparer.Look.Equals(null, null));
        Assert.False(ColorStringComparer.Look.Equals(null, new()));
        Assert.False(ColorStringComparer.Look.Equals(new(), null));
    }

    [Fact]
    public void Equals_is_identity() => Assert.False(Parse("a").Equals(Parse("a")));

    [Fact]
    public void The_debugger_shows_styles_in_words()
    {
        var text = Parse("\e[1;31mno\e[0m disk\n\e[4m");
        Assert.Equal("\"[bold red]no[/] disk␊[underline]\"", InDebugger(text));
        Assert.Equal(InDebugger(text), InDebugger(text.Snapshot()));
        Assert.Equal($"\"{new string('a', 500)}…\"", InDebugger(Parse("a").Repeat(10_000)));
    }

    private static object? InDebugger(object value)
    {
        string property = value.GetType().GetCustomAttribute<DebuggerDisplayAttribute>()!.Value.Split('{', ',')[1];
        return value.GetType().GetProperty(property, BindingFlags.Instance | BindingFlags.NonPublic)!.GetValue(value);
    }
}
