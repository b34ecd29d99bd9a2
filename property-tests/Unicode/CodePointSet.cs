using System.Collections;

namespace ColorStrings.PropertyTests.Unicode;

/// <summary>The code points that have a property, read from hexadecimal ranges such as <c>30-39 41-5A</c>.</summary>
internal sealed class CodePointSet
{
    public const int CodePoints = 0x110000;

    private readonly BitArray _members = new(CodePoints);

    public CodePointSet(string ranges)
    {
        foreach (string range in ranges.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            int[] ends = [.. range.Split('-').Select(end => Convert.ToInt32(end, 16))];
            for (int code = ends[0]; code <= ends[1]; code++)
                _members[code] = true;
        }
    }

    public IEnumerable<int> Members => Enumerable.Range(0, CodePoints).Where(Has);

    public bool Has(int code) => _members[code];
}
