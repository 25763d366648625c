using static Algebra.Tests.Reading.Reader;

namespace Algebra.Tests.Reading;

public class ScopeTests
{
    [Theory]
    [InlineData(@"\frac23y", "Mul(Div(2,3),y)")]
    [InlineData(@"\log_28", "logb(8,2)")]
    [InlineData(@"x^\frac12", "Pow(x,Div(1,2))")]
    [InlineData("5^23", "Mul(Pow(5,2),3)", "split-number")]
    [InlineData("5 ^ 2 3", "Mul(Pow(5,2),3)", "split-number")]
    [InlineData(@"\sqrt25", "Mul(Root(2),5)", "split-number")]
    [InlineData(@"\sqrt(16)", "Root(16)", "bracket-argument")]
    [InlineData("2^(x+1)", "Pow(2,Sum(x,1))", "bracket-argument")]
    public void Arguments_without_braces_follow_TeX(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData("3/4y", "Div(3,Mul(4,y))", "ambiguous-division")]
    [InlineData(@"8\div2(1+3)", "Div(8,Mul(2,Sum(1,3)))", "ambiguous-division")]
    [InlineData("a/b/c", "Div(Div(a,b),c)")]
    [InlineData(@"a/b\cdot c", "Mul(Div(a,b),c)")]
    [InlineData(@"2\cdot-y^2", "Mul(2,Neg(Pow(y,2)))")]
    public void Juxtaposition_binds_tighter_than_division(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData(@"\sin3t\cos t", "Mul(sin(Mul(3,t)),cos(t))")]
    [InlineData(@"\sin(t)y", "Mul(sin(t),y)")]
    [InlineData(@"\tan(t)^2", "Pow(tan(t),2)")]
    [InlineData(@"\ln x^2+1", "Sum(ln(Pow(x,2)),1)")]
    [InlineData(@"\ln|x|y", "Mul(ln(abs(x)),y)")]
    [InlineData(@"\sin\cos x", "sin(cos(x))")]
    [InlineData(@"\sin x/2", "Div(sin(x),2)", "ambiguous-scope")]
    [InlineData(@"\sin{2x}y", "Mul(sin(Mul(2,x)),y)", "ambiguous-scope")]
    [InlineData(@"\arcsin{2\sin t}", "arcsin(Mul(2,sin(t)))")]
    [InlineData(@"\sin{x}y", "sin(Mul(x,y))", "ambiguous-scope")]
    [InlineData(@"\cos60^\circ(2+1)", "Mul(cos(degrees(60)),Sum(2,1))", "ambiguous-scope")]
    [InlineData(@"\sin(-30)^\circ", "sin(degrees(Neg(30)))")]
    [InlineData(@"\cos^3t", "Pow(cos(t),3)")]
    [InlineData(@"\tan^{-1}t", "arctan(t)")]
    [InlineData(@"\log_{2}^2x", "Pow(logb(x,2),2)")]
    [InlineData(@"\ctg x+\operatorname{sen}x", "Sum(cot(x),sin(x))")]
    [InlineData(@"\cos x(1+\sin x)", "Mul(cos(x),Sum(1,sin(x)))", "ambiguous-scope")]
    [InlineData(@"\cos x\sqrt{\sin x}", "Mul(cos(x),Root(sin(x)))", "ambiguous-scope")]
    [InlineData(@"\cos xe^{\sin x}", "Mul(cos(x),Pow(e,sin(x)))", "ambiguous-scope")]
    [InlineData(@"\cos2(1+\ln x)", "cos(Mul(2,Sum(1,ln(x))))")]
    public void A_function_takes_its_bracket_or_the_run_that_follows(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData(@"-7\bmod3", "mod(Neg(7),3)")]
    [InlineData(@"-(7\bmod3)", "Neg(mod(7,3))")]
    [InlineData(@"1-7\bmod3", "Sum(1,Neg(mod(7,3)))", "ambiguous-scope")]
    [InlineData(@"x\equiv b-1\bmod5", "Equal(mod(x,5),mod(Sum(b,Neg(1)),5))")]
    [InlineData(@"x\equiv3\pmod7", "Equal(mod(x,7),mod(3,7))")]
    [InlineData(@"n\equiv1,-2\pmod5", "In(mod(n,5),Set(mod(1,5),mod(Neg(2),5)))")]
    public void A_leading_sign_belongs_to_the_dividend_of_mod(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData("||a|-|b||", "abs(Sum(abs(a),Neg(abs(b))))")]
    [InlineData("|a||b|", "Mul(abs(a),abs(b))")]
    [InlineData("|a|b|c|", "Mul(abs(a),b,abs(c))")]
    [InlineData("|2|x|-1|", "Mul(abs(2),x,abs(Neg(1)))", "ambiguous-bars")]
    [InlineData(@"\mid x\mid+1", "Sum(abs(x),1)")]
    [InlineData(@"|x-1\mid<2", "Less(abs(Sum(x,Neg(1))),2)")]
    [InlineData(@"\|v\|", "norm(v)")]
    [InlineData(@"AB\|CD", "Parallel(Mul(A,B),Mul(C,D))")]
    public void Bars_nest_and_sit_side_by_side(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData("{a+b}^2", "Pow(Sum(a,b),2)", "ambiguous-scope")]
    [InlineData("1/{2x}", "Div(1,Mul(2,x))")]
    [InlineData(@"x{\color{red}-3}", "Sum(x,Neg(3))")]
    [InlineData(@"2-\{-3\}", "Sum(2,Neg(Neg(3)))")]
    [InlineData(@"3\{1+[2-x]\}", "Mul(3,Sum(1,Sum(2,Neg(x))))")]
    public void Braces_act_as_brackets_only_around_a_whole_operand(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);
}
