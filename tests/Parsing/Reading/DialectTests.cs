using static Algebra.Tests.Reading.Reader;

namespace Algebra.Tests.Reading;

public class DialectTests
{
    [Theory]
    [InlineData(@"\left(x+1\right)\ \left(x-1\right)", "Mul(Sum(x,1),Sum(x,Neg(1)))")]
    [InlineData(@"\exponentialE^{\imaginaryI\pi}", "Pow(e,Mul(i,pi))")]
    [InlineData(@"20\%\operatorname{of}50", "Mul(percent(20),50)")]
    [InlineData(@"\frac { 1 } { 2 } x ^ { 1 0 } + 3 . 1 4", "Sum(Mul(Div(1,2),Pow(x,10)),157/50)")]
    [InlineData(@"\operatorname* { l i m } _ { x \to 0 } \mathrm { s i n } x", "Limit[x](sin(x),0)")]
    [InlineData(@"\[\boxed{\dfrac{1}{3}}.\]", "Div(1,3)")]
    [InlineData(@"\begin{equation}x=1\label{a}\tag{1}\end{equation}", "Equal(x,1)")]
    [InlineData(@"\frac{\cancel{2}\cdot3}{\cancel{2}}", "Div(Mul(2,3),2)")]
    [InlineData(@"\underbrace{1+2}_{3}\cdot2", "Mul(Sum(1,2),2)", "annotation")]
    [InlineData("30^o", "degrees(30)", "ambiguous-notation")]
    [InlineData(@"\mathrm{C}_5^2", "binomial(5,2)", "ambiguous-notation")]
    [InlineData("{}_5C_2", "binomial(5,2)")]
    public void Editors_and_scanners_mean_what_plain_LaTeX_means(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData("3×4÷2−π", "Sum(Div(Mul(3,4),2),Neg(pi))")]
    [InlineData("√(x+1)", "Root(Sum(x,1))")]
    [InlineData("x₁²", "Pow(x_1,2)")]
    [InlineData("（1＋2）≤3", "LessOrEqual(Sum(1,2),3)")]
    [InlineData("2½", "Sum(2,Div(1,2))")]
    public void Pasted_characters_mean_what_their_commands_mean(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);
}
