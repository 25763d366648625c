namespace Algebra.Tests.Formats;

public class ExportTests
{
    private static readonly LatexAlgebra WithF = new(new Options { Functions = ["f"] });

    [Theory]
    [InlineData(@"f\left(x,y\right)=x^2+y", "f(x,y)=x^2+y")]
    [InlineData(@"g\left(t\right)+1", "g*t+1")]
    [InlineData(@"\frac{1}{\sqrt{2}}x=10", "1/sqrt(2)*x=10")]
    [InlineData(@"\frac{a}{2b}", "a/(2*b)")]
    [InlineData(@"\ln x+\log y", "log(x)+log(y)/log(10)")]
    [InlineData(@"\sqrt[3]{x}", "nthRoot(x,3)")]
    [InlineData(@"n!\ne 6", "n! !=6")]
    [InlineData(@"\dot{q}+R_{in}+y'", "q_dot+R_in+y_prime")]
    [InlineData(@"\sum_{i=1}^{n}i", "sum(i_,i_,1,n)")]
    [InlineData(@"x=1\lor x=2", "or(x==1,x==2)")]
    public void Text(string latex, string expected) => WithF.Parse(latex).ToText().ShouldBe(expected);

    [Theory]
    [InlineData(@"\arcsin x+\log x", "asin(x)+log10(x)", "arcsin(x)+log(x)/log(10)")]
    [InlineData(@"\sum_{k=1}^{2}k^2", "1^2+2^2", "sum(k^2,k,1,2)")]
    [InlineData(@"\begin{cases}1&x>0\\2&\text{otherwise}\end{cases}", "(x>0 ? 1 : 2)", "test(x>0,1,2)")]
    [InlineData(
        @"\begin{pmatrix}1&2\end{pmatrix}\begin{pmatrix}3\\4\end{pmatrix}", "[[1,2]]*[[3],[4]]", "dot([[1,2]],[[3],[4]])")]
    public void Dialects(string latex, string mathJs, string algebrite)
    {
        WithF.Parse(latex).ToText(TextDialect.MathJs).ShouldBe(mathJs);
        WithF.Parse(latex).ToText(TextDialect.Algebrite).ShouldBe(algebrite);
    }

    [Theory]
    [InlineData(@"\frac{x+1}{2}", "(x + 1)/2")]
    [InlineData(@"2x^{n+1}", "2x^(n + 1)")]
    [InlineData(@"\sqrt[3]{\alpha}", "root(3)(alpha)")]
    [InlineData(@"\sum_{k=1}^{n}k", "sum_(k=1)^n k")]
    [InlineData(@"R_{in}\le x_{\alpha+1}", "R_(i n) <= x_(alpha + 1)")]
    [InlineData(@"\angle ABC", "/_ \"ABC\"")]
    [InlineData(@"\begin{pmatrix}1&2\\3&4\end{pmatrix}", "[[1, 2], [3, 4]]")]
    public void AsciiMath(string latex, string expected) => WithF.Parse(latex).ToAsciiMath().ShouldBe(expected);

    [Theory]
    [InlineData("0.1x^2", "1/10*x**2")]
    [InlineData(@"\lambda+E+S+N", "Symbol('lambda') + Symbol('E') + Symbol('S') + Symbol('N')")]
    [InlineData(@"e^{i\pi}=-1", "Eq(E**(I*pi), -1)")]
    [InlineData("f(x)", "Function('f')(x)")]
    [InlineData(@"\int_0^1x\,dx", "Integral(x, (x, 0, 1))")]
    [InlineData(@"x\in[0,1)", "Contains(x, Interval.Ropen(0, 1))")]
    [InlineData(@"\sqrt[3]{x}", "sign(x)*Abs(x)**(1/3)")]
    public void SymPy(string latex, string expected) => WithF.Parse(latex).ToSymPy().ShouldBe(expected);

    [Theory]
    [InlineData(@"2x\exp(x)", "2 * x * e^x")]
    [InlineData("f(x)", "apply(f, x)")]
    [InlineData("0.00000000000000000012", "12 * 10^(-20)")]
    [InlineData(@"\frac{1}{2}i", "1 / 2 * i")]
    [InlineData(@"x\ne\infty", "x <> (+oo)")]
    [InlineData(@"\log_2x", "log(2, x)")]
    [InlineData(@"\sum_{k=1}^{3}x^k", "x^1 + x^2 + x^3")]
    [InlineData(@"\binom{n}{2}", "n * (n - 1) / 2!")]
    [InlineData(@"\lfloor2.5\rfloor", "2")]
    [InlineData(@"x\in[1,2)", "x in [1; 2)")]
    [InlineData(@"\operatorname{\varphi}(n)", "phi(n)")]
    public void AngouriMath(string latex, string expected) => WithF.Parse(latex).ToAngouriMath().ShouldBe(expected);

    [Fact]
    public void AngouriMathSaysWhatItRenames()
    {
        WithF.Parse(@"y'+\mathrm{RR}+x_1").ToAngouriMath(out var renamings).ShouldBe("y_prime + RR_1 + x_1");
        renamings.Select(name => (name.Key, name.Value)).ShouldBe([("RR", "RR_1"), ("y'", "y_prime")]);
    }

    [Theory]
    [InlineData(@"1+\lfloor x\rfloor", "angourimath", "floor", 2)]
    [InlineData(@"\sum_{k=1}^{n}k", "angourimath", "sum", 0)]
    [InlineData(@"\gcd(n,12)", "sympy", "gcd", 0)]
    [InlineData(@"x\approx2", "sympy", @"\approx", 0)]
    [InlineData(@"1+\int x\,dx", "mathjs", "integral", 2)]
    public void RefusesByNameAndPlace(string latex, string target, string named, int offset)
    {
        var formula = WithF.Parse(latex);
        var error = Should.Throw<LatexAlgebraException>(() =>
            target switch
            {
                "sympy" => formula.ToSymPy(),
                "mathjs" => formula.ToText(TextDialect.MathJs),
                _ =>
                formula.ToAngouriMath()
            }).Error;
        (error.Code, error.Offset).ShouldBe(("no-form", offset));
        error.Message.ShouldContain(named);
    }

    [Fact]
    public void DefinitionsAreWrittenOutForSystemsThatCompute()
    {
        var formula = WithF.Define("f(x)=x^2").Define("a=3").Parse("f(y)+a");
        (formula.ToSymPy(), formula.ToAngouriMath(), formula.ToText()).ShouldBe(("y**2 + 3", "y^2 + 3", "f(y)+a"));
    }

    [Fact]
    public void DegreesAreExportedAsRadiansAndReadBack()
    {
        var degrees = new LatexAlgebra(new Options { Angle = AngleUnit.Degrees });
        var formula = degrees.Parse(@"\sin(2x)+\arctan1");
        formula.ToText().ShouldBe("sin((2*x)*pi/180)+180*atan(1)/pi");
        degrees.ParseText(formula.ToText()).ShouldBe(formula);
        degrees.ParseMathJson(formula.ToMathJson()).ShouldBe(formula);
    }

    [Theory]
    [InlineData("<script>alert(1)</script>")]
    [InlineData("\"); import os; (\"")]
    [InlineData("it's `javascript:alert(1)` -- no link")]
    [InlineData(@"}\input{x}%$")]
    public void WordsStayWords(string words)
    {
        var formula = WithF.ParseText(System.Text.Json.JsonSerializer.Serialize(words));
        formula.Tree.ShouldBe(new Semantics.Text(words));
        WithF.Parse(formula.ToLatex()).ShouldBe(formula);
        WithF.ParseText(formula.ToText()).ShouldBe(formula);
        WithF.ParseMathJson(formula.ToMathJson()).ShouldBe(formula);
        (formula.ToText() + formula.ToMathJson()).ShouldNotContain("<");
        Should.Throw<LatexAlgebraException>(formula.ToSymPy).Error.Code.ShouldBe("no-form");
        Should.Throw<LatexAlgebraException>(() => formula.ToAngouriMath()).Error.Code.ShouldBe("no-form");
    }

    [Theory]
    [InlineData(@"\operatorname{totient}(36)", "12")]
    [InlineData(@"\operatorname{totient}(10^{20})", "40000000000000000000")]
    [InlineData(@"\operatorname{mean}([1,2,6])+\operatorname{mean}([1,3])", "5")]
    [InlineData(@"\operatorname{median}(9,1,5,2)", @"\frac{7}{2}")]
    [InlineData(@"2\operatorname{cis}(\frac{\pi}{2})", "2i")]
    public void EvaluatesTheFunctionsThatOtherSystemsWrite(string latex, string expected) =>
        WithF.Parse(latex).Evaluate().ToLatex().ShouldBe(expected);
}
