using Algebra.Parsing;
using static Algebra.Tests.Reading.Reader;

namespace Algebra.Tests.Reading;

public class LimitTests
{
    public static TheoryData<string, string> Nestings => new()
    {
        { "(", ")" }, { "|", "|" }, { @"\{", @"\}" }, { "-", "" }, { "", "!!" }, { "x/", "" }, { @"\sin ", "" }, { @"\neg ", "" },
        { @"\int ", "dx" }, { @"\sum_{k=1}^2", "" }, { @"\frac{d}{dx}", "" }, { "", @"\text{ for }x" },
    };

    [Theory]
    [MemberData(nameof(Nestings))]
    public void Nesting_stops_at_its_limit_and_not_before(string open, string close)
    {
        ReadOnSmallStack(Nest(open, close, 195), new()).HasErrors.ShouldBeFalse();
        ReadOnSmallStack(Nest(open, close, 205), new()).Diagnostics[^1].Message.ShouldContain("MaxNesting");
    }

    [Theory]
    [MemberData(nameof(Nestings))]
    public void Without_that_limit_the_stack_still_holds(string open, string close) =>
        ReadOnSmallStack(
            Nest(open, close, 5_000), new() { MaxNesting = int.MaxValue }).Diagnostics[^1].Code.ShouldBe("limit-exceeded");

    [Theory]
    [InlineData("x+", 100_000)]
    [InlineData("x", 20_000)]
    [InlineData("|x|", 20_000)]
    [InlineData("x,", 20_000)]
    [InlineData("x<", 20_000)]
    [InlineData(@"x\cdot ", 20_000)]
    public void A_long_row_stays_flat(string item, int count) =>
        ReadOnSmallStack(Nest(item, "", count - 1), new()).Tree.Operands.Length.ShouldBe(count);

    [Fact]
    public void Arguments_that_each_function_copies_cannot_grow_without_bound() =>
        Read(Nest("(f+g)(", ")", 60), WithFunctions).Diagnostics[^1].Message.ShouldContain("MaxTokens");

    private static string Nest(string open, string close, int depth) =>
        string.Concat(Enumerable.Repeat(open, depth)) + "x" + string.Concat(Enumerable.Repeat(close, depth));

    private static ReadResult ReadOnSmallStack(string latex, Limits limits)
    {
        ReadResult result = default;
        var thread = new Thread(() => result = Read(latex, new() { Limits = limits }), maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();
        return result;
    }
}
