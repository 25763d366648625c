using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Arithmetic on series that keeps a fixed number of terms. A null result means that more terms are needed.</summary>
/// <param name="length">The number of terms.</param>
/// <param name="divisors">Gets the leading coefficients with symbols that are divided by.</param>
/// <param name="context">The budget.</param>
internal sealed class SeriesArithmetic(int length, List<Expr> divisors, AlgebraContext context)
{
    public PowerSeries Plus(PowerSeries left, PowerSeries right) =>
        Collect([.. left.Terms, .. right.Terms], Degree.Min(left.Error, right.Error, context));

    public PowerSeries Times(PowerSeries left, PowerSeries right)
    {
        var error = Degree.Min(left.Error + right.Lowest, right.Error + left.Lowest, context);
        var terms = new List<(Degree, Expr)>();
        foreach (var first in left.Terms)
        {
            foreach (var second in right.Terms.TakeWhile(second => (first.Degree + second.Degree).CompareTo(error, context) < 0))
            {
                context.Step();
                terms.Add((first.Degree + second.Degree, Multiply([first.Coefficient, second.Coefficient], context)));
            }
        }

        return Collect(terms, error);
    }

    public PowerSeries? Raise(PowerSeries series, Expr exponent)
    {
        if (exponent is Number { Value: { IsInteger: true, Sign: > 0 } count } && count <= 4)
            return Enumerable.Repeat(series, (int)count.Numerator).Aggregate(Times);
        if (Factor(series) is not var (degree, coefficient, rest))
            return null;

        // A whole power is a polynomial in the coefficients, so it holds where the leading one vanishes too.
        if (exponent is not Number { Value: { IsInteger: true, Sign: > 0 } })
            NoteDivisor(coefficient);

        var binomials = new Expr[length];
        binomials[0] = One;
        for (var k = 1; k < length; k++)
            binomials[k] = binomials[k - 1] * (exponent - (k - 1)) / k;
        var leading = PowerSeries.From(Pow(coefficient, exponent, context), Degree.From(degree.Value * exponent));
        return Times(leading, Compose(binomials, rest));
    }

    public PowerSeries? Logarithm(PowerSeries series, Expr logarithmOfVariable)
    {
        if (Factor(series) is not var (degree, coefficient, rest))
            return null;

        NoteDivisor(coefficient);
        var constant = Ln(coefficient) + degree.Value * logarithmOfVariable;
        return Compose([.. Enumerable.Range(0, length).Select(k => k == 0 ? constant : Num(k % 2 == 1 ? 1 : -1, k))], rest);
    }

    /// <summary>Puts a series that tends to zero into a Taylor series.</summary>
    public PowerSeries Compose(IReadOnlyList<Expr> coefficients, PowerSeries small)
    {
        var total = new PowerSeries([], Degree.Constant);
        for (var k = coefficients.Count - 1; k >= 0; k--)
            total = Plus(Times(total, small), PowerSeries.From(coefficients[k]));
        return total;
    }

    /// <summary>Splits a series that stays finite into its constant term and what tends to zero.</summary>
    public (Expr Constant, PowerSeries Small)? SplitConstant(PowerSeries series)
    {
        series = Normalize(series);
        if (series.Lowest.CompareTo(Degree.Constant, context) is var sign && sign > 0)
            return (Zero, series);
        if (series.Terms.IsEmpty)
            return null;
        return sign == 0
            ? (series.Terms[0].Coefficient, series with { Terms = series.Terms[1..] })
            : throw CalculusErrors.Undecided();
    }

    /// <summary>Drops hidden zeros from the front, so that the first term really leads.</summary>
    public PowerSeries Normalize(PowerSeries series) => series with
    {
        Terms = [.. series.Terms.SkipWhile(term => term.Coefficient.Factors.Any(Vanishes))],
    };

    private void NoteDivisor(Expr coefficient)
    {
        if (coefficient.HasSymbols)
            divisors.Add(coefficient);
    }

    /// <summary>A value of a function that is only declared counts as not zero, as a parameter does.</summary>
    private bool Vanishes(Expr factor) =>
        !factor.IsNonZero && factor.AsPower.Base != E && (SignTest.IsZero(factor, context)
            ?? (factor.Any(node => node is Call { Function.IsOnlyDeclared: true }) ? false : throw CalculusErrors.Undecided()));

    /// <summary>Writes a series as its leading term times 1 plus a rest.</summary>
    private (Degree Degree, Expr Coefficient, PowerSeries Small)? Factor(PowerSeries series)
    {
        series = Normalize(series);
        if (series.Terms is not [var (degree, coefficient), ..])
            return null;
        var reciprocal = PowerSeries.From(1 / coefficient, Degree.From(-degree.Value));
        return (degree, coefficient, Times(series with { Terms = series.Terms[1..] }, reciprocal));
    }

    private PowerSeries Collect(List<(Degree Degree, Expr Coefficient)> terms, Degree error)
    {
        terms.Sort((left, right) => left.Degree.Size.CompareTo(right.Degree.Size));

        // Sizes are only samples where there are parameters, and may be too close for doubles.
        if (terms.Zip(terms.Skip(1)).Any(pair => pair.First.Degree.CompareTo(pair.Second.Degree, context) > 0))
            throw CalculusErrors.Undecided();

        var merged = new List<(Degree, Expr)>();
        for (int start = 0, end; start < terms.Count && terms[start].Degree.CompareTo(error, context) < 0; start = end)
        {
            var degree = terms[start].Degree;
            if (merged.Count == length)
                return new([.. merged], degree);

            end = start + 1;
            while (end < terms.Count && terms[end].Degree.CompareTo(degree, context) == 0)
                end++;
            var sum = Add(terms[start..end].Select(term => term.Coefficient), context);
            if ((sum is Number || !ExpansionSize.IsAffordable(sum) ? sum : Expander.Expand(sum, context))
                is { IsZero: false } coefficient)
            {
                merged.Add((degree, coefficient));
            }
        }

        return new([.. merged], error);
    }
}
