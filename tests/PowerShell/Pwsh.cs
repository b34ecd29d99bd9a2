using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;

namespace ColorStrings.Tests.PowerShell;

/// <summary>The real <c>pwsh</c> of the tool manifest, with the built module imported. It is slow to start, so tests share it.</summary>
public sealed class Pwsh : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Lazy<bool> _isRestored = new(IsRestored);
    private readonly Lazy<Process> _process = new(() => Start("-File", Path.Combine(AppContext.BaseDirectory, "PowerShell", "serve.ps1")));

    public static string Checkout => CheckoutOf();

    /// <summary>What a script outputs, as strings, or <c>error: message</c>.</summary>
    public string[] Run(string script)
    {
        Assert.SkipUnless(_isRestored.Value, "pwsh is not restored. Run `dotnet tool restore`.");
        var process = _process.Value;
        process.StandardInput.WriteLine(JsonSerializer.Serialize(script));
        string? answer = process.StandardOutput.ReadLineAsync().WaitAsync(Patience).Result;
        if (answer is null)
            Assert.Fail($"pwsh ended: {process.StandardError.ReadToEnd()}");
        return JsonSerializer.Deserialize<string[]>(answer)!;
    }

    /// <summary>The looks of what a script outputs, joined by <c>|</c>.</summary>
    public string Looks(string script) => string.Join('|', Run(script).Select(Shows));

    public void Dispose()
    {
        if (!_process.IsValueCreated)
            return;

        using var process = _process.Value;
        process.StandardInput.Close();
        if (!process.WaitForExit(Patience))
            process.Kill(entireProcessTree: true);
    }

    private static bool IsRestored()
    {
        using var process = Start("-Version");
        process.WaitForExit();
        return process.ExitCode == 0;
    }

    private static Process Start(params string[] arguments) =>
        Process.Start(new ProcessStartInfo("dotnet", ["tool", "run", "pwsh", "-NoProfile", "-NonInteractive", .. arguments])
        {
            WorkingDirectory = Checkout,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment =
            {
                ["POWERSHELL_TELEMETRY_OPTOUT"] = "1",
                ["POWERSHELL_UPDATECHECK"] = "Off",
                ["TERM"] = "xterm",
                ["NO_COLOR"] = null,
            },
        })!;

    private static string CheckoutOf([CallerFilePath] string thisFile = "") => Path.GetFullPath(Path.Combine(thisFile, "..", "..", ".."));
}

[CollectionDefinition(nameof(Pwsh))]
public sealed class SharedPwsh : ICollectionFixture<Pwsh>;
