using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Evaluation;

/// <summary>
/// Keeps each operation off its poles while a formula is evaluated, before cancelling can hide them. A constant at a pole is an
/// error, also in disguise. Anything else that may be at one adds a condition, where those are collected.
/// </summary>
internal static class Poles
{
    public static void AvoidZero(Expr divisor, List<Condition>? conditions, AlgebraContext context)
    {
        if (IsZero(divisor, conditions, context))
            throw AlgebraErrors.DivisionByZero();
    }

    public static void AvoidInPower(Expr @base, Expr exponent, List<Condition>? conditions, AlgebraContext context)
    {
        // Operations has already refused the powers of a plain zero that have no value.
        if (@base is Number || exponent is Number { Value.Sign: > 0 } || (conditions is null && @base.HasSymbols))
            return;
        if (exponent.IsZero && context.IsInsideSeries)
            return;

        foreach (var pole in NodeDomains.OfPower(@base, exponent).Poles)
            AvoidZero(pole, conditions, context);
    }

    public static void AvoidInCall(Call call, ImmutableArray<Expr> arguments, List<Condition>? conditions, AlgebraContext context)
    {
        if (call.Primes < 0 || (conditions is null && arguments.All(argument => argument.HasSymbols)))
            return;

        var function = context.Settings.Functions.Resolve(call.Function);
        if (function.TakesStructures || NodeDomains.OfCall(function, arguments, context) is not { } domain)
            return;

        if (domain.Poles.Any(pole => IsZero(pole, conditions, context))
            || domain.PolesFromZeroDown.Any(argument => IsZeroOrBelow(argument, conditions, context)))
        {
            throw AlgebraErrors.Undefined($"{function.Name} has no value here.");
        }
    }

    private static bool IsZero(Expr value, List<Condition>? conditions, AlgebraContext context)
    {
        if (value is Number)
            return value.IsZero;
        if ((conditions is null && value.HasSymbols) || !value.IsScalar || value.IsNonZero)
            return false;

        var sign = value.HasSymbols ? Sign.Any : SignTest.SignOf(value, context);
        if (sign != Sign.Zero && sign.HasFlag(Sign.Zero))
            conditions?.Add(Condition.Defined(Constraint.NonZero(value)));
        return sign == Sign.Zero;
    }

    /// <summary>Whether it is certainly zero or a negative integer.</summary>
    private static bool IsZeroOrBelow(Expr value, List<Condition>? conditions, AlgebraContext context)
    {
        if (value is Number number)
            return number.Value is { IsInteger: true, Sign: <= 0 };
        if (value.IsPositive)
            return false;

        var marker = NodeDomains.ZeroFromZeroDown(value);
        if (!value.HasSymbols)
            return SignTest.SignOf(marker, context) == Sign.Zero;

        conditions?.Add(Condition.Defined(Constraint.NonZero(marker)) with { Plainer = Constraint.NonNegative(value - 1) });
        return false;
    }
}
