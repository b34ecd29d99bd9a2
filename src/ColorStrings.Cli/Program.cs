using ColorStrings.Cli;
using ColorStrings.Cli.Files;

int status = Tool.Run(args, Host.OfProcess());
Interruption.RaiseAgain(status);
return status;
