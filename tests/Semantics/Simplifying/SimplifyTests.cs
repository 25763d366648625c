using Algebra.Tests.Equivalence;

namespace Algebra.Tests.Simplifying;

public class SimplifyTests
{
    private static readonly LatexAlgebra Real = Verdicts.Patient();
    private static readonly LatexAlgebra Positive = Verdicts.Patient(Assumption.Positive);
    private static readonly LatexAlgebra Complex = Verdicts.Patient(Assumption.Complex);

    [Theory]
    [InlineData("3x(x+1)-2(x^2-4)", "x^2+3x+8")]
    [InlineData("(x+1)^2-(x-1)^2", "4x")]
    [InlineData("2(x+1)^2", "2(x+1)^2")]
    [InlineData(@"\frac{x+1}{2}-\frac{x-1}{3}", @"\frac{x+5}{6}")]
    [InlineData(@"\frac{6x^3+9x^2}{3x}", "2x^2+3x")]
    [InlineData(@"\frac{x^3-8}{x^2-4}", @"\frac{x^2+2x+4}{x+2}")]
    [InlineData(@"\frac{a-b}{b-a}", "-1")]
    [InlineData(@"\frac{\frac{1}{x+h}-\frac1x}{h}", @"-\frac{1}{x(x+h)}")]
    [InlineData(@"1+\frac{1}{1+\frac{1}{1+\frac1x}}", @"\frac{3x+2}{2x+1}")]
    [InlineData("1.5(2x-4)+0.25x", "3.25x-6")]
    [InlineData(@"(3\times10^4)(2\times10^5)", @"6\times 10^9")]
    [InlineData(@"y=\frac{2x+4}{2}", "y=x+2")]
    [InlineData("(x+y)^3-x^3", "3x^2y+3xy^2+y^3")]
    [InlineData(@"\frac{a+2}{2}-\frac{a-4}{4}", @"\frac{a+8}{4}")]
    [InlineData(@"\frac{|x^2-1|}{|x+1|}", "|x-1|")]
    public void Polynomials_and_fractions(string latex, string expected) =>
        Real.Parse(latex).Simplify().ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData(@"\sqrt{50}+\sqrt{18}-\sqrt{8}", @"6\sqrt{2}")]
    [InlineData(@"\frac{1}{\sqrt[3]{2}}", @"\frac{\sqrt[3]{4}}{2}")]
    [InlineData(@"\frac{1}{\sqrt2+\sqrt3+\sqrt5}", @"\frac{3\sqrt{2}+2\sqrt{3}-\sqrt{30}}{12}")]
    [InlineData(@"\sqrt2\sqrt[3]{2}", @"\sqrt[6]{32}")]
    [InlineData(@"\sqrt{3+2\sqrt2}", @"1+\sqrt{2}")]
    [InlineData(@"\sqrt{(1-\sqrt2)^2}", @"\sqrt{2}-1")]
    [InlineData(@"\frac{x-4}{\sqrt{x}+2}", @"\sqrt{x}-2")]
    [InlineData(@"\sqrt{-2}\sqrt{-8}", "-4")]
    [InlineData(@"\frac{2+3i}{1-i}", @"\frac{-1+5i}{2}")]
    [InlineData("(a+bi)(a-bi)", "a^2+b^2")]
    [InlineData("x^{1/2}x^{1/3}", @"x^{\frac{5}{6}}")]
    [InlineData(@"\frac{\sqrt x}{\sqrt[3]x}", @"\sqrt[6]{x}")]
    [InlineData(@"\sqrt{18x^3}+x\sqrt{2x}", @"4x\sqrt{2x}")]
    [InlineData("x^{0.5}x^{0.2}", "x^{0.7}")]
    public void Radicals_and_complex_numbers(string latex, string expected) =>
        Real.Parse(latex).Simplify().ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData(@"\frac{2^{n+2}-2^n}{2^{n-1}}", "6")]
    [InlineData(@"\frac{e^{2x}-1}{e^x-1}", "e^x+1")]
    [InlineData(@"\log_2 3\cdot\log_3 8", "3")]
    [InlineData(@"\lg^22+\lg2\lg5+\lg5", "1")]
    [InlineData(@"\ln6-\ln2", @"\ln 3")]
    [InlineData(@"\frac{(2n+2)!}{(2n)!}", "2(n+1)(2n+1)")]
    [InlineData(@"\frac{1}{n!}-\frac{1}{(n+1)!}", @"\frac{n}{(n+1)!}")]
    [InlineData(@"\frac{(10^6)!}{(10^6-2)!}", "999999000000")]
    [InlineData("2^n+2^n", "2^{n+1}")]
    [InlineData(@"\ln(3e^{2x})", @"2x+\ln 3")]
    [InlineData(@"2^{\log_49}", "3")]
    public void Powers_logarithms_and_factorials(string latex, string expected) =>
        Real.Parse(latex).Simplify().ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData(@"1+\tan^2x", @"\sec^2 x")]
    [InlineData(@"\sin^4x-\cos^4x", @"-\cos(2x)")]
    [InlineData(@"\frac{1-\cos2x}{\sin2x}", @"\tan x")]
    [InlineData(@"\frac{\sin x}{1+\cos x}+\frac{1+\cos x}{\sin x}", @"2\csc x")]
    [InlineData(@"\frac{\sin x+\sin3x}{\cos x+\cos3x}", @"\tan(2x)")]
    [InlineData(@"\sin x\cos y+\cos x\sin y", @"\sin(x+y)")]
    [InlineData(@"\cos20^\circ\cos40^\circ\cos80^\circ", @"\frac{1}{8}")]
    [InlineData(@"\arcsin x+\arccos x", @"\frac{\pi}{2}")]
    [InlineData(@"\cosh x+\sinh x", "e^x")]
    [InlineData(@"\sin(2\arctan x)", @"\frac{2x}{x^2+1}")]
    [InlineData(@"\sin(\arcsin\frac13+\arccos\frac14)", @"\frac{1+2\sqrt{30}}{12}")]
    [InlineData(@"\arccos(\cos4)", @"2\pi-4")]
    [InlineData(@"\arctan\frac12+\arctan\frac13", @"\frac{\pi}{4}")]
    [InlineData(@"\cos\frac\pi7-\cos\frac{2\pi}7+\cos\frac{3\pi}7", @"\frac{1}{2}")]
    [InlineData(@"\sin200^\circ", @"-\sin 20^{\circ}")]
    public void Trigonometric_identities(string latex, string expected) =>
        Real.Parse(latex).Simplify().ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData(@"\sqrt{x^2}", "x", "|x|", @"\sqrt{x^2}")]
    [InlineData(@"\sqrt[3]{x^3}", "x", "x", @"\sqrt[3]{x^3}")]
    [InlineData(@"\sqrt{x}\sqrt{y}", @"\sqrt{xy}", @"\sqrt{x}\sqrt{y}", @"\sqrt{x}\sqrt{y}")]
    [InlineData(@"\ln x+\ln y", @"\ln(xy)", @"\ln x+\ln y", @"\ln x+\ln y")]
    [InlineData(@"\ln(e^x)", "x", "x", @"\ln(e^x)")]
    [InlineData("(x^a)^b", "x^{ab}", "(x^a)^b", "(x^a)^b")]
    public void A_law_is_used_only_where_the_assumption_allows(string latex, string positive, string real, string complex) =>
        new[] { Positive, Real, Complex }.Select(algebra => algebra.Parse(latex).Simplify())
            .ShouldBe([Real.Parse(positive), Real.Parse(real), Real.Parse(complex)]);

    [Theory]
    [InlineData(@"\frac{x}{x}", @"x\ne 0")]
    [InlineData(@"\frac{x^2-1}{x-1}", @"x\ne 1")]
    [InlineData(@"\frac{x^3-8}{x^2-4}", @"x\ne 2")]
    [InlineData(@"\frac{a-b}{b-a}", @"a\ne b")]
    [InlineData(@"\frac{x^{-1}+y^{-1}}{(xy)^{-1}}", @"x\ne 0; y\ne 0")]
    [InlineData("x^0", @"x\ne 0")]
    [InlineData(@"\tan x\cos x", @"\cos x\ne 0")]
    [InlineData(@"\frac{(2n+2)!}{(2n)!}", @"n\ge 0")]
    [InlineData(@"\frac{x^3+x}{x^2+1}", "")]
    [InlineData(@"\frac{x-4}{\sqrt{x}+2}", "")]
    [InlineData(@"\frac1x+\frac1x", "")]
    [InlineData(@"\sqrt{x}\sqrt[3]{x}", @"x\ge 0")]
    [InlineData(@"\frac{\sqrt{5-x}}{\sqrt[3]{5-x}}", "x<5")]
    [InlineData(@"\frac{\sqrt{50x^3}}{\sqrt{2x}}", "x>0")]
    [InlineData(@"\sqrt{x^2}", "")]
    public void A_wider_domain_is_reported(string latex, string expected) =>
        string.Join("; ", Real.Parse(latex).Simplify().Conditions).ShouldBe(expected);

    [Theory]
    [InlineData(@"\frac{1}{\sin^2x+\cos^2x-1}")]
    [InlineData(@"\frac{x}{(x+1)^2-x^2-2x-1}")]
    public void A_hidden_zero_below_the_line_is_an_error(string latex) =>
        Should.Throw<LatexAlgebraException>(() => Real.Parse(latex).Simplify()).Error.Code.ShouldBe("division-by-zero");

    [Theory]
    [InlineData("(x+1)^{1000}-(x+1)^{999}")]
    [InlineData("(a+b+c+d)^{400}-1")]
    [InlineData("9^{9^{387420489}}")]
    public void What_is_too_big_to_multiply_out_stays(string latex) =>
        Real.Parse(latex).Simplify().ShouldBe(Real.Parse(latex));
}
