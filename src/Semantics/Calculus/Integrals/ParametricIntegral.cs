using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Solving;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// A definite integral whose bounds or singularities depend on other variables. It has a value only where no singularity can
/// lie between the bounds, whatever those variables are.
/// </summary>
internal sealed class ParametricIntegral(Symbol variable, Expr lower, Expr upper, AlgebraContext context)
{
    public static Expr? IntegralOf(Expr integrand, Symbol variable, Expr lower, Expr upper, AlgebraContext context)
    {
        var integral = new ParametricIntegral(variable, lower, upper, context);
        return integral.Unconditionally(integrand) ?? integral.UpToPoles(integrand) ?? integral.TermByTerm(integrand);
    }

    /// <summary>The fundamental theorem, applied without asking whether it holds.</summary>
    public static Expr? Formally(Expr integrand, Symbol variable, Expr lower, Expr upper, AlgebraContext context) =>
        Antiderivative.Find(integrand, variable, context) is { } antiderivative
            ? new ParametricIntegral(variable, lower, upper, context).Difference(antiderivative)
            : null;

    private Expr? Unconditionally(Expr integrand)
    {
        var obstacles = CriticalParts.Of(integrand, variable).FindAll(critical => !HasNoZeroInside(critical.Part));
        if (obstacles.Exists(critical => !critical.IsMild)
            || Antiderivative.Find(integrand, variable, context) is not { } antiderivative)
        {
            return null;
        }

        // The antiderivative can still jump where it divides by zero, or where a complex value crosses a cut.
        if (CriticalParts.Of(antiderivative, variable)
            .Exists(critical => (!critical.IsMild || critical.Part.MentionsComplex) && !HasNoZeroInside(critical.Part)))
        {
            return null;
        }
        return obstacles.Count == 0 || HoldsOnEveryBranch(antiderivative, integrand) ? Difference(antiderivative) : null;
    }

    private bool HoldsOnEveryBranch(Expr antiderivative, Expr integrand) =>
        !antiderivative.Any(part => part is Call bars && bars.Is(Functions.Abs) && !bars.Operands[0].IsReal)
        && ((integrand.IsReal && antiderivative.IsReal)
            || SignTest.IsZero(Differentiator.Differentiate(antiderivative, variable, context) - integrand, context) == true);

    /// <summary>
    /// From a fixed bound to a free one, the integral exists as far as the nearest pole on each side, and says so.
    /// </summary>
    private Piecewise? UpToPoles(Expr integrand)
    {
        var (anchor, free) = double.IsFinite(lower.Position()) ? (lower, upper) : (upper, lower);
        if (!double.IsFinite(anchor.Position()) || !free.IsReal || !double.IsNaN(free.Position())
            || Antiderivative.Find(integrand, variable, context) is not { } antiderivative)
        {
            return null;
        }

        var parts = CriticalParts.Of(new Sum(integrand, antiderivative), variable).Select(critical => critical.Part);
        if (RealZeros.Partition(parts, variable, variable.IsPositive ? Zero : NegativeInfinity, Infinity, context)
            is not { } cuts
            || cuts.Exists(cut => cut is Approximation || RealPoints.Compare(cut, anchor) == 0))
        {
            return null;
        }

        var next = cuts.FindIndex(cut => RealPoints.Compare(cut, anchor) > 0);
        var (left, right) = (cuts[next - 1], cuts[next]);
        if ((next > 1 && !IsPole(left, 1)) || (!right.IsInfinite && !IsPole(right, -1))
            || DefiniteIntegral.SmoothAround(antiderivative, variable, anchor.Position(), context) is not { } smooth
            || Difference(smooth) is not { } value)
        {
            return null;
        }

        return new Piecewise(value, right.IsInfinite ? new Relation(free, RelationKind.Greater, left)
            : left.IsInfinite ? new Relation(free, RelationKind.Less, right)
            : new Relation([left, free, right], [RelationKind.Less, RelationKind.Less]));

        bool IsPole(Expr point, int side) =>
            Approach.From(antiderivative, variable, point, side, context).Value is { IsInfinite: true };
    }

    /// <summary>
    /// Apart from their constant factors, the terms may be free of parameters. One that diverges proves nothing.
    /// </summary>
    private Expr? TermByTerm(Expr integrand) =>
        ExpansionSize.IsAffordable(integrand) && Expander.ExpandIn(integrand, variable, context) is Sum sum
            ? CalculusErrors.Attempt(
                () => Integrator.SumOf(sum.Operands, term => DefiniteIntegral.IntegralOf(term, variable, lower, upper, context)))
            : null;

    private Expr? Difference(Expr antiderivative)
    {
        int? direction = upper == Infinity || lower == NegativeInfinity ? 1
            : lower == Infinity || upper == NegativeInfinity ? -1
            : (upper - lower).IsNonNegative ? 1
            : (upper - lower).IsNonPositive ? -1
            : null;
        return (At(lower, direction), At(upper, -direction)) is ({ } start, { } end) ? end - start : null;

        Expr? At(Expr end, int? side)
        {
            // The bars and signs in an antiderivative were joined without a jump.
            if (!end.IsInfinite && NonSmooth.OccursIn(antiderivative, variable)
                && antiderivative.TryWith(variable, end, context) is { } value)
            {
                return value;
            }

            if (side is { } known)
                return DefiniteIntegral.EndValue(antiderivative, variable, end, known, context);
            var above = Approach.From(antiderivative, variable, end, 1, context).Value;
            return above is { IsInfinite: false } && above == Approach.From(antiderivative, variable, end, -1, context).Value
                ? above
                : null;
        }
    }

    /// <summary>
    /// Maps the positive numbers onto the interval, so that the signs of the terms can show that there is no zero.
    /// </summary>
    private bool HasNoZeroInside(Expr part)
    {
        if (RealZeros.Partition([part], variable, variable.IsPositive ? Zero : NegativeInfinity, Infinity, context)
            is { Count: 2 })
        {
            return true;
        }

        var p = context.FreshSymbol(Assumption.Positive);
        Expr[] points = (lower.IsInfinite, upper.IsInfinite) switch
        {
            (true, true) => [p, -p],
            (true, false) => [upper + lower.Coefficient * p],
            (false, true) => [lower + upper.Coefficient * p],
            _ => [(lower + upper * p) / (1 + p)],
        };
        return (points.Length == 1 || part.TryWith(variable, Zero, context) is { IsZero: false })
            && Array.TrueForAll(points, KeepsOneSign);

        bool KeepsOneSign(Expr point) =>
            part.TryWith(variable, point, context) is { } mapped && ExpansionSize.IsAffordable(mapped)
            && Factorizer.Factor(mapped, context).Factors.All(
                factor => !factor.DependsOn(p)
                    || Signs.SignOf(factor.AsPower.Base) is Sign.Positive or Sign.Negative or Sign.NonReal);
    }
}
