using Algebra.Semantics;
using Algebra.Semantics.Calculus;
using Algebra.Semantics.Evaluation;
using Algebra.Semantics.Expressions;

namespace Algebra.Tests.Calculus.Sums;

public class GrowthTests
{
    private static readonly Symbol X = new Symbol("x").Assuming(Assumption.Positive);

    private readonly AlgebraContext _context =
        UpperFloors.NewContext(new() { Limits = new() { MaxTime = Timeout.InfiniteTimeSpan } });

    public static TheoryData<string, Func<double, double>> Bounded => new()
    {
        { @"\frac{x}{x+1}", x => x / (x + 1) },
        { @"\frac{x^2-30x}{2x^2+\sin x}", x => (x * x - 30 * x) / (2 * x * x + Math.Sin(x)) },
        { @"\frac{\ln^3x}{\sqrt x}", x => Math.Pow(Math.Log(x), 3) / Math.Sqrt(x) },
        { @"\frac{x^52^x}{3^x-x}", x => Math.Pow(x, 5) * Math.Pow(2 / 3.0, x) / (1 - x * Math.Pow(3, -x)) },
        { @"\left(1+\frac1x\right)^x", x => Math.Pow(1 + 1 / x, x) },
        { @"x^2\left(1-e^{1/x^2}\right)", x => x * x * (1 - Math.Exp(1 / (x * x))) },
        { @"\frac{x(\sqrt[x]x-1)}{\ln x}", x => x * (Math.Pow(x, 1 / x) - 1) / Math.Log(x) },
        { @"x^2(\sqrt[x]x-1)^x", x => x * x * Math.Pow(Math.Pow(x, 1 / x) - 1, x) },
        { @"\frac{x!e^x}{x^{x+1/2}}", x => Math.Sqrt(2 * Math.PI) * (1 + 1 / (12 * x)) },
        { @"\frac{\lfloor\sqrt x\rfloor}{\sqrt x}", x => Math.Floor(Math.Sqrt(x)) / Math.Sqrt(x) },
        { @"x\arctan\frac{2}{x+5}", x => x * Math.Atan(2 / (x + 5)) },
    };

    [Theory]
    [MemberData(nameof(Bounded), DisableDiscoveryEnumeration = true)]
    public void HoldsEveryValueFromTheStartOn(string latex, Func<double, double> function)
    {
        const int Start = 500;
        var range = new Growth(X, Start, _context).RangeOf(Value(latex));

        range.IsBounded.ShouldBeTrue();
        for (double x = Start; x < 40 * Start; x *= 1.07)
            function(x).ShouldBeInRange(range.Lower - 1e-7, range.Upper + 1e-7);
    }

    [Theory]
    [InlineData(@"\frac{1}{x-10^9}")]
    [InlineData(@"\arctan\frac{1}{x-777}")]
    [InlineData(@"\frac{\tan x}{2^x}")]
    [InlineData(@"\frac{\sqrt{10^6-x}}{x}")]
    [InlineData(@"\frac{x^{0.001}}{\ln^9x}")]
    [InlineData(@"\frac{1}{x(1+\sin x)}")]
    public void GivesNoBoundWhereThereIsNone(string latex) =>
        new Growth(X, 500, _context).RangeOf(Value(latex)).IsBounded.ShouldBeFalse();

    private Expr Value(string latex) => new LatexAlgebra().Parse(latex).Tree.With(X, X, _context);
}
