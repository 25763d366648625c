using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Brings constraints on parameters to the form in which a book states them.</summary>
internal static class ParameterConditions
{
    /// <summary>What remains to be required, with each value once; null if the constraints cannot all hold.</summary>
    public static List<Constraint>? Reduce(IEnumerable<Constraint> constraints, AlgebraContext context)
    {
        var reduced = new List<Constraint>();
        foreach (var constraint in constraints.Distinct())
        {
            var holds = constraint.Holds(context) ?? HoldsByBounds(constraint, context) ?? HoldsBySolving(constraint, context);
            if (holds == false)
                return null;
            foreach (var part in holds == true ? [] : Split(constraint, context))
            {
                var known = reduced.FindIndex(other => other.Value == part.Value);
                if (known < 0)
                    reduced.Add(part);
                else
                    reduced[known] = part with { Allowed = part.Allowed & reduced[known].Allowed };
            }
        }

        return reduced.Exists(constraint => constraint.Holds(context) == false)
            ? null
            : reduced.FindAll(constraint => constraint.Holds(context) is null);
    }

    /// <summary>Interval arithmetic knows what the rules of signs do not, such as that 1 + sin a is never negative.</summary>
    private static bool? HoldsByBounds(Constraint constraint, AlgebraContext context)
    {
        if (!constraint.IsOrdering || constraint.Value.MentionsComplex)
            return null;

        var bounds = new Encloser(context.FreshSymbol(), context).Of(constraint.Value, Enclosure.Line);
        var signs = bounds.StrictSign != 0 ? Signs.FromInt(bounds.StrictSign)
            : bounds.WeakSign != 0 ? Signs.FromInt(bounds.WeakSign) | Sign.Zero
            : Sign.Real;
        return signs.IsWithin(constraint.Allowed) ? true : (signs & constraint.Allowed) == 0 ? false : null;
    }

    /// <summary>Only a sign chart shows that y + √(y²+1) is always positive.</summary>
    private static bool? HoldsBySolving(Constraint constraint, AlgebraContext context)
    {
        if (constraint is not { IsOrdering: true, Value: Sum { Operands.Length: 2 } sum })
            return null;
        if (!sum.Operands.Any(term => term.WithoutCoefficient is { IsEvenRoot: true, IsPositive: true, HasSymbols: true }))
            return null;
        if (FreeVariables.Only(sum) is not { Assumption: Assumption.Real } only)
            return null;

        return Solver.SolveOverReals(ConstraintStatements.ToStatement(constraint), only, context) switch
        {
            { IsAll: true } => true,
            { IsEmpty: true } => false,
            _ => null,
        };
    }

    /// <summary>Drops the factors whose sign is known. A product is not zero if none of its factors is.</summary>
    private static List<Constraint> Split(Constraint constraint, AlgebraContext context)
    {
        context.Step();
        if (constraint is { Allowed: Sign.Real, Value: Power power } && !power.MentionsComplex)
            return [Constraint.Positive(power.Base)];
        if (constraint.Allowed == Sign.Real)
            return [constraint];

        var (allowed, kept, parts) = (constraint.Allowed, new List<Expr>(), new List<Constraint>());
        var factored = constraint.Value.RewriteCanonical(WithoutOwnLogarithm, context);
        if (ExpansionSize.IsAffordable(factored) && !factored.Any(WholePowers.IsPowerOfSum))
        {
            factored = Fractions.Together(factored, context);
            factored = allowed == Constraint.NotZero ? Factorizer.Factor(factored, context) : factored;
        }

        foreach (var factor in factored.Factors)
        {
            var sign = ConstraintTests.SignWhereReal(factor, context);
            if (sign is Sign.Positive or Sign.Negative)
                allowed = sign == Sign.Negative ? Constraint.Mirror(allowed) : allowed;
            else if (allowed == Constraint.NotZero || (sign == Sign.NonNegative && !allowed.HasFlag(Sign.Zero)))
                parts.AddRange(FactorsThatMayVanish(factor.AsPower.Base, context).Select(Constraint.NonZero).Select(Oriented));
            else
                kept.Add(factor);
        }

        return allowed == Constraint.NotZero ? parts : [.. parts, Oriented(new Constraint(Multiply(kept), allowed))];
    }

    /// <summary>b^(ln u / ln b) is u. Such a power comes of putting a root back into its equation.</summary>
    private static Expr? WithoutOwnLogarithm(Expr node) =>
        node is Power { Exponent: Product exponent } power && power.Base.HasSymbols
        && exponent * Ln(power.Base) is Call { Operands: [var argument] } logarithm && logarithm.Is(Functions.Ln)
            ? argument
            : null;

    /// <summary>(1+r)⁶⁰ ≠ 1 says more to a reader than its twelve factors would.</summary>
    private static List<Expr> FactorsThatMayVanish(Expr value, AlgebraContext context) =>
        value.Any(WholePowers.IsPowerOfSum) ? [value] : VanishingFactors.In([value], context);

    private static Rational ContentOf(Sum sum) =>
        sum.Operands.Select(term => term.Coefficient).Aggregate(PolynomialParts.CommonMeasure);

    private static Constraint Oriented(Constraint constraint) => constraint.Value switch
    {
        Call { Operands: [var argument] } call when call.Is(Functions.Ln) => Oriented(constraint with { Value = argument - 1 }),
        Power { Exponent: Number { Value: { Sign: < 0, IsInteger: true, Numerator.IsEven: false } } } power =>
            Oriented(new Constraint(power.Base, constraint.Allowed & ~Sign.Zero)),
        Sum sum when ContentOf(sum) is { IsOne: false } content => Oriented(constraint with { Value = Add(sum / content) }),
        { LooksNegative: true } value => new Constraint(Add(-value), Constraint.Mirror(constraint.Allowed)),
        _ => constraint,
    };
}
