using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Simplifying;

/// <summary>Resolves a circular function of inverse ones, and an inverse function of a circular one.</summary>
internal static class InverseAngles
{
    private const int MaxAngles = 6;

    public static Expr Resolve(Expr kernel, AlgebraContext context) =>
        (kernel is not Call { Function.IsBuiltIn: true, Primes: 0, Operands: [var argument] } call ? null
        : call.Function.Angle == AngleRole.TakesAngle ? OfInverses(call, argument, context)
        : call.Function.Angle == AngleRole.GivesAngle && !argument.HasSymbols ? OfFunction(call, argument, context)
        : null) ?? kernel;

    private static bool IsInverse(Expr term) =>
        term.WithoutCoefficient is Call { Function: { IsBuiltIn: true, Angle: AngleRole.GivesAngle }, Operands: [_] };

    /// <summary>sin(2 arctan x) is 2x/(x²+1), by the addition theorems and a right triangle for each inverse.</summary>
    private static Expr? OfInverses(Call call, Expr angle, AlgebraContext context)
    {
        if (!angle.Terms.Any(IsInverse) || !angle.Terms.All(term => IsInverse(term) || term.WithoutCoefficient == Pi)
            || angle.Terms.Where(IsInverse).Sum(term => term.Coefficient.Abs().ToDouble()) > MaxAngles)
        {
            return null;
        }

        var algebraic = angle.Coefficient == Rational.Half
            ? OfHalf(call, 2 * angle, context)
            : Trigonometry.ExpandAngles(call, context);
        return algebraic.Kernels().Exists(part => AngleFamily.FamilyOf(part) is not null)
            ? null
            : Simplifier.Simplify(context.Evaluate(algebraic), context);
    }

    /// <summary>Half of an inverse function's value has no negative cosine.</summary>
    private static Expr OfHalf(Call call, Expr whole, AlgebraContext context)
    {
        var cosine = Sqrt((1 + Functions.Cos.Of(whole)) / 2);
        var sine = whole is Call inverse && (inverse.Is(Functions.Arccos) || inverse.Is(Functions.Arcsec))
            ? Sqrt((1 - Functions.Cos.Of(whole)) / 2)
            : Functions.Sin.Of(whole) / (2 * cosine);
        var powers = AngleFamily.Circular.PowersIn(call)!.Value;
        return Pow(sine, powers.Sine, context) * Pow(cosine, powers.Cosine, context);
    }

    /// <summary>arccos(cos 4) is 2π-4: the angle or its negative, moved by the quarter turns that its digits show.</summary>
    private static Expr? OfFunction(Call inverse, Expr ratio, AlgebraContext context)
    {
        if (AngleFamily.FamilyOf(ratio.WithoutCoefficient) != AngleFamily.Circular || !ratio.Coefficient.Abs().IsOne
            || Estimator.Constants.Of(inverse) is not { IsReal: true })
        {
            return null;
        }

        var angle = ratio.WithoutCoefficient.Operands[0];
        var function = Functions.All.First(function => function.Name == inverse.Function.InverseName);
        return new[] { angle, -angle }.Select(Moved).FirstOrDefault(IsTheValue);

        Expr? Moved(Expr start) => ConstantValues.FloorOf(2 * (inverse - start) / Pi + OneHalf) is { } quarters
            ? start + (Rational)quarters * Pi / 2
            : null;

        // The other angles with this ratio are mirror images in a quarter turn, so near one only an exact test would do.
        bool IsTheValue(Expr? moved) =>
            moved is not null && Estimator.Constants.Of(inverse - moved) is { IsKnown: true, Magnitude: < 1e-9 }
            && Math.Abs(Math.Sin(2 * moved.Position())) > 1e-6 && SignTest.IsZero(function.Of(moved) - ratio, context) == true;
    }
}
