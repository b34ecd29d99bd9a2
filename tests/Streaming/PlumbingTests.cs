using System.Collections.Immutable;
using ColorStrings.Streaming;

namespace ColorStrings.Tests.Streaming;

/// <summary>The parser's members that only the tool needs.</summary>
public class PlumbingTests
{
    private static readonly string Log = string.Concat(Enumerable.Repeat("a line\nan error\n", 1000));

    [Fact]
    public void Lines_are_handed_only_to_a_parser_that_would_read_them_alike()
    {
        var parser = new ColorLineParser(new() { OnLinkDropped = _ => { } });
        parser.Write(Log);
        Assert.True(parser.TryReadLine(out _) && parser.TryReadLine(out _));
        Assert.False(parser.TryHandOver(new(new() { Literal = true })));
        Assert.False(parser.TryHandOver(new(new() { Unescape = true })));
        Assert.True(parser.TryHandOver(new()));
    }

    [Fact]
    public void A_search_goes_on_from_where_it_was_when_its_words_come_in_a_new_array()
    {
        var parser = new ColorLineParser(new() { ReuseLines = true });
        parser.Write(Log);
        var copies = new Queue<ImmutableArray<string>>(Enumerable.Range(0, 10).Select(_ => ImmutableArray.Create("error", "absent")));
        Assert.Equal(0, Allocated(() => parser.TryFindLine(copies.Dequeue(), ignoreCase: false, out _)));
    }
}
