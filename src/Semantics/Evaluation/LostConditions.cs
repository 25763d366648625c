using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Evaluation;

/// <summary>
/// Finds what an input requires of its variables and a result no longer does. Roots and logarithms of negative numbers are
/// complex, not undefined, so the requirements are that something is not zero, and that a factorial is clear of its poles.
/// </summary>
internal sealed class LostConditions
{
    private readonly AlgebraContext _context;
    private readonly List<Expr> _nonZero = [];
    private readonly List<Expr> _factorials = [];
    private readonly HashSet<Expr> _seen = [];

    private LostConditions(AlgebraContext context) => _context = context;

    /// <summary>The canonical relations under which the result equals the prepared input.</summary>
    public static ImmutableArray<Expr> Lost(Expr prepared, Expr result, AlgebraContext context)
    {
        var before = new LostConditions(context);
        before.Visit(prepared);
        if (before._nonZero.Count == 0 && before._factorials.Count == 0)
            return [];

        var after = new LostConditions(context);
        after.Visit(result);
        var factorials = before._factorials.Except(after._factorials)
            .Where(argument => !Exceeds(argument, after._factorials, Sign.NonNegative, context)).ToList();
        return
        [
            .. before._nonZero.Except(after._nonZero).Select(before.NotZero).Distinct(),
            .. factorials.Where(argument => !Exceeds(argument, factorials, Sign.Positive, context)).Select(NotNegative),
        ];
    }

    /// <summary>Both lists as one, in which x ≥ 0 and x ≠ 0 are x > 0.</summary>
    public static ImmutableArray<Expr> Join(List<Relation> bounds, ImmutableArray<Expr> lost)
    {
        return bounds.Count == 0 ? lost : [.. bounds.Select(Tightened), .. lost.Except(bounds.Select(WithoutEnd))];

        Relation Tightened(Relation bound) => !lost.Contains(WithoutEnd(bound)) ? bound : new Relation(
            bound.Left, bound.Kinds[0] == RelationKind.LessOrEqual ? RelationKind.Less : RelationKind.Greater, bound.Right);

        static Expr WithoutEnd(Relation bound) => new Relation(bound.Left, RelationKind.NotEqual, bound.Right);
    }

    /// <summary>Whether the argument less one of the others has this sign.</summary>
    private static bool Exceeds(Expr argument, List<Expr> others, Sign margin, AlgebraContext context)
    {
        context.Step();
        return others.Exists(other => Signs.SignOf(argument - other).IsWithin(margin));
    }

    private static Expr NotNegative(Expr argument)
    {
        var constant = argument.Terms[0] as Number ?? Zero;
        var scale = (argument - constant).Coefficient.Abs();
        return new Relation((argument - constant) / scale, RelationKind.GreaterOrEqual, -constant / scale);
    }

    /// <summary>Solved for a variable where that is plain: x ≠ 1/2 rather than 2x-1 ≠ 0.</summary>
    private Expr NotZero(Expr factor)
    {
        var varying = factor.Terms.Where(term => term.HasSymbols).ToList();
        var lone = varying.Count == 1
            ? varying[0]
            : varying.Find(term => term.WithoutCoefficient is Symbol symbol && !(factor - term).DependsOn(symbol));
        return lone is null
            ? new Relation(factor, RelationKind.NotEqual, Zero)
            : new Relation(
                lone.WithoutCoefficient, RelationKind.NotEqual, Expander.Expand((lone - factor) / lone.Coefficient, _context));
    }

    private void Visit(Expr node)
    {
        // Under a binder or a case, a requirement holds only for part of the values.
        if (!node.HasSymbols || node is Symbol or Binder or Piecewise or SetBuilder)
            return;

        StackGuard.Check();
        foreach (var operand in node.Operands)
            Visit(operand);

        if (node is Quotient quotient)
            RequireNonZero(quotient.Denominator);
        else if (node is Power { Base.HasSymbols: true, Exponent: not Number { Value.Sign: > 0 } } power
            && ValueOf(power.Exponent)?.IsNonPositive == true)
        {
            RequireNonZero(power.Base);
        }
        else if (node is Root { Index: { } index })
            RequireNonZero(index);
        else if (node is Call { Primes: 0, Function.IsBuiltIn: true } call)
            VisitCall(call);
    }

    private void VisitCall(Call call)
    {
        if (call.Is(Functions.Ln) || call.Is(Functions.Log) || call.Is(Functions.LogBase))
        {
            RequireNonZero(call.Operands[0]);
            if (call.Operands is [_, var @base])
                RequireNonZero(new Product(@base, new Sum(@base, MinusOne)));
        }
        else if (AngleFamily.FamilyOf(call) is { } family && family.PowersIn(call) is var (sine, cosine) && sine + cosine != 1)
        {
            RequireNonZero(new Call(sine < 0 ? family.Sin : family.Cos, call.Operands));
        }
        else if ((call.Is(Functions.Factorial) || call.Is(Functions.Gamma)) && ValueOf(call.Operands[0]) is { } value)
        {
            var argument = call.Is(Functions.Gamma) ? value - 1 : value;
            if (!(argument + 1).IsPositive)
                _factorials.Add(argument);
        }
    }

    /// <summary>Follows the written factors, so that only sums and calls have to be evaluated.</summary>
    private void RequireNonZero(Expr node)
    {
        StackGuard.Check();
        if (!node.HasSymbols || node is Symbol { Assumption: Assumption.Positive })
            return;

        if (node is Product or Negation)
        {
            foreach (var factor in node.Operands)
                RequireNonZero(factor);
        }
        else if (node is Quotient or Power or Root || (node is Call call && call.Is(Functions.Abs)))
        {
            RequireNonZero(node.Operands[0]);
        }
        else if (_seen.Add(node) && ValueOf(node) is { IsNonZero: false } value)
        {
            RequireFactorsNonZero(value);
        }
    }

    private void RequireFactorsNonZero(Expr value)
    {
        if (value is not Sum || !ExpansionSize.IsAffordable(value))
        {
            Add(value);
            return;
        }

        var ring = new PolynomialRing(_context, value);
        var numerator = ring.ToFraction(value).Numerator.Factor(_context, FractionLayout.IsCheapToFactor);
        RequireNonZero(ring.ToExpr(numerator.Term));
        foreach (var (factor, _) in numerator.Factors)
        {
            if (!HasNoRealZero(factor, ring))
                Add(ring.ToExpr(factor));
        }
    }

    private void Add(Expr factor)
    {
        if (factor is Product or Power)
        {
            RequireNonZero(factor);
        }
        else if (AngleFamily.FamilyOf(factor) is { } family && family.PowersIn(factor) is var (sine, cosine) && sine + cosine != 1)
        {
            if (sine + cosine == 0)
                RequireNonZero(new Call(sine > 0 ? family.Sin : family.Cos, factor.Operands));
        }
        else if (factor is Call call && (call.Is(Functions.Ln) || call.Is(Functions.LogBase)))
        {
            RequireNonZero(call.Operands[0] - 1);
        }
        else if (factor.HasSymbols && !factor.IsNonZero && !HasPositiveRealPart(factor)
            && !(factor is Call other && (other.Is(Functions.Factorial) || other.Is(Functions.Gamma))))
        {
            _nonZero.Add(factor);
        }
    }

    /// <summary>√x+2 is never zero, since no principal square root has a negative real part.</summary>
    private static bool HasPositiveRealPart(Expr sum) => sum.Terms.Any(term => term.IsPositive) && sum.Terms.All(term =>
        term.IsPositive || (term.Coefficient.Sign > 0 && term.WithoutCoefficient.AsPower.Exponent == OneHalf));

    private static bool HasNoRealZero(Polynomial factor, PolynomialRing ring) =>
        factor.UsedVariables() is [var only] && ring[only].IsReal
            && UnivariatePolynomial.From(factor, only) is { Degree: 2 } quadratic
        && quadratic[1] * quadratic[1] < 4 * quadratic[0] * quadratic[2];

    private Expr? ValueOf(Expr node) =>
        _context.TryEvaluate(node) is { IsScalar: true, IsInfinite: false } value ? value : null;
}
