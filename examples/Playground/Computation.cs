using Algebra.Semantics;
using Playground.Plotting;

namespace Playground;

/// <summary>The values, the simplified form, the solutions and the plot of a formula.</summary>
internal sealed record Computation(Finding[] Findings, Mark[] Marks, Plot? Plot, string? WhyNoPlot)
{
    private const int MostNodes = 10_000;

    public static Computation Of(ComputeRequest request, CancellationToken cancellation)
    {
        var parsed = request.Notation.ToAlgebra().TryParse(request.Latex);
        if (!parsed.Success)
            return new Computation([], [], null, null);

        var formula = parsed.Formula;
        Formula value;
        try
        {
            value = formula.Evaluate(cancellation);
        }
        catch (LatexAlgebraException exception)
        {
            return new Computation([Finding.Of("Exact", exception.Error.Message)], [Mark.Of(exception.Error)], null, null);
        }

        // A short sum can stand for a huge expression, which would keep every later step busy.
        if (value.Tree.DescendantsAndSelf().Skip(MostNodes).Any())
            return new Computation([Finding.Of("Exact", "The value is too large to show.")], [], null, null);

        Finding?[] findings =
        [
            Attempt(value.IsApproximate ? "Approximate" : "Exact", title => Finding.Of(title, value, value.Conditions)),
            Attempt("Numeric", title => Numeric(title, formula, value, cancellation)),
            Attempt("Simplified", title => Simplified(title, formula, cancellation)),
            Attempt(IsStatement(formula) ? "Solutions" : "Zeros", title => Solutions(title, formula, request, cancellation)),
        ];
        var (plot, whyNoPlot) = Plot.Try(formula, request.From, request.To, cancellation);
        return new Computation([.. findings.OfType<Finding>()], [], plot, whyNoPlot);
    }

    // One operation may fail, or run out of time, where the others have an answer.
    private static Finding? Attempt(string title, Func<string, Finding?> find)
    {
        try
        {
            return find(title);
        }
        catch (LatexAlgebraException exception)
        {
            return Finding.Of(title, exception.Error.Message);
        }
    }

    private static Finding? Numeric(string title, Formula formula, Formula value, CancellationToken cancellation) =>
        NumericValue.Of(formula, cancellation) is { } number
            ? Finding.Of(title, value.Tree is Quantity quantity ? $"{number} {quantity.Unit}" : number)
            : null;

    private static Finding Simplified(string title, Formula formula, CancellationToken cancellation)
    {
        var simplified = formula.Simplify(cancellation);
        return Finding.Of(title, simplified, simplified.Conditions);
    }

    private static Finding? Solutions(string title, Formula formula, ComputeRequest request, CancellationToken cancellation)
    {
        if (formula.Variables.IsEmpty)
            return null;

        var unknowns = Notation.SplitNames(request.Unknowns);
        if (unknowns is [] && (formula.Tree is Relation || !IsStatement(formula)))
            unknowns = [formula.Variables.Contains("x") ? "x" : formula.Variables[0]];

        var solution = formula.Solve(unknowns, cancellation).EnsureSolved();
        return solution.Kind == SolutionKind.None && solution.Conditions.IsEmpty
            ? Finding.Of(title, "None.")
            : Finding.Of(title, solution.Statement, solution.Conditions);
    }

    private static bool IsStatement(Formula formula) =>
        formula.Tree is Relation or Logic
        || formula.Tree is Collection list && list.Operands.Any(item => item is Relation);
}
