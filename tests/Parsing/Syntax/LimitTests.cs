using Algebra.Parsing;

namespace Algebra.Tests.Syntax;

public class LimitTests
{
    private static readonly Limits Unbounded = new() { MaxNesting = int.MaxValue, MaxMacroExpansions = int.MaxValue };

    public static TheoryData<string, string> Nestings => new()
    {
        { "{", "}" },
        { "x^{", "}" },
        { @"\sqrt ", "" },
        { @"\sqrt[", "]2" },
        { @"\frac{1}{", "}" },
        { @"\left(", @"\right)" },
        { @"\textbf{", "}" },
        { @"\bf ", "" },
        { @"\begin{array}{c}", @"\end{array}" },
        { @"\pmod{", "}" },
        { "√(", ")" },
    };

    [Theory]
    [MemberData(nameof(Nestings))]
    public void Nesting_stops_at_its_limit_and_not_before(string open, string close)
    {
        var limits = new Limits { MaxNesting = 100 };
        ParseOnSmallStack(Nest(open, close, 98), limits).Diagnostics.ShouldBeEmpty();
        ParseOnSmallStack(Nest(open, close, 101), limits).Diagnostics.ShouldHaveSingleItem().Message.ShouldContain("MaxNesting");
    }

    [Theory]
    [MemberData(nameof(Nestings))]
    [InlineData(@"\expandafter", "")]
    [InlineData(@"\begin{", "}")]
    public void Without_that_limit_the_stack_still_holds(string open, string close) =>
        ParseOnSmallStack(Nest(open, close, 20_000), Unbounded)
            .Diagnostics.ShouldContain(fault => fault.Code == "limit-exceeded");

    [Theory]
    [InlineData(@"\def\a{\a}\a", "MaxMacroExpansions")]
    [InlineData(@"\def\a{\a\a}\a", "MaxMacroExpansions")]
    [InlineData(@"\def\a#1{\a{#1#1}}\a x", "MaxTokens")]
    [InlineData(@"\newenvironment{e}{\begin{e}}{}\begin{e}", "MaxNesting")]
    [InlineData(@"\newcolumntype{x}{x}\begin{array}{x}\end{array}", "MaxMacroExpansions")]
    [InlineData(@"\begin{array}{*{999}{*{999}{*{999}{|}}}}\end{array}", "MaxTokens")]
    public void An_endless_expansion_names_its_limit(string latex, string limit) =>
        SyntaxParser.Parse(latex, new() { Limits = new() { MaxTokens = 100_000 } })
            .Diagnostics.ShouldHaveSingleItem().Message.ShouldContain(limit);

    [Fact]
    public void By_default_two_hundred_levels_are_allowed()
    {
        ParseOnSmallStack(Nest(@"\frac{1}{", "}", 200), Limits.Default).Diagnostics.ShouldBeEmpty();
        ParseOnSmallStack(Nest(@"\frac{1}{", "}", 201), Limits.Default).HasErrors.ShouldBeTrue();
    }

    [Fact]
    public void Copies_of_a_long_number_count_by_its_digits() =>
        SyntaxParser.Parse($@"\def\a{{{new string('7', 100_000)}+}}{Repeat(@"\a", 11)}", SyntaxSettings.Default)
            .Diagnostics.ShouldHaveSingleItem().Message.ShouldContain("MaxTokens");

    [Fact]
    public void A_formula_that_is_too_long_is_not_read() =>
        Sketch.Faults("a+b+c", new() { Limits = new() { MaxLength = 3 } }).ShouldBe("limit-exceeded +c");

    [Fact]
    public void Errors_are_reported_up_to_a_hundred() =>
        SyntaxParser.Parse(Repeat("}", 5000), SyntaxSettings.Default).Diagnostics[100].Code.ShouldBe("too-many-errors");

    [Theory]
    [InlineData("x^2+")]
    [InlineData(@"\R ≤½")]
    public void A_flat_formula_costs_memory_in_step_with_its_length(string term)
    {
        BytesFor(Repeat(term, 10));
        BytesFor(Repeat(term, 50_000)).ShouldBeLessThan(12 * BytesFor(Repeat(term, 5_000)));
    }

    [Theory]
    [InlineData("{", "}")]
    [InlineData(@"\begin{math}", @"\end{math}")]
    public void Depth_does_not_multiply_the_cost_of_a_long_body(string open, string close)
    {
        var body = Repeat(@"a\quad ", 5_000);
        BytesFor($@"\text{{{Repeat(open, 100)}{body}{Repeat(close, 100)}}}").ShouldBeLessThan(2 * BytesFor($@"\text{{{body}}}"));
    }

    private static long BytesFor(string latex)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        SyntaxParser.Parse(latex, SyntaxSettings.Default).HasErrors.ShouldBeFalse();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Nest(string open, string close, int depth) => Repeat(open, depth) + "x" + Repeat(close, depth);

    private static SyntaxResult ParseOnSmallStack(string latex, Limits limits)
    {
        SyntaxResult result = default;
        var thread = new Thread(() => result = SyntaxParser.Parse(latex, new() { Limits = limits }), maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();
        return result;
    }
}
