using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Expressions;

/// <summary>
/// Builds canonical powers. For a negative base, an exponent with an odd denominator takes the real root and any other the
/// principal one. The laws of exponents fail across that divide, so each rule here checks that it stays on one side.
/// </summary>
internal static class PowerRules
{
    public static Expr Raise(Expr @base, Expr exponent, AlgebraContext? context)
    {
        if (exponent.IsOne)
            return @base;
        if (exponent is Product { Operands: [Number, Sum] })
            exponent = Add(exponent);
        if (@base.IsInfinite || exponent.IsInfinite)
            return RaiseInfinite(@base, exponent);
        if (exponent.IsZero || @base.IsOne)
            return One;
        if (@base.IsZero)
            return RaiseZero(exponent);

        return exponent is Number { Value: var rational }
            ? rational.IsInteger ? RaiseToInteger(@base, rational, context) : RaiseToFraction(@base, rational, context)
            : RaiseToExpression(@base, exponent, context);
    }

    /// <summary>
    /// Multiplies powers of one base. The result has several factors only where adding exponents would change the value.
    /// </summary>
    public static Expr[] Merge(Expr @base, ReadOnlySpan<Expr> powers, AlgebraContext? context)
    {
        var exponents = new List<Expr>(powers.Length);
        foreach (var power in powers)
            exponents.Add(power.AsPower.Exponent);

        if (!exponents.Exists(IsEvenRoot) || !MayTakeRealRoots(@base, context))
            return [Raise(@base, Add(exponents, context), context)];

        var even = ((Number)Add(exponents.Where(IsEvenRoot), context)).Value;
        var rest = Add(exponents.Where(exponent => !IsEvenRoot(exponent)), context);
        if (even.IsInteger || (even.Denominator.IsEven && rest is not Number { Value.IsInteger: false }))
            return [Raise(@base, even + rest, context)];

        Expr principal = even.Denominator.IsEven
            ? new Power(@base, Num(even))
            : new Power(new Power(@base, Num(new Rational(1, 2 * even.Denominator))), Num(2 * even.Numerator));
        return rest.IsZero ? [principal] : [principal, Raise(@base, rest, context)];
    }

    private static bool IsEvenRoot(Expr exponent) => exponent is Number { Value.Denominator.IsEven: true };

    private static bool UsesRealRoots(AlgebraContext? context) => context is not { Settings.UsesPrincipalRoots: true };

    public static bool MayTakeRealRoots(Expr @base, AlgebraContext? context) =>
        UsesRealRoots(context) && Signs.SignOf(@base).HasFlag(Sign.Negative);

    private static Expr RaiseZero(Expr exponent) => Signs.SignOf(exponent) switch
    {
        Sign.Positive => Zero,
        Sign.Negative => throw AlgebraErrors.DivisionByZero(),
        _ => new Power(Zero, exponent),
    };

    private static Expr RaiseInfinite(Expr @base, Expr exponent)
    {
        if (exponent.IsZero || @base.IsOne)
            throw AlgebraErrors.Undefined("∞ to the power 0 and 1 to the power ∞ have no value. Write the limit that is meant.");
        if (@base.IsInfinite && exponent.IsNegative)
            return Zero;
        if (@base == Infinity && exponent.IsPositive)
            return Infinity;
        if (@base == NegativeInfinity && exponent is Number { Value: { Denominator.IsEven: false } rational })
            return rational.Numerator.IsEven ? Infinity : NegativeInfinity;
        if (@base.IsPositive && Signs.SignOf((@base - 1) * exponent.Coefficient) is var growth
            && exponent.WithoutCoefficient == Infinity)
        {
            return growth == Sign.Positive ? Infinity : growth == Sign.Negative ? Zero : new Power(@base, exponent);
        }

        return new Power(@base, exponent);
    }

    private static Expr RaiseToInteger(Expr @base, Rational exponent, AlgebraContext? context) => @base switch
    {
        Number { Value.Sign: < 0 } number =>
            (exponent.Numerator.IsEven ? 1 : -1) * Radicals.Raise(-number.Value, exponent, context),
        Number number => Radicals.Raise(number.Value, exponent, context),
        Constant { Kind: ConstantKind.ImaginaryUnit } =>
            (int)exponent.Mod(4).Numerator switch { 0 => One, 1 => I, 2 => MinusOne, _ => -I },
        Product => Multiply(@base.Operands.Select(factor => Pow(factor, exponent, context)), context),
        Power inner when !ChangesKindOfRoot(inner, exponent, context) => Raise(inner.Base, inner.Exponent * exponent, context),
        Call { Operands: [var inside] } call when call.Is(Functions.Abs) && exponent.Numerator.IsEven && inside.IsReal =>
            Pow(inside, exponent, context),
        _ => new Power(@base, Num(exponent)),
    };

    /// <summary>
    /// Whether multiplying the exponents would turn a principal root into a real one, as (x^(1/6))^2 into x^(1/3).
    /// </summary>
    private static bool ChangesKindOfRoot(Power inner, Rational exponent, AlgebraContext? context) =>
        inner.Exponent is Number { Value: { Denominator.IsEven: true } first }
        && first * exponent is { IsInteger: false, Denominator.IsEven: false }
        && MayTakeRealRoots(inner.Base, context);

    private static Expr RaiseToFraction(Expr @base, Rational exponent, AlgebraContext? context)
    {
        var isRealRoot = !exponent.Denominator.IsEven && UsesRealRoots(context);
        if (@base is Number { Value.Sign: > 0 } number)
            return Radicals.Raise(number.Value, exponent, context);
        if (@base == MinusOne)
            return isRealRoot ? Pow(MinusOne, exponent.Numerator) : Turn(exponent * Pi);
        if (@base == I)
            return Turn(exponent / 2 * Pi);
        if (@base is Number or Sum && @base.IsNegative)
            return Pow(MinusOne, exponent, context) * Pow(Add(-@base), exponent, context);
        if (@base is Product)
            return RaiseProduct(@base, Num(exponent), isRealRoot && @base.Operands.All(factor => factor.IsReal), context);
        return (@base is Power inner ? RaisePower(inner, exponent, isRealRoot, context) : null)
            ?? new Power(@base, Num(exponent));
    }

    private static Expr? RaisePower(Power inner, Rational exponent, bool isRealRoot, AlgebraContext? context)
    {
        if (inner.Base.IsNonNegative && inner.Exponent.IsReal)
            return Raise(inner.Base, inner.Exponent * exponent, context);
        if (inner.Exponent is not Number { Value: var first } || !inner.Base.IsReal)
            return null;
        if (first.Denominator.IsEven)
            return first.Abs() < 1 && (first * exponent).Denominator.IsEven ? Pow(inner.Base, first * exponent, context) : null;
        if (!first.IsInteger && !UsesRealRoots(context))
            return null;
        return isRealRoot ? Pow(inner.Base, first * exponent, context)
            : first.Numerator.IsEven ? Pow(Abs(inner.Base), first * exponent, context)
            : null;
    }

    /// <summary>Takes out the factors that are not negative; the others have a sign only together.</summary>
    private static Expr RaiseProduct(Expr product, Expr exponent, bool takesAll, AlgebraContext? context)
    {
        List<Expr> outside = [], inside = [];
        foreach (var factor in product.Operands)
        {
            if (takesAll || factor.IsNonNegative)
            {
                outside.Add(Raise(factor, exponent, context));
            }
            else if (factor is Number { Value: var value } && value != -1)
            {
                outside.Add(Raise(Num(-value), exponent, context));
                inside.Add(MinusOne);
            }
            else
            {
                inside.Add(factor);
            }
        }

        if (outside.Count > 0)
            return Multiply([.. outside, Raise(Multiply(inside), exponent, context)], context);
        return product.Operands is [Number, Sum] ? Raise(Add(product), exponent, context) : new Power(product, exponent);
    }

    private static Expr RaiseToExpression(Expr @base, Expr exponent, AlgebraContext? context)
    {
        context?.Step();
        if (@base is Power inner && inner.Base.IsPositive && inner.Exponent.IsReal)
            return Raise(inner.Base, inner.Exponent * exponent, context);
        if (@base is Product && @base.Operands.Any(factor => factor is not Number && factor.IsPositive))
            return RaiseProduct(@base, exponent, takesAll: false, context);
        if (@base == MinusOne && (exponent / 2).IsInteger)
            return One;
        if (@base == E && exponent is Product && exponent / (I * Pi) is Number { Value: var turns }
            && TrigonometricValues.IsTabulated(turns))
        {
            return Turn(turns * Pi);
        }

        return CancelLogarithms(@base, exponent, context) ?? new Power(@base, exponent);
    }

    /// <summary>b^(c log_b x + y) is x^c b^y.</summary>
    private static Expr? CancelLogarithms(Expr @base, Expr exponent, AlgebraContext? context)
    {
        foreach (var term in exponent.Terms)
        {
            if (term.WithoutCoefficient is Call { Operands: [var argument, ..] } logarithm
                && (logarithm.Is(Functions.Ln) ? @base == E : logarithm.Is(Functions.LogBase) && logarithm.Operands[1] == @base)
                && (term.Coefficient.IsInteger || term.Coefficient.Denominator.IsEven || !MayTakeRealRoots(argument, context)))
            {
                return Pow(argument, term.Coefficient, context) * Raise(@base, exponent - term, context);
            }
        }

        return null;
    }

    /// <summary>The point of the unit circle at an angle.</summary>
    private static Expr Turn(Expr angle) => Functions.Cos.Of(angle) + I * Functions.Sin.Of(angle);
}
