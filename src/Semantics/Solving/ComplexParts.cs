using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Solves for the real and the imaginary part of a complex unknown. No algebra undoes a conjugate, |z| or Re z, but each of them
/// is a plain formula in those parts.
/// </summary>
internal static class ComplexParts
{
    /// <summary>Null unless such a function is taken of a complex unknown and the solutions are finitely many.</summary>
    public static SolutionSet? Solve(Expr statement, ImmutableArray<Symbol> unknowns, AlgebraContext context)
    {
        statement = WithConjugates(statement, unknowns);
        var complex = unknowns.Where(unknown => unknown.Assumption == Assumption.Complex).ToList();
        if (!statement.Any(node => node is Call { Function.IsNonAnalytic: true } && complex.Exists(node.DependsOn)))
            return null;

        var formulas = unknowns.Select(unknown =>
            complex.Contains(unknown) ? context.FreshSymbol() + I * context.FreshSymbol() : unknown).ToImmutableArray();
        ImmutableArray<Symbol> parts = [.. formulas.SelectMany(FreeVariables.In)];
        var withoutRanges = statement.Rewrite(node => IsInComplexes(node) ? True : null);
        var solved = Solver.Solve(Substitution.Bind(withoutRanges, unknowns, formulas), parts, context);
        if (solved.Kind is not (SolutionKind.None or SolutionKind.Finite) || solved.Solutions.Any(point => point is Piecewise))
            return null;

        var values = solved.Solutions.Select(point => ValueAt(point.Operands));
        return solved with { Set = SetExpressions.Finite(RootForms.InOrder(values, static value => value, context)) };

        Expr ValueAt(ImmutableArray<Expr> point)
        {
            var items = formulas.Select(formula => context.Evaluate(Substitution.Bind(formula, parts, point))).ToList();
            return items is [var only] ? only : new Collection(CollectionKind.Tuple, [.. items]);
        }
    }

    /// <summary>The reader takes z̄ for a name. Beside a complex unknown z, it is the conjugate.</summary>
    public static Expr WithConjugates(Expr statement, ImmutableArray<Symbol> unknowns) => statement.Rewrite(node =>
        node is Symbol name && !unknowns.Contains(name)
        && unknowns.FirstOrDefault(unknown => unknown.Assumption == Assumption.Complex && IsBarred(name, unknown)) is { } plain
            ? new Call(Functions.Conjugate, plain)
            : null);

    public static bool IsBarred(Symbol name, Symbol plain) =>
        name.Parts is { Marks: ["bar"], Primes: 0 } parts && plain == new Symbol(new SymbolParts(parts.Stem, parts.Subscript));

    private static bool IsInComplexes(Expr node) =>
        node is Relation { Kinds: [RelationKind.In] } membership && membership.Right == SetExpressions.Complexes;
}
