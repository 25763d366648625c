using System.Numerics;

namespace Algebra.Tests.Evaluation;

public class DigitsTests
{
    private static readonly LatexAlgebra Algebra = new();

    [Theory]
    [InlineData(@"\pi", 30, "3.14159265358979323846264338328")]
    [InlineData("e", 25, "2.718281828459045235360287")]
    [InlineData(@"\sqrt2", 21, "1.41421356237309504880")]
    [InlineData(@"\ln 2", 20, "0.69314718055994530942")]
    [InlineData(@"\sin 1", 20, "0.84147098480789650665")]
    [InlineData(@"\sin(10^{22})", 16, "-0.8522008497671888")]
    [InlineData(@"e^{\pi\sqrt{163}}", 33, "262537412640768743.999999999999250")]
    [InlineData(@"\sqrt{10^{40}+1}-10^{20}", 5, "5.0000E-21")]
    [InlineData(@"\sin^2 1+\cos^2 1-1", 10, "0")]
    [InlineData(@"\frac23", 4, "0.6667")]
    [InlineData("9.9996", 4, "10.00")]
    [InlineData("2^{1000}", 3, "1.07E+301")]
    [InlineData(@"\ln(\ln\frac25)", 4, "-0.08742+3.142i")]
    [InlineData(@"e^{i\pi/3}", 4, "0.5000+0.8660i")]
    [InlineData(@"\sqrt[3]{\tan2}", 6, "-1.29764")]
    [InlineData(@"\arccos2", 6, "1.31696i")]
    public void Gives_correct_digits(string latex, int digits, string expected) =>
        Algebra.Parse(latex).ToDecimal(digits).ShouldBe(expected);

    [Fact]
    public void Gives_a_thousand_digits() => Algebra.Parse(@"4\arctan 1").ToDecimal(1001).ShouldEndWith("2164201989");

    [Theory]
    [InlineData(@"\sqrt2+1", 2.414213562373095)]
    [InlineData(@"\sqrt{10^{40}+1}-10^{20}", 5e-21)]
    [InlineData(@"\frac{10^{400}+1}{3\cdot10^{400}}", 1.0 / 3)]
    [InlineData(@"\ln(1000!)", 5912.128178488163)]
    [InlineData(@"\Gamma(0.3)", 2.99156898768759)]
    [InlineData(@"5\text{ cm}", 5)]
    public void A_double_is_right_after_cancellation_and_overflow(string latex, double expected) =>
        Algebra.Parse(latex).ToDouble().ShouldBe(expected, 1e-14 * expected);

    [Theory]
    [InlineData("x+1", "x has no value")]
    [InlineData(@"\sqrt{-1}", "not real")]
    [InlineData("10^{400}", "too large")]
    [InlineData(@"\frac{1}{i+\sin(9^{9^{9^9}})}", "No digit")]
    public void Says_why_there_is_no_double(string latex, string cause) =>
        Should.Throw<LatexAlgebraException>(() => Algebra.Parse(latex).ToDouble()).Message.ShouldContain(cause);

    [Fact]
    public void Converts_to_complex_and_to_infinity()
    {
        Algebra.Parse(@"(1+2i)^2").ToComplex().ShouldBe(new Complex(-3, 4));
        Algebra.Parse(@"-\infty").ToDouble().ShouldBe(double.NegativeInfinity);
        Algebra.Parse("x").TryToComplex(out _).ShouldBeFalse();
    }
}
