# PowerShell does not call extension members, so each one that the library has is added to its type.
$typeData = [ColorStrings.PowerShell.ExtensionTypeData]::Describe([ColorStrings.ColorString].Assembly)

# Sort-Object, Group-Object and Compare-Object go by this key. With none, they would compare the codes too.
$colorString = $typeData | Where-Object TypeName -EQ ([ColorStrings.ColorString].FullName)
$colorString.DefaultKeyPropertySet = [System.Management.Automation.Runspaces.PropertySetData]::new([string[]] 'Text')

Update-TypeData -TypeData $typeData -Force

$ExecutionContext.SessionState.Module.OnRemove = { $typeData | Remove-TypeData }
