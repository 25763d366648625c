using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Differentiation;

/// <summary>
/// The rules of differentiation, on canonical scalars. A part whose derivative is unknown gets a <see cref="Derivative"/> node.
/// </summary>
internal sealed class Differentiator(Symbol variable, AlgebraContext context)
{
    private readonly Dictionary<Expr, Expr> _known = [];

    public static Expr Differentiate(Expr expr, Symbol variable, AlgebraContext context) =>
        new Differentiator(variable, context).Of(expr);

    private Expr Of(Expr expr)
    {
        if (!expr.DependsOn(variable))
            return Zero;
        if (expr is Symbol)
            return One;
        if (_known.TryGetValue(expr, out var known))
            return known;

        context.Step();
        return _known[expr] = expr switch
        {
            Sum => Add(expr.Operands.Select(Of), context),
            Product => OfProduct(expr.Operands),
            Power power => OfPower(power),
            Call call => OfCall(call),
            Piecewise cases => new CaseBoundaries(variable, context).Differentiate(cases, Of),
            Integral integral => OfIntegral(integral),
            BigOperator repeated => OfRepeated(repeated),
            Derivative inner when inner.Variable == variable =>
                new Derivative(inner.Body, variable, inner.Order + 1, inner.IsPartial),
            _ => null,
        } ?? new Derivative(expr, variable, isPartial: FreeVariables.In(expr).Count > 1);
    }

    private Expr OfProduct(ImmutableArray<Expr> factors)
    {
        context.CheckTerms((double)factors.Length * factors.Length);
        return Add(factors.Select(
            (factor, i) => factor.DependsOn(variable) ? Multiply(factors.SetItem(i, Of(factor)), context) : Zero), context);
    }

    private Expr OfPower(Power power)
    {
        var (@base, exponent) = power.AsPower;
        if (!exponent.DependsOn(variable))
            return Multiply([exponent, Pow(@base, exponent - 1, context), Of(@base)], context);
        return @base.IsZero ? Zero : power * (Of(exponent) * Ln(@base) + exponent * Of(@base) / @base);
    }

    private Expr? OfCall(Call call)
    {
        if (call.Operands is [var argument] && OfUnaryCall(call, argument) is { } special)
            return special;
        if (call.Primes != 0)
            return null;

        var terms = new List<Expr>();
        for (var i = 0; i < call.Operands.Length; i++)
        {
            if (!call.Operands[i].DependsOn(variable))
                continue;
            if (!call.Operands[i].IsScalar || call.Function.Derivative?.Invoke(call.Operands, i) is not { } partial)
                return OfExpansion(call);
            terms.Add((call.Function.IsBuiltIn ? partial : context.Evaluate(partial)) * Of(call.Operands[i]));
        }

        return Add(terms, context);
    }

    /// <summary>
    /// The functions that are not holomorphic have a rule only along the real axis, and unknown ones get a prime.
    /// </summary>
    private Expr? OfUnaryCall(Call call, Expr argument)
    {
        if (call.Function.IsOnlyDeclared)
        {
            return call.Primes >= 0
                ? new Call(call.Function, argument) { Primes = call.Primes + 1 } * Of(argument)
                : Of(argument) / new Call(call.Function, call) { Primes = 1 };
        }

        if (variable.Assumption == Assumption.Complex || !argument.IsScalar)
            return null;
        if (call.Is(Functions.Ln) && argument is Call bars && bars.Is(Functions.Abs) && !bars.MentionsComplex)
            return Of(bars.Operands[0]) / bars.Operands[0];

        var followsRealRule = call.Function.IsNonSmooth && !argument.MentionsComplex && call.Function.Derivative is not null;
        return followsRealRule ? null : call.Function.DerivativeAlongPath?.Invoke(argument, Of(argument));
    }

    private Expr? OfExpansion(Call call) =>
        call.Function.Expansion?.Invoke(call.Operands) is { } expansion
            && Of(Factorials.Normalize(expansion, context)) is { HasBinder: false } slope
            ? slope
            : null;

    /// <summary>The fundamental theorem, and Leibniz's rule.</summary>
    private Expr? OfIntegral(Integral integral)
    {
        if (integral.KeepsVariable && integral.Variable == variable)
            return integral.Body;
        if (integral.Region is { } region && region.DependsOn(variable))
            return null;

        var hasParameter = integral.Variable != variable && integral.Body.DependsOn(variable);
        if (hasParameter && !MayDifferentiateInside(integral))
            return null;

        var inside = hasParameter ? WithBodyDifferentiated(integral) : Zero;
        return integral is { Lower: { } lower, Upper: { } upper } ? inside + AtBound(upper) - AtBound(lower) : inside;

        Expr AtBound(Expr bound) =>
            bound.DependsOn(variable) ? integral.Body.With(integral.Variable, bound, context) * Of(bound) : Zero;
    }

    /// <summary>The rule can fail for an infinite interval, and where a jump or a pole moves with the variable.</summary>
    private bool MayDifferentiateInside(Integral integral) => !integral.Operands.Any(bound => bound.IsInfinite)
        && !Domain.BreaksOf(integral.Body, integral.Variable, context).Exists(found => found.Part.DependsOn(variable));

    /// <summary>Only finitely many terms may always be differentiated one by one.</summary>
    private Expr? OfRepeated(BigOperator repeated)
    {
        if (repeated.Operands.Skip(1).Any(bound => bound.IsInfinite || bound.DependsOn(variable)))
            return null;

        // Each term would have conditions of its own.
        if (repeated.Body.PartsWith(variable).OfType<Call>().Any(call => call.Function.IsNonSmooth && !call.Is(Functions.Abs)))
            return null;
        if (repeated.Kind == BigOperatorKind.Sum)
            return WithBodyDifferentiated(repeated);
        return repeated is { Kind: BigOperatorKind.Product, Variable: { } index, Lower: { } lower, Upper: { } upper }
            ? repeated * context.Evaluate(
                new BigOperator(BigOperatorKind.Sum, Of(repeated.Body) / repeated.Body, index, lower, upper))
            : null;
    }

    private Expr WithBodyDifferentiated(Binder binder) =>
        context.Evaluate(binder.WithOperands(binder.Operands.SetItem(0, Of(binder.Body))));
}
