using System.Globalization;
using System.Text.RegularExpressions;
using ColorStrings.Streaming;

namespace ColorStrings.Tests.Screen;

/// <summary>
/// Real programs, recorded in a terminal of the size in each file's name. The text beside each recording is what tmux 3.3a kept of it,
/// by <c>capture-pane -p -J -S -</c>, without spaces at the ends of lines.
/// </summary>
public class RecordingTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Screen", "Recordings");

    public static TheoryData<string> Names => [.. Directory.GetFiles(Folder, "*.log").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_recording_leaves_what_tmux_keeps(string name)
    {
        int[] size = [.. name.Split('.')[1].Split('x').Select(number => int.Parse(number, CultureInfo.InvariantCulture))];
        using var recording = File.OpenRead(Path.Combine(Folder, name));
        var lines = ColorLineReader.Read(recording, new() { ScreenSize = new(size[0], size[1]) });

        var ended = lines.Where(line => line.Ending != LineEnding.None);
        string shown = string.Concat(ended.Select(line => line.Value.ExpandTabs().Text + "\n"));
        Assert.Equal(File.ReadAllText(Path.Combine(Folder, Path.ChangeExtension(name, "txt"))), Regex.Replace(shown, " +\n", "\n"));
    }
}
