using Algebra.Semantics;
using static Algebra.Tests.Calculus.Results;

namespace Algebra.Tests.Calculus;

public class AntiderivativeTests
{
    [Theory]
    [InlineData(@"3x^2+\frac1x", @"x^3+\ln|x|")]
    [InlineData(@"\tan x", @"-\ln|\cos x|")]
    [InlineData(@"x\cos x", @"x\sin x+\cos x")]
    [InlineData(@"\frac{1}{x^2+a^2}", @"\frac{\arctan(\frac{x}{a})}{a}")]
    [InlineData(@"\frac{xe^x}{(x+1)^2}", @"\frac{e^x}{x+1}")]
    [InlineData("x(x+1)^{100}", @"\frac{(x+1)^{102}}{102}-\frac{(x+1)^{101}}{101}")]
    [InlineData("|x|", @"\frac{x|x|}{2}")]
    [InlineData(@"\frac{1}{x(x^7+1)}", @"\ln|x|-\frac{\ln|x^7+1|}{7}")]
    [InlineData(@"\frac{1}{\sin x\cos^3x}", @"\frac{\tan^2x}{2}+\ln|\tan x|")]
    public void WritesTheTextbookForm(string latex, string expected) =>
        Real.Parse(latex).Integrate("x").Tree.ShouldBe(Real.Parse(expected).Evaluate().Tree);

    [Theory]
    [InlineData(@"\frac{1}{x(x+1)(x+2)}")]
    [InlineData(@"\frac{x^4}{9-x^2}")]
    [InlineData(@"\frac{x+1}{(x^2+x+1)^2}")]
    [InlineData(@"\frac{1}{x^4+1}")]
    [InlineData(@"\frac{1}{x^3-2}")]
    [InlineData(@"\frac{1}{x(x^7+1)}")]
    [InlineData(@"\sin^6x")]
    [InlineData(@"\cos^4x\sin^5x")]
    [InlineData(@"\sin3x\cos5x")]
    [InlineData(@"\tan^2x\sec^3x")]
    [InlineData(@"\csc^2x\sec x")]
    [InlineData(@"\frac{1}{3+\cos x}")]
    [InlineData(@"\frac{\sin x}{\sin x+\cos x}")]
    [InlineData(@"\sqrt{\tan x}")]
    [InlineData(@"\tanh^2x")]
    [InlineData("(1-x^2)^{3/2}")]
    [InlineData(@"\frac{1}{(x^2+9)^{5/2}}")]
    [InlineData(@"\frac{x}{\sqrt{3-2x-x^2}}")]
    [InlineData(@"\frac{\sqrt{1+x^2}}{x^4}")]
    [InlineData(@"\frac{1}{(1+x^2)\sqrt{1-x^2}}")]
    [InlineData(@"\frac{1}{\sqrt x+\sqrt[3]x}")]
    [InlineData(@"\sqrt{\frac{1+x}{1-x}}")]
    [InlineData(@"\sqrt{e^x-1}")]
    [InlineData(@"\frac{1}{e^x+e^{-x}}")]
    [InlineData("x^2e^{-x^2}")]
    [InlineData(@"\frac{2^x}{1+4^x}")]
    [InlineData(@"xe^x\sin x")]
    [InlineData(@"e^{\sin x}\sin2x")]
    [InlineData(@"(\arcsin x)^2")]
    [InlineData(@"x^2\log_2x")]
    [InlineData(@"\sin(\ln x)")]
    [InlineData("x|2x-1|")]
    [InlineData(@"\frac{1}{x^6(x^4+1)^{3/4}}")]
    [InlineData(@"\sqrt{1+\frac{1}{x^2}}")]
    public void RisesByTheAreaUnderTheIntegrand(string latex)
    {
        const double From = 0.2, To = 0.9;
        var integrand = Real.Parse(latex);
        var antiderivative = integrand.Integrate("x");

        antiderivative.Tree.DescendantsAndSelf().ShouldNotContain(node => node is Binder);
        var (function, primitive) = (integrand.Compile("x"), antiderivative.Compile("x"));
        var area = MathNet.Numerics.Integration.SimpsonRule.IntegrateComposite(function, From, To, 1400);
        (primitive(To) - primitive(From)).ShouldBe(area, 1e-7 * Math.Abs(area));
    }

    [Theory]
    [InlineData(@"\int e^{x^2}dx")]
    [InlineData(@"\int\frac{\sin x}{x}dx")]
    [InlineData(@"\int\frac{\ln(1+x)}{x}dx")]
    [InlineData(@"\int\sqrt{1+x^3}dx")]
    [InlineData(@"\int f(x)dx")]
    public void KeepsWhatHasNone(string latex) => ShouldStay(latex);
}
