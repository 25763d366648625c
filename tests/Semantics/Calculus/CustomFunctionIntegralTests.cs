using Algebra.Semantics;
using static Algebra.Tests.Calculus.Results;

namespace Algebra.Tests.Calculus;

/// <summary>Integrals of functions that a user declares. The values are from mpmath.</summary>
public class CustomFunctionIntegralTests
{
    private static readonly LatexAlgebra Custom = new(Untimed with
    {
        CustomFunctions =
        [
            new("bell") { Kernel = x => Math.Exp(-x[0] * x[0]) },
            new("hypot") { MinArguments = 2, Kernel = x => double.Hypot(x[0], x[1]) },
            new("stair") { Kernel = x => Math.Floor(x[0]) },
            new("inverse") { Kernel = x => 1 / x[0] },
            new("root") { Kernel = x => Math.Sqrt(x[0]) },
            new("logistic")
            {
                Kernel = x => 1 / (1 + Math.Exp(-x[0])),
                Domain = _ => FunctionDomain.Everywhere,
                Monotonicity = Monotonicity.Increasing,
            },
            new("softplus")
            {
                Kernel = x => Math.Log(1 + Math.Exp(x[0])),
                Derivative = (x, _) =>
                    new Quotient(new Call(Functions.Exp, x), new Sum(new Number(1), new Call(Functions.Exp, x))),
                Domain = _ => FunctionDomain.Everywhere,
                Monotonicity = Monotonicity.Increasing,
            },
        ],
    });

    [Theory]
    [InlineData(@"\int_0^1 bell(x)\,dx", 0.746824132812427)]
    [InlineData(@"\int_1^0 bell(x)\,dx", -0.746824132812427)]
    [InlineData(@"\int_0^\infty bell(x)\,dx", 0.886226925452758)]
    [InlineData(@"\int_{-\infty}^\infty x^2bell(x)\,dx", 0.886226925452758)]
    [InlineData(@"\int_{-1}^2|x|bell(x)\,dx", 0.806902459969912)]
    [InlineData(@"\int_0^1 hypot(x,1)\,dx", 1.147793574696319)]
    [InlineData(@"\int_0^{2.7} stair(x)\,dx", 2.4)]
    [InlineData(@"\int_0^4\frac{dx}{root(x)}", 4)]
    [InlineData(@"\int_0^1\ln(bell(x))\,dx", -1.0 / 3)]
    [InlineData(@"\int_0^4|root(x)-1|\,dx", 2)]
    [InlineData(@"\int_0^1\sqrt{logistic(2x)^2}\,dx", 0.716890415241514)]
    [InlineData(@"\int_1^\infty inverse(x^2)\,dx", 1)]
    [InlineData(@"\int_0^1\int_0^1 hypot(x,y)\,dx\,dy", 0.765195716464213)]
    [InlineData(@"\int_0^1 logistic(x)\,dx", 0.620114506958278)]
    [InlineData(@"\int_0^1 softplus(x)\,dx", 0.983819037020661)]
    [InlineData(@"\int_{-\infty}^0 softplus(x)e^x\,dx", 0.386294361119891)]
    [InlineData(@"\int_0^\infty softplus(x)e^{-x}\,dx", 1.386294361119891)]
    public void IsApproximate(string latex, double expected) => Custom.Parse(latex).Evaluate().ShouldApproximate(expected);

    [Theory]
    [InlineData(@"\int_0^1 inverse(x)\,dx")]
    [InlineData(@"\int_{-1}^2 inverse(x)\,dx")]
    [InlineData(@"\int_{-1}^1 inverse(x)\,dx")]
    [InlineData(@"\int_1^\infty inverse(x)\,dx")]
    [InlineData(@"\int_{-1}^1 root(x)\,dx")]
    [InlineData(@"\int_0^4\frac{dx}{root(x)-1}")]
    public void StaysWhereTheSamplesDoNotSettle(string latex) =>
        Custom.Parse(latex).Evaluate().Tree.ShouldBeOfType<Integral>();
}
