using Algebra.Semantics;
using Algebra.Semantics.Calculus;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Tests.Canonicals;

namespace Algebra.Tests.Calculus.Integrals;

public class IntegralFromZeroTests
{
    private const double Width = 1.0 / 16;

    // Each is the derivative of a function that vanishes at 0, whose value at 1/16 is given.
    public static TheoryData<string, double> Convergent => new()
    {
        { @"\frac1{2\sqrt x}", 0.25 },
        { @"1+\ln x", Width * Math.Log(Width) },
        { @"x^x(1+\ln x)", Math.Pow(Width, Width) - 1 },
        { @"\frac{e^{-1/x}}{x^2}", Math.Exp(-16) },
        { @"\frac{1}{x^2(1+e^{1/x})}", Math.Log(1 + Math.Exp(-16)) },
        { @"\frac{\sin\sqrt x}{2\sqrt x}", 1 - Math.Cos(0.25) },
        { @"2x\sin\frac1x-\cos\frac1x", Width * Width * Math.Sin(16) },
    };

    [Theory]
    [MemberData(nameof(Convergent))]
    public void Encloses_the_integral_from_zero(string latex, double expected)
    {
        var bounds = IntegralOf(latex);

        bounds.IsBounded.ShouldBeTrue();
        expected.ShouldBeInRange(bounds.Lower, bounds.Upper);
    }

    [Theory]
    [InlineData(@"\frac1x")]
    [InlineData(@"\frac{1}{x\ln x}")]
    [InlineData(@"x^{100}e^{1/x}")]
    [InlineData(@"\frac{\sin(1/x)}{x^2}")]
    [InlineData(@"e^{-\frac{1}{x-0.01}}")]
    [InlineData(@"e^{\frac{\operatorname{sgn}(0.01-x)}{x}}")]
    public void Has_no_bound_where_the_integral_diverges(string latex) => IntegralOf(latex).IsBounded.ShouldBeFalse();

    private static Enclosure IntegralOf(string latex)
    {
        var (context, variable) = (NewContext(), X.Assuming(Assumption.Positive));
        var bounds = new IntegralFromZero(variable, new Dictionary<Symbol, Enclosure>(), context);
        return bounds.IntegralUpTo(Width, ValueOf(latex).With(X, variable, context));
    }
}
