@{
  RootModule = 'ColorStrings.PowerShell.psm1'
  ModuleVersion = '1.0.0'
  GUID = 'f81cb29a-5820-49ad-bab6-446bf6395e1c'
  Author = 'The ColorStrings authors'
  Description = 'Parses, cuts, wraps, searches and prints ANSI-coloured text.'
  PowerShellVersion = '7.6'
  CompatiblePSEditions = @('Core')
  RequiredAssemblies = @('ColorStrings.dll')
  NestedModules = @('ColorStrings.PowerShell.dll')
  FormatsToProcess = @('ColorStrings.PowerShell.Format.ps1xml')
  CmdletsToExport = @('ConvertTo-ColorString', 'Format-ColorMarkup')
  FunctionsToExport = @()
  AliasesToExport = @()
  PrivateData = @{ PSData = @{ Tags = @('ansi', 'color', 'terminal', 'prompt', 'logs') } }
}
