using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Running;
using ColorStrings.Benchmarks;
using ColorStrings.Benchmarks.Peers;

if (args is ["peers", var bun, var tool, .. var filter])
{
    PeerRaces.Run(bun, tool, string.Join(' ', filter));
    return;
}

var config = DefaultConfig.Instance.AddDiagnoser(MemoryDiagnoser.Default).AddLogicalGroupRules(BenchmarkLogicalGroupRule.ByCategory);
BenchmarkSwitcher.FromAssembly(typeof(Inputs).Assembly).Run(args, config);
