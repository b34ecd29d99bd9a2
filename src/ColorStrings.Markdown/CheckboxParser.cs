using Markdig.Extensions.TaskLists;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace ColorStrings.Markdown;

/// <summary>
/// Reads a task's checkbox only where GitHub does: as the first word of a list item. Markdig takes any <c>[x]</c> in an item for one,
/// even in <c>m[X]</c> or the link <c>[x](url)</c>.
/// </summary>
internal sealed class CheckboxParser : TaskListInlineParser
{
    private const string Checkbox = "[x]";

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        bool inFirstParagraph = processor.Block is ParagraphBlock { Parent: ListItemBlock item } paragraph && item[0] == paragraph;
        bool startsParagraph = processor.Inline is null;
        bool endsWord = slice.PeekChar(Checkbox.Length).IsWhiteSpaceOrZero();
        return inFirstParagraph && startsParagraph && endsWord && base.Match(processor, ref slice);
    }
}
