using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Limits in an integer variable, where (-1)ⁿ and cos πn repeat with a period.</summary>
internal static class Sequences
{
    private const int MaxPeriod = 24;

    /// <summary>
    /// Whether the variable is meant to be an integer: by its letter, or as the exponent of a negative number.
    /// </summary>
    public static bool IsMeant(Expr expr, Symbol variable) =>
        variable.Name is "n" or "m" or "k" or "N"
            || expr.PartsWith(variable).Any(part => part is Power { Base.IsNegative: true });

    public static Approach Limit(Expr term, Symbol index, AlgebraContext context, Provisos? provisos = null)
    {
        var large = context.FreshSymbol(Assumption.Positive);
        if (Interlaced(term, index, large, context) is not { } strands)
            return default;

        Expr?[] limits = [.. strands.Select(strand => Approach.AtInfinity(strand, large, context, provisos))];
        if (Oscillation.Differ(limits, context))
            return new(null, Oscillates: true);
        if (Array.TrueForAll(limits, limit => limit is not null && Oscillation.AreEqual(limit, limits[0]!, context) == true))
            return new(limits[0]);

        // The multiples of a rational angle come as near as one likes to every phase.
        var isDense = !NonSmooth.OccursIn(term, index)
            && Angles(term, index).All(angle => angle.AsLinear(index, context) is (Number, _));
        return new(null, isDense && Oscillation.IsProved(strands[0], large, context));
    }

    /// <summary>
    /// The terms at p·m, p·m+1, … as functions of m in which nothing alternates any more, where p is the period; null if
    /// there is no short one.
    /// </summary>
    public static Expr[]? Interlaced(Expr term, Symbol index, Symbol count, AlgebraContext context)
    {
        var period = term.PartsWith(index).Any(part => part is Power { Base.IsNegative: true })
            ? 2
            : System.Numerics.BigInteger.One;
        foreach (var angle in Angles(term, index))
        {
            if (angle.AsLinear(index, context) is var (slope, _) && slope / (2 * Pi) is Number turns)
                period = Integers.Lcm(period, turns.Value.Denominator);
        }

        return period > MaxPeriod
            ? null
            : CalculusErrors.Attempt<Expr[]>(() => [.. Enumerable.Range(0, (int)period).Select(Strand)]);

        Expr Strand(int residue) =>
            term.With(index, (Rational)period * count + residue, context)
                .RewriteCanonical(part => DropTurns(part, count, context), context);
    }

    private static IEnumerable<Expr> Angles(Expr term, Symbol index) =>
        term.PartsWith(index).OfType<Call>().Where(call => call.Function.Angle == AngleRole.TakesAngle)
            .Select(call => call.Operands[0]);

    private static Expr? DropTurns(Expr part, Symbol count, AlgebraContext context)
    {
        if (part is Power { Base.IsNegative: true } power
            && power.Exponent.AsPolynomial(count, 4, context) is [var offset, _, ..] exponent
            && exponent.Skip(1).All(coefficient => (coefficient / 2).IsInteger))
        {
            return Pow(MinusOne, offset, context) * Pow(-power.Base, power.Exponent, context);
        }

        return part is Call { Function.Angle: AngleRole.TakesAngle, Operands: [var angle] } call
            && angle.AsLinear(count, context) is var (slope, phase) && (slope / (2 * Pi)).IsInteger
            ? call.Function.Of(phase)
            : null;
    }
}
