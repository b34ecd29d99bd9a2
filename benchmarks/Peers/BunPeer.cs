using System.Diagnostics;
using System.Text.Json;

namespace ColorStrings.Benchmarks.Peers;

/// <summary>A Bun process that stays warm between rounds, and times itself.</summary>
internal sealed class BunPeer(string executable) : IDisposable
{
    private readonly Process _process =
        Process.Start(new ProcessStartInfo(executable, [Path.Combine(AppContext.BaseDirectory, "Peers", "bun-peer.js")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;

    public Reply Ask(string job, string[] inputs, int milliseconds)
    {
        _process.StandardInput.WriteLine(JsonSerializer.Serialize(new { job, inputs, milliseconds }));
        return JsonSerializer.Deserialize<Reply>(_process.StandardOutput.ReadLine()!, JsonSerializerOptions.Web)!;
    }

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _process.Dispose();
    }

    public sealed record Reply(double Nanoseconds, string[] Results);
}
