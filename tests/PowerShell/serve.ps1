# Runs each line of input, a script as a JSON string, with the module imported. Answers with a line of JSON: its output, as strings.
$ErrorActionPreference = 'Stop'
[Console]::InputEncoding = [Console]::OutputEncoding = [Text.UTF8Encoding]::new()
$modulePath = Join-Path $PSScriptRoot '../ColorStrings.PowerShell.psd1'
Import-Module $modulePath

while ($request = [Console]::In.ReadLine()) {
  $PSStyle.OutputRendering = 'Host'
  $answer = try { & ([scriptblock]::Create((ConvertFrom-Json $request))) | ForEach-Object { "$_" } }
  catch { "error: $($_.Exception.Message)" }
  [Console]::Out.WriteLine((ConvertTo-Json @($answer) -Compress))
}
