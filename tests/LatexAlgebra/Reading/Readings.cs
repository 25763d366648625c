namespace Algebra.Tests.Reading;

/// <summary>Checks how a formula is read by the LaTeX that is written for it.</summary>
internal static class Readings
{
    private static readonly LatexAlgebra Algebra = new();

    public static void ShouldRead(string latex, string written, string[] warnings)
    {
        var formula = Algebra.Parse(latex);

        formula.ToLatex().ShouldBe(written);
        formula.Warnings.Select(warning => warning.Code).ShouldBe(warnings);
        Algebra.Parse(written).Tree.ShouldBe(formula.Tree);
    }

    public static void ShouldRefuse(string latex, int column, string message)
    {
        var error = Algebra.TryParse(latex).Diagnostics[0];

        error.Column.ShouldBe(column);
        error.Message.ShouldStartWith(message);
    }
}
