using System.Reflection;
using ColorStrings.Testing;
using Xunit.Sdk;
using Xunit.v3;

[assembly: TestFramework(typeof(ReadableFailures))]

namespace ColorStrings.Testing;

/// <summary>
/// xUnit, with the controls in every failure message spelled out. Left raw, they would restyle or erase the report.
/// Both test projects compile this file.
/// </summary>
public sealed class ReadableFailures : XunitTestFramework
{
    protected override ITestFrameworkExecutor CreateExecutor(Assembly assembly) => new Executor(base.CreateExecutor(assembly));

    private static string Spell(char character) => character switch
    {
        '\e' => @"\e",
        '\n' => "\n",
        _ when char.IsControl(character) => $@"\u{(int)character:X4}",
        _ => $"{character}",
    };

    private sealed class Executor(ITestFrameworkExecutor inner) : ITestFrameworkExecutor, IAsyncDisposable
    {
        public ValueTask RunTestCases(
            IReadOnlyCollection<ITestCase> testCases,
            IMessageSink executionMessageSink,
            ITestFrameworkExecutionOptions executionOptions,
            CancellationToken? cancellationToken = null) =>
            inner.RunTestCases(testCases, new Sink(executionMessageSink), executionOptions, cancellationToken);

        public ValueTask DisposeAsync() => inner is IAsyncDisposable disposable ? disposable.DisposeAsync() : default;
    }

    private sealed class Sink(IMessageSink inner) : IMessageSink
    {
        public bool OnMessage(IMessageSinkMessage message)
        {
            if (message is IErrorMetadata { Messages: var messages })
            {
                for (int index = 0; index < messages.Length; index++)
                    messages[index] = string.Concat(messages[index].Replace(Environment.NewLine, "\n").Select(Spell));
            }
            return inner.OnMessage(message);
        }
    }
}
