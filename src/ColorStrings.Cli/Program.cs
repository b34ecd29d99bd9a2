using ColorStrings.Cli;
using ColorStrings.Cli.IO;

return Tool.Run(args, Host.OfProcess());
