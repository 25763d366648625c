using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Solves for several unknowns. An unknown that the equations leave free stands for itself in a family of solutions.
/// </summary>
internal static class SystemSolver
{
    public static SolutionSet? Solve(Problem problem, AlgebraContext context)
    {
        var findings = new Findings(context);
        var unknowns = problem.Unknowns;
        foreach (var clause in problem.Clauses)
        {
            var equations = clause.Constraints.Where(constraint => constraint.IsEquation).ToList();
            var values = equations.SelectMany(equation => RealEquations.Split(equation.Value, unknowns, context)).ToList();
            var linear = LinearSystems.Solve(values, unknowns, findings.Assumptions, context);
            if ((linear ?? new Elimination(unknowns, findings.Assumptions, context).Solve(values)) is not { } candidates)
                return null;

            foreach (var candidate in candidates)
            {
                ImmutableArray<Expr> point = [.. candidate.Select(value => RootForms.Tidy(value, context))];
                if (RootCheck.Conditions(clause, unknowns, point, [], linear is null ? [] : equations, context) is { } conditions
                    && !Add(findings, clause, unknowns, point, conditions, context))
                {
                    return null;
                }
            }
        }

        var solved = findings.ToSolutionSet();
        var everything = new SetBuilder(
            new Collection(CollectionKind.Tuple, [.. unknowns]), ConstraintStatements.AllOf(unknowns.Select(RangeOf)));
        return solved?.Set == everything ? solved with { Kind = SolutionKind.All } : solved;
    }

    private static Expr RangeOf(Symbol unknown) => new Relation(unknown, RelationKind.In, Solver.RangeOf(unknown));

    private static bool Add(
        Findings findings, Clause clause, ImmutableArray<Symbol> unknowns, ImmutableArray<Expr> point,
        List<Constraint> conditions, AlgebraContext context)
    {
        var tuple = new Collection(CollectionKind.Tuple, point);
        var free = unknowns.Where(tuple.DependsOn).ToList();
        if (free.Count == 0)
        {
            var areIntegers = RootCheck.GivesIntegers(clause, unknowns, point, context);
            return areIntegers == false || (areIntegers == true && findings.Add(tuple, conditions));
        }

        var onFree = conditions.FindAll(condition => free.Exists(condition.Value.DependsOn));
        var others = conditions.Except(onFree).ToList();
        if (clause.HasUnknownBreaks)
            return false;
        if (clause.Integers.IsEmpty && onFree.TrueForAll(condition => condition.Allowed == Constraint.NotZero))
            return findings.Add(tuple, others, [.. free.Select(RangeOf), .. onFree.Select(ConstraintStatements.ToStatement)]);

        // Inequalities may leave few values or none, so they have to be solved too.
        if (free is not [var only]
            || onFree.Count == 0
            || Solver.SolveOverReals(ConstraintStatements.AllOf(onFree.Select(ConstraintStatements.ToStatement)), only, context)
                is not { } allowed)
        {
            return false;
        }

        // On a bounded part of a line, the points with whole coordinates can be tried one by one.
        if (!clause.Integers.IsEmpty)
        {
            return clause.Integers.Contains(only) && FiniteSets.IntegersIn(allowed, context) is { } integers
                && integers.TrueForAll(value => Add(
                    findings, clause, unknowns, tuple.With(only, value, context).Operands, others, context));
        }

        return allowed.IsFinite
            ? allowed.Points.All(value => findings.Add(tuple.With(only, value, context), others))
            : findings.Add(tuple, others, new Relation(only, RelationKind.In, allowed.ToExpr()));
    }
}
