using System.Text.RegularExpressions;

namespace ColorStrings.Tests.Docs;

/// <summary>Follows each link from one page of the manual to another, or to a heading.</summary>
public partial class LinkTests
{
    private static readonly string Manual = Path.Combine(AppContext.BaseDirectory, "Manual");

    [GeneratedRegex(@"\]\((?:docs/|\.\./)?(?<page>[a-z-]+\.md)?(?:#(?<anchor>[\w-]+))?\)")]
    private static partial Regex Link { get; }

    [GeneratedRegex("^#+ (?<title>.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading { get; }

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation { get; }

    [Fact]
    public void Every_link_leads_somewhere()
    {
        var broken =
            from path in Directory.GetFiles(Manual, "*.md")
            from link in Link.Matches(File.ReadAllText(path))
            let target = link.Groups["page"].Success ? Path.Combine(Manual, link.Groups["page"].Value) : path
            where !Has(target, link.Groups["anchor"].Value)
            select $"{Path.GetFileName(path)}: {link.Value}";
        Assert.Empty(broken);
    }

    private static bool Has(string page, string anchor)
    {
        if (!File.Exists(page))
            return false;
        var titles = Heading.Matches(File.ReadAllText(page)).Select(heading => heading.Groups["title"].Value.TrimEnd());
        return anchor.Length == 0 || titles.Select(AnchorOf).Contains(anchor, StringComparer.OrdinalIgnoreCase);
    }

    private static string AnchorOf(string title) => Punctuation.Replace(title, "").Replace(' ', '-');
}
