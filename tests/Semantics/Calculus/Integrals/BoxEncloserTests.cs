using System.Numerics;
using Algebra.Semantics;
using Algebra.Semantics.Calculus;
using Algebra.Semantics.Numbers;
using CsCheck;
using static Algebra.Tests.Canonicals;

namespace Algebra.Tests.Calculus.Integrals;

public class BoxEncloserTests
{
    private static readonly Dictionary<string, Func<Complex, Complex>> Continuations = new()
    {
        [@"x^5-3x^2+\sin x"] = z => Complex.Pow(z, 5) - 3 * z * z + Complex.Sin(z),
        [@"\frac{e^{-x^2}}{2+\cos x}"] = z => Complex.Exp(-z * z) / (2 + Complex.Cos(z)),
        [@"x^x\ln x"] = z => Complex.Pow(z, z) * Complex.Log(z),
        [@"\sqrt{1+x^2}\tanh x"] = z => Complex.Sqrt(1 + z * z) * Complex.Tanh(z),
        [@"\arctan x+\arcsin\frac x4"] = z => Complex.Atan(z) + Complex.Asin(z / 4),
        [@"\sqrt[3]x|x|"] = z => z.Real > 0 ? z * Complex.Pow(z, 1.0 / 3) : z * Complex.Pow(-z, 1.0 / 3),
    };

    public static TheoryData<string> Functions => [.. Continuations.Keys];

    [Theory]
    [MemberData(nameof(Functions))]
    public void Holds_the_continuation_at_every_point_of_the_box(string latex)
    {
        var (function, bounded) = (ValueOf(latex), 0);
        var points = Gen.Select(Gen.Double[-3, 3], Gen.Double[0.01, 0.8], Gen.Double[-1, 1], Gen.Double[-1, 1]);
        points.Always((x, radius, right, up) =>
        {
            var box = Around(function, x, radius);
            if (double.IsInfinity(box.Magnitude))
                return;

            bounded++;
            var value = Continuations[latex](new Complex(x + right * radius, up * radius));
            value.Real.ShouldBeInRange(box.Real.Lower - 1e-12, box.Real.Upper + 1e-12);
            Math.Abs(value.Imaginary).ShouldBeLessThanOrEqualTo(box.Height + 1e-12);
        });
        bounded.ShouldBeGreaterThan(15);
    }

    [Theory]
    [InlineData(@"\frac1{1+x^2}", 0, 1.1)]
    [InlineData(@"\arctan x", 0, 1.1)]
    [InlineData(@"\sqrt x", 0.5, 0.6)]
    [InlineData(@"\sin|x|", 0.5, 0.6)]
    [InlineData(@"\lfloor x\rfloor", 0.5, 0.6)]
    [InlineData(@"\tan x", 1.5, 0.1)]
    [InlineData(@"x!", -0.5, 0.6)]
    public void Has_no_bound_around_a_singularity(string latex, double middle, double radius) =>
        Around(ValueOf(latex), middle, radius).Magnitude.ShouldBe(double.PositiveInfinity);

    private static ComplexBox Around(Expr function, double middle, double radius) =>
        new BoxEncloser(X, NewContext()).Of(function, new ComplexBox(new Enclosure(middle - radius, middle + radius), radius));
}
