using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Solving.ClauseLogic;
using Clauses = System.Collections.Generic.List<Algebra.Semantics.Facts.Clause>;

namespace Algebra.Semantics.Solving;

/// <summary>Reads where a derivative has a value, which the formula that the rules give for it does not tell.</summary>
internal sealed partial class StatementReader
{
    /// <summary>The function of a derivative, at the point where the derivative is taken; null for any other binder.</summary>
    private Expr? DifferentiatedBy(Expr binder) => binder switch
    {
        Derivative derivative => derivative.Body,
        EvaluationBar { Body: Derivative derivative, Variable: { } variable, Operands: [_, var point] } =>
            context.CheckSize(Substitution.Replace(derivative.Body, variable, point)),
        _ => null,
    };

    /// <summary>A derivative has a value only where its function has one: that of ln x is 1/x only for x &gt; 0.</summary>
    private Clauses? WhereDifferentiated(Expr binder)
    {
        if (DifferentiatedBy(binder) is not { HasSymbols: true } function)
            return Truth(true);

        // A function equals itself just where it has a value.
        var clauses = ReadComparison(new Relation(function, RelationKind.Equal, function), Sign.Zero);
        var trivial = Constraint.Equation(Canonical.Zero);
        return clauses?.ConvertAll(clause => clause with { Constraints = clause.Constraints.Remove(trivial) });
    }

    /// <summary>
    /// The rules say nothing at a corner: they give |x|·sin x no slope at 0, though it has one, and |x| a second derivative,
    /// though it has none. So the closed forms are kept off the corners, and each corner is put into the derivatives themselves.
    /// </summary>
    private Clauses? WithCornersApart(Clauses? closed, Expr sides, List<Expr> binders, Sign allowed)
    {
        var corners = binders.Select(DifferentiatedBy).OfType<Expr>().SelectMany(CornersOf).Distinct().ToList();
        if (corners.Count == 0 || WithBindersKept(sides, binders) is not { } difference)
            return closed;

        var smooth = new Clause([.. corners.Select(Constraint.NonZero)]);
        var atCorners = corners.ConvertAll(corner => new Clause([Constraint.Equation(corner), new(difference, allowed)]));
        return Disjunction([All([[smooth], closed]), atCorners]);
    }

    /// <summary>The values without parameters at whose zeros a function may have a corner inside its domain.</summary>
    private IEnumerable<Expr> CornersOf(Expr function)
    {
        var domain = Domain.RequirementsOf(function, Varies, context);
        return domain.Breaks.Where(part => !domain.Constraints.Contains(Constraint.NonNegative(part)))
            .Where(part => FreeVariables.Only(part) is { Assumption: not Assumption.Complex });
    }

    /// <summary>The left side less the right, with everything evaluated but the binders; null unless both are scalars.</summary>
    private Expr? WithBindersKept(Expr sides, List<Expr> binders)
    {
        var letters = binders.ToDictionary(binder => binder, _ => (Expr)context.FreshSymbol());
        var hidden = sides.Rewrite(letters.GetValueOrDefault).Operands.Select(context.Evaluate).ToList();
        if (hidden is not [{ IsScalar: true, IsInfinite: false } left, { IsScalar: true, IsInfinite: false } right])
            return null;

        var kept = binders.ToDictionary(binder => letters[binder], binder => binder.Rewrite(ForSinglePoints));
        return Operations.Add([left, -right], context).Rewrite(kept.GetValueOrDefault);
    }

    /// <summary>
    /// A derivative in the form to put a point into. Bars and cases get one-sided slopes there. An odd root does not, so its
    /// derivative becomes the limit that defines it.
    /// </summary>
    private Expr? ForSinglePoints(Expr node)
    {
        if (node is not Derivative derivative)
            return null;

        var function = context.Evaluate(derivative.Body);
        if (derivative is not { Order: 1, Variable: { } variable } || NonSmooth.OccursIn(function, variable))
            return derivative.WithOperands([function]);

        var step = context.FreshSymbol();
        return new Limit((function.With(variable, variable + step, context) - function) / step, step, Canonical.Zero);
    }
}
