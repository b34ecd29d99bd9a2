# A prompt that fits the path and the git branch to the window. Dot-source it from your profile.
#Requires -Modules ColorStrings.PowerShell

function Get-PromptBranch {
  if ($PWD.Provider.Name -ne 'FileSystem' -or -not (Get-Command git -ErrorAction Ignore)) { return }

  # Running git must not replace the exit code of the user's last command.
  $exitCode = $global:LASTEXITCODE
  git branch --show-current 2> $null
  $global:LASTEXITCODE = $exitCode
}

function Format-Prompt([string] $Path, [string] $Branch, [int] $Width) {
  # It has no colour, because PSReadLine repaints it to show syntax errors.
  $arrow = ConvertTo-ColorString ' > '
  $room = [Math]::Max($Width - $arrow.Width, 0)

  # The branch gets what the path leaves, but at least a third of the room.
  $pathText = Format-ColorMarkup '[bold blue]{0}[/]' $Path
  $branchText = Format-ColorMarkup ($Branch ? ' [yellow]{0}[/]' : '') $Branch
  $branchText = $branchText.Truncate([Math]::Max($room - $pathText.Width, [int]($room / 3)))
  $pathText.Truncate($room - $branchText.Width, 'Middle').Append($branchText).Append($arrow)
}

function prompt {
  # A third of the window is left for typing. A host with no window reports no width.
  $columns = $Host.UI.RawUI.WindowSize.Width
  if ($columns -le 0) { $columns = 80 }

  $line = Format-Prompt -Path $PWD.Path -Branch (Get-PromptBranch) -Width ($columns * 2 / 3)
  $PSStyle.OutputRendering -eq 'PlainText' ? $line.Text : $line.Render()
}
