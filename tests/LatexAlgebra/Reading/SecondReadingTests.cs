using static Algebra.Tests.Reading.Readings;

namespace Algebra.Tests.Reading;

/// <summary>Notation that could give a wrong number gets a warning or an error.</summary>
public class SecondReadingTests
{
    [Theory]
    [InlineData("(4).(7)", 4, "A point stands between two factors")]
    [InlineData("y.5", 2, "A point stands between two factors")]
    [InlineData(@"\frac{1}{3}.6", 12, "A point stands between two factors")]
    [InlineData(@"1.\bar{6}6", 3, "Two numbers stand side by side")]
    [InlineData("7{,}654{,}32", 1, "This number has more than one decimal mark")]
    public void A_slip_in_a_number_is_no_product(string latex, int column, string message) =>
        ShouldRefuse(latex, column, message);

    [Theory]
    [InlineData("4.(7)", @"4.\overline{7}", "ambiguous-notation")]
    [InlineData(@"17\%5", @"17\%\cdot 5", "ambiguous-notation")]
    [InlineData("4x6", @"4x\cdot 6", "ambiguous-notation")]
    [InlineData("9 mod 4", @"9\bmod 4", "letter-run")]
    [InlineData(@"\log2(32)", @"\log(2\cdot 32)", "ambiguous-scope")]
    [InlineData(@"\cos3\times20^\circ", @"\cos(3)\cdot 20^{\circ}", "ambiguous-scope")]
    [InlineData(@"\frac{\cancel{8}^2}{\cancel{4}_1}", @"\frac{8}{4}", "annotation", "annotation")]
    [InlineData(@"\overline{abc}", @"\overline{abc}", "ambiguous-notation")]
    [InlineData(@"\overline{zw}", @"\overline{zw}")]
    [InlineData(@"z\overline z", @"z\bar{z}", "ambiguous-notation")]
    [InlineData(@"x-\bar x=i", @"x-\bar{x}=i", "ambiguous-notation")]
    [InlineData(@"x-\bar x", @"x-\bar{x}")]
    [InlineData("[y]", "y", "ambiguous-notation")]
    [InlineData(@"3[\frac n2]", @"3\cdot\frac{n}{2}", "ambiguous-notation")]
    [InlineData(@"\frac{d}{dy}[y]", @"\frac{dy}{dy}")]
    public void A_number_with_a_second_reading_has_a_warning(string latex, string written, params string[] warnings) =>
        ShouldRead(latex, written, warnings);

    [Theory]
    [InlineData(@"\lim_{t\to2}t^2+3t", @"\lim_{t\to 2}t^2+3t", "ambiguous-scope")]
    [InlineData(@"\sum_{i=1}^3i+i", @"\sum_{i=1}^{3}i+\mathrm{i}", "ambiguous-scope")]
    [InlineData(@"\sum_{k=1}^2k+\sum_{k=1}^3k+1", @"\sum_{k=1}^{2}k+\sum_{k=1}^{3}k+1")]
    [InlineData(@"\frac{d}{dt}(t^3)\cos t", @"\frac{d}{dt}t^3\cos t", "ambiguous-scope")]
    [InlineData(@"\frac{d}{dt}(t+1)^2t", @"\frac{d}{dt}(t+1)^2t")]
    [InlineData(@"\frac{dy}{dt}(0)", @"\frac{dy}{dt}\cdot 0", "ambiguous-scope")]
    [InlineData(@"\frac{d\ln y}{d\ln t}", @"\frac{d\cdot\ln y}{d\cdot\ln t}", "ambiguous-notation")]
    public void A_doubtful_reach_has_a_warning(string latex, string written, params string[] warnings) =>
        ShouldRead(latex, written, warnings);

    [Theory]
    [InlineData("E[Y^2]", "EY^2", "undeclared-function")]
    [InlineData(@"\Phi(2.5)", @"\Phi\cdot 2.5", "undeclared-function")]
    [InlineData("v(t)", "vt", "undeclared-function")]
    [InlineData("P(1+r)^t", "P(1+r)^t")]
    public void A_bracket_that_no_product_needs_looks_like_a_call(string latex, string written, params string[] warnings) =>
        ShouldRead(latex, written, warnings);

    [Theory]
    [InlineData(@"y\in", 2, @"Something is missing after this \in")]
    [InlineData(@"\cap B", 1, @"Something is missing before this \cap")]
    [InlineData(@"\div2", 1, @"Something is missing before this \div")]
    [InlineData(@"\log_3", 5, "log is missing its argument")]
    [InlineData(@"\int", 1, "This integral has nothing to act on")]
    [InlineData(@"\frac(3)(4)", 1, @"A fraction takes its parts in braces: \frac{1}{2}")]
    [InlineData("y^+", 3, "A raised sign outside a limit can be drawn, but has no meaning to compute with")]
    [InlineData(@"\begin{pmatrix}1&2\\3&\end{pmatrix}", 36, "This part of the formula is empty")]
    public void An_error_names_the_sign_as_it_is_written(string latex, int column, string message) =>
        ShouldRefuse(latex, column, message);
}
