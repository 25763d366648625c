using static Algebra.Semantics.Canonical;

namespace Algebra.Semantics;

/// <summary>
/// Solves an inequality such as ax &lt; b, whose answer depends on the sign of one parameter, once for each sign.
/// </summary>
internal static class ParameterSigns
{
    /// <summary>
    /// The set has a case for each sign. Where zero gives no answer, the parameter is required not to be zero.
    /// </summary>
    public static SolutionSet? Solve(Problem problem, AlgebraContext context)
    {
        var inequalities = problem.Clauses.SelectMany(clause => clause.Constraints).Where(constraint => constraint.IsOrdering);
        if (problem.Clauses.Any(clause => clause.Constraints.Any(constraint => constraint.IsEquation)))
            return null;

        return inequalities.SelectMany(constraint => Variables.Of(constraint.Value)).Distinct().Except(problem.Unknowns)
            .Where(parameter => parameter.Assumption is Assumption.Real or Assumption.Integer)
            .Select(parameter => BySignOf(parameter, problem, context))
            .FirstOrDefault(solved => solved is not null);
    }

    private static SolutionSet? BySignOf(Symbol parameter, Problem problem, AlgebraContext context)
    {
        var size = context.FreshSymbol(Assumption.Positive);
        if (With(size, parameter) is not { } positive || With(-size, -parameter) is not { } negative)
            return null;

        var zero = With(Zero, Zero);
        (SolutionSet? Solved, Sign Sign)[] answers = [(positive, Sign.Positive), (zero, Sign.Zero), (negative, Sign.Negative)];
        var cases = answers.Where(answer => answer.Solved is not null)
            .GroupBy(answer => answer.Solved!.Set, (set, same) =>
                (Set: set, Signs: same.Aggregate(Sign.None, (all, answer) => all | answer.Sign)))
            .ToList();
        if (!Array.Exists(answers, answer => answer.Solved?.Kind is SolutionKind.Infinite or SolutionKind.All))
            return null;

        var whole = cases is [var only]
            ? positive
            : new SolutionSet(SolutionKind.Infinite,
                new Piecewise([.. cases.SelectMany(@case => new[] { @case.Set, Statement(@case.Signs) })]));
        return zero is null ? whole with { Conditions = [Statement(Constraint.NotZero)] } : whole;

        Expr Statement(Sign signs) => ParameterConditions.ToStatement(new Constraint(parameter, signs));

        SolutionSet? With(Expr value, Expr sizeInParameter)
        {
            var chosen = Put(problem, parameter, value, context);
            if (chosen is null || SingleUnknown.Solve(chosen, context) is not { Conditions.IsEmpty: true } solved)
                return null;

            var set = Substitution.Replace(solved.Set, size, sizeInParameter);
            return solved with { Set = set.MapScalars(end => Evaluator.Evaluate(end, context)) };
        }
    }

    private static Problem? Put(Problem problem, Symbol parameter, Expr value, AlgebraContext context)
    {
        var clauses = new List<Clause>();
        foreach (var clause in problem.Clauses)
        {
            var constraints = clause.Constraints.Select(constraint => constraint.At([parameter], [value], context)).ToList();
            var seams = clause.Seams.Select(seam => Constraint.Equation(seam).At([parameter], [value], context)?.Value).ToList();
            if (constraints.Contains(null) || seams.Contains(null))
                return null;
            clauses.Add(clause with { Constraints = [.. constraints.OfType<Constraint>()], Seams = [.. seams.OfType<Expr>()] });
        }

        return problem with { Clauses = [.. clauses] };
    }
}
