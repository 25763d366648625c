using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Taylor polynomials; at a pole with the negative powers too, and at infinity in powers of the reciprocal.</summary>
internal static class TaylorSeries
{
    /// <summary>
    /// The terms up to and including the given power, from the lowest. It throws where there is no such series. What
    /// they require of the parameters goes into the provisos.
    /// </summary>
    public static List<Expr> Terms(
        Expr expr, Symbol variable, Expr point, int order, Provisos provisos, AlgebraContext context)
    {
        if (!point.IsScalar || point.DependsOn(variable))
            throw AlgebraErrors.Mismatch("The point of a series must be a number that does not depend on the variable.");

        context.CheckTerms(order);
        if (!variable.IsReal && !point.IsInfinite
            && !ComplexLimits.IsMeromorphic(expr.With(variable, point + variable, context), variable, provisos, context))
        {
            throw AlgebraErrors.Unsupported("The formula is not known to have a series in a complex variable at this point.");
        }

        var direction = point.IsInfinite ? point.Coefficient.Sign : 1;
        var terms = OneSided(expr, variable, point, direction, order, provisos, context);
        if (!point.IsInfinite && expr.PartsWith(variable).Any(MayDifferBySide)
            && !Agree(terms, OneSided(expr, variable, point, -1, order, provisos, context), context))
        {
            throw NoSeries();
        }

        var step = point.IsInfinite ? 1 / variable : variable - point;
        return [.. terms.Select(term => Shortest(term.Value.Tidy(context), context) * Pow(step, term.Key))];
    }

    private static Expr Shortest(Expr coefficient, AlgebraContext context) =>
        coefficient is Sum { HasSymbols: true } && ExpansionSize.IsAffordable(coefficient)
            ? Complexity.Shorter(coefficient, Factorizer.Factor(coefficient, context))
            : coefficient;

    private static bool MayDifferBySide(Expr part) =>
        part is Piecewise or Call { IsNonSmooth: true } or Call { Function.HasBranchCuts: true }
        || (part is Power { Exponent.IsInteger: false } power && power.Base != E);

    private static SortedDictionary<int, Expr> OneSided(
        Expr expr, Symbol variable, Expr point, int direction, int order, Provisos provisos, AlgebraContext context)
    {
        var (large, small, logarithm) =
            (context.FreshSymbol(Assumption.Positive), context.FreshSymbol(Assumption.Positive), context.FreshSymbol());
        var series = CalculusErrors.Attempt(() =>
        {
            var near = expr.With(variable, Approach.Towards(point, direction, large), context);
            var gruntz = new Gruntz(large, context);
            var form = gruntz.Form.Of(near);
            if (gruntz.Form.Oscillates(form) || form.PartsWith(large).Any(part => HidesADegree(part, gruntz)))
                return null;

            List<Expr> divisors = [];
            var found = new SeriesExpansion(small, logarithm, divisors, context)
                .Of(form.With(large, 1 / small, context), order + 2, attempt => attempt.Error.Size > order);
            gruntz.ReportTo(provisos);
            foreach (var divisor in divisors.Distinct().Where(divisor => !divisor.DependsOn(logarithm)))
                provisos.RequireNonZero(divisor);
            return found;
        }) ?? throw AlgebraErrors.Unsupported("No series in whole powers was found at this point.");

        var terms = new SortedDictionary<int, Expr>();
        foreach (var (degree, coefficient) in series.Terms
            .Where(term => term.Degree.Size <= order && SignTest.IsZero(term.Coefficient, context) != true))
        {
            if (degree.Value is not Number number || !number.Value.TryGetInt32(out var power)
                || coefficient.DependsOn(logarithm))
            {
                throw NoSeries();
            }
            terms[power] = power % 2 == 0 ? coefficient : direction * coefficient;
        }

        return terms;
    }

    /// <summary>A power such as xᵖ has become exp(p ln x), which would pass for a coefficient and so for a degree of 0.</summary>
    private static bool HidesADegree(Expr part, Gruntz gruntz) =>
        part is Power power && power.Base == E && gruntz.LimitOf(power.Exponent).IsInfinite;

    private static bool Agree(SortedDictionary<int, Expr> left, SortedDictionary<int, Expr> right, AlgebraContext context) =>
        left.Keys.SequenceEqual(right.Keys) && left.All(term => SignTest.IsZero(term.Value - right[term.Key], context) == true);

    private static LatexAlgebraException NoSeries() =>
        AlgebraErrors.Undefined("The formula has no series in whole powers at this point, since it is not smooth there.");
}
