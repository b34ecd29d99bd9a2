using System.Management.Automation;

namespace ColorStrings.PowerShell;

/// <summary>Fills a markup template. Its arguments are data: no tag or escape is read from them.</summary>
[Cmdlet(VerbsCommon.Format, "ColorMarkup")]
[OutputType(typeof(ColorString))]
public sealed class FormatColorMarkupCommand : PSCmdlet
{
    /// <summary>Markup with holes, as <see cref="MarkupTemplate"/> reads it.</summary>
    [Parameter(Mandatory = true, Position = 0, HelpMessage = "Markup, with {0}, {1,-10} and so on for the arguments.")]
    [AllowEmptyString]
    public string Template { get; set; } = "";

    /// <summary>The values for the holes.</summary>
    [Parameter(Position = 1, ValueFromRemainingArguments = true, HelpMessage = "Values for the holes; never read as markup.")]
    public object?[]? ArgumentList { get; set; } = [];

    /// <summary>The markup language.</summary>
    [Parameter(HelpMessage = "A MarkupSyntax, or the name of one: Default, Colon, Tilde, Angle, Curly or Placeholder.")]
    [SyntaxByName]
    public MarkupSyntax? Syntax { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        // PowerShell binds a lone $null as the list itself.
        object?[] arguments = ArgumentList is null ? [null] : [.. ArgumentList.Select(Wrapped.Value)];
        try
        {
            WriteObject(MarkupTemplate.Parse(Template, Syntax).Format(arguments));
        }
        catch (FormatException error)
        {
            ThrowTerminatingError(new ErrorRecord(error, "InvalidMarkup", ErrorCategory.InvalidArgument, Template));
        }
    }
}
