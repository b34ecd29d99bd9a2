using System.Text;
using ColorStrings.Cli;
using ColorStrings.Cli.Files;

namespace ColorStrings.Tests.Cli;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record ToolRun(int Status, string Output, string Error)
{
    /// <summary>Runs a command line in which spaces part the arguments, and <c>␠</c> is a space inside one.</summary>
    public static ToolRun Of(string commandLine, string input = "") =>
        Of([.. commandLine.Split(' ').Select(argument => argument.Replace('␠', ' '))], Encoding.UTF8.GetBytes(input));

    public static ToolRun Of(string[] arguments, byte[] input, Func<Host, Host>? adjust = null)
    {
        using var output = new MemoryStream();
        using var error = new MemoryStream();
        var host = new Host(new StreamInput(new MemoryStream(input)), output, error);
        int status = Tool.Run(arguments, adjust?.Invoke(host) ?? host);
        return new(status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}
