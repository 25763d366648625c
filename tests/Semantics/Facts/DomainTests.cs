using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Presenting;
using static Algebra.Tests.Canonicals;

namespace Algebra.Tests.Facts;

public class DomainTests
{
    [Theory]
    [InlineData(@"\sin x+e^x", "")]
    [InlineData(@"\frac{x}{x}", @"x\ne 0")]
    [InlineData(@"(\sqrt{x-1})^2", @"x\ge 1")]
    [InlineData(@"\sqrt[3]{x}", "")]
    [InlineData(@"\log_x5", @"x\ne 1; x>0")]
    [InlineData(@"\frac{d}{dx}\ln(x-2)", "x>2")]
    [InlineData(@"\left.\frac{d}{dt}\ln t\right|_{t=x-3}", "x>3")]
    public void Lists_what_a_real_solution_must_satisfy(string latex, string expected)
    {
        var constraints = Domain.RequirementsOf(Untimed.Parse(latex).Tree, part => part.DependsOn(X), NewContext()).Constraints;
        var statements = constraints.Select(ConstraintStatements.ToStatement).Select(Presenter.Default.Present);
        string.Join("; ", statements.Select(statement => Untimed.From(statement))).ShouldBe(expected);
    }

    [Theory]
    [InlineData(@"\frac{1}{x-2}", "x-2", false)]
    [InlineData(@"\ln(x-2)", "x-2", true)]
    [InlineData(@"|x-2|", "x-2", true)]
    [InlineData(@"\tan x", @"\cos x", false)]
    [InlineData(@"\lfloor x\rfloor", @"\sin\pi x", false)]
    [InlineData(@"\begin{cases}1&x<5\\0&\text{otherwise}\end{cases}", "x-5", false)]
    public void Finds_where_a_function_breaks(string latex, string part, bool isMild) =>
        Domain.BreaksOf(ValueOf(latex), X, NewContext()).ShouldBe([new Break(ValueOf(part), isMild)]);
}
