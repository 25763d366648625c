using Algebra.Semantics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Evaluation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Solving;

namespace Algebra.Tests.Solving.Roots;

public class RealZerosTests
{
    private const string Line = @"-\infty";

    private readonly AlgebraContext _context =
        UpperFloors.NewContext(new() { Limits = new() { MaxTime = Timeout.InfiniteTimeSpan } });

    [Theory]
    [InlineData("|x-100|-1", "0", @"\infty", "99; 101")]
    [InlineData(@"\max(0,1-|x-40000|)", Line, @"\infty", "39999; 40000; 40001")]
    [InlineData(@"\min(x^2,3-x)-1", Line, @"\infty", "-1; 1; 2")]
    [InlineData(@"e^{-10^6(x-3333)^2}-e^{-1}", "0", @"\infty", "3332.999; 3333.001")]
    [InlineData(@"\sin(\pi\log_2x)", "1", "100", "2; 4; 8; 16; 32; 64")]
    [InlineData(@"\sin(\pi\sqrt{x})", "0", "25", "1; 4; 9; 16")]
    [InlineData(@"\sin\frac{\pi}{x}", @"\frac{2}{9}", @"\infty", @"\frac14; \frac13; \frac12; 1")]
    [InlineData(@"x-3+|x-3|+\sin^2(\pi(x-3))", @"\frac12", @"\infty", "1; 2; 3")]
    [InlineData(@"x-\lfloor x\rfloor-\frac13", "0", "2", @"\frac13; 1; \frac43")]
    [InlineData(@"\cos x", "0", @"\frac{3\pi}{2}", @"\frac{\pi}{2}")]
    [InlineData("e^x-3", Line, @"\infty", @"\ln3")]
    [InlineData(@"\sin(x^2)", "0", "2", @"\sqrt{\pi}")]
    [InlineData(@"x-\sin x", Line, @"\infty", "0")]
    [InlineData(@"2+\sin x", Line, @"\infty", "")]
    [InlineData("(x-1)^2+10^{-40}", Line, @"\infty", "")]
    public void Zeros_are_exact_where_they_can_be(string function, string lower, string upper, string zeros) =>
        Inside([function], lower, upper).ShouldBe(zeros.Split("; ", StringSplitOptions.RemoveEmptyEntries).Select(Value));

    [Theory]
    [InlineData(@"\cos x-x", "0.7390851332151606416553120876738734040134")]
    [InlineData("x^5-x-1", "1.167303978261418684256045899854842180721")]
    [InlineData("xe^x-1", "0.5671432904097838729999686622103555497538")]
    public void Any_other_zero_has_as_many_digits_as_are_asked_for(string function, string digits) =>
        DecimalDigits.DigitsOf(Inside([function], Line, @"\infty").ShouldHaveSingleItem(), 40, '.', _context).ShouldBe(digits);

    [Theory]
    [InlineData(@"\sin x", "0", @"\infty")]
    [InlineData(@"\sin\frac1x", "0", "1")]
    [InlineData(@"\tan x-x", "1", @"\infty")]
    [InlineData(@"x+|x|+\sin^2(\pi x)", Line, "1")]
    [InlineData(@"\sin(\pi x)", "0", "10^6")]
    [InlineData("x-a", "0", "1")]
    public void There_is_no_result_for_endless_or_unknown_zeros(string function, string lower, string upper) =>
        Inside([function], lower, upper).ShouldBeNull();

    [Theory]
    [InlineData(@"\sin(\pi x)", "2000", 1999)]
    [InlineData(@"\sin(\pi x^2)", "40", 1599)]
    [InlineData(@"x\sin x-1", "300", 96)]
    public void Many_zeros_are_all_found(string function, string upper, int count) =>
        Inside([function], "0", upper)!.Count.ShouldBe(count);

    [Fact]
    public void A_zero_of_two_parts_counts_once() =>
        Inside([@"\cos x-x", @"\arccos x-x"], "0", "1").ShouldHaveSingleItem().Position().ShouldBe(0.7390851332151607, 1e-15);

    [Fact]
    public void Zeros_that_share_a_double_do_not_count_as_one() =>
        Inside([@"\cos x-x", @"\cos x-x-10^{-30}"], "0", "1").ShouldBeNull();

    private List<Expr>? Inside(string[] parts, string lower, string upper) =>
        RealZeros.Partition(parts.Select(Value), new Symbol("x"), Value(lower), Value(upper), _context)?[1..^1];

    private Expr Value(string latex) => _context.Evaluate(new LatexAlgebra().Parse(latex).Tree);
}
