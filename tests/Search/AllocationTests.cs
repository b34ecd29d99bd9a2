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
}
