using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Finds an antiderivative, writes it as a textbook would, and checks it by differentiating.</summary>
internal static class Antiderivative
{
    /// <summary>It holds wherever the integrand is real, and has no constant term. Null if none is found.</summary>
    public static Expr? Find(Expr integrand, Symbol variable, AlgebraContext context)
    {
        var found = FruitlessSearches.TryOnce(
            new Integral(integrand, variable), context, () => new Integrator(variable, context).Integrate(integrand, variable));
        if (found is null)
            return null;

        var isReal = !integrand.MentionsComplex && variable.Assumption != Assumption.Complex;
        var logged = integrand.DescendantsAndSelf().Where(IsLogarithm).Select(logarithm => logarithm.Operands[0]).ToHashSet();
        var barred = isReal
            ? found.RewriteCanonical(part => WithBars(part, logged, variable, context) ?? AsOnePower(part), context)
            : found;
        return new[] { Shortest(barred, variable, context), found }
            .FirstOrDefault(form => AntiderivativeCheck.Passes(form, integrand, variable, context));
    }

    /// <summary>
    /// A logarithm that integrating brought in is that of an absolute value, so as to be real on both sides of its pole.
    /// </summary>
    private static Expr? WithBars(Expr part, HashSet<Expr> loggedInIntegrand, Symbol variable, AlgebraContext context)
    {
        if (part is not Call { Operands: [var argument] } call || !call.Is(Functions.Ln) || !argument.DependsOn(variable))
            return null;

        var hasComplexConstant = argument.Any(inner => !inner.DependsOn(variable) && !inner.IsReal);
        if (hasComplexConstant || loggedInIntegrand.Contains(argument))
            return null;

        var (@base, exponent) = argument.WithoutCoefficient is Power { Exponent: Number } power
            ? power.AsPower
            : (argument, One);
        var logarithm = exponent * Ln(IsNeverNegative(@base, variable, context) ? @base : Abs(@base));
        return exponent.IsOne || argument.Coefficient.IsOne ? logarithm : logarithm + Ln(Num(argument.Coefficient.Abs()));
    }

    /// <summary>Where ⁶√x is real, its square is ∛x.</summary>
    private static Expr? AsOnePower(Expr part) =>
        part is Power { Base: Power { IsEvenRoot: true } root, Exponent: Number { Value.IsInteger: true } count }
            ? Pow(root.Base, root.Exponent * count)
            : null;

    private static bool IsLogarithm(Expr expr) => expr is Call call && (call.Is(Functions.Ln) || call.Is(Functions.LogBase));

    private static bool IsNeverNegative(Expr expr, Symbol variable, AlgebraContext context) =>
        expr.Terms.SelectMany(term => term.Factors).All(factor => factor.IsNonNegative || factor.IsEvenRoot)
        || Quadratic.From(expr, variable, context) is { A.IsPositive: true, Gap.IsPositive: true };

    private static Expr Shortest(Expr expr, Symbol variable, AlgebraContext context)
    {
        var best = WithoutConstant(expr);
        if (ExpansionSize.IsAffordable(best))
            best = Complexity.Shorter(best, WithoutConstant(Expander.Expand(best, context)));

        // Terms are tidied one by one, since a sum of integrals reads better than one fraction.
        return best.Terms.Length > 20 ? best : WithoutConstant(Add(best.Terms.Select(term => term.Tidy(context)), context));

        Expr WithoutConstant(Expr sum) => Add(Add(sum).Terms.Where(term => term.DependsOn(variable)), context);
    }
}
