# What the scripts that take pictures in tmux share. Source it from this folder.
examples=$PWD
work=$(mktemp -d)
export LANG=C.UTF-8 POWERSHELL_TELEMETRY_OPTOUT=1 POWERSHELL_UPDATECHECK=Off
terminal() { tmux -u -f /dev/null -S "$work/socket" "$@"; }
trap 'terminal kill-server; rm -rf "$work"' EXIT

dotnet build ../../src/ColorStrings.Cli -c Release --verbosity quiet
to_svg() { dotnet ../../src/ColorStrings.Cli/bin/Release/net10.0/ColorStrings.Cli.dll convert --to svg; }

# Prints the screen of a session once it shows some text.
screen_with() {
  for _ in {1..600}; do
    if terminal capture-pane -p -t "$1" | grep -qF "$2"; then
      terminal capture-pane -p -e -t "$1"
      return
    fi
    sleep 0.2
  done
  echo "The session $1 never showed '$2'." >&2
  return 1
}
