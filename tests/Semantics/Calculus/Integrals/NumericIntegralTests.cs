using Algebra.Semantics;
using CsCheck;
using static System.FormattableString;
using static Algebra.Tests.Canonicals;

namespace Algebra.Tests.Calculus.Integrals;

/// <summary>The true value lies within the error that a numeric integral states. The pinned values are from mpmath.</summary>
public class NumericIntegralTests
{
    [Theory]
    [InlineData(@"\int_0^2x^{-x}dx", 1.8636352314947402)]
    [InlineData(@"\int_0^2\frac{x-\sin x}{x^3}dx", 0.31233195761777205)]
    [InlineData(@"\int_0^1\frac{3^x-1}{x}dx", 1.49232510214896)]
    [InlineData(@"\int_0^1\frac{dx}{\sqrt[3]{1-x^5}}", 1.1333154416578903)]
    [InlineData(@"\int_0^1\ln x\ln(1-x)dx", 0.35506593315177354)]
    [InlineData(@"\int_0^1\frac{e^x}{\arccos x}dx", 2.804679104224248)]
    [InlineData(@"\int_0^1\frac{\cos x}{x^{0.99}}dx", 99.76140644368662)]
    [InlineData(@"\int_0^\infty\frac{\sqrt x}{e^x-1}dx", 2.315157373394117)]
    [InlineData(@"\int_0^\infty\frac{dx}{1+x^\pi}", 1.1883951057781212)]
    [InlineData(@"\int_0^\infty\ln(1+e^{-x})dx", 0.8224670334241132)]
    [InlineData(@"\int_0^\infty\frac{\arctan 3x-\arctan x}{x}dx", 1.7256961476116013)]
    [InlineData(@"\int_0^\infty\frac{dx}{x!}", 2.266534507699849)]
    [InlineData(@"\int_0^\infty\frac{\sin^2x}{x^2}dx", 1.5707963267948966)]
    [InlineData(@"\int_0^\infty\sin(x^2)dx", 0.6266570686577502)]
    [InlineData(@"\int_0^\infty\frac{\cos x}{\sqrt{x^2+1}}dx", 0.42102443824070834)]
    [InlineData(@"\int_0^1\sin\frac1xdx", 0.5040670619069284)]
    [InlineData(@"\int_0^\infty\frac{1+e^{-(x-300)^2}}{\sqrt{1+x^4}}dx", 1.8540943715612888)]
    [InlineData(@"\int_0^1(x^x+10^{30}e^{-10^{30}x})dx", 1.7834305107121344)]
    [InlineData(@"\int_0^{2\pi}\sqrt{4\sin^2t+9\cos^2t}\,dt", 15.86543958929059)]
    [InlineData(@"\int_0^2|x-\cos x|dx", 1.8916797974010762)]
    [InlineData(@"\int_0^1\int_0^1\sqrt{1+x^4+y^4}dx\,dy", 1.1733001651141675)]
    [InlineData(@"\int_0^1\int_0^1\sqrt{x^3+y^3}dx\,dy", 0.6351131260186146)]
    [InlineData(@"\int_0^{20}\int_0^1\sqrt{1+e^{-900(x-7.3)^2-y^2}}dy\,dx", 20.019682551096242)]
    public void States_an_error_that_holds(string latex, double expected)
    {
        var result = ValueOf(latex).ShouldBeOfType<Approximation>();

        result.Value.ShouldBe(expected, result.Error + 2e-16 * Math.Abs(expected));
        result.Error.ShouldBeLessThan(2e-11 * Math.Abs(expected));
    }

    [Fact]
    public void Finds_a_bump_wherever_it_lies_and_however_narrow_it_is() =>
        Gen.Select(Gen.Int[1, 999], Gen.Int[3, 7]).Always(
            (place, narrowness) =>
            {
                // The series of the outer exponential gives a sum of Gaussian bells, which lie well inside the interval.
                var bump = Invariant($@"e^{{-10^{narrowness}(x-2-{place}/200)^2}}");
                var width = Math.Sqrt(Math.PI / Math.Pow(10, narrowness));
                var expected = 10 + width * Enumerable.Range(1, 20).Sum(k => 1 / (Factorial(k) * Math.Sqrt(k)));

                Untimed.Parse($@"\int_0^{{10}}e^{{{bump}}}dx").Evaluate().ToDouble().ShouldBe(expected, 1e-10);
            },
            count: 20);

    private static double Factorial(int k) => MathNet.Numerics.SpecialFunctions.Factorial(k);
}
