using Algebra.Semantics.Diagnostics;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Expressions;

/// <summary>
/// Exact values of the trigonometric functions and their inverses. Angles are counted in half turns: 1/6 is π/6.
/// </summary>
internal static class TrigonometricValues
{
    private static readonly int[] TabulatedDegrees = [0, 15, 18, 30, 36, 45, 54, 60, 72, 75, 90];

    public static bool IsTabulated(Rational halfTurns) => (halfTurns * 12).IsInteger;

    public static Expr? ValueOf(FunctionDefinition function, Expr angle)
    {
        if (angle.IsInfinite)
            throw AlgebraErrors.Undefined($"{function.Name} has no value at infinity.");
        if (angle is Call { Operands: [var ratio], Primes: 0, Function.Angle: AngleRole.GivesAngle } inverse
            && OfInverse(function, inverse.Function, ratio) is { } value)
            return value;
        if (angle.IsZero || angle.WithoutCoefficient == Pi)
            return OfMultipleOfPi(function, angle.Coefficient);

        foreach (var term in angle.Terms)
        {
            if (!term.Factors.Contains(Pi))
                continue;

            var halfTurns = term / Pi;
            if (halfTurns is Number { Value: var count } && (2 * count).IsInteger)
                return ShiftByQuarterTurns(function, angle - term, (int)(2 * count).Mod(4).Numerator);
            if (halfTurns.IsInteger)
                return (HasHalfTurnPeriod(function) ? One : Pow(MinusOne, halfTurns)) * function.Of(angle - term);
        }

        return null;
    }

    /// <summary>A ratio such as a/|a| is 1 or -1.</summary>
    public static Expr? Arcsin(Expr sine) =>
        sine is Product { HasSymbols: true } && Pow(sine, 2).IsOne ? sine * Pi / 2 : Find(SineOf, sine);

    public static Expr? Arccos(Expr cosine) => Arcsin(cosine) is { } angle ? Pi / 2 - angle : null;

    public static Expr? Arctan(Expr tangent) => tangent == Infinity ? Pi / 2 : Find(TangentOf, tangent);

    public static Expr? OfReciprocal(Func<Expr, Expr?> inverse, Expr value) =>
        !value.HasSymbols ? inverse(Reciprocal(value)) : null;

    private static bool HasHalfTurnPeriod(FunctionDefinition function) => function == Functions.Tan || function == Functions.Cot;

    private static FunctionDefinition Cofunction(FunctionDefinition function) => function.Name switch
    {
        "sin" => Functions.Cos,
        "cos" => Functions.Sin,
        "tan" => Functions.Cot,
        "cot" => Functions.Tan,
        "sec" => Functions.Csc,
        _ => Functions.Sec,
    };

    private static Expr ShiftByQuarterTurns(FunctionDefinition function, Expr angle, int quarterTurns)
    {
        var sign = quarterTurns >= 2 && !HasHalfTurnPeriod(function) ? -1 : 1;
        return sign * (quarterTurns % 2 == 0 ? function.Of(angle) : Cofunction(function).Of(Add(-angle)));
    }

    private static Expr? OfMultipleOfPi(FunctionDefinition function, Rational halfTurns)
    {
        if (halfTurns > Rational.Half)
        {
            // Into the first quadrant, by whole half turns and the function's parity.
            var whole = (halfTurns - Rational.Half).Ceiling();
            return Add(ShiftByQuarterTurns(function, (halfTurns - whole) * Pi, whole.IsEven ? 0 : 2));
        }

        if (!(halfTurns * 180).TryGetInt32(out var degrees))
            return halfTurns.Denominator == 8 ? OfEighth(function, halfTurns) : null;
        if (!TabulatedDegrees.Contains(degrees))
            return null;

        return function.Name switch
        {
            "sin" => SineOf(degrees),
            "cos" => SineOf(90 - degrees),
            "tan" => TangentOf(degrees),
            "cot" => TangentOf(90 - degrees),
            "sec" => degrees == 90 ? null : Reciprocal(SineOf(90 - degrees)),
            _ => degrees == 0 ? null : Reciprocal(SineOf(degrees)),
        } ?? throw AlgebraErrors.Undefined($"{function.Name} has a pole at this angle.");
    }

    /// <summary>At π/8 and 3π/8, by the half-angle formulas.</summary>
    private static Expr? OfEighth(FunctionDefinition function, Rational halfTurns)
    {
        var side = halfTurns.Numerator.IsOne ? 1 : -1;
        return function.Name switch
        {
            "sin" => Sqrt(2 - side * Sqrt(Two)) / 2,
            "cos" => Sqrt(2 + side * Sqrt(Two)) / 2,
            "tan" => Sqrt(Two) - side,
            "cot" => Sqrt(Two) + side,
            _ => null,
        };
    }

    private static Expr SineOf(int degrees) => degrees switch
    {
        0 => Zero,
        15 => Add((Root(6) - Root(2)) / 4),
        18 => Add((Root(5) - 1) / 4),
        30 => OneHalf,
        36 => Sqrt(10 - 2 * Root(5)) / 4,
        45 => Root(2) / 2,
        54 => Add((Root(5) + 1) / 4),
        60 => Root(3) / 2,
        72 => Sqrt(10 + 2 * Root(5)) / 4,
        75 => Add((Root(6) + Root(2)) / 4),
        _ => One,
    };

    private static Expr? TangentOf(int degrees) => degrees switch
    {
        0 => Zero,
        15 => 2 - Root(3),
        18 => Sqrt(25 - 10 * Root(5)) / 5,
        30 => Root(3) / 3,
        36 => Sqrt(5 - 2 * Root(5)),
        45 => One,
        54 => Sqrt(25 + 10 * Root(5)) / 5,
        60 => Root(3),
        72 => Sqrt(5 + 2 * Root(5)),
        75 => 2 + Root(3),
        _ => null,
    };

    private static Expr Root(int radicand) => Sqrt(Num(radicand));

    private static Expr Reciprocal(Expr value) =>
        (value is Sum && Surds.IsSurd(value) ? Surds.TryInvert(value, context: null) : null) ?? 1 / value;

    private static Expr? Find(Func<int, Expr?> table, Expr value)
    {
        if (value.HasSymbols || !value.IsReal)
            return null;
        if (value.IsNegative)
            return Find(table, Add(-value)) is { } mirrored ? -mirrored : null;
        return Array.FindIndex(TabulatedDegrees, degrees => table(degrees) == value) is >= 0 and var row
            ? Num(TabulatedDegrees[row], 180) * Pi
            : null;
    }

    /// <summary>A function of an inverse function, from the right triangle that the inverse describes.</summary>
    private static Expr? OfInverse(FunctionDefinition function, FunctionDefinition inverse, Expr ratio)
    {
        if (function.Name == inverse.InverseName)
            return ratio;

        (Expr Opposite, Expr Adjacent, Expr Hypotenuse)? triangle = inverse.IsBuiltIn ? inverse.Name switch
        {
            "arcsin" => (ratio, Leg(ratio), One),
            "arccos" => (Leg(ratio), ratio, One),
            "arctan" => (ratio, One, Sqrt(1 + Pow(ratio, 2))),
            "arccsc" => (1 / ratio, Leg(1 / ratio), One),
            "arcsec" => (Leg(1 / ratio), 1 / ratio, One),
            "arccot" when ratio.IsNonZero => (1 / ratio, One, Sqrt(1 + Pow(ratio, -2))),
            _ => null,
        } : null;
        return triangle is not var (opposite, adjacent, hypotenuse) ? null : function.Name switch
        {
            "sin" => opposite / hypotenuse,
            "cos" => adjacent / hypotenuse,
            "tan" => opposite / adjacent,
            "cot" => adjacent / opposite,
            "sec" => hypotenuse / adjacent,
            _ => hypotenuse / opposite,
        };

        static Expr Leg(Expr other) => Sqrt(1 - Pow(other, 2));
    }
}
