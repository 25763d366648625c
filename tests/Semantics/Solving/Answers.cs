namespace Algebra.Tests.Solving;

/// <summary>Solves and writes results in the short form that the tables use.</summary>
internal static class Answers
{
    /// <summary>A busy machine must not fail a test.</summary>
    public static Options Patient { get; } = new() { Limits = new() { MaxTime = TimeSpan.FromMinutes(1) } };

    public static Formula Parse(string latex, Assumption assumption = Assumption.Real) =>
        new LatexAlgebra(Patient with { Assume = assumption }).Parse(latex);

    public static Solution Solve(string latex, string unknowns) => Parse(latex).Solve(unknowns.Split(','));

    public static string RootsOf(string equation, Assumption assumption = Assumption.Real) =>
        string.Join("; ", Parse(equation, assumption).Solve("x").Values.Select(Plain));

    public static string SetOf(string statement, Assumption assumption = Assumption.Real) =>
        Plain(Parse(statement, assumption).Solve("x").EnsureSolved().Set!);

    public static string Plain(Formula formula) =>
        formula.ToLatex().Replace(@"\left", "", StringComparison.Ordinal).Replace(@"\right", "", StringComparison.Ordinal);
}
