using ColorStrings.Cli;
using ColorStrings.Cli.Files;

return Tool.Run(args, Host.OfProcess());
