using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Solves an inequality such as ax &lt; b, whose answer depends on the side of a threshold that one parameter is on,
/// once for each side.
/// </summary>
internal static class ParameterSigns
{
    /// <summary>
    /// The set has a case for each side. Where the threshold gives no answer, the parameter is required not to be there.
    /// </summary>
    public static SolutionSet? Solve(Problem problem, AlgebraContext context)
    {
        var inequalities = problem.Clauses.SelectMany(clause => clause.Constraints).Where(constraint => constraint.IsOrdering);
        if (problem.Clauses.Any(clause => clause.Constraints.Any(constraint => constraint.IsEquation)))
            return null;

        var values = inequalities.Select(constraint => constraint.Value).ToList();
        return values.SelectMany(FreeVariables.In).Distinct().Except(problem.Unknowns)
            .Where(parameter => parameter.Assumption is Assumption.Real or Assumption.Integer)
            .SelectMany(
                parameter => Thresholds(parameter, values, problem.Unknowns[0], context).Prepend(Zero).Distinct(),
                (parameter, threshold) => BySideOf(threshold, parameter, problem, context))
            .FirstOrDefault(solved => solved is not null);
    }

    /// <summary>The values of a parameter at which a leading coefficient or a discriminant vanishes, or two roots meet.</summary>
    private static IEnumerable<Expr> Thresholds(Symbol parameter, List<Expr> values, Symbol unknown, AlgebraContext context) =>
        from critical in values.SelectMany(value => DecidingValuesOf(value, unknown, context))
            .Concat(GapsBetweenRoots(values, unknown, context))
        from factor in Factorizer.Factor(critical, context).Factors
        let line = factor.AsPower.Base.AsLinear(parameter, context)
        where line is (Number, _)
        select Add(-line.Value.Offset / line.Value.Slope);

    private static IEnumerable<Expr> DecidingValuesOf(Expr value, Symbol unknown, AlgebraContext context)
    {
        var coefficients = value.AsPolynomial(unknown, 2, context) ?? [];
        return coefficients is [var c, var b, var a] ? [a, b * b - 4 * a * c] : coefficients.Skip(1);
    }

    /// <summary>The differences between the roots of the linear factors, in numerators and denominators alike.</summary>
    private static IEnumerable<Expr> GapsBetweenRoots(List<Expr> values, Symbol unknown, AlgebraContext context)
    {
        List<Expr> roots = [];
        foreach (var factor in values.SelectMany(value => value.Factors))
        {
            if (factor.AsPower.Base.AsLinear(unknown, context) is (Number { IsZero: false } slope, var offset))
                roots.Add(Add(-offset / slope));
        }

        return roots.SelectMany((root, i) => roots.Take(i).Select(earlier => Add(root, -earlier)));
    }

    private static SolutionSet? BySideOf(Expr threshold, Symbol parameter, Problem problem, AlgebraContext context)
    {
        var (size, excess) = (context.FreshSymbol(Assumption.Positive), parameter - threshold);
        if (With(threshold + size, excess) is not { } positive || With(threshold - size, Add(-excess)) is not { } negative)
            return null;

        var zero = With(threshold, Zero);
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
        return zero is null ? whole with { Requirements = [Constraint.NonZero(excess)] } : whole;

        Expr Statement(Sign signs) => ConstraintStatements.ToStatement(new Constraint(excess, signs));

        SolutionSet? With(Expr value, Expr sizeInParameter)
        {
            var chosen = Put(problem, parameter, value, context);
            if (chosen is null || SingleUnknown.Solve(chosen, context) is not { Conditions.IsEmpty: true } solved)
                return null;

            var set = Substitution.Replace(solved.Set, size, sizeInParameter);
            return solved with { Set = set.MapScalars(end => context.Evaluate(end).Tidy(context)) };
        }
    }

    private static Problem? Put(Problem problem, Symbol parameter, Expr value, AlgebraContext context)
    {
        var clauses = new List<Clause>();
        foreach (var clause in problem.Clauses)
        {
            var constraints = clause.Constraints.Select(constraint => constraint.At([parameter], [value], context)).ToList();
            var breaks = clause.Breaks
                .Select(part => Constraint.Equation(part).At([parameter], [value], context)?.Value)
                .ToList();
            if (constraints.Contains(null) || breaks.Contains(null))
                return null;
            clauses.Add(clause with { Constraints = [.. constraints.OfType<Constraint>()], Breaks = [.. breaks.OfType<Expr>()] });
        }

        return problem with { Clauses = [.. clauses] };
    }
}
