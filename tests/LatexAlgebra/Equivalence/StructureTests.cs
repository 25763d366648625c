namespace Algebra.Tests.Equivalence;

public class StructureTests
{
    [Theory]
    [InlineData(@"\{1,2,3\}", @"\{3,1,2\}", true)]
    [InlineData(@"\{1,2,3\}", @"\{1,2\}", false)]
    [InlineData(@"\frac12, -3", "-3, 0.5", true)]
    [InlineData("2, 2, 3", "3, 2", true)]
    [InlineData(@"\{3\}", "3", true)]
    [InlineData(@"\pm2", "-2, 2", true)]
    [InlineData(@"\pm2", "2", false)]
    [InlineData(@"\frac{-2\pm\sqrt8}{2}", @"-1\mp\sqrt2", true)]
    [InlineData(@"\{(1,2),(3,4)\}", @"\{(3,4),(1,2)\}", true)]
    [InlineData(@"\{(1,2),(3,4)\}", @"\{(2,1),(4,3)\}", false)]
    [InlineData(@"\emptyset", @"\{\}", true)]
    [InlineData(@"\emptyset", @"\{0\}", false)]
    [InlineData(@"\{1,2\}", "(1,2)", false)]
    [InlineData(@"\{1,2,\dots\}", @"\{1,2,3,\dots\}", null)]
    public void Sets_and_lists_have_no_order(string left, string right, bool? expected) =>
        Verdicts.Check(left, right, expected);

    [Theory]
    [InlineData(@"[0,\frac12)", "[0,0.5)", true)]
    [InlineData("[0,1)", "[0,1]", false)]
    [InlineData("[0,1]", "(0,1)", false)]
    [InlineData("]0,1[", "(0,1)", true)]
    [InlineData("[3,1]", "[4,1]", false)]
    [InlineData(@"[0,1]\cup[1,2]", "[0,2]", true)]
    [InlineData(@"(0,1)\cup(1,2)", "(0,2)", false)]
    [InlineData(@"(2,\infty)\cup(-\infty,1)", @"(-\infty,1)\cup(2,\infty)", true)]
    [InlineData(@"(-\infty,\infty)", @"\mathbb{R}", true)]
    [InlineData(@"\{x\mid x>0\}", @"(0,\infty)", true)]
    [InlineData("[a,2a]", "[a,a+a]", true)]
    [InlineData(@"\mathbb{Z}", @"\mathbb{R}", false)]
    public void Intervals_have_ends_and_brackets(string left, string right, bool? expected) =>
        Verdicts.Check(left, right, expected);

    [Theory]
    [InlineData(@"(1,\frac42,3)", "(1,2,3)", true)]
    [InlineData("(1,2)", "(2,1)", false)]
    [InlineData("(1,2)", "(1,2,0)", false)]
    [InlineData("(1,2)", "1, 2", null)]
    [InlineData(@"\langle1,2\rangle", @"\begin{pmatrix}1\\2\end{pmatrix}", true)]
    [InlineData(@"\begin{pmatrix}1&2\end{pmatrix}", @"\begin{pmatrix}1\\2\end{pmatrix}", false)]
    [InlineData(@"\frac12\begin{bmatrix}2&4\\6&8\end{bmatrix}", @"\begin{pmatrix}1&2\\3&4\end{pmatrix}", true)]
    [InlineData(@"\begin{pmatrix}1&3\\2&4\end{pmatrix}", @"\begin{pmatrix}1&2\\3&4\end{pmatrix}", false)]
    [InlineData("(1,2)", "3", false)]
    [InlineData("[1,2]", @"\begin{pmatrix}1\\2\end{pmatrix}", true)]
    [InlineData(@"\vec a\cdot\vec b", @"\vec b\cdot\vec a", true)]
    [InlineData(@"\vec a\times\vec b", @"\vec b\times\vec a", null)]
    [InlineData("2:3", "4:6", true)]
    [InlineData("2:3", "3:2", false)]
    [InlineData("2:3", @"\frac23", true)]
    [InlineData("1:2:3", "x:2x:3x", true)]
    [InlineData(@"3\mathbf{i}-\mathbf{k}", @"\langle3,0,-1\rangle", true)]
    [InlineData(@"3\hat{i}-\hat{j}", @"\langle3,0,-1\rangle", false)]
    public void Tuples_and_matrices_have_an_order(string left, string right, bool? expected) =>
        Verdicts.Check(left, right, expected);

    [Theory]
    [InlineData(@"5\text{ cm}", "5", true)]
    [InlineData(@"5\text{ cm}", "6", false)]
    [InlineData(@"5\text{ cm}", @"5\,\mathrm{cm}", true)]
    [InlineData(@"5\text{ cm}", @"5\text{ m}", false)]
    [InlineData(@"100\text{ cm}", @"1\text{ m}", false)]
    [InlineData(@"5\text{ cm}", @"5\text{ cm}^2", false)]
    [InlineData(@"5\text{ mW}", @"5\text{ MW}", false)]
    [InlineData(@"5\text{ ms}", @"5\text{ m}", false)]
    [InlineData(@"5\text{ centimeters}", @"5\text{ cm}", true)]
    [InlineData(@"9\text{ square feet}", @"9\,\mathrm{ft}^2", true)]
    [InlineData(@"3\,\mathrm{m/s}", @"3\,\mathrm{m}\,\mathrm{s}^{-1}", true)]
    [InlineData(@"60\text{ mph}", @"60\text{ miles per hour}", true)]
    [InlineData(@"\$4.50", @"4.5\text{ dollars}", true)]
    [InlineData(@"2\text{ apples}", @"2\text{ pears}", false)]
    [InlineData(@"30^\circ", "30", true)]
    [InlineData(@"30^\circ", @"\frac\pi6", true)]
    [InlineData(@"30^\circ", @"30\text{ degrees}", true)]
    [InlineData(@"30^\circ", @"30\text{ rad}", false)]
    [InlineData(@"30^\circ, 150^\circ", @"\frac{5\pi}6, \frac\pi6", true)]
    [InlineData(@"20^\circ\mathrm{C}", @"20^\circ\mathrm{F}", false)]
    [InlineData(@"50\%", "50", false)]
    public void A_missing_unit_passes_and_a_different_one_does_not(string left, string right, bool? expected) =>
        Verdicts.Check(left, right, expected);

    [Theory]
    [InlineData(@"\text{Yes}", @"\text{yes}", true)]
    [InlineData(@"\text{yes}", @"\text{no}", false)]
    [InlineData(@"\text{(B)}", "B", true)]
    [InlineData(@"\text{odd}", "odd", true)]
    [InlineData(@"\text{No solution}", @"\varnothing", true)]
    [InlineData(@"\text{does not exist}", @"\text{undefined}", true)]
    [InlineData(@"\frac10", @"\text{undefined}", true)]
    [InlineData(@"\text{no solution}", "0", false)]
    public void Words_are_compared_without_case(string left, string right, bool? expected) =>
        Verdicts.Check(left, right, expected);
}
