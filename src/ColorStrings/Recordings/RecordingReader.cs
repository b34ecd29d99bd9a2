namespace ColorStrings.Recordings;

/// <summary>Offers an input's lines to every format, until one claims it or none is left.</summary>
internal sealed class RecordingReader
{
    // A header is short, and its lines are held back while it may be one.
    private const int MostUndecidedLines = 64;

    private readonly List<IRecording> _formats =
    [
        new Asciicast(),
        new AsciicastVersion1(),
        new Typescript(),
    ];

    private int _undecidedLines;

    /// <summary>Whether the lines so far may yet turn out to be a header.</summary>
    public bool IsUndecided { get; private set; }

    public bool IsCutShort => !IsUndecided && _formats is [{ IsCutShort: true }];

    public Verdict Read(RawLine line, IScreenEvents screen)
    {
        IsUndecided = false;
        for (int index = _formats.Count - 1; index >= 0; index--)
        {
            var format = _formats[index];
            var verdict = format.Read(line, screen);
            if (verdict is not (Verdict.Foreign or Verdict.Undecided))
            {
                _formats.Clear();
                _formats.Add(format);
                return verdict;
            }
            if (verdict == Verdict.Foreign || _undecidedLines == MostUndecidedLines)
                _formats.RemoveAt(index);
        }

        if (_formats.Count == 0)
            return Verdict.Foreign;
        IsUndecided = true;
        _undecidedLines++;
        return Verdict.Undecided;
    }
}
