using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>A term as a constant, times a constant ratio to the power of the index, times a rest.</summary>
internal sealed record GeometricTerm(Expr Constant, Expr Ratio, Expr Rest)
{
    public const int MaxDegree = 300;

    public static GeometricTerm From(Expr term, Symbol index, AlgebraContext context)
    {
        var (constant, dependent) = term.SplitFactors(index);
        Expr ratio = One, rest = One;
        foreach (var factor in dependent.Factors)
        {
            context.Step();
            if (factor is Power power && !power.Base.DependsOn(index) && !power.Base.IsZero
                && power.Exponent.AsLinear(index, context) is var (slope, offset)
                && (power.Base.IsPositive || (slope.IsInteger && offset is not Number { Value.IsInteger: false })))
            {
                (constant, ratio) = (constant * Pow(power.Base, offset, context), ratio * Pow(power.Base, slope, context));
            }
            else
            {
                rest *= factor;
            }
        }

        return new(constant, ratio, rest);
    }

    /// <summary>The coefficients of a polynomial in the falling powers 1, k, k(k-1), …, by Newton's differences.</summary>
    public static Expr[]? InFallingPowers(Expr polynomial, Symbol index, AlgebraContext context)
    {
        if (polynomial.AsPolynomial(index, MaxDegree, context) is not { } coefficients)
            return null;

        Expr[] values = [.. coefficients.Select((_, k) => polynomial.With(index, Num(k), context))];
        for (var order = 1; order < values.Length; order++)
        {
            context.Step();
            for (var k = values.Length - 1; k >= order; k--)
                values[k] = (values[k] - values[k - 1]) / order;
        }

        return values;
    }

    /// <summary>
    /// Where the rest is a polynomial: the polynomial S for which S(k)·ratioᵏ has this term as its difference.
    /// </summary>
    public Expr? SummingPolynomial(Symbol index, AlgebraContext context)
    {
        if (Rest.AsPolynomial(index, MaxDegree, context) is not { } wanted
            || SignTest.IsZero(Ratio - 1, context) is not { } isPlain)
        {
            return null;
        }

        // Comparing coefficients in ratio·S(k+1) - S(k) gives a triangular system.
        var found = new Expr[wanted.Length + (isPlain ? 1 : 0)];
        found[0] = Zero;
        for (var j = wanted.Length - 1; j >= 0; j--)
        {
            context.Step();
            var (unknown, binomial, known) = (isPlain ? j + 1 : j, Rational.One, new List<Expr>());
            for (var i = j + 1; i < found.Length; i++)
            {
                binomial = binomial * i / (i - j);
                if (i > unknown)
                    known.Add(binomial * found[i]);
            }

            found[unknown] = isPlain
                ? (wanted[j] - Add(known)) / (j + 1)
                : Fractions.Together((wanted[j] - Ratio * Add(known)) / (Ratio - 1), context);
        }

        return Constant * Add(found.Select((coefficient, power) => coefficient * Pow(index, power)), context);
    }
}
