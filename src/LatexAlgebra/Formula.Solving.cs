using Algebra.Semantics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Solving;

namespace Algebra;

public sealed partial class Formula
{
    /// <summary>
    /// Solves an equation, an inequality or a system. An expression is set to zero. Other variables are parameters.
    /// </summary>
    /// <param name="unknowns">The variables to solve for; with none, all the formula's variables.</param>
    public Solution Solve(params IReadOnlyList<string> unknowns) => Solve(unknowns, CancellationToken.None);

    /// <inheritdoc cref="Solve(IReadOnlyList{string})"/>
    public Solution Solve(string unknown, CancellationToken cancellationToken) => Solve([unknown], cancellationToken);

    /// <inheritdoc cref="Solve(IReadOnlyList{string})"/>
    public Solution Solve(IReadOnlyList<string> unknowns, CancellationToken cancellationToken) =>
        Computation.Run(this, unknowns, Solve, cancellationToken);

    private Solution Solve(Computation work)
    {
        var unknowns = UnknownsOf(work);

        // A formula that came from simplifying stands for its origin only where its conditions hold.
        var restrictions = Conditions.Where(condition => unknowns.Any(condition.Tree.DependsOn)).ToList();
        var statement = ConstraintStatements.AllOf([work.Prepared, .. restrictions.Select(condition => work.Prepare(condition))]);
        var undeclared = unknowns.Where(unknown => MayBeComplex(unknown, statement)).ToList();
        foreach (var unknown in undeclared.Where(HasComplexName))
            statement = Substitution.Replace(statement, unknown, unknown.Assuming(Assumption.Complex));

        var solved = Solver.Solve(statement, unknowns, work.Context);
        if (solved.Kind == SolutionKind.Unsolved)
            return new Solution(solved.Kind, this);

        var isDoubtful = unknowns.Length == 1 && undeclared is [var only] && !HasComplexName(only) && !HasMembership(statement);
        var diagnostics = isDoubtful ? WithRealUnknownWarning(unknowns[0]) : Diagnostics;
        return new Solution(solved.Kind, Show(SolutionStatements.StatementOf(solved, unknowns)))
        {
            Values = [.. solved.Solutions.Select(Show)],
            Set = Show(solved.Set),
            IsApproximate = solved.IsApproximate,
        };

        Formula Show(Expr canonical)
        {
            var result = work.Result(canonical, solved.Conditions);
            return new Formula(result, SolutionStatements.WithPeriodsLast(result.Tree))
            {
                Conditions = [.. result.Conditions.Except(restrictions)],
                KnownValue = result.KnownValue,
                Diagnostics = diagnostics,
            };
        }
    }

    /// <summary>Whether the statement holds i, and nothing but the default makes the unknown real.</summary>
    private bool MayBeComplex(Symbol unknown, Expr statement) => unknown.Assumption == Assumption.Real
        && Owner.Settings.Algebra.VariableAssumptions?.ContainsKey(unknown.Name) != true
        && statement.Any(Canonical.I.Equals);

    private static bool HasComplexName(Symbol unknown) => unknown.Parts.Stem is "z" or "w";

    private static bool HasMembership(Expr statement) =>
        statement.Any(static node => node is Relation relation && relation.Kinds.Contains(RelationKind.In));

    private ImmutableArray<Diagnostic> WithRealUnknownWarning(Symbol unknown)
    {
        const string Code = "real-unknown";
        var message = $@"Only real values were sought. For all, assume complex, or add {unknown.Name}\in\mathbb{{C}}.";
        return Options.Strict
            ? throw new LatexAlgebraException(Code, message)
            : Diagnostic.Locate([.. Diagnostics, Diagnostic.Warning(Code, message, Tree.Span)], Source ?? "");
    }

    private ImmutableArray<Symbol> UnknownsOf(Computation work)
    {
        var variables = FreeVariables.In(work.Prepared);
        if (work.Unknowns.IsEmpty)
        {
            var complex = variables.FindAll(variable => variable.Assumption == Assumption.Complex
                || (HasComplexName(variable) && MayBeComplex(variable, work.Prepared)));
            variables.RemoveAll(variable => complex.Exists(plain => ComplexParts.IsBarred(variable, plain)));
            return variables.Count > 0
                ? [.. variables]
                : throw new LatexAlgebraException(Names.InvalidCode, "The formula has no variable to solve for.");
        }

        if (variables.Count == 0 || work.Unknowns.Any(variables.Contains))
            return work.Unknowns;

        var present = string.Join(", ", variables.Select(variable => variable.Name));
        throw new LatexAlgebraException(
            Names.InvalidCode, $"{work.Unknowns[0].Name} does not occur in the formula, which has {present}.");
    }
}
