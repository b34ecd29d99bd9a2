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

    /// <summary>Keeps Bun's main thread and ours on one core for a while, since the cores of a shared machine differ in speed.</summary>
    public void OnOneCore(Action run)
    {
        if (!OperatingSystem.IsLinux())
        {
            run();
            return;
        }

        // Bun's helper threads start with its first work, and must stay free to use any core.
        Ask("wrap", [Inputs.Log], milliseconds: 1000);
        using var ours = Process.GetCurrentProcess();
        nint allowed = ours.ProcessorAffinity;
        nint first = allowed & -allowed;
        ours.ProcessorAffinity = first;
        _process.ProcessorAffinity = first;
        run();
        ours.ProcessorAffinity = allowed;
    }

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _process.Dispose();
    }

    public sealed record Reply(double Nanoseconds, string[] Results);
}
