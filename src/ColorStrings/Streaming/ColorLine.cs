namespace ColorStrings.Streaming;

/// <summary>One line of a stream.</summary>
/// <param name="Value">The line without its ending, self-contained: it opens with the style carried from the lines before.</param>
/// <param name="Ending">What ended it.</param>
/// <param name="Number">Its number, from 1. On a screen, it counts the lines that come out.</param>
/// <param name="StyleAfter">The style that the input leaves open at its end.</param>
public readonly record struct ColorLine(ColorString Value, LineEnding Ending, long Number, TextStyle StyleAfter);
