using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Solving;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// The values that a variable of integration runs through, and those of the integrals around it. The ends do not belong to it.
/// </summary>
internal sealed record Region(Symbol Variable, Expr Lower, Expr Upper, Region? Outer = null)
{
    /// <summary>Whether both bounds are real constants or infinite.</summary>
    public bool HasNumericBounds => !double.IsNaN(Lower.Position()) && !double.IsNaN(Upper.Position());

    /// <summary>A rising interval with numeric ends that holds every value of the variable.</summary>
    public (Expr From, Expr To) Hull =>
        (HasNumericBounds ? RealPoints.Compare(Lower, Upper) : null) switch
        {
            null => (Variable.IsPositive ? Zero : NegativeInfinity, Infinity),
            <= 0 => (Lower, Upper),
            _ => (Upper, Lower),
        };

    /// <summary>
    /// The variable is positive or complex if the bounds make it so. It gets a fresh name if a bound holds its own.
    /// </summary>
    public static Region Between(Symbol variable, Expr lower, Expr upper, Region? outer, AlgebraContext context)
    {
        var name = lower.DependsOn(variable) || upper.DependsOn(variable) ? context.FreshSymbol() : variable;
        var assumption = MayBeComplex(lower) || MayBeComplex(upper) ? Assumption.Complex
            : IsNonNegative(lower) && IsNonNegative(upper) ? Assumption.Positive
            : Assumption.Real;
        return new Region(name.Assuming(assumption), lower, upper, outer);

        static bool MayBeComplex(Expr bound) => bound.MentionsComplex && !bound.IsReal;

        bool IsNonNegative(Expr bound) => (outer?.SignOf(bound, context) ?? Signs.SignOf(bound)).IsWithin(Sign.NonNegative);
    }

    /// <summary>The signs that a value may have, whatever its other variables are.</summary>
    public Sign SignOf(Expr value, AlgebraContext context)
    {
        var sign = Signs.SignOf(value);
        if (IsStrict(sign))
            return sign;
        if (!value.DependsOn(Variable))
            return OuterSignOf(value, context);
        if (FixedSignOf(value, context) is { } fixedSign)
            return fixedSign;

        var images = Images(value, context.FreshSymbol(Assumption.Positive), context);
        return sign & images.Aggregate(Sign.None, (all, image) => all | (image is null ? Sign.Any : OuterSignOf(image, context)));
    }

    /// <summary>Whether it has no zero, except where a factor that is free of the variable makes it zero throughout.</summary>
    public bool HasNoZero(Expr value, AlgebraContext context)
    {
        if (FixedSignOf(value, context) is not null)
            return true;

        var place = context.FreshSymbol(Assumption.Positive);
        var images = Images(value, place, context);
        return images.TrueForAll(image => image is { IsZero: false } && image.Factors.All(KeepsItsSign));

        bool KeepsItsSign(Expr factor) =>
            (images.Count == 1 && !factor.DependsOn(place)) || IsStrict(OuterSignOf(factor.AsPower.Base, context));
    }

    /// <summary>Whether every root and logarithm in a value is proved to be real.</summary>
    public bool IsReal(Expr value, AlgebraContext context)
    {
        if (value.IsReal)
            return true;

        var domain = Domain.RequirementsOf(value, static _ => true, context);
        return !value.MentionsComplex && !domain.HasUnknownBreaks && domain.Constraints.All(
            constraint => constraint.Allowed.HasFlag(Sign.NonReal)
                || SignOf(constraint.Value, context).IsWithin(constraint.Allowed | Sign.Zero));
    }

    private static bool IsStrict(Sign sign) => sign is Sign.Positive or Sign.Negative or Sign.NonReal;

    private Sign OuterSignOf(Expr value, AlgebraContext context) => Outer?.SignOf(value, context) ?? Signs.SignOf(value);

    /// <summary>The sign of a function of the variable alone that has neither a zero nor a break, or else null.</summary>
    private Sign? FixedSignOf(Expr value, AlgebraContext context)
    {
        var (from, to) = Hull;
        var parts = Domain.BreaksOf(value, Variable, context).Select(found => found.Part).Prepend(value);
        if (!NumericValues.IsComputable(value, Variable))
            return null;
        if (RealZeros.Partition(parts, Variable, from, to, context) is not { Count: 2 })
            return null;

        var inside = Estimator.At(value, Variable, RealPoints.Inside(from.Position(), to.Position()), context);
        return inside is { IsReal: true, IsCertainlyNonZero: true } ? Signs.FromInt(Math.Sign(inside.Value.Real)) : null;
    }

    /// <summary>
    /// Maps the positive numbers onto the interval and factors the value, so that the signs of its terms can show its own.
    /// </summary>
    private List<Expr?> Images(Expr value, Symbol place, AlgebraContext context)
    {
        List<Expr> points = (Lower.IsInfinite, Upper.IsInfinite) switch
        {
            (true, true) => [place, -place, Zero],
            (true, false) => [Upper + Lower.Coefficient * place],
            (false, true) => [Lower + Upper.Coefficient * place],
            _ => [(Lower + Upper * place) / (1 + place)],
        };
        return points.ConvertAll(point => CalculusErrors.Attempt(
            () => value.With(Variable, point, context).RewriteCanonical(Factored, context)));

        Expr? Factored(Expr part) => part is Sum && ExpansionSize.IsAffordable(part) ? Factorizer.Factor(part, context) : null;
    }
}
