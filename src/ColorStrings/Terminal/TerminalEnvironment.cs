using System.Collections.Immutable;
using System.Globalization;

namespace ColorStrings.Terminal;

/// <summary>Everything that colour detection looks at, for one output stream. Immutable.</summary>
/// <remarks>Use it for a terminal that you describe. For this process's own, use <see cref="TerminalOutput"/>.</remarks>
public sealed record TerminalEnvironment
{
    private const int FirstBuildWith256 = 10586, FirstBuildWithTrueColor = 14931;

    private static readonly string[] TrueColorCiServices = ["GITHUB_ACTIONS", "GITEA_ACTIONS", "CIRCLECI"];
    private static readonly string[] BasicCiServices = ["GITLAB_CI", "TRAVIS", "APPVEYOR", "BUILDKITE", "DRONE"];
    private static readonly string[] ColorTerms = ["xterm", "screen", "tmux", "vt100", "vt220", "rxvt", "color", "ansi", "cygwin", "linux"];

    /// <summary>The environment variables. If <see cref="WindowsBuild"/> is set, their names match in any case.</summary>
    public IReadOnlyDictionary<string, string> Variables { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>The program's arguments, if its colour flags are to count. The last flag before <c>--</c> wins.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];

    /// <summary>Whether the stream goes to a file or pipe.</summary>
    public bool IsRedirected { get; init; }

    /// <summary>The build number of Windows, or null elsewhere.</summary>
    public int? WindowsBuild { get; init; }

    internal Rewrapping Rewrapping
    {
        get
        {
            // Variables outlive the terminal that set them, but each terminal sets TERM anew.
            string term = Variable("TERM") ?? "";
            bool Is(string family) => term.StartsWith(family, StringComparison.Ordinal);
            if (Is("tmux") || (Has("TMUX") && (Is("screen") || Variable("TERM_PROGRAM") == "tmux")))
                return Rewrapping.Tmux;
            return term == "linux" || (Has("XTERM_VERSION") && !Has("TERM_PROGRAM") && Is("xterm")) ? Rewrapping.None : Rewrapping.Usual;
        }
    }

    private bool IsAzurePipelines => Has("TF_BUILD") && Has("AGENT_NAME");

    /// <summary>How much colour to write. A pure function of this record.</summary>
    public ColorLevel DetectLevel() => FromFlags() ?? FromForceColor() ?? FromConventions() ?? FromTerminal();

    private string? Variable(string name)
    {
        if (Variables.TryGetValue(name, out string? value) || WindowsBuild is null)
            return value;
        return Variables.FirstOrDefault(variable => name.Equals(variable.Key, StringComparison.OrdinalIgnoreCase)).Value;
    }

    private bool Has(string name) => !string.IsNullOrEmpty(Variable(name));

    private ColorLevel AtLeastBasic() => (ColorLevel)Math.Max((int)FromTerminal(), (int)ColorLevel.Basic);

    private ColorLevel? FromFlags()
    {
        ColorLevel? level = null;
        foreach (string argument in Arguments.TakeWhile(argument => argument != "--"))
        {
            level = argument.Split('=') switch
            {
                ["--no-color" or "--no-colors"] or ["--color" or "--colors", "never" or "false" or "no" or "none"] => ColorLevel.None,
                ["--color" or "--colors"] or ["--color" or "--colors", "always" or "true" or "yes" or "force"] => AtLeastBasic(),
                ["--color" or "--colors", "16"] => ColorLevel.Basic,
                ["--color" or "--colors", "256"] => ColorLevel.Indexed,
                ["--color" or "--colors", "16m" or "truecolor"] => ColorLevel.TrueColor,
                ["--color" or "--colors", "auto"] => null,
                _ => level,
            };
        }
        return level;
    }

    private ColorLevel? FromForceColor() => Variable("FORCE_COLOR")?.ToUpperInvariant() switch
    {
        null => null,
        "FALSE" or "NO" or "OFF" or "NEVER" or "NONE" => ColorLevel.None,
        var text when int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int level) =>
            (ColorLevel)Math.Min(level, (int)ColorLevel.TrueColor),
        _ => AtLeastBasic(),
    };

    private ColorLevel? FromConventions()
    {
        if (Has("NO_COLOR"))
            return ColorLevel.None;
        if (Has("CLICOLOR_FORCE") && Variable("CLICOLOR_FORCE") != "0")
            return AtLeastBasic();
        if (Variable("CLICOLOR") == "0")
            return ColorLevel.None;

        // Azure's log shows colour, but its agents never give a program a terminal.
        if (IsAzurePipelines && Variable("TERM") != "dumb")
            return ColorLevel.Basic;
        return IsRedirected ? ColorLevel.None : null;
    }

    private ColorLevel FromTerminal() =>
        Variable("TERM") == "dumb" ? ColorLevel.None : FromWindows() ?? FromCi() ?? FromProgram() ?? FromTerm();

    private ColorLevel? FromWindows() => WindowsBuild switch
    {
        null => null,
        >= FirstBuildWithTrueColor => ColorLevel.TrueColor,
        >= FirstBuildWith256 => ColorLevel.Indexed,
        _ => ColorLevel.Basic,
    };

    private ColorLevel? FromCi()
    {
        if (TrueColorCiServices.Any(Has))
            return ColorLevel.TrueColor;
        if (BasicCiServices.Any(Has) || Variable("CI_NAME") == "codeship")
            return ColorLevel.Basic;
        if (Has("TEAMCITY_VERSION"))
            return VersionIn("TEAMCITY_VERSION") >= new Version(9, 1) ? ColorLevel.Basic : ColorLevel.None;
        return null;
    }

    private ColorLevel? FromProgram() => (Variable("COLORTERM"), Variable("TERM_PROGRAM")) switch
    {
        ("truecolor" or "24bit", _) or (_, "vscode" or "WezTerm" or "ghostty") => ColorLevel.TrueColor,
        (_, "iTerm.app") => VersionIn("TERM_PROGRAM_VERSION")?.Major >= 3 ? ColorLevel.TrueColor : ColorLevel.Indexed,
        (_, "Apple_Terminal") => ColorLevel.Indexed,
        _ => null,
    };

    private ColorLevel FromTerm()
    {
        string term = Variable("TERM") ?? "";
        bool Names(string part) => term.Contains(part, StringComparison.OrdinalIgnoreCase);
        if (term is "xterm-kitty" or "xterm-ghostty" or "wezterm" or "alacritty" or "foot" || Names("-direct") || Names("truecolor"))
            return ColorLevel.TrueColor;
        if (Names("-256"))
            return ColorLevel.Indexed;
        return ColorTerms.Any(Names) || Has("COLORTERM") ? ColorLevel.Basic : ColorLevel.None;
    }

    // Such as "2024.12 (build 174331)".
    private Version? VersionIn(string name)
    {
        string number = (Variable(name) ?? "").Split(' ')[0];
        var majorAndMinor = number.Split('.').Append("0").Take(2);
        return Version.TryParse(string.Join('.', majorAndMinor), out var version) ? version : null;
    }
}
