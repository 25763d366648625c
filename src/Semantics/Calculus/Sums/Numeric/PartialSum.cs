using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Adds the first terms of a real series in doubles, and keeps a bound on the error.</summary>
internal sealed class PartialSum(Expr term, Symbol index, AlgebraContext context)
{
    private const int Bits = 128;

    // A term gets more bits if its error is above this share of the largest term.
    private const double Coarse = 1e-14;

    // An error above this share of the largest term leaves the sum too few digits.
    private const double Hopeless = 1e-6;

    // Terms that need more bits cost a hundred times as much.
    private const int MaxPreciseTerms = 2000;

    // So many terms are added again with more bits if they cancel.
    private const int MaxRepeatedTerms = 200;

    private readonly Encloser _encloser = new(index, context);
    private readonly Expr _term = term.RewriteCanonical(part => WithPlainSign(part, index, context), context);
    private int _next = 1, _preciseTerms;
    private double _sum, _lost, _error, _largest;

    /// <summary>A real value in ball arithmetic, rounded to a double.</summary>
    public static Estimate Precisely(Expr expr, AlgebraContext context) =>
        new PreciseEstimator(Bits, context).Of(expr) is { IsKnown: true, Imaginary.IsExactlyZero: true, Real: var ball }
            ? Estimate.Rounded(ball.ToDouble(), Math.Pow(2, ball.ErrorBits))
            : Estimate.Unknown;

    /// <summary>The sum from index 1 up to, and without, the given one. Each call goes on where the last one stopped.</summary>
    public Estimate Before(int end)
    {
        var estimator = new Estimator(_ => _next, context.Settings.UsesPrincipalRoots);
        for (; _next < end; _next++)
        {
            context.Step();
            var value = Refined(estimator.Of(_term));
            if (!value.IsReal || (_preciseTerms > MaxPreciseTerms && value.Error > Hopeless * _largest))
                return Estimate.Unknown;
            Add(value.Value.Real);
            _error += value.Error;
            _largest = Math.Max(_largest, value.Magnitude);
        }

        var total = Estimate.Rounded(_sum + _lost, _error);
        if (total.HasRelativeError(NumericSums.Aim) || end is <= 2 or > MaxRepeatedTerms)
            return total;

        var precise = Precisely(new Sum([.. Enumerable.Range(1, end - 1).Select(TermAt)]), context);
        return precise.Error < total.Error ? precise : total;
    }

    /// <summary>Only the calls are evaluated, since an exact factorial is far cheaper than one in ball arithmetic.</summary>
    private Expr TermAt(int at) =>
        Substitution.Replace(_term, index, Num(at)).Rewrite(part => part is Call ? context.TryEvaluate(part) : null);

    /// <summary>The sum in the exponent of (-1)ᵏ⁺¹ would count as rounded, and spoil the bound of every term.</summary>
    private static Expr? WithPlainSign(Expr part, Symbol index, AlgebraContext context) =>
        part is Power { Base: Number { Value.Sign: < 0 } } power
        && power.Exponent.AsLinear(index, context) is (Number { IsInteger: true } slope, Number { IsInteger: true } offset)
            ? Pow(MinusOne, offset) * Pow(Pow(MinusOne, slope), index) * Pow(-power.Base, power.Exponent)
            : null;

    private Estimate Refined(Estimate quick)
    {
        if (IsFine(quick) || (_preciseTerms > MaxPreciseTerms && quick.IsKnown))
            return quick;

        // Intervals cope with a term that is tiny because its parts overflow.
        var point = new Enclosure(_next, _next);
        var (lower, upper) = _encloser.Of(_term, point);
        var enclosed = new Estimate(lower, upper - lower);
        if (IsFine(enclosed) && _encloser.IsContinuous(_term, point))
            return enclosed;
        if (++_preciseTerms > MaxPreciseTerms)
            return quick;

        var precise = Precisely(TermAt(_next), context);
        return precise.IsKnown ? precise : quick;
    }

    private bool IsFine(Estimate value) => value.IsKnown && value.Error <= Coarse * Math.Max(value.Magnitude, _largest);

    /// <summary>Neumaier's summation: what an addition rounds away is found exactly, and added up apart.</summary>
    private void Add(double value)
    {
        var total = _sum + value;
        _lost += Math.Abs(_sum) >= Math.Abs(value) ? _sum - total + value : value - total + _sum;
        _error += Estimate.Rounding * Math.Abs(_lost);
        _sum = total;
    }
}
