using CsCheck;
using static Algebra.Tests.Solving.Answers;

namespace Algebra.Tests.Structures;

public class MatrixTests
{
    [Theory]
    [InlineData(@"2\begin{pmatrix}1&2\end{pmatrix}-\begin{pmatrix}1&1\end{pmatrix}", @"\begin{pmatrix}1&3\end{pmatrix}")]
    [InlineData(
        @"\begin{pmatrix}1&2\\3&4\end{pmatrix}\begin{pmatrix}0&1\\1&0\end{pmatrix}",
        @"\begin{pmatrix}2&1\\4&3\end{pmatrix}")]
    [InlineData(
        @"\begin{pmatrix}0&1\\1&0\end{pmatrix}\begin{pmatrix}1&2\\3&4\end{pmatrix}",
        @"\begin{pmatrix}3&4\\1&2\end{pmatrix}")]
    [InlineData(@"\begin{pmatrix}1&1\\1&0\end{pmatrix}^{30}", @"\begin{pmatrix}1346269&832040\\832040&514229\end{pmatrix}")]
    [InlineData(@"\begin{pmatrix}1&2\\3&4\end{pmatrix}^{-1}", @"\begin{pmatrix}-2&1\\\frac{3}{2}&-\frac{1}{2}\end{pmatrix}")]
    [InlineData(@"\begin{pmatrix}1&2&3\\4&5&6\end{pmatrix}^T", @"\begin{pmatrix}1&4\\2&5\\3&6\end{pmatrix}")]
    [InlineData(@"\begin{vmatrix}1&2&3\\4&5&6\\7&8&10\end{vmatrix}", "-3")]
    [InlineData(@"\det\begin{pmatrix}0&1\\1&0\end{pmatrix}", "-1")]
    [InlineData(@"\det\begin{pmatrix}a&b\\c&d\end{pmatrix}", "ad-bc")]
    [InlineData(@"\operatorname{rank}\begin{pmatrix}\sqrt{2}&2\\1&\sqrt{2}\end{pmatrix}", "1")]
    [InlineData(@"\operatorname{tr}\begin{pmatrix}1&2\\3&4\end{pmatrix}", "5")]
    [InlineData(@"(1,2,3)\cdot(4,5,6)", "32")]
    [InlineData(@"(1,2,3)\times(4,5,6)", "(-3,6,-3)")]
    [InlineData(@"\|(3,4)\|", "5")]
    [InlineData(@"\det\begin{pmatrix}\cos t&-\sin t\\\sin t&\cos t\end{pmatrix}", "1")]
    public void Arithmetic_is_exact_and_keeps_the_order_of_products(string latex, string value) =>
        Plain(Parse(latex).Evaluate()).ShouldBe(value);

    [Theory]
    [InlineData(@"\begin{pmatrix}1&2\\2&4\end{pmatrix}^{-1}", "undefined")]
    [InlineData(@"\begin{pmatrix}1&2\end{pmatrix}+1", "type-mismatch")]
    [InlineData(@"\begin{pmatrix}1&2\end{pmatrix}\begin{pmatrix}1&2\end{pmatrix}", "type-mismatch")]
    [InlineData(@"\det\begin{pmatrix}1&2\end{pmatrix}", "type-mismatch")]
    [InlineData(@"\begin{pmatrix}1&1\\1&0\end{pmatrix}^{10^9}", "size-limit")]
    public void What_has_no_value_is_an_error(string latex, string code) =>
        Should.Throw<LatexAlgebraException>(() => Parse(latex).Evaluate()).Error.Code.ShouldBe(code);

    [Fact]
    public void A_formula_has_the_operations_as_methods()
    {
        var matrix = Parse(@"\begin{pmatrix}2&1\\5&3\end{pmatrix}");
        Plain(matrix.Transpose()).ShouldBe(@"\begin{pmatrix}2&5\\1&3\end{pmatrix}");
        Plain(matrix.Inverse()).ShouldBe(@"\begin{pmatrix}3&-1\\-5&2\end{pmatrix}");
        Plain(matrix.Determinant()).ShouldBe("1");
        Plain(matrix.Rank()).ShouldBe("2");
        Plain(Parse("(1,0,2)").Dot(Parse("(3,4,5)"))).ShouldBe("13");
        Plain(Parse("(1,0,0)").Cross(Parse("(0,1,0)"))).ShouldBe("(0,0,1)");
    }

    [Fact]
    public void A_rank_that_depends_on_a_variable_stays_open() =>
        Parse(@"\begin{pmatrix}1&a\\a&1\end{pmatrix}").Rank().ToLatex().ShouldStartWith(@"\operatorname{rank}");

    [Fact]
    public void Determinants_multiply_and_inverses_invert() => Gen.Int[-5, 5].Array[16].Select(FourByFour).Array[2].Always(
        pair =>
        {
            var (left, right) = (pair[0], pair[1]);
            (left * right).Determinant().ShouldBe((left.Determinant() * right.Determinant()).Evaluate());
            if (left.Determinant().ToDouble() != 0)
                (left.Inverse() * left * right).Evaluate().ShouldBe(right.Evaluate());
        },
        count: 40);

    private static Formula FourByFour(int[] entries) =>
        Parse(@"\begin{pmatrix}" + string.Join(@"\\", entries.Chunk(4).Select(row => string.Join('&', row))) + @"\end{pmatrix}");
}
