namespace ColorStrings.Tests.Cli;

/// <summary>The tool expands wildcards only on Windows, but can be told to anywhere. Each file here holds its own name.</summary>
public sealed class WildcardTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public WildcardTests()
    {
        foreach (string name in (string[])["c.log", "B.LOG", "a.log", "ab.txt", "x1/d.log", "x2/d.log", "x2/e.log", "folder.log/f"])
        {
            Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
            File.WriteAllText(PathOf(name), $"{name} ");
        }
    }

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("*.log", "a.log B.LOG c.log")]
    [InlineData("a?.txt", "ab.txt")]
    [InlineData("x*/d.log", "x1/d.log x2/d.log")]
    [InlineData("x?/*", "x1/d.log x2/d.log x2/e.log")]
    [InlineData("*1/../c.*", "c.log")]
    [InlineData("c.log", "c.log")]
    public void Matching_files_are_read_in_order(string pattern, string names)
    {
        var run = Strip(expands: true, pattern);
        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Equal(names, run.Output.Replace("\n", "").Trim());
    }

    [Theory]
    [InlineData("*.gz")]
    [InlineData("missing/*.log")]
    [InlineData("x*/")]
    public void A_pattern_that_matches_nothing_is_a_missing_file(string pattern) =>
        Assert.Equal(new(2, "c.log ", $"colorstrings: {PathOf(pattern)}: no such file\n"), Strip(expands: true, pattern, "c.log"));

    [Fact]
    public void Where_the_shell_expands_wildcards_a_name_is_taken_as_it_is() =>
        Assert.Equal(new(2, "", $"colorstrings: {PathOf("*.log")}: no such file\n"), Strip(expands: false, "*.log"));

    private ToolRun Strip(bool expands, params string[] names) =>
        ToolRun.Of(["strip", .. names.Select(PathOf)], [], host => host with { ExpandsWildcards = expands });

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);
}
