using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Facts;

/// <summary>Decides whether constraints hold.</summary>
internal static class ConstraintTests
{
    extension(Constraint constraint)
    {
        /// <summary>Whether it holds for all values of its variables or for none; null if neither is known.</summary>
        public bool? Holds(AlgebraContext context)
        {
            var sign = SignWhereReal(constraint.Value, context);
            if ((sign & constraint.Allowed) == Sign.None)
                return false;
            return sign.IsWithin(constraint.Allowed) ? true : null;
        }

        /// <summary>The constraint with values put in, or null where it is then undefined.</summary>
        public Constraint? At(ImmutableArray<Symbol> variables, ImmutableArray<Expr> values, AlgebraContext context) =>
            context.TryEvaluate(context.CheckSize(Substitution.Bind(constraint.Value, variables, values)))
                is { IsInfinite: false } value
                ? constraint with { Value = value }
                : null;

        public bool? HoldsAt(Symbol variable, Expr value, AlgebraContext context) =>
            constraint.At([variable], [value], context) is { } there ? there.Holds(context) : false;
    }

    /// <summary>
    /// The signs that a value may have where its roots and logarithms are real, which other constraints see to.
    /// </summary>
    public static Sign SignWhereReal(Expr value, AlgebraContext context)
    {
        var sign = SignTest.SignOf(value, context);
        return !value.HasSymbols || !sign.HasFlag(Sign.NonReal) || value.MentionsComplex
            ? sign
            : sign & Signs.SignOf(value.MapKernels(kernel => kernel.IsReal ? kernel : StandInFor(kernel, context), context));
    }

    private static Expr StandInFor(Expr kernel, AlgebraContext context)
    {
        if (kernel is not Power power || power.Exponent is Number { Value.Denominator.IsEven: false })
            return context.FreshSymbol();

        // A negative base has real powers of both signs where the exponent can take any value.
        var @base = SignWhereReal(power.Base, context);
        var mayBeOdd = power.Exponent.HasSymbols || power.Exponent.Any(static node => node is Call);
        if (mayBeOdd && !@base.IsWithin(Sign.NonNegative))
            return context.FreshSymbol();

        var mayBeZero = @base.HasFlag(Sign.Zero) && !power.Exponent.IsNonPositive;
        return mayBeZero ? Abs(context.FreshSymbol()) : context.FreshSymbol(Assumption.Positive);
    }
}
