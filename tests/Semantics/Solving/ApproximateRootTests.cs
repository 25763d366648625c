using CsCheck;
using static System.FormattableString;
using static Algebra.Tests.Solving.Answers;

namespace Algebra.Tests.Solving;

/// <summary>The expected digits are from mpmath.</summary>
public class ApproximateRootTests
{
    [Theory]
    [InlineData("1.25^x=2x+3", "-1.1096700604; 15.909867433")]
    [InlineData(@"100\cdot1.05^x+200\cdot1.03^x=1000", "32.219667983")]
    [InlineData(@"1000\cdot1.07^x=2000+150x", "-9.9277252368; 26.373687096")]
    [InlineData("1.01^x=x^{10}", "-0.99900644943; 1.0009965209; 9169.1412561")]
    [InlineData("xe^{-x}=0.2", "0.25917110182; 2.5426413578")]
    [InlineData("0.5^{x/5730}+0.5^{x/30}=0.3", "9952.8128546")]
    [InlineData(@"\frac{1-(1+x)^{-48}}{x}=40, x>0", "0.0077014724882")]
    [InlineData(@"200000\frac{x/12}{1-(1+x/12)^{-360}}=1199.10", "-23.808055652; 0.059999918317")]
    [InlineData(@"500\frac{(1+x)^{480}-1}{x}=1000000", "0.0050130920937")]
    [InlineData(@"100\frac{(1+x)^{10}-1}{(1+x)^{1/12}-1}=15000", "0.044378437023")]
    [InlineData(@"\sum_{k=1}^{30}\frac{100}{(1+x)^k}=1500, x>0", "0.052166406515")]
    [InlineData("(1-x)^{100}+100x(1-x)^{99}=0.05, 0<x<1", "0.046559811454")]
    [InlineData(@"(1+\frac{0.05}{x})^x=1.051, x>0", "4.8133829031")]
    [InlineData(@"x\cosh\frac{50}{x}-x=10", "126.63243604")]
    [InlineData(@"\sum_{k=1}^{200}100(1+x)^k=50000", "-2.0350590269; 0.0080945103134")]
    [InlineData(@"\sum_{k=1}^{90}\frac{100+k}{(1+x)^k}=9000, x>0", "0.0079203365752")]
    public void Growth_and_interest_equations_are_solved(string equation, string roots) => RootsOf(equation).ShouldBe(roots);

    [Theory]
    [InlineData(@"\ln(x-1)=-40x", @"4.2483542553\times 10^{-18}")]
    [InlineData(@"\ln(x-1)=-100x", @"3.720075976\times 10^{-44}")]
    public void A_root_may_be_nearer_to_the_end_of_the_domain_than_doubles_can_tell(string equation, string gap) =>
        Plain(Solve(equation + ", y=x-1", "x,y").Values.ShouldHaveSingleItem()).ShouldBe($"(1,{gap})");

    [Theory]
    [InlineData("x^3-x-1=0, x>1.32471795724474602596", 1)]
    [InlineData("x^3-x-1=0, x>1.32471795724474602597", 0)]
    [InlineData(@"\cos x=x, x\ne0.7390851332151606416553", 1)]
    [InlineData(@"\frac{x^3-x-1}{x^5-x^4-1}=0", 0)]
    [InlineData(@"\operatorname{erf}x=1, 0<x<30", 0)]
    public void Conditions_at_a_root_are_decided_by_refining_it(string statement, int count) =>
        Solve(statement, "x").Values.Length.ShouldBe(count);

    [Theory]
    [InlineData(@"\ln(x-1)=-1000x")]
    [InlineData("x=1+e^{-1000x}, x>1")]
    [InlineData(@"\frac{1}{x-1}+10^{400}x^3=0")]
    [InlineData(@"(\cos x-x)(\cos x-x-10^{-30})=0")]
    public void A_root_that_cannot_be_told_from_another_point_is_not_dropped(string statement) =>
        Solve(statement, "x").Kind.ShouldBe(SolutionKind.Unsolved);

    [Theory]
    [InlineData(@"x^{2000}(x-2)=1, x\le2")]
    [InlineData(@"x^{2000}(x-2)=1, x\in\mathbb{Z}")]
    [InlineData(@"x=3+e^{-1000x}, x\in\mathbb{Z}")]
    [InlineData(@"\frac{1}{x-1}>e^{100x}")]
    public void A_root_is_not_taken_for_a_simple_number_beside_it(string statement) =>
        Solve(statement, "x").Kind.ShouldBe(SolutionKind.Unsolved);

    [Theory]
    [InlineData(40, "0.18562767405")]
    [InlineData(200, "0.083207379219")]
    public void High_powers_of_waves_are_solved(int power, string root) =>
        RootsOf(Invariant($@"\sin^{{{power}}}x+\cos^{{{power}}}x=\frac12, 0<x<1")).ShouldBe(root);

    [Fact]
    public void A_logarithm_to_a_varying_base_may_be_zero_over_zero_at_one() =>
        RootsOf(@"\log_x(2x-1)=3x+4").ShouldBe("0.51232321884");

    [Fact]
    public void A_vanishingly_small_term_does_not_hide_the_end_of_an_interval() =>
        SetOf("x+e^{-x^4}<-6.9").ShouldBe(@"(-\infty,-6.9)");

    [Fact]
    public void Each_coordinate_of_a_system_is_one_decimal() =>
        Plain(Solve("xy+x^3=18, y-xy=2, x<1", "x,y").Statement).ShouldBe(@"x\approx 0.89626575715\land y\approx 19.280036612");

    [Fact]
    public void A_tiny_part_of_a_complex_root_has_its_own_digits() =>
        RootsOf("x^3+10^{-40}x^2+x+10^{-30}=0", Assumption.Complex).ShouldContain(@"4.9999999995\times 10^{-31}");

    [Fact]
    public void The_rate_of_a_loan_gives_its_payment() => Gen.Select(Gen.Int[2, 480], Gen.Int[105, 300]).Always(
        (periods, percent) =>
        {
            var loan = Invariant($@"\frac{{1-(1+x)^{{-{periods}}}}}{{x}}=\frac{{{100 * periods}}}{{{percent}}}, x>0");
            var rate = Solve(loan, "x").Values.ShouldHaveSingleItem().ToDouble();
            Enumerable.Range(1, periods).Sum(k => Math.Pow(1 + rate, -k)).ShouldBe(100.0 * periods / percent, 1e-8);
        },
        count: 12);

    [Fact]
    public void Every_change_of_sign_has_a_root() => Gen.Select(Gen.Int[101, 199], Gen.Int[-9, 9], Gen.Int[-9, 9]).Always(
        (percent, slope, offset) =>
        {
            Func<double, double> excess = x => Math.Pow(percent / 100.0, x) + Math.Abs(x - 3) - slope * x - offset - 1.0 / 3;
            var equation = Invariant($@"(\frac{{{percent}}}{{100}})^x+|x-3|=({slope})x+({offset})+\frac13");
            var roots = Solve(equation, "x").Values.Select(root => root.ToDouble()).ToList();
            roots.ShouldAllBe(root => Math.Abs(excess(root)) < 1e-7);
            foreach (var start in Enumerable.Range(-400, 2000).Where(x => excess(x) * excess(x + 1) < 0))
                roots.ShouldContain(root => root >= start && root <= start + 1);
        },
        count: 25);
}
