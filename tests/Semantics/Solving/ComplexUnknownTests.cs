using static Algebra.Tests.Solving.Answers;

namespace Algebra.Tests.Solving;

public class ComplexUnknownTests
{
    [Theory]
    [InlineData("(2-i)z=5", "z", "z=2+i")]
    [InlineData("iw+1=2i", "w", "w=2+i")]
    [InlineData(@"z^2=2i, \operatorname{Im}z>0", "z", "z=1+i")]
    [InlineData("z+iw=1, z-w=i", "z,w", @"z=0\land w=-i")]
    [InlineData("x+iy=z, x+y=3, x-y=1", "x,y,z", @"x=2\land y=1\land z=2+i")]
    [InlineData(@"z^2=2i, z\in\mathbb{R}", "z", @"z\in\emptyset")]
    [InlineData("z^2=-1", "z", @"z\in\emptyset")]
    public void Beside_i_the_unknowns_z_and_w_are_complex(string statement, string unknowns, string answer) =>
        Plain(Solve(statement, unknowns).Statement).ShouldBe(answer);

    [Theory]
    [InlineData(@"z+2\bar{z}=3+i", "z=1-i")]
    [InlineData("z+2z^*=3+i", "z=1-i")]
    [InlineData("|z|+z=2+i", @"z=\frac{3}{4}+i")]
    [InlineData(@"z\overline{z}+2iz=8+6i", "z=3+i")]
    [InlineData(@"\operatorname{Re}z+iz=3+2i", "z=2-i")]
    public void Conjugates_and_sizes_are_solved_for_in_parts(string equation, string answer) =>
        Plain(Parse(equation).Solve().Statement).ShouldBe(answer);

    [Theory]
    [InlineData("|z-i|=2")]
    [InlineData("|z-i|<2")]
    public void A_curve_or_a_region_is_not_cut_down_to_the_real_axis(string statement) =>
        Solve(statement, "z").Kind.ShouldBe(SolutionKind.Unsolved);

    [Fact]
    public void An_assumption_that_names_the_unknown_counts()
    {
        var options = Patient with { Assumptions = new Dictionary<string, Assumption> { ["z"] = Assumption.Real } };
        new LatexAlgebra(options).Parse("(1+i)z=2").Solve("z").Kind.ShouldBe(SolutionKind.None);
    }
}
