using System.Buffers;
using ColorStrings.Terminal;

namespace ColorStrings.Recordings;

/// <summary>
/// Reads one format that wraps a terminal's output: lines in, screen events out. It gets each line of the input from the first, until it
/// answers <see cref="Verdict.Foreign"/>. To add a format, write one of these, and list it in <see cref="RecordingReader"/>.
/// </summary>
internal interface IRecording
{
    /// <summary>Whether the recording would be broken if the input ended here.</summary>
    bool IsCutShort => false;

    Verdict Read(RawLine line, IScreenEvents screen);
}

/// <summary>What a format makes of a line.</summary>
internal enum Verdict
{
    /// <summary>The input is not in this format, or the recording has ended. The line is played as it is.</summary>
    Foreign,

    /// <summary>The line may be a header. It is played as it is, until a later line settles that.</summary>
    Undecided,

    /// <summary>The line belongs to the recording, and is played as it is.</summary>
    Output,

    /// <summary>The line belongs to the recording, and has been turned into events.</summary>
    Taken,

    /// <summary>The line belongs to the recording, and cannot be read.</summary>
    Broken,
}

/// <summary>What a recording can tell its screen.</summary>
internal interface IScreenEvents
{
    /// <summary>Takes what the terminal was sent, in chunks that may end anywhere.</summary>
    IBufferWriter<byte> Output { get; }

    /// <summary>Says that the lines so far were a header, and are no text.</summary>
    void DropHeader();

    /// <summary>Starts a new screen below all the text so far. The size is null if it is not known.</summary>
    void StartScreen(TerminalSize? size);

    void Resize(TerminalSize size);

    /// <summary>Ends the screen, and adds a line that was never on it. A new screen must be started next.</summary>
    void AddRemark(RawLine line);
}
