namespace Algebra.Tests.Formats;

public class ParseTextTests
{
    private static readonly LatexAlgebra Plain = new();

    [Theory]
    [InlineData("1/sqrt(2)*x=10", @"\frac{1}{\sqrt{2}}x=10")]
    [InlineData("2x(x+1) - 3", "2x(x+1)-3")]
    [InlineData("-2^-x**2", "-2^{-x^2}")]
    [InlineData("a*-b/c/2", @"\frac{\frac{a\cdot(-b)}{c}}{2}")]
    [InlineData("1.5e-3", @"1.5\times10^{-3}")]
    [InlineData("sin 2x cos x", @"\sin 2x\cos x")]
    [InlineData("sin^2(x) + sin^-1(x)", @"\sin^2x+\arcsin x")]
    [InlineData("ln(x) + log10(x) + log(x, 2)", @"\ln x+\log x+\log_2x")]
    [InlineData("||x|-5| + n!! + 5% + 30°", @"||x|-5|+n!!+5\%+30^\circ")]
    [InlineData("2πr² ≥ √2", @"2\pi r^2\ge\sqrt2")]
    [InlineData("alpha + x_1 + cost", @"\alpha+x_1+\mathrm{cost}")]
    [InlineData("f(x)=x^2", "f(x)=x^2")]
    [InlineData("h(x,y) + g'(2) + y''", "h(x,y)+g'(2)+y''")]
    [InlineData("0<x<=1 and not p or x != 2", @"0<x\le1\land\neg p\lor x\ne2")]
    [InlineData("x in [0,1) ∪ {2}", @"x\in[0,1)\cup\{2\}")]
    [InlineData("{x | x>0}", @"\{x\mid x>0\}")]
    [InlineData("det([[1,2],[3,4]])", @"\begin{vmatrix}1&2\\3&4\end{vmatrix}")]
    [InlineData("sum(x_i^i, i, 1, n)", @"\sum_{i=1}^nx_i^i")]
    [InlineData("integral(x, x, 0, oo)", @"\int_0^\infty x\,dx")]
    [InlineData("7 mod 3", @"7\bmod3")]
    [InlineData("log_2(8)", @"\log_28")]
    [InlineData("points0A1Bp_mark0overline + points02_mark0angle", @"\overline{A_1B'}+\angle2")]
    public void GivesTheTreeOfTheLatex(string text, string latex) => Plain.ParseText(text).Tree.ShouldBe(Plain.Parse(latex).Tree);

    [Theory]
    [InlineData(@"\cot2+\log50+\lceil1.2\rceil")]
    [InlineData(@"0.\overline{3}+\sqrt[3]{-8}+15\%")]
    [InlineData(@"\binom{7}{3}+7\bmod3+\sin30^\circ+\operatorname{round}(-2.5)")]
    public void WhatIsRestatedKeepsItsValue(string latex)
    {
        var formula = Plain.Parse(latex);
        Plain.ParseText(formula.ToText()).Evaluate().ToDouble().ShouldBe(formula.Evaluate().ToDouble(), 1e-12);
    }

    [Fact]
    public void ReadsTheDecimalComma() =>
        new LatexAlgebra(new Options { DecimalComma = true }).ParseText("max(2,5; 3.0, 4)").ToLatex()
            .ShouldBe(@"\max(2{,}5;3{,}0;4)");

    [Theory]
    [InlineData("log(x)", "ambiguous-notation")]
    [InlineData("1/2x", "ambiguous-division")]
    [InlineData("f(2)", "undeclared-function")]
    [InlineData("2e-1", "scientific-notation")]
    [InlineData("2sinx", "letter-run")]
    [InlineData("sqrt2", "letter-run")]
    [InlineData("1,250", "decimal-comma")]
    public void WarnsOfASecondReading(string text, string code)
    {
        Plain.ParseText(text).Warnings.ShouldHaveSingleItem().Code.ShouldBe(code);
        new LatexAlgebra(new Options { Strict = true }).TryParseText(text).Success.ShouldBeFalse();
    }

    [Theory]
    [InlineData("", "missing-operand", 0)]
    [InlineData("1+", "missing-operand", 2)]
    [InlineData("2*(x+1", "unclosed-bracket", 2)]
    [InlineData("x+1)", "unexpected-symbol", 3)]
    [InlineData("1 2", "unexpected-symbol", 2)]
    [InlineData("7%3", "unexpected-symbol", 1)]
    [InlineData(@"1+\frac12", "unexpected-symbol", 2)]
    [InlineData("1+sqrt(1,2)", "argument-count", 2)]
    [InlineData("1+\"open", "unexpected-symbol", 2)]
    [InlineData("x_u0007D_u0005C_input", "unexpected-symbol", 0)]
    public void ReportsThePlaceOfAnError(string text, string code, int offset)
    {
        var result = Plain.TryParseText(text);
        (result.Diagnostics[0].Code, result.Diagnostics[0].Offset).ShouldBe((code, offset));
        Should.Throw<LatexAlgebraException>(() => result.Formula.Evaluate());
        Should.Throw<LatexAlgebraException>(() => Plain.ParseText(text));
    }

    [Theory]
    [InlineData("(")]
    [InlineData("-")]
    [InlineData("x^")]
    [InlineData("x/")]
    [InlineData("sin ")]
    [InlineData("f(")]
    [InlineData("not ")]
    public void StopsAtTheNestingLimit(string level) =>
        Plain.TryParseText(string.Concat(Enumerable.Repeat(level, 5000)) + "1")
            .Diagnostics.ShouldContain(found => found.Code == "limit-exceeded");

    [Fact]
    public void ReadsALongFlatSum() =>
        Plain.ParseText(string.Join('+', Enumerable.Repeat("2*x", 100_000))).Tree.Operands.Length.ShouldBe(100_000);

    [Fact]
    public void NoInputThrows()
    {
        string[] pieces =
            [.. "x f 2 1.5 ( ) [ ] { } | , + - * / ^ ! ' = < in and not sum( sin sqrt log at( derivative( _ … \" : % i".Split(
                ' '), " "];
        var random = new Random(1);
        for (var i = 0; i < 5000; i++)
        {
            var result = Plain.TryParseText(string.Concat(random.GetItems(pieces, random.Next(1, 9))));
            if (result.Success)
                Plain.ParseMathJson(result.Formula.ToMathJson()).ShouldBe(result.Formula);
            else
                result.Diagnostics.ShouldContain(found => found.Severity == Severity.Error);
        }
    }
}
