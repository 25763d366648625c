using System.Text.Json;
using static Algebra.Cli.Tests.Robustness.HostileInputs;

namespace Algebra.Cli.Tests.Robustness;

public class LongInputTests
{
    private static readonly LatexAlgebra Patient = new(new Options { Limits = new() { MaxTime = Timeout.InfiniteTimeSpan } });

    // Unlike time, allocation is the same in every run, and it shows a list that is copied once for each of its items.
    [Theory]
    [InlineData("x_{#}", " ", "factor")]
    [InlineData(@"\sin(#x)", "", "simplify")]
    [InlineData("e^{#x_{#}}", "", "factor")]
    [InlineData(@"\frac{1}{x_{#}}", "+", "simplify")]
    [InlineData("x_{#}^2", "+", "factor")]
    [InlineData("|x-#|", "+", "simplify")]
    [InlineData("x_{#}=#", ",", "compare")]
    [InlineData("#x=0", ",", "solve")]
    public void Ten_times_the_items_allocate_about_ten_times_the_bytes(string item, string separator, string operation)
    {
        Allocated(20);
        ((double)Allocated(2000) / Allocated(200)).ShouldBeLessThan(16);

        long Allocated(int count)
        {
            var formula = Patient.Parse(Numbered(item, separator, count));
            var other = Patient.Parse(Numbered(item, separator, count, -1));
            var before = GC.GetAllocatedBytesForCurrentThread();
            _ = operation switch
            {
                "factor" => formula.Factor(),
                "simplify" => formula.Simplify(),
                "solve" => formula.Solve("x"),
                _ => (object)formula.CompareWith(other),
            };
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Theory]
    [InlineData("#", "+", "@", "4501500")]
    [InlineData("#", "+", @"1+\frac{@}{2(@)}+\sqrt{@-4501496}", @"\frac{7}{2}")]
    [InlineData(@"\frac{#}{#+1}", @"\cdot", "@", @"\frac{1}{3001}")]
    [InlineData("#", ",", @"\max(@)-\min(@)", "2999")]
    public void A_row_of_thousands_keeps_its_value(string item, string separator, string frame, string value) =>
        Patient.Parse(frame.Replace("@", Numbered(item, separator, 3000))).Evaluate().ToLatex().ShouldBe(value);

    [Fact]
    public void The_median_of_thousands_of_roots_is_the_middle_one() =>
        Patient.Parse(@"\operatorname{median}(" + Numbered(@"\sqrt{#}", ",", 3001) + ")").ToDouble()
            .ShouldBe(Math.Sqrt(1501), 1e-12);

    [Fact]
    public void A_long_chain_of_roundings_is_its_exact_start() =>
        Patient.Parse(@"\sqrt2\approx " + Numbered("1.41", @"\approx ", 3000)).IsEquivalentTo(Patient.Parse(@"\sqrt2"))
            .ShouldBe(true);

    [Theory]
    [InlineData("")]
    [InlineData("a")]
    public void A_long_reply_keeps_its_surrogate_pairs(string shift)
    {
        var tex = @"\text{" + shift + Numbered("😀", "", 20_000) + "}";
        ToolRun.Ask(JsonSerializer.Serialize(new { op = "check", tex })).GetProperty("text").GetString().ShouldBe(tex);
    }

    [Fact]
    public void Long_systems_are_compared_by_name() => new[] { "x_{#}=#", "x_{#}=2^{#}" }
        .Select(other => Patient.Parse(Numbered("x_{#}=#", ",", 3000))
            .IsEquivalentTo(Patient.Parse(Numbered(other, ",", 3000, -1))))
        .ShouldBe([true, false]);

    [Fact]
    public void The_derivative_of_thousands_of_cases_is_refused_for_its_size() => Should.Throw<LatexAlgebraException>(
            () => Patient.Parse(@"\begin{cases}" + Numbered("#x&x<#", @"\\", 3000) + @"\end{cases}").Differentiate("x"))
        .Error.Code.ShouldBe("size-limit");
}
