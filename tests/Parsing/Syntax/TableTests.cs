using Algebra.Parsing;

namespace Algebra.Tests.Syntax;

public class TableTests
{
    [Theory]
    [InlineData(@"\begin{pmatrix}a&b\\c&d\\\end{pmatrix}", "pmatrix(a & b; c & d)")]
    [InlineData(@"\begin{aligned}[a]&=b\\[c]\end{aligned}", "aligned([ a ] & = b; [ c ])")]
    [InlineData(@"\begin{alignedat}{1}a&b\end{alignedat}", "alignedat(a & b)")]
    [InlineData(@"\begin{align}a\tag{x}\\b\end{align}", @"align(a \tag({'x'}); b)")]
    [InlineData(@"\begin{matrix}\bf a&b\over c\end{matrix}", @"matrix(\bf(a) & \frac(b, c))")]
    [InlineData(@"\begin{array}{cc}\multicolumn{2}{l}{a}\\\hdotsfor2\end{array}", "array(2:a; 2:)")]
    [InlineData(@"\newcolumntype{B}{>{\bf}c<{!}}\begin{array}{lB}a&b\end{array}", @"array(a & \bf(b) !)")]
    [InlineData(@"\begin{array} [c] {l}a\end{array}", "array(a)")]
    [InlineData(@"\substack{a\\b}", "subarray(a; b)")]
    [InlineData(@"\begin{CD}A@>f>>B\\@VVgV\end{CD}", "CD(A & @>(f, -) & B; @V(-, g))")]
    public void Rows_and_cells(string latex, string tree) => Sketch.Valid(latex).ShouldBe(tree);

    [Fact]
    public void An_array_keeps_its_columns_rules_and_colours()
    {
        var table = Parse("""
            \def\arraystretch{1.5}
            \begin{array}[t]{|l*{2}{r}:}\hline\rowcolor{red}a&b&\cellcolor{blue}c\\[1pt]\cline{2-3}\end{array}
            """);

        table.Layout.Columns.Select(column => column.Alignment)
            .ShouldBe([ColumnAlignment.Left, ColumnAlignment.Right, ColumnAlignment.Right]);
        table.Layout.Columns[0].Before.ShouldBe([new ColumnSeparator(SeparatorKind.Solid)]);
        table.Layout.After.ShouldBe([new ColumnSeparator(SeparatorKind.Dashed)]);
        table.Rows[0].Cells.Select(cell => cell.Background?.Name).ShouldBe(["red", "red", "blue"]);
        table.Rows[0].RulesAbove.ShouldBe([new TableRule(IsDashed: false)]);
        table.RulesBelow.ShouldBe([new TableRule(IsDashed: false, 1, 2)]);
        (table.Stretch, table.Position, table.Rows[0].GapBelow)
            .ShouldBe((1.5, TablePosition.Top, new TexLength(1, LengthUnit.Point)));
    }

    [Fact]
    public void Rows_of_equations_are_numbered_unless_they_say_otherwise() =>
        Parse(@"\begin{gather}a\\b\notag\\c\tag{1}\end{gather}").Rows.Select(row => row.IsNumbered)
            .ShouldBe([true, false, false]);

    private static TableNode Parse(string latex) =>
        SyntaxParser.Parse(latex, SyntaxSettings.Default).Root.Items.ShouldHaveSingleItem().ShouldBeOfType<TableNode>();
}
