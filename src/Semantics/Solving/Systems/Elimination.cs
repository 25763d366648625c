using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Expressions.Canonical;
using Points = System.Collections.Generic.List<System.Collections.Immutable.ImmutableArray<Algebra.Semantics.Expr>>;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Solves non-linear equations one unknown at a time, by substitution where that is possible and through a Gröbner basis where
/// it is not. Each method returns points among which are all solutions, or null if it cannot.
/// </summary>
internal sealed class Elimination(ImmutableArray<Symbol> unknowns, List<Constraint> assumptions, AlgebraContext context)
{
    private const int MaxDepth = 30;

    private int _depth;

    public Points? Solve(IEnumerable<Expr> values) => Solve(values, isBasis: false);

    private static Points? Union(IEnumerable<Points?> branches)
    {
        var all = new Points();
        foreach (var branch in branches)
        {
            if (branch is null)
                return null;
            all.AddRange(branch);
        }

        return all;
    }

    private bool Varies(Expr expr) => unknowns.Any(expr.DependsOn);

    private Points? Solve(IEnumerable<Expr> values, bool isBasis)
    {
        context.Step();
        var equations = values.Select(Numerator).Where(value => Constraint.Equation(value).Holds(context) != true)
            .Distinct().OrderBy(value => value.Size).ToList();
        if (equations.Where(value => !Varies(value)).MinBy(value => value.HasSymbols) is { } contradiction)
        {
            assumptions.Add(Constraint.NonZero(contradiction));
            return [];
        }

        if (equations.Count == 0 || _depth >= MaxDepth)
            return equations.Count == 0 ? [[.. unknowns.Cast<Expr>()]] : null;

        _depth++;
        var points = ByLinearUnknown(equations, needsConstantSlope: true) ?? ByLoneUnknown(equations) ?? ByFactors(equations)
            ?? (isBasis ? null : ByBasis(equations)) ?? ByLinearUnknown(equations, needsConstantSlope: false)
            ?? ByIsolating(equations);
        _depth--;
        return points;
    }

    /// <summary>
    /// Without denominators, and without the terms that only the rounding of an earlier root keeps from vanishing.
    /// </summary>
    private Expr Numerator(Expr value)
    {
        if (!unknowns.All(unknown => value.Kernels().TrueForAll(kernel => kernel is Symbol || !kernel.DependsOn(unknown))))
            return value;

        var terms = Fractions.Split(value, context).Numerator.Terms.GroupBy(
            term => Multiply(term.Factors.Where(Varies)), (powers, like) =>
                (Powers: powers, Scale: Add(like.Select(term => term / powers))));
        return Add(terms.Where(term => Constraint.Equation(term.Scale).Holds(context) != true)
            .Select(term => term.Scale * term.Powers), context);
    }

    /// <summary>a·y + b = 0 gives y = -b/a, or else a and b are both zero.</summary>
    private Points? ByLinearUnknown(List<Expr> equations, bool needsConstantSlope)
    {
        foreach (var (equation, unknown) in Pairs(equations))
        {
            if (Coefficients.CoefficientsOf(equation, unknown, context) is not [var rest, var slope]
                || (needsConstantSlope && Varies(slope)))
            {
                continue;
            }

            var others = equations.FindAll(other => other != equation);
            if (Varies(slope))
                return Union([Substitute(others, unknown, -rest / slope), Solve([slope, rest, .. others])]);

            assumptions.Add(Constraint.NonZero(slope));
            return Substitute(others, unknown, Operations.Divide(Add(-rest), slope, context));
        }

        return null;
    }

    private Points? ByLoneUnknown(List<Expr> equations) =>
        ByIsolating(equations, Pairs(equations).Where(pair => unknowns.Count(pair.Equation.DependsOn) == 1));

    private Points? ByIsolating(List<Expr> equations) => ByIsolating(equations, Pairs(equations));

    /// <summary>Solves one equation for one unknown, with the others as parameters of which nothing may be assumed.</summary>
    private Points? ByIsolating(List<Expr> equations, IEnumerable<(Expr Equation, Symbol Unknown)> choices)
    {
        foreach (var (equation, unknown) in choices)
        {
            var search = new ZeroSearch(context);
            if (new ZeroFinder(unknown, Piece.Line, search).ZerosOf(equation) is not { } zeros || search.MayFillIntervals
                || search.Assumptions.Exists(assumption => Varies(assumption.Value))
                || zeros.Exists(zero => zero.Value.DependsOn(search.Index)))
            {
                continue;
            }

            assumptions.AddRange(search.Assumptions);
            var others = equations.FindAll(other => other != equation);
            var roots = zeros.Select(zero => RootForms.Tidy(zero.Value, context))
                .Select(root => RootForms.Recognize(root, equation, unknown, context));
            return Union(roots.Select(root => Substitute(others, unknown, root)));
        }

        return null;
    }

    private Points? ByFactors(List<Expr> equations)
    {
        foreach (var equation in equations.Where(ExpansionSize.IsAffordable))
        {
            var factors = Factorizer.Factor(equation, context).Factors;
            if (factors.Count(Varies) > 1 && factors.All(factor => factor.AsPower.Exponent is Number { Value.Sign: > 0 })
                || factors.Where(Varies).ToList() is [Power { Exponent: Number { Value.Sign: > 0 } }])
            {
                return Union(
                    factors.Select(factor => Solve([factor.AsPower.Base, .. equations.Where(other => other != equation)])));
            }
        }

        return null;
    }

    private Points? ByBasis(List<Expr> equations) =>
        equations.Count > 1 && GroebnerBasis.BasisOf(equations, unknowns, context) is { } basis
            ? Solve(basis, isBasis: true)
            : null;

    private IEnumerable<(Expr Equation, Symbol Unknown)> Pairs(List<Expr> equations) =>
        equations.SelectMany(equation => unknowns.Where(equation.DependsOn), (equation, unknown) => (equation, unknown));

    /// <summary>Solves the equations with a formula put in for one unknown, and then gives that unknown its values.</summary>
    private Points? Substitute(List<Expr> equations, Symbol unknown, Expr formula)
    {
        var reduced = equations.ConvertAll(equation => Constraint.Equation(equation).At([unknown], [formula], context)?.Value);
        if (reduced.Contains(null))
            return [];
        if (Solve(reduced.OfType<Expr>()) is not { } points)
            return null;

        var divisors = Domain.RequirementsOf(formula, Varies, context).Constraints
            .Where(constraint => constraint.Allowed == Constraint.NotZero).ToList();
        var completed = new Points();
        foreach (var point in points)
        {
            var isDefined = divisors.TrueForAll(
                divisor => divisor.At(unknowns, point, context) is { } there && there.Holds(context) != false);
            if (isDefined && Constraint.Equation(formula).At(unknowns, point, context) is { } value)
                completed.Add(point.SetItem(unknowns.IndexOf(unknown), value.Value));
        }

        return completed;
    }
}
