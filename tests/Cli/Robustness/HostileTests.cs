namespace Algebra.Cli.Tests.Robustness;

public class HostileTests
{
    // The longest inputs test time and memory, which is the benchmarks' job.
    private const int MaxLength = 400_000;

    public static TheoryData<string> Inputs =>
        [.. HostileInputs.All.Where(input => input.Value().Length < MaxLength).Select(input => input.Key)];

    [Theory]
    [MemberData(nameof(Inputs))]
    public void Every_operation_answers_or_refuses_on_a_small_stack(string input)
    {
        var replies = new List<string>();
        var thread = new Thread(
            () => replies.AddRange(HostileInputs.Requests(input, seconds: 0.03)
                .Select(request => ToolRun.WithInput(request.Request, "batch").Output)),
            maxStackSize: 1 << 20);

        thread.Start();
        thread.Join();

        replies.ShouldAllBe(reply => reply.StartsWith("{\"ok\":"));
        replies.Where(reply => reply.Contains("\"internal-error\"") || reply.Contains("\"bad-request\"")).ShouldBeEmpty();
    }
}
