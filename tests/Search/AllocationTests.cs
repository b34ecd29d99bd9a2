namespace ColorStrings.Tests.Search;

public class AllocationTests
{
    [Fact]
    public void Warm_edits_with_a_literal_allocate_nothing()
    {
        var line = Parse("\e[31mdisk full\e[0m, disk 🚀 full");
        var mark = Parse("\e[1mfull\e[22m");
        Assert.Equal(0, Allocated(() => line.Replace("full", "free").Replace("free", mark).Highlight("disk", "4")));
        Assert.Equal("{4;31|disk}{31| }{1;31|full}, {4|disk} 🚀 {1|full}", Shows(line));
    }

    [Fact]
    public void Warm_edits_allocate_nothing_where_there_are_links_and_other_escapes()
    {
        var link = Parse("\e]8;;https://a.test\alink\e7\e]8;;\a");
        var line = new ColorString();
        Assert.Equal(0, Allocated(() =>
        {
            for (int time = 0; time < 1000; time++)
                line.Clear().Append(link, link).Colorize("9", 1, 5).Connect(link, 2).Remove(1, 6);
        }));
        Assert.Equal("lk", line.Text);
    }

    [Fact]
    public void Enumerating_wrapped_lines_allocates_nothing()
    {
        var text = Parse("\e[4mone two\nthree");
        int runes = 0;
        Assert.Equal(0, Allocated(() =>
        {
            runes = 0;
            foreach (var line in text.EnumerateWrap(5))
                runes += line.Length;
        }));
        Assert.Equal("onetwothree".Length, runes);
    }
}
