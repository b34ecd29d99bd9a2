<?xml version="1.0" encoding="utf-8"?>
<helpItems schema="maml" xmlns="http://msh" xmlns:maml="http://schemas.microsoft.com/maml/2004/10"
  xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10">
  <command:command>
    <command:details>
      <command:name>ConvertTo-ColorString</command:name>
      <maml:description><maml:para>Reads coloured text, so that it can be cut, wrapped and searched.</maml:para></maml:description>
    </command:details>
    <maml:description>
      <maml:para>Gives one ColorString for each string, or for each line of a file. An open style carries to the next.</maml:para>
      <maml:para>Select-String, -match, -like and -eq see the codes too, so give them the property Text.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-ColorString</maml:name>
        <command:parameter required="true" position="0" pipelineInput="True (ByValue)">
          <maml:name>InputObject</maml:name>
          <command:parameterValue required="true">String[]</command:parameterValue>
        </command:parameter>
        <command:parameter required="false" position="named">
          <maml:name>Flatten</maml:name>
        </command:parameter>
        <command:parameter required="false" position="named">
          <maml:name>Strict</maml:name>
        </command:parameter>
        <command:parameter required="false" position="named">
          <maml:name>Literal</maml:name>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-ColorString</maml:name>
        <command:parameter required="true" position="named" globbing="true">
          <maml:name>Path</maml:name>
          <command:parameterValue required="true">String[]</command:parameterValue>
        </command:parameter>
        <command:parameter required="false" position="named">
          <maml:name>Flatten</maml:name>
        </command:parameter>
        <command:parameter required="false" position="named">
          <maml:name>Strict</maml:name>
        </command:parameter>
        <command:parameter required="false" position="named">
          <maml:name>Literal</maml:name>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" position="0" pipelineInput="True (ByValue)">
        <maml:name>InputObject</maml:name>
        <maml:description><maml:para>Text with ANSI escapes.</maml:para></maml:description>
        <command:parameterValue required="true">String[]</command:parameterValue>
      </command:parameter>
      <command:parameter required="true" position="named" globbing="true">
        <maml:name>Path</maml:name>
        <maml:description><maml:para>Files to read. Unlike Get-Content, it keeps the CRs that -Flatten needs.</maml:para></maml:description>
        <command:parameterValue required="true">String[]</command:parameterValue>
      </command:parameter>
      <command:parameter required="false" position="named">
        <maml:name>Flatten</maml:name>
        <maml:description><maml:para>Plays the redraws, and keeps what a terminal would show.</maml:para></maml:description>
      </command:parameter>
      <command:parameter required="false" position="named">
        <maml:name>Strict</maml:name>
        <maml:description><maml:para>Stops at a bad sequence instead of skipping it.</maml:para></maml:description>
      </command:parameter>
      <command:parameter required="false" position="named">
        <maml:name>Literal</maml:name>
        <maml:description><maml:para>Shows escapes instead of obeying them. It excludes -Flatten and -Strict.</maml:para></maml:description>
      </command:parameter>
    </command:parameters>
    <command:examples>
      <command:example>
        <maml:title>Cut each line to 60 cells</maml:title>
        <dev:code>git log --color --oneline | ConvertTo-ColorString | ForEach-Object { $_.Truncate(60) }</dev:code>
      </command:example>
      <command:example>
        <maml:title>Find the errors in a log with progress bars</maml:title>
        <dev:code>ConvertTo-ColorString -Path build.log -Flatten | Where-Object Text -Match 'error'</dev:code>
      </command:example>
    </command:examples>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Format-ColorMarkup</command:name>
      <maml:description><maml:para>Makes coloured text from markup such as [bold]done[/].</maml:para></maml:description>
    </command:details>
    <maml:description>
      <maml:para>Put the template in single quotes, and pass values after it. They are never read as markup.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Format-ColorMarkup</maml:name>
        <command:parameter required="true" position="0">
          <maml:name>Template</maml:name>
          <command:parameterValue required="true">String</command:parameterValue>
        </command:parameter>
        <command:parameter required="false" position="1">
          <maml:name>ArgumentList</maml:name>
          <command:parameterValue required="true">Object[]</command:parameterValue>
        </command:parameter>
        <command:parameter required="false" position="named">
          <maml:name>Syntax</maml:name>
          <command:parameterValue required="true">MarkupSyntax</command:parameterValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" position="0">
        <maml:name>Template</maml:name>
        <maml:description><maml:para>Markup, with {0}, {1,-10} and so on for the values.</maml:para></maml:description>
        <command:parameterValue required="true">String</command:parameterValue>
      </command:parameter>
      <command:parameter required="false" position="1">
        <maml:name>ArgumentList</maml:name>
        <maml:description><maml:para>The values. A ColorString keeps its colours.</maml:para></maml:description>
        <command:parameterValue required="true">Object[]</command:parameterValue>
      </command:parameter>
      <command:parameter required="false" position="named">
        <maml:name>Syntax</maml:name>
        <maml:description><maml:para>Default, Colon, Tilde, Angle, Curly, Placeholder, or a MarkupSyntax.</maml:para></maml:description>
        <command:parameterValue required="true">MarkupSyntax</command:parameterValue>
      </command:parameter>
    </command:parameters>
    <command:examples>
      <command:example>
        <maml:title>Show a name in bold</maml:title>
        <dev:code>Format-ColorMarkup '[bold]{0}[/] took {1,4} ms' $name 12</dev:code>
      </command:example>
    </command:examples>
  </command:command>
</helpItems>
