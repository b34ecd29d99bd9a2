using System.IO.Pipes;
using ColorStrings.Terminal;

namespace ColorStrings.Tests.Cli;

/// <summary>The way of waiting that a terminal needs on macOS, tried on a pipe.</summary>
public class SelectTests
{
    [Fact]
    public void A_pipe_can_be_written_at_once_and_read_only_after_that()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no such call for pipes.");
        using var pipe = new AnonymousPipeServerStream(PipeDirection.Out);
        using var otherEnd = pipe.ClientSafePipeHandle;
        int reading = (int)otherEnd.DangerousGetHandle();
        int writing = (int)pipe.SafePipeHandle.DangerousGetHandle();

        Assert.Equal(0, Posix.Select(reading, toWrite: false, TimeSpan.FromMilliseconds(1)));
        Assert.Equal(1, Posix.Select(writing, toWrite: true, TimeSpan.Zero));
        pipe.WriteByte(1);
        Assert.Equal(1, Posix.Select(reading, toWrite: false, Timeout.InfiniteTimeSpan));
    }
}
