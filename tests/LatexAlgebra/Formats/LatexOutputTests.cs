using Algebra.Semantics;

namespace Algebra.Tests.Formats;

public class LatexOutputTests
{
    private static readonly LatexAlgebra Plain = new();

    [Theory]
    [InlineData(@"\left(\left(x\right)+\left(2y\right)\right)", "x+2y")]
    [InlineData("a-(b-c)", "a-(b-c)")]
    [InlineData(@"2\times3", @"2\cdot 3")]
    [InlineData(@"2\cdot\frac13", @"2\cdot\frac{1}{3}")]
    [InlineData(@"2\frac13", @"2\frac{1}{3}")]
    [InlineData("(-3)^2", "(-3)^2")]
    [InlineData("{(x^2)}^{10}", "(x^2)^{10}")]
    [InlineData(@"(\frac12)^x", @"\left(\frac{1}{2}\right)^x")]
    [InlineData(@"(\sin(x))^2", @"\sin^2 x")]
    [InlineData(@"\sin(x)\cdot y", @"\sin(x)y")]
    [InlineData(@"\ln(4)\cdot(\ln x)^2", @"\ln(4)(\ln x)^2")]
    [InlineData(@"l\cdot n\cdot x", @"l\cdot nx")]
    [InlineData(@"2\cdot e-1", @"2\cdot e-1")]
    [InlineData("||x|-5|", @"\left||x|-5\right|")]
    [InlineData(@"0.\overline{3}+3.50", @"0.\overline{3}+3.50")]
    [InlineData("z^*", "z^{*}")]
    [InlineData(@"\int(d)dx", @"\int d\cdot dx")]
    [InlineData("f(x)=x^2", "f(x)=x^2")]
    [InlineData(@"\operatorname{f}(2)", @"\operatorname{f}(2)")]
    [InlineData(@"(f\circ g)(x)=x", @"\operatorname{f}(\operatorname{g}(x))=x")]
    [InlineData("(1,2)(3,4)", "(1,2)(3,4)")]
    [InlineData("56''", "56''")]
    [InlineData(@"1\,\mathrm{kg}\cdot\mathrm{m}^2/\mathrm{s}^2", @"1\text{ kg}\cdot\text{m}^2/\text{s}^2")]
    [InlineData(@"\sin(1,2)", @"\sin(1,2)")]
    [InlineData(@"\operatorname{Gamma}(a,b)", @"\operatorname{Gamma}(a,b)")]
    public void WritesWhatReadsBack(string latex, string expected)
    {
        var formula = Plain.Parse(latex);
        formula.ToLatex().ShouldBe(expected);
        Plain.Parse(expected).ShouldBe(formula);
    }

    [Fact]
    public void WritesInTheNotationOfTheInstance() =>
        new LatexAlgebra(new Options { DecimalComma = true, GroupSeparator = ' ', Functions = ["f"] })
            .Parse("f(2,5; 12345)").ToLatex().ShouldBe(@"f(2{,}5;12\,345)");

    [Theory]
    [InlineData("J(x)", @"\mathcal{J}[x]")]
    [InlineData("J(n,x+1)", @"J_{n}\left(x+1\right)")]
    [InlineData("J(a,b,c)", "J(a,b,c)")]
    [InlineData("J'(x)", "J'(x)")]
    public void ChoosesTheTemplateByTheNumberOfArguments(string latex, string expected) =>
        new LatexAlgebra(new Options { Functions = ["J"] })
            .WithTemplate("J", new LatexTemplate(1, @"\mathcal{J}[#1]"))
            .WithTemplate("J", new LatexTemplate(2, @"J_{#1}\left(#2\right)"))
            .Parse(latex).ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData(@"\exp(x+1)", 1, "e^{#1}", "e^{x+1}")]
    [InlineData(@"\exp(x+1)", 1, "#(1)^e", "(x+1)^e")]
    [InlineData(@"\exp(1,2)", null, "e^{#1}", @"\exp(1,2)")]
    [InlineData(@"\exp(1,2)", null, "E[#*]", "E[1,2]")]
    public void ATemplateNeverDropsAnArgument(string latex, int? count, string pattern, string expected) =>
        Plain.WithTemplate("exp", new LatexTemplate(count, pattern)).Parse(latex).ToLatex().ShouldBe(expected);

    [Fact]
    public void ATemplateCanBeCodeAndStaysWithItsInstance()
    {
        var lattice = Plain.WithTemplate("max", new LatexTemplate(null, arguments => $"({string.Join(@" \vee ", arguments)})"));
        lattice.Parse(@"\max(a,b,c)").ToLatex().ShouldBe(@"(a \vee b \vee c)");
        Plain.Parse(@"\max(a,b,c)").ToLatex().ShouldBe(@"\max(a,b,c)");
    }
}
