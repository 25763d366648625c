using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>A polynomial ax²+bx+c as it stands in an integrand, and the integrals of its negative powers.</summary>
internal sealed record Quadratic(Expr Written, Symbol Variable, Expr A, Expr B, Expr C, AlgebraContext Context)
{
    public Expr Slope => 2 * A * Variable + B;

    /// <summary>4ac-b², which is positive where there is no real root.</summary>
    public Expr Gap => Expander.Expand(4 * A * C - B * B, Context);

    public static Quadratic? From(Expr expr, Symbol variable, AlgebraContext context) =>
        expr.AsPolynomial(variable, 2, context) is [var c, var b, var a] ? new(expr, variable, a, b, c, context) : null;

    /// <summary>
    /// Whether a constant is negative; for one of unknown sign, whether it is written so. Both formulas hold then.
    /// </summary>
    public static bool CountsAsNegative(Expr constant) =>
        constant.IsNegative || (!constant.IsPositive && constant.Terms.All(term => term.LooksNegative));

    /// <summary>A square root for a formula in which either of the two will do, so that a² gives a rather than |a|.</summary>
    public static Expr EitherRoot(Expr square, AlgebraContext context) =>
        Sqrt(!square.HasSymbols ? square : Factorizer.Factor(square, context)).RewriteCanonical(
            part => part is Call call && call.Is(Functions.Abs) && !square.Any(part.Equals) ? call.Operands[0] : null, context);

    /// <summary>The integral of (px+q) over a power of this polynomial, whose exponent is whole or half-whole.</summary>
    public Expr IntegralOfLinearOver(Expr p, Expr q, Rational power)
    {
        var ofSlope = power.IsOne ? Ln(Written) : Pow(Written, 1 - power) / (1 - power);
        var rest = Expander.Expand(q - p * B / (2 * A), Context);
        return p / (2 * A) * ofSlope + (rest.IsZero ? Zero : Add(IntegralOfOneOver(power).Terms.Select(term => rest * term)));
    }

    public Expr IntegralOfOneOver(Rational power)
    {
        Context.Step();
        if (power == Rational.Half)
            return IntegralOfOneOverRoot();
        if (power.IsOne)
        {
            var root = EitherRoot(CountsAsNegative(Gap) ? -Gap : Gap, Context);
            return CountsAsNegative(Gap)
                ? (Ln(Monic(Slope - root)) - Ln(Monic(Slope + root))) / root
                : 2 / root * Functions.Arctan.Of(Fractions.Together(Slope / root, Context));
        }

        var scale = 1 / ((power - 1) * Gap);
        var lower = 2 * power == 3 ? Zero : IntegralOfOneOver(power - 1);
        return scale * Slope * Pow(Written, 1 - power) + Add(lower.Terms.Select(term => 2 * A * (2 * power - 3) * scale * term));
    }

    private Expr IntegralOfOneOverRoot()
    {
        if (CountsAsNegative(A))
        {
            // This holds for either sign of A, as long as nothing but a positive number is taken out of the root.
            var scale = A.IsNonPositive ? -2 * A : Two;
            var radius = Sqrt(Expander.Expand(-Gap / (scale * scale), Context));
            var line = Expander.Expand(-Slope / scale, Context);
            return Functions.Arcsin.Of(Fractions.Together(line / radius, Context)) / Sqrt(-A);
        }

        var root = EitherRoot(A, Context);
        return Ln(Expander.Expand(Slope / (2 * root), Context) + Sqrt(Written)) / root;
    }

    private Expr Monic(Expr linear) => Expander.Expand(linear / (2 * A), Context);
}
