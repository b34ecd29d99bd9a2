namespace ColorStrings.Cli.Completions;

/// <summary>The completion script for bash. It does not need the bash-completion package.</summary>
internal static class BashScript
{
    public static string Write(CommandSummary tool, CommandSummary[] commands) => $$"""
        # Load with: eval "$(colorstrings completions bash)"
        _colorstrings() {
          local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}
          local options= words= files= index

          # Bash cuts --name=value into three words.
          if [[ $word == = ]]; then
            word=
          elif [[ $previous == = ]]; then
            previous=${COMP_WORDS[COMP_CWORD-2]}
          fi

          if ((COMP_CWORD == 1)); then
            options='{{NamesOf(tool)}}'
            words='{{string.Join(' ', commands.Select(command => command.Name))}}'
          else
            case ${COMP_WORDS[1]} in
        {{string.Join('\n', commands.Select(CaseOf))}}
            esac
          fi

          for ((index = 2; index < COMP_CWORD; index++)); do
            [[ ${COMP_WORDS[index]} == -- ]] && options=
          done
          if [[ $word == -* && $options ]]; then
            words=$options
          elif [[ $files ]]; then
            # With no reply, bash completes file names.
            COMPREPLY=()
            return
          fi
          compopt +o default 2>/dev/null
          COMPREPLY=($(compgen -W "$words" -- "$word"))
        }
        complete -o default -F _colorstrings colorstrings

        """;

    private static string NamesOf(CommandSummary command) => string.Join(' ', command.Options.SelectMany(option => option.Names));

    private static string CaseOf(CommandSummary command)
    {
        var values =
            from option in command.Options
            where option.ValueName is not null
            select $"          {string.Join('|', option.Names)}) words='{string.Join(' ', option.Choices)}' ;;";
        string arguments = command.ReadsFiles ? "files=yes" : $"words='{string.Join(' ', command.Choices)}'";
        return $"""
                  {command.Name})
                    case $previous in
            {string.Join('\n', values)}
                      *) options='{NamesOf(command)}' {arguments} ;;
                    esac ;;
            """;
    }
}
