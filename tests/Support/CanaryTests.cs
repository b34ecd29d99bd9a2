namespace ColorStrings.Testing;

/// <summary>
/// Most failures here quote an ESC, and some test runners silently drop such a result. Both test projects compile this file, and
/// <c>.ci/prove-red</c> checks that its failure is reported.
/// </summary>
public class CanaryTests
{
    [Fact]
    public void The_canary_fails_on_request()
    {
        if (Environment.GetEnvironmentVariable("FAIL_CANARY") is not null)
            Assert.Fail($"\e[31mcanary of {typeof(CanaryTests).Assembly.GetName().Name}");
    }
}
