// This must not build: the analyzers are to flag the call of Trim, and no other.
using ColorStrings;

var text = ColorString.FromText(" a ");
text.Replace("a", "b");
text.Append("c");
text.Trim();
Console.WriteLine(text);
