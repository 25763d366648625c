using Algebra.Semantics;

namespace Algebra.Tests.Equivalence;

public class ExpressionTests
{
    [Theory]
    [InlineData("0.5", @"\frac12")]
    [InlineData(@"0.\overline{3}", @"\frac13")]
    [InlineData(@"25\%", @"\frac14")]
    [InlineData("(x+1)^2", "x^2+2x+1")]
    [InlineData(@"\frac{x}{x}", "1")]
    [InlineData(@"\frac{x^2-9}{x+3}", "x-3")]
    [InlineData(@"\sqrt{x^2}", "|x|")]
    [InlineData(@"(\sqrt{x})^2", "|x|")]
    [InlineData(@"\ln(x^2)", @"2\ln x")]
    [InlineData(@"\ln(xy)", @"\ln x+\ln y")]
    [InlineData(@"\sqrt{x}\sqrt{y}", @"\sqrt{xy}")]
    [InlineData(@"\sqrt{x-500}\sqrt{501-x}", @"\sqrt{(x-500)(501-x)}")]
    [InlineData(@"\sqrt{-x^2-1}", @"i\sqrt{x^2+1}")]
    [InlineData(@"\sin 3x", @"3\sin x-4\sin^3x")]
    [InlineData(@"\tan\frac{x}{2}", @"\frac{1-\cos x}{\sin x}")]
    [InlineData(@"\cos(\arcsin x)", @"\sqrt{1-x^2}")]
    [InlineData(@"\arctan x", @"\arcsin\frac{x}{\sqrt{1+x^2}}")]
    [InlineData(@"\operatorname{arsinh}x", @"\ln(x+\sqrt{x^2+1})")]
    [InlineData("e^{ix}", @"\cos x+i\sin x")]
    [InlineData(@"\sqrt{5+2\sqrt6}", @"\sqrt2+\sqrt3")]
    [InlineData(@"\sqrt[3]{2+\sqrt5}+\sqrt[3]{2-\sqrt5}", "1")]
    [InlineData(@"4\arctan\frac15-\arctan\frac1{239}", @"\frac\pi4")]
    [InlineData(@"\cos\frac{\pi}{7}\cos\frac{2\pi}{7}\cos\frac{3\pi}{7}", @"\frac18")]
    [InlineData(@"\log_2 6", @"1+\frac{\ln3}{\ln2}")]
    [InlineData("2^{n+1}-2^n", "2^n")]
    [InlineData("(-1)^{n+2}", "(-1)^n")]
    [InlineData("(-1)^n", @"\cos(\pi n)")]
    [InlineData(@"\binom{n}{2}", @"\frac{n(n-1)}{2}")]
    [InlineData(@"\frac{(n+1)!}{n!}", "n+1")]
    [InlineData(@"\max(x,y)", @"\frac{x+y+|x-y|}{2}")]
    [InlineData("|x|", @"\begin{cases}x&x\ge0\\-x&x<0\end{cases}")]
    [InlineData(@"\lfloor x+1\rfloor", @"\lfloor x\rfloor+1")]
    [InlineData(@"\lfloor 2x\rfloor", @"\lfloor x\rfloor+\lfloor x+\frac12\rfloor")]
    [InlineData(@"\frac{|x|}{x}", @"\operatorname{sgn}(x)")]
    [InlineData("(x+y)^{60}(x-y)^{60}", "(x^2-y^2)^{60}")]
    [InlineData("f(x)(f(x)+1)", "f(x)^2+f(x)")]
    [InlineData(@"\frac{d}{dx}(f(x)g(x))", "f'(x)g(x)+f(x)g'(x)")]
    [InlineData(@"\sum_{k=1}^n k", @"\frac{n^2+n}{2}")]
    [InlineData(@"\sum_{k=1}^n a_k", @"\sum_{j=1}^n a_j")]
    [InlineData(@"\infty", @"+\infty")]
    [InlineData("9^{9^{9^9}}+1", "1+9^{9^{9^9}}")]
    public void Equal_expressions_pass(string left, string right) => Verdicts.Check(left, right, true);

    [Theory]
    [InlineData("0.333", @"\frac13")]
    [InlineData("3^{-70}", "3^{-71}")]
    [InlineData(@"\pi", "3.14159265358979323846264338327950288")]
    [InlineData(@"\sqrt{10^{200}+1}", "10^{100}")]
    [InlineData(@"e^{\pi\sqrt{163}}", "640320^3+744")]
    [InlineData(@"\sin(10^{-60})", "10^{-60}")]
    [InlineData(@"\tanh 500", "1")]
    [InlineData(@"\sin x+10^{-400}", @"\sin x")]
    [InlineData(@"\sin(x+10^{-80})", @"\sin x")]
    [InlineData(@"\frac{1}{x+10^{-50}}", @"\frac1x")]
    [InlineData("9^{9^{9^9}}", "9^{9^{9^9}}+1")]
    [InlineData("x", "y")]
    [InlineData("x", "X")]
    [InlineData(@"\sqrt{x^2}", "x")]
    [InlineData(@"\ln(x^2)", @"(\ln x)^2")]
    [InlineData("|x+y|", "|x|+|y|")]
    [InlineData("|x-100000|", "100000-x")]
    [InlineData("|(x-70)(x-70.001)|", "(x-70)(x-70.001)")]
    [InlineData("|e^x-10^{30}|", "10^{30}-e^x")]
    [InlineData(@"\sqrt{x-5}", @"\sqrt{1-x}")]
    [InlineData(@"\arcsin(\sin x)", "x")]
    [InlineData(@"\arctan x+\arctan\frac1x", @"\frac\pi2")]
    [InlineData(@"\sin(\pi x)", "0")]
    [InlineData(@"\lceil x\rceil", @"\lfloor x\rfloor+1")]
    [InlineData(@"\lfloor x+10^{-9}\rfloor", @"\lfloor x\rfloor")]
    [InlineData(@"\operatorname{sgn}(3x-1)^2", "1")]
    [InlineData(@"\begin{cases}1&x>7\\0&\text{otherwise}\end{cases}", @"\begin{cases}1&x\ge7\\0&\text{otherwise}\end{cases}")]
    [InlineData(@"\min(x,5000)", "x")]
    [InlineData("(-1)^n", "(-1)^{n+1}")]
    [InlineData("f(x+y)", "f(x)+f(y)")]
    [InlineData("f(g(x))", "g(f(x))")]
    [InlineData("|f(x)|", "f(x)")]
    [InlineData(@"\infty", @"-\infty")]
    [InlineData(@"\frac10", "5")]
    public void Different_expressions_fail(string left, string right) => Verdicts.Check(left, right, false);

    [Theory]
    [InlineData(@"\sqrt{x^2}", "x", true)]
    [InlineData(@"\arctan x+\arctan\frac1x", @"\frac\pi2", true)]
    [InlineData("|x-1|", "x-1", false)]
    public void Positive_variables_are_tried_only_above_zero(string left, string right, bool? expected) =>
        Verdicts.Check(left, right, expected, Assumption.Positive);

    [Theory]
    [InlineData(@"\ln(x^2)", @"2\ln x", false)]
    [InlineData("|x|^2", "x^2", false)]
    [InlineData(@"\ln(e^x)", "x", false)]
    [InlineData(@"\sin^2x+\cos^2x", "1", true)]
    public void Complex_variables_take_principal_values(string left, string right, bool? expected) =>
        Verdicts.Check(left, right, expected, Assumption.Complex);

    [Theory]
    [InlineData(@"\sin(\pi n)", "0", true)]
    [InlineData(@"\lfloor\frac n2\rfloor+\lceil\frac n2\rceil", "n", true)]
    [InlineData(@"\cos(\pi n)", "1", false)]
    public void Integer_variables_are_tried_only_at_integers(string left, string right, bool? expected) =>
        Verdicts.Check(left, right, expected, Assumption.Integer);

    [Theory]
    [InlineData("0.333", @"\frac13", true)]
    [InlineData("0.33", @"\frac13", false)]
    [InlineData("3^{-70}", "3^{-71}", false)]
    [InlineData("0.3333x+1", @"\frac{x+3}{3}", true)]
    [InlineData(@"\sin(3.1416x)", @"\sin(\pi x)", true)]
    [InlineData("x^{1000}", "x^{1001}", false)]
    [InlineData(@"x=\pm1.414", "x^2=2", true)]
    [InlineData("x>1.414", @"(\sqrt2,\infty)", true)]
    [InlineData("(1.414,3.142)", @"(\sqrt2,\pi)", true)]
    [InlineData("1.414x+y=1", @"\sqrt2x+y=1", true)]
    [InlineData(@"3.142\text{ cm}", @"\pi\text{ cm}", true)]
    [InlineData("0.0001", "0", false)]
    public void A_tolerance_is_relative(string left, string right, bool? expected) =>
        Verdicts.Check(left, right, expected, options: new() { Tolerance = 0.001 });

    [Fact]
    public void An_absolute_tolerance_lets_a_number_pass_for_zero() =>
        Verdicts.Check("0.0001", "0", true, options: new() { AbsoluteTolerance = 0.001 });

    [Theory]
    [InlineData(@"\frac{x^2}{2}+C", @"\frac{x^2+7}{2}", true)]
    [InlineData(@"\sin^2x", @"-\frac{\cos2x}{2}", true)]
    [InlineData(@"\ln|2x|", @"\ln|x|+C", true)]
    [InlineData(@"\ln(ax)", @"\ln x", true)]
    [InlineData(@"\arctan u", @"-\arctan\frac1u+K", true)]
    [InlineData("y=x^2+C", "y=x^2+1", true)]
    [InlineData("x^2", "2x^2", false)]
    [InlineData("x^2+Cx", "x^2", false)]
    [InlineData(@"\lfloor x\rfloor", "0", null)]
    public void Antiderivatives_may_differ_by_a_constant(string left, string right, bool? expected) =>
        Verdicts.Check(left, right, expected, options: new() { UpToConstant = true });
}
