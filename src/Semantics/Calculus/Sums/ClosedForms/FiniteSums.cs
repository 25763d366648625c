using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Closed forms of sums between two bounds. The caller sees to it that the upper is at least the lower minus 1, and that every
/// term has a value.
/// </summary>
internal static class FiniteSums
{
    private const int MaxFactoredTerms = 20, MaxFactoredDegree = 30;

    public static Conditional? SumOf(Expr term, Symbol index, Expr lower, Expr upper, AlgebraContext context)
    {
        if (!ExpansionSize.IsAffordable(term))
            return null;

        var provisos = new Provisos(context);
        var sum = ByBinomialTheorem(term, index, lower, upper, context)?.Tidy(context);
        if (sum is not null)
            provisos.Require(Constraint.NonNegative(upper));
        else if (ClosedForm(ResidueClasses.InFloors(term, index, context), index, lower, upper, context) is { } closed)
            sum = Shortest(closed, context);
        else
            return null;

        provisos.RequireNewDenominators(sum, term);
        return provisos.Attach(sum);
    }

    /// <summary>The sum, wherever its denominators are not zero.</summary>
    public static Expr? ClosedForm(Expr term, Symbol index, Expr lower, Expr upper, AlgebraContext context)
    {
        if (!ExpansionSize.IsAffordable(term))
            return null;
        if (ResidueClasses.PeriodOf(term, index, context) is { } period)
            return ResidueClasses.SumOf(term, index, lower, upper, period, context);

        List<Expr> parts = [], others = [];
        foreach (var part in Expander.ExpandIn(term, index, context).Terms)
        {
            var geometric = GeometricTerm.From(part, index, context);
            if (geometric.SummingPolynomial(index, context) is not { } polynomial)
                others.Add(part);
            else
                parts.AddRange(At(upper + 1), -At(lower));

            Expr At(Expr end) => polynomial.With(index, end, context) * Pow(geometric.Ratio, end, context);
        }

        if (others.Count > 0)
        {
            var step = context.FreshSymbol(Assumption.Positive);
            if (Add(others).TryWith(index, lower - 1 + step, context) is not { } shifted
                || Antidifference(shifted, step, context) is not { } ends
                || (ends.TryWith(step, One, context), ends.TryWith(step, upper - lower + 2, context))
                    is not ({ } first, { } last))
            {
                return null;
            }

            parts.Add(last - first);
        }

        return Add(parts, context);
    }

    /// <summary>The sum as it is, multiplied out or factored, whichever is shortest.</summary>
    public static Expr Shortest(Expr sum, AlgebraContext context)
    {
        if (!sum.HasSymbols || !ExpansionSize.IsAffordable(sum))
            return sum;

        var expanded = Expander.Expand(sum, context);
        var isSmall = expanded.Terms.Length <= MaxFactoredTerms
            && !sum.Any(part => part is Power { Exponent: Number degree } && degree.Value.Abs() > MaxFactoredDegree);
        var factored = isSmall ? Factorizer.Factor(sum, context) : null;
        return Complexity.Shorter(Complexity.Shorter(sum, factored), expanded);
    }

    private static Expr? Antidifference(Expr term, Symbol index, AlgebraContext context) =>
        Telescoping.Split(term, index, context) is (var ends, [])
            ? ends
            : Gosper.Antidifference(Factorizer.Factor(term, context), index, context);

    /// <summary>The sum of C(n,k)·rᵏ is (1+r)ⁿ, and differentiating that gives the sums with a polynomial in k.</summary>
    private static Expr? ByBinomialTheorem(Expr term, Symbol index, Expr lower, Expr upper, AlgebraContext context)
    {
        var (constant, ratio, rest) = GeometricTerm.From(term, index, context);
        var binomial = new Call(Functions.Binomial, upper, index);
        if (!(lower.IsZero || lower.IsOne) || !rest.Factors.Contains(binomial)
            || GeometricTerm.InFallingPowers(rest / binomial, index, context) is not { } coefficients)
        {
            return null;
        }

        var skipped = constant * lower * coefficients[0];
        if ((ratio + 1).IsZero)
            return Alternating(constant, coefficients, upper, skipped, context);

        // The yⁿ of xᵏyⁿ⁻ᵏ goes into the bracket, which gives (x+y)ⁿ.
        var outer = upper is Symbol count ? GeometricTerm.From(constant, count, context) : new(constant, One, One);
        var @base = Fractions.Together(outer.Ratio * (1 + ratio), context);
        var terms = coefficients.Select((coefficient, j) => coefficient * Multiply(Enumerable.Range(0, j).Select(i => upper - i))
            * Pow(outer.Ratio * ratio, j) * Pow(@base, upper - j, context));
        return outer.Constant * outer.Rest * Add(terms, context) - skipped;
    }

    /// <summary>With r = -1 only the nth derivative of (1+r)ⁿ is not zero, so only the nth falling power counts.</summary>
    private static Expr Alternating(Expr constant, Expr[] coefficients, Expr upper, Expr skipped, AlgebraContext context)
    {
        List<Expr> cases = [];
        for (var degree = 0; degree < coefficients.Length; degree++)
        {
            var value = constant * coefficients[degree] * Pow(MinusOne, degree) * Num(Integers.Factorial(degree));
            if (!value.IsZero)
                cases.AddRange(value - skipped, new Relation(upper, RelationKind.Equal, Num(degree)));
        }

        return context.Evaluate(new Piecewise([.. cases, -skipped]));
    }
}
