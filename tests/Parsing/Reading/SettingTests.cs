using Algebra.Parsing;
using Algebra.Semantics;
using static Algebra.Tests.Reading.Reader;

namespace Algebra.Tests.Reading;

public class SettingTests
{
    [Fact]
    public void A_mixed_number_can_be_a_product() =>
        ShouldRead(@"2\frac34", "Mul(2,Div(3,4))", [], new() { MixedNumbers = false });

    [Fact]
    public void Division_can_bind_as_tightly_as_juxtaposition() =>
        ShouldRead("3/4y", "Mul(Div(3,4),y)", [], new() { TightJuxtaposition = false });

    [Fact]
    public void Each_run_of_letters_can_be_a_name() =>
        ShouldRead("ab+cd x", "Sum(ab,Mul(cd,x))", [], new() { MultiLetterNames = true });

    [Fact]
    public void The_plain_logarithm_can_have_another_base()
    {
        ShouldRead(@"\log x+\lg x", "Sum(ln(x),log(x))", [], new() { LogBase = new Constant(ConstantKind.E) });
        ShouldRead(@"\log x", "logb(x,2)", [], new() { LogBase = new Number(2) });
    }

    [Theory]
    [InlineData("3ratet", "rate", "Mul(3,rate,t)")]
    [InlineData("g(t+2)", "g", "Mul(g,Sum(t,2))")]
    [InlineData(@"\frac{da}{db}", "d", "Div(Mul(d,a),Mul(d,b))")]
    [InlineData(@"5\mathrm{m}", "m", "Mul(5,m)")]
    [InlineData("A^T", "T", "Pow(A,T)")]
    public void A_declared_variable_is_nothing_else(string latex, string name, string tree) =>
        ShouldRead(latex, tree, [], new() { Variables = new HashSet<string> { name } });

    [Theory]
    [InlineData(@"e+i+\pi", null, 3)]
    [InlineData(@"e_1+i_k+\pi_2", null, 0)]
    [InlineData(@"e+i+\pi", "e", 2)]
    [InlineData(@"e+\exponentialE", "e", 1)]
    [InlineData(@"\sum_{i=1}^3i+i", null, 1)]
    [InlineData(@"\sum_{i=1}^3i\mathrm{i}", null, 1)]
    [InlineData(@"\sum_{\mathrm{i}=1}^3\mathrm{i}", null, 0)]
    [InlineData(@"\int e\,de", null, 0)]
    public void A_letter_is_a_constant_unless_subscripted_bound_or_declared(string latex, string? declared, int constants) =>
        Read(latex, new() { Variables = declared is null ? null : new HashSet<string> { declared } })
            .Tree.DescendantsAndSelf().Count(node => node is Constant).ShouldBe(constants);

    [Theory]
    [InlineData("x_{1}", "x_1")]
    [InlineData(@"\alpha", "alpha")]
    [InlineData("α", "alpha")]
    [InlineData(@"\mathrm{cost}", "cost")]
    [InlineData(@"\dot q", @"\dot{q}")]
    [InlineData("x+1", null)]
    public void Equal_spellings_give_one_name(string spelling, string? name) =>
        (Spellings.ToSymbol(spelling)?.Name).ShouldBe(name);

    [Theory]
    [InlineData(@"area\left(r\right)=\pi r^2", "area", "r", "Mul(pi,Pow(r,2))")]
    [InlineData("f(x;len):=2len+x", "f", "x len", "Sum(Mul(2,len),x)")]
    [InlineData("a_1=3", "a_1", "", "3")]
    public void A_definition_declares_its_parameters(string latex, string name, string parameters, string body)
    {
        var definition = DefinitionReader.Read(SyntaxParser.Parse(latex, new()), new()).Definition.ShouldNotBeNull();
        (definition.Name.Name, string.Join(' ', definition.Parameters), Show(definition.Body)).ShouldBe((name, parameters, body));
    }

    [Theory]
    [InlineData("f(x,x)=1")]
    [InlineData("f(2)=1")]
    [InlineData("f(x)")]
    public void A_definition_needs_a_head(string latex) =>
        DefinitionReader.Read(
            SyntaxParser.Parse(latex, new()), new()).Diagnostics.ShouldHaveSingleItem().Code.ShouldBe("invalid-definition");
}
