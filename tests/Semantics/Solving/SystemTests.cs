using static Algebra.Tests.Solving.Answers;

namespace Algebra.Tests.Solving;

public class SystemTests
{
    [Theory]
    [InlineData("x+y=3, x-y=1", "x,y", @"\{(2,1)\}")]
    [InlineData("x+y=3, x-y=1", "y,x", @"\{(1,2)\}")]
    [InlineData(@"\begin{cases}x+y+z=6\\2x-y+z=3\\x+2y-z=2\end{cases}", "x,y,z", @"\{(1,2,3)\}")]
    [InlineData("x+y=1, x+y=2", "x,y", @"\emptyset")]
    [InlineData("x+y=1, 2x+2y=2", "x,y", @"\{(1-y,y)\mid y\in\mathbb{R}\}")]
    [InlineData("x+y=5, x>0, y>0", "x,y", @"\{(5-y,y)\mid y\in(0,5)\}")]
    [InlineData(
        @"\begin{pmatrix}1&2\\3&4\end{pmatrix}\begin{pmatrix}x\\y\end{pmatrix}=\begin{pmatrix}5\\11\end{pmatrix}",
        "x,y",
        @"\{(1,2)\}")]
    [InlineData("x^2+y^2=25, x+y=7", "x,y", @"\{(3,4),(4,3)\}")]
    [InlineData("x^2+y^2=5, xy=2", "x,y", @"\{(-2,-1),(-1,-2),(1,2),(2,1)\}")]
    [InlineData("x^3+y^3=9, x^2y+xy^2=6", "x,y", @"\{(1,2),(2,1)\}")]
    [InlineData("x^2+y^2=1, x+y=3", "x,y", @"\emptyset")]
    [InlineData("x(y-1)=0, y(y-1)=0", "x,y", @"\{(0,0)\}\cup\{(x,1)\mid x\in\mathbb{R}\}")]
    [InlineData(@"\frac{1}{x}+\frac{1}{y}=5, \frac{1}{x}-\frac{1}{y}=1", "x,y", @"\{(\frac{1}{3},\frac{1}{2})\}")]
    [InlineData(@"\log x+\log y=2, x-y=15", "x,y", @"\{(20,5)\}")]
    [InlineData(@"\sqrt{x}+\sqrt{y}=5, x-y=5", "x,y", @"\{(9,4)\}")]
    [InlineData("x^2+y^2-2x+4y+5=0", "x,y", @"\{(1,-2)\}")]
    [InlineData(@"\sqrt{x-1}+|y+2|=0", "x,y", @"\{(1,-2)\}")]
    [InlineData("x+yi=(2+i)^2", "x,y", @"\{(3,4)\}")]
    [InlineData(@"2x+3y=12, x\in\mathbb{N}, y\in\mathbb{N}", "x,y", @"\{(0,4),(3,2),(6,0)\}")]
    [InlineData("x+y=a, x-y=b", "x,y", @"\{(\frac{a+b}{2},\frac{a-b}{2})\}")]
    public void Systems_have_all_their_solutions(string system, string unknowns, string set) =>
        Plain(Solve(system, unknowns).Set!).ShouldBe(set);
}
