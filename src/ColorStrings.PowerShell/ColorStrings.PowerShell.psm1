# PowerShell does not call extension members, so each one that the library has is added to its type.
$typeData = [ColorStrings.PowerShell.ExtensionTypeData]::Describe([ColorStrings.ColorString].Assembly)
Update-TypeData -TypeData $typeData -Force

$ExecutionContext.SessionState.Module.OnRemove = { $typeData | Remove-TypeData }
