using static Algebra.Tests.Solving.Answers;

namespace Algebra.Tests.Solving;

public class EquationTests
{
    [Theory]
    [InlineData("3(x-2)=x+5", @"\frac{11}{2}")]
    [InlineData("0.5x+1.2=3", "3.6")]
    [InlineData("x^2=2", @"-\sqrt{2}; \sqrt{2}")]
    [InlineData("x^2-4", "-2; 2")]
    [InlineData("(x-3)^2(x+1)=0", "-1; 3")]
    [InlineData(@"x^2-\sqrt{2}x-4=0", @"-\sqrt{2}; 2\sqrt{2}")]
    [InlineData("x^3-3x^2+3x-3=0", @"1+\sqrt[3]{2}")]
    [InlineData("x^4-10x^2+1=0", @"-\sqrt{2}-\sqrt{3}; \sqrt{2}-\sqrt{3}; \sqrt{3}-\sqrt{2}; \sqrt{2}+\sqrt{3}")]
    [InlineData("(x+1)^{1000}=1", "-2; 0")]
    [InlineData(@"(x\pm1)^2=4", "-3; -1; 1; 3")]
    [InlineData(@"\det\begin{pmatrix}2-x&1\\1&2-x\end{pmatrix}=0", "1; 3")]
    [InlineData(@"x^3+x=3\sqrt2", @"\sqrt{2}")]
    public void Polynomials_have_their_real_roots_in_closed_form(string equation, string roots) =>
        RootsOf(equation).ShouldBe(roots);

    [Theory]
    [InlineData("x^2+4=0", "-2i; 2i")]
    [InlineData("x^3=8", @"2; -1-i\sqrt{3}; -1+i\sqrt{3}")]
    [InlineData("x^2=3+4i", "-2-i; 2+i")]
    [InlineData("(1+i)x=2", "1-i")]
    [InlineData(@"\sqrt{x}=i", "-1")]
    [InlineData("x^3=-8i", @"-\sqrt{3}-i; 2i; \sqrt{3}-i")]
    public void A_complex_unknown_has_all_roots(string equation, string roots) =>
        RootsOf(equation, Assumption.Complex).ShouldBe(roots);

    [Theory]
    [InlineData(@"\frac{x^2}{x-2}=\frac{4}{x-2}", "-2")]
    [InlineData(@"\sqrt{x+2}=x", "2")]
    [InlineData(@"\sqrt{x}+\sqrt{x+5}+\sqrt{x+12}=9", "4")]
    [InlineData("|x-1|=2x", @"\frac{1}{3}")]
    [InlineData(@"\ln x+\ln(x-1)=\ln 6", "3")]
    [InlineData(@"\log_x(x+6)=2", "3")]
    [InlineData(@"x\ln x=x", "e")]
    [InlineData(@"\arctan x+\arctan 2x=\frac{\pi}{4}", @"\frac{\sqrt{17}-3}{4}")]
    public void Extraneous_roots_are_removed(string equation, string roots) => RootsOf(equation).ShouldBe(roots);

    [Theory]
    [InlineData("x^{2/3}=4", "-8; 8")]
    [InlineData(@"\sqrt{x}+\sqrt[3]{x}=12", "64")]
    [InlineData(@"\sqrt[4]{x}+\sqrt[4]{17-x}=3", "1; 16")]
    [InlineData(@"\sqrt[3]{x+1}+\sqrt[3]{x-1}=\sqrt[3]{5x}", @"-\frac{\sqrt{5}}{2}; 0; \frac{\sqrt{5}}{2}")]
    [InlineData("||x|-2|=1", "-3; -1; 1; 3")]
    [InlineData("|x-1|+|x-2|+|x-3|+|x-4|=10", "0; 5")]
    [InlineData(@"\begin{cases}x^2&x<0\\x+1&x\ge0\end{cases}=4", "-2; 3")]
    public void Radicals_and_absolute_values_are_eliminated(string equation, string roots) => RootsOf(equation).ShouldBe(roots);

    [Theory]
    [InlineData("2^x=5", @"\log_2(5)")]
    [InlineData(@"4^x-3\cdot 2^x+2=0", "0; 1")]
    [InlineData("2^{x+1}=3^{x-1}", @"\frac{\ln 6}{\ln(\frac{3}{2})}")]
    [InlineData("5^{x^2}=25^x", "0; 2")]
    [InlineData(@"\cosh x=2", @"\ln(2-\sqrt{3}); \ln(2+\sqrt{3})")]
    [InlineData("(-2)^x=-8", "3")]
    [InlineData(@"x^{\log x}=100x", @"\frac{1}{10}; 100")]
    [InlineData("(x^2-5x+5)^{x^2-9x+20}=1", "1; 2; 3; 4; 5")]
    [InlineData(@"\log_2 x+\log_4 x=3", "4")]
    [InlineData(@"\log_2 x+\log_x 2=\frac{5}{2}", @"\sqrt{2}; 4")]
    [InlineData(@"(\ln x)^2=\ln(x^2)", "1; e^2")]
    [InlineData(@"\log_2(2^x+2)=2x", "1")]
    [InlineData(@"\log x=-5.4", "10^{-5.4}")]
    [InlineData(@"7^{7x}\cdot9^x=2", @"\frac{\ln 2}{2\ln 3+7\ln 7}")]
    public void Exponentials_and_logarithms_are_inverted(string equation, string roots) => RootsOf(equation).ShouldBe(roots);

    [Theory]
    [InlineData(@"\sum_{k=1}^{x}k=55", "10")]
    [InlineData("x:3=4:6", "2")]
    [InlineData(@"20\%x=5", "25")]
    [InlineData(@"\frac{(x+1)!}{x!}=5", "4")]
    [InlineData(@"\binom{x}{2}=10, x\in\mathbb{N}", "5")]
    [InlineData(@"\frac{d}{dx}(x^3-3x)=0", "-1; 1")]
    [InlineData(@"x^2=-1, x\in\mathbb{C}", "-i; i")]
    public void Other_forms_reduce_to_those(string equation, string roots) => RootsOf(equation).ShouldBe(roots);

    [Theory]
    [InlineData(@"\frac{x}{x}=1", @"(-\infty,0)\cup(0,\infty)")]
    [InlineData("|x-1|+|x+1|=2", "[-1,1]")]
    [InlineData(@"\ln(x^2)=2\ln x", @"(0,\infty)")]
    [InlineData(@"\sqrt{x+2\sqrt{x-1}}+\sqrt{x-2\sqrt{x-1}}=2", "[1,2]")]
    [InlineData(@"\lfloor x\rfloor^2=4", @"[-2,-1)\cup[2,3)")]
    [InlineData(@"\sqrt{\lfloor x\rfloor+2}=\lfloor x\rfloor", "[2,3)")]
    [InlineData("0^x=0", @"(0,\infty)")]
    [InlineData(@"\max(x,2)=2", @"(-\infty,2]")]
    public void An_equation_may_hold_on_intervals(string statement, string set) => SetOf(statement).ShouldBe(set);

    [Theory]
    [InlineData(@"x-\lfloor x\rfloor=\frac12, 0<x<3", @"\{\frac{1}{2},\frac{3}{2},\frac{5}{2}\}")]
    [InlineData(@"\lfloor x\rfloor+\lfloor 2x\rfloor=4, 0<x<10", @"[\frac{3}{2},2)")]
    [InlineData(@"\lfloor x\rfloor>\frac{x}{2}, -3<x<3", "[1,3)")]
    [InlineData(@"x\bmod3=1, 0\le x<10", @"\{1,4,7\}")]
    [InlineData(@"\operatorname{sgn}(x-1)+\operatorname{sgn}(x+1)=1", @"\{1\}")]
    [InlineData(@"x!=120, 0\le x\le10, x\in\mathbb{Z}", @"\{5\}")]
    public void Jumps_are_handled_between_bounds(string statement, string set) => SetOf(statement).ShouldBe(set);

    [Theory]
    [InlineData("(x+1)^{300}=(x-1)^{300}", "0")]
    [InlineData("(x+1)^{30}=(2x)^{30}", @"-\frac{1}{3}; 1")]
    [InlineData("(x+1)^{30}(x^2-x-1)=x^2-x-1", @"-2; \frac{1-\sqrt{5}}{2}; 0; \frac{1+\sqrt{5}}{2}")]
    public void High_powers_of_sums_keep_their_exact_roots(string equation, string roots) => RootsOf(equation).ShouldBe(roots);
}
