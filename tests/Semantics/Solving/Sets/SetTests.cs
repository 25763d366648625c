using static Algebra.Tests.Solving.Answers;

namespace Algebra.Tests.Solving.Sets;

public class SetTests
{
    [Theory]
    [InlineData(@"\{3,1,2,2\}", @"\{1,2,3\}")]
    [InlineData(@"\{1,2\}\cup\{2,3\}", @"\{1,2,3\}")]
    [InlineData(@"\{1,2,3\}\setminus\{2\}", @"\{1,3\}")]
    [InlineData(@"\{a,b\}\cap\{b,c\}", @"\{b\}")]
    [InlineData(@"[0,2]\cap(1,3)", "(1,2]")]
    [InlineData(@"[0,1)\cup[1,2]", "[0,2]")]
    [InlineData(@"[0,1]\cap[2,3]", @"\emptyset")]
    [InlineData(@"[1,\sqrt{2}]\cap[\frac{2}{\sqrt{2}},2]", @"\{\sqrt{2}\}")]
    [InlineData(@"\mathbb{R}\setminus\{0\}", @"(-\infty,0)\cup(0,\infty)")]
    [InlineData(@"\mathbb{Z}\cap(-1,\pi]", @"\{0,1,2,3\}")]
    [InlineData(@"|\{1,2,2\}|", "2")]
    public void Operations_on_sets_are_carried_out(string latex, string value) =>
        Plain(Parse(latex).Evaluate()).ShouldBe(value);

    [Theory]
    [InlineData(@"\{x\mid x^2<4\}", "(-2,2)")]
    [InlineData(@"\{x\in\mathbb{Z}\mid x^2<4\}", @"\{-1,0,1\}")]
    [InlineData(@"\{x\in\mathbb{C}\mid x^2=-1\}", @"\{i,-i\}")]
    [InlineData(@"\{k^2\mid k\in\{1,2,3\}\}", @"\{1,4,9\}")]
    [InlineData(@"\{x\mid\tan x=x\}", @"\{x\mid\tan x=x\}")]
    public void A_set_builder_is_solved_where_that_is_possible(string latex, string value) =>
        Plain(Parse(latex).Evaluate()).ShouldBe(value);

    [Theory]
    [InlineData(@"6\in\{2k\mid k\in\mathbb{Z}\}", @"\mathrm{True}")]
    [InlineData(@"7\in\{2k\mid k\in\mathbb{Z}\}", @"\mathrm{False}")]
    [InlineData(@"\sqrt{2}\in\mathbb{Q}", @"\mathrm{False}")]
    [InlineData(@"\pi\in(3,4)", @"\mathrm{True}")]
    [InlineData(@"1\in[0,1)", @"\mathrm{False}")]
    [InlineData(@"\{1\}\subseteq[0,1]", @"\mathrm{True}")]
    [InlineData(@"[0,2]\subseteq[0,1]", @"\mathrm{False}")]
    public void Membership_and_inclusion_are_decided(string latex, string value) =>
        Plain(Parse(latex).Evaluate()).ShouldBe(value);

    [Theory]
    [InlineData(@"1\cup2", "type-mismatch")]
    public void A_number_is_no_set(string latex, string code) =>
        Should.Throw<LatexAlgebraException>(() => Parse(latex).Evaluate()).Error.Code.ShouldBe(code);
}
