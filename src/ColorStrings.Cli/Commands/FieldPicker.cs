using ColorStrings.Cli.Sinks;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Commands;

/// <summary>What split does to one line.</summary>
internal sealed class FieldPicker(FieldSeparator separator)
{
    /// <summary>The fields to print on one line. If null, every field gets a line of its own.</summary>
    public FieldList? Picked { get; init; }

    /// <summary>Goes between the picked fields. If null, each is followed by the separator that followed it in the input.</summary>
    public ColorString? Joiner { get; init; }

    public bool SkipsUndelimited { get; init; }

    public void Print(in ColorLine line, FilterOutput output)
    {
        var fields = separator.EnumerateFields(line.Value);
        bool hasField = fields.MoveNext();
        bool isUndelimited = fields.Separator.Text.IsEmpty;
        if (isUndelimited && SkipsUndelimited)
            return;

        if (Picked is null)
        {
            if (hasField)
                List(ref fields, output);
        }
        else if (isUndelimited && separator != FieldSeparator.Blanks)
        {
            // As in cut. To awk, such a line just has one field.
            output.Write(line.Value);
        }
        else
        {
            // A line with none of the fields still gives an empty line.
            output.Write(default(ColorSlice));
            if (hasField)
                Pick(ref fields, Picked, output);
        }
    }

    private static void List(ref FieldEnumerator fields, FilterOutput output)
    {
        output.Write(fields.Current);
        while (fields.MoveNext())
        {
            output.Break();
            output.Write(fields.Current);
        }
    }

    private void Pick(ref FieldEnumerator fields, FieldList picked, FilterOutput output)
    {
        var pending = default(ColorSlice);
        int number = 1;
        do
        {
            if (picked.Contains(number))
            {
                if (Joiner is null)
                    output.Write(pending);
                else if (!pending.Text.IsEmpty)
                    output.Write(Joiner);
                output.Write(fields.Current);
                pending = fields.Separator;
            }
            number++;
        }
        while (number <= picked.Last && fields.MoveNext());
    }
}
