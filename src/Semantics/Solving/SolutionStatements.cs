using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Solving;

/// <summary>Writes a result as a statement about the unknowns.</summary>
internal static class SolutionStatements
{
    /// <summary>Finitely many solutions as equations, with ≈ for a rounded value; any other result as a membership.</summary>
    public static Expr StatementOf(SolutionSet solved, ImmutableArray<Symbol> unknowns)
    {
        if (solved.Kind != SolutionKind.Finite)
        {
            Expr subject = unknowns is [var only] ? only : new Collection(CollectionKind.Tuple, [.. unknowns]);
            return new Relation(subject, RelationKind.In, solved.Set);
        }

        ImmutableArray<Expr> choices =
            [.. solved.Solutions.Select(solution => ConstraintStatements.AllOf(PartsOf(solution, unknowns)))];
        return choices is [var single] ? single : new Logic(LogicKind.Or, choices);
    }

    /// <summary>A presented tree with π/6+2πk for 2πk+π/6, as books have it.</summary>
    public static Expr WithPeriodsLast(Expr presented) => presented.Rewrite(node =>
        node is SetBuilder or BigOperator { Kind: BigOperatorKind.Union } && FreeVariables.BoundIn(node, 0) is { } index
        && (node is BigOperator || node.Operands[1].Any(Families.OverIntegers(index).Equals))
            ? node.Rewrite(part => part is Sum && part.Operands[0] is not Symbol
                ? new Sum([.. part.Operands.OrderBy(term => term.DependsOn(index))])
                : null)
            : null);

    private static IEnumerable<Expr> PartsOf(Expr solution, ImmutableArray<Symbol> unknowns) =>
        solution is Piecewise { Operands: [var value, var condition] }
            ? [.. PartsOf(value, unknowns), .. condition is Logic { Kind: LogicKind.And } ? condition.Operands : [condition]]
            : unknowns.Zip(unknowns.Length == 1 ? [solution] : solution.Operands, Equate);

    private static Expr Equate(Symbol unknown, Expr value) => new Relation(
        unknown, value.Any(static node => node is Approximation) ? RelationKind.Approximately : RelationKind.Equal, value);
}
