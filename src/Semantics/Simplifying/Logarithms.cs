using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Simplifying;

/// <summary>
/// The laws of logarithms, applied only where they hold: ln(ab) = ln a + ln b needs one of the two to be positive.
/// </summary>
internal static class Logarithms
{
    /// <summary>Splits the logarithms of products and powers.</summary>
    public static Expr Expand(Expr expr, AlgebraContext context) =>
        expr.MapKernels(kernel =>
            IsLogarithm(kernel) ? Split((Call)kernel, kernel.Operands[0], splitsNumbers: false, context) : kernel, context);

    /// <summary>
    /// Writes a logarithm as natural logarithms of primes and irreducible polynomials, to compare it with others.
    /// </summary>
    public static Expr Normalize(Expr kernel, AlgebraContext context)
    {
        if (!IsLogarithm(kernel))
            return kernel;

        var natural = Natural(kernel.Operands[0]);
        return kernel.Operands is [_, var @base] ? natural / Natural(@base) : natural;

        Expr Natural(Expr argument) =>
            Split(new Call(Functions.Ln, argument), Factor(argument, context), splitsNumbers: true, context);
    }

    /// <summary>Takes a power of the base out of a product: ln(3e²ˣ) is 2x + ln 3.</summary>
    public static Expr CancelBase(Expr kernel) =>
        IsLogarithm(kernel) && kernel.Operands[0] is Product product && BaseOf(kernel) is { IsPositive: true } @base
        && product.Operands.FirstOrDefault(factor => factor is not Number && factor.AsPower.Base == @base
            && factor.AsPower.Exponent is { IsReal: true } and (not Number or { Coefficient.IsInteger: true })) is { } power
            ? power.AsPower.Exponent + With((Call)kernel, product / power)
            : kernel;

    /// <summary>Joins the logarithms to one base in each sum.</summary>
    public static Expr Contract(Expr expr, AlgebraContext context)
    {
        if (!Generators.IsArithmetic(expr))
            return expr;

        context.Step();
        var mapped = expr.MapCanonical(operand => Contract(operand, context), context);
        return mapped is not Sum ? mapped : Add(
            mapped.Operands.GroupBy(term => term.WithoutCoefficient is var call && IsLogarithm(call) ? BaseOf(call) : null)
                .Select(group => group.Key is null ? Add(group) : Join([.. group], context)),
            context);
    }

    public static IEnumerable<Expr> Forms(Expr expr, AlgebraContext context)
    {
        var logarithms = expr.Kernels().FindAll(IsLogarithm);
        if (logarithms.Count == 0)
            yield break;

        var expanded = RationalSimplifier.Simplify(Expand(expr, context), context);
        yield return expanded;
        yield return Contract(expr, context);
        yield return Contract(expanded, context);
        if (logarithms.Count == 1 && logarithms[0].Operands.Length == 1 && logarithms[0].Operands[0] is not (Product or Power))
            yield break;

        var natural = expr.MapKernels(kernel => Normalize(kernel, context), context);
        if (!ExpansionSize.IsAffordable(natural))
            yield break;

        natural = RationalSimplifier.Combine(natural, context);
        yield return Contract(natural, context);
        foreach (var @base in logarithms.Select(BaseOf).Distinct().Where(@base => @base != E))
        {
            var unit = Normalize(Ln(@base), context);
            var inBase = Expander.Expand(RationalSimplifier.Combine(natural * unit, context), context);
            if (inBase.Terms.All(term => IsLogarithm(term.WithoutCoefficient)))
                yield return Contract(
                    inBase.MapKernels(kernel => Functions.LogBase.Of(kernel.Operands[0], @base), context), context);
        }
    }

    private static bool IsLogarithm(Expr expr) => expr is Call call && (call.Is(Functions.Ln) || call.Is(Functions.LogBase));

    private static Expr BaseOf(Expr logarithm) => logarithm.Operands is [_, var @base] ? @base : E;

    private static Expr With(Call logarithm, Expr argument) => logarithm.Function.Of(logarithm.Operands.SetItem(0, argument));

    private static Expr Factor(Expr argument, AlgebraContext context) =>
        ExpansionSize.IsAffordable(argument) ? Factorizer.Factor(argument, context) : argument;

    private static Expr Split(Call logarithm, Expr argument, bool splitsNumbers, AlgebraContext context)
    {
        context.Step();
        if (argument is Product && argument.Operands.ToLookup(factor => factor.IsNonNegative) is var byKind && byKind[true].Any())
            return Add([.. byKind[true].Select(Of), Of(Multiply(byKind[false]))], context);
        if (argument is Power power && power.Exponent.IsReal)
        {
            if (power.Base.IsNonNegative
                || power.Exponent is Number { Value: { Denominator.IsEven: true, Numerator.IsOne: true } })
            {
                return power.Exponent * Of(power.Base);
            }

            if (power.Base.IsReal && argument.IsNonNegative)
                return power.Exponent * Of(Abs(power.Base));
        }

        if (argument is not Number { Value: { Sign: > 0 } value } || !splitsNumbers)
            return With(logarithm, argument is Product { Operands: [Number, Sum] } ? Add(argument) : argument);

        return Add(PrimePower.FactorsOf(value, 1).Select(power => power.Exponent * With(logarithm, Num(power.Prime))), context);

        Expr Of(Expr part) => Split(logarithm, part, splitsNumbers, context);
    }

    /// <summary>Joins the logarithms of positive arguments, and with them at most one other that is added once.</summary>
    private static Expr Join(List<Expr> terms, AlgebraContext context)
    {
        const int MaxExponent = 100, MaxNumberBits = 12;
        var joined = terms.FindAll(term => ArgumentOf(term).IsNonNegative);
        var scale = joined.Select(term => term.Coefficient).CommonMeasure(context);

        // 2 ln x + (ln y)/2 is ln(x²√y), and not half a logarithm.
        if (!scale.IsInteger && joined.Exists(term => term.Coefficient.IsInteger && term.HasSymbols))
            scale = 1;
        if (terms.Find(term => !ArgumentOf(term).IsNonNegative) is { } other)
        {
            joined.Add(other);
            scale = other.Coefficient;
        }

        if (joined.Count < 2 || joined.Exists(term => (term.Coefficient / scale).Abs() > MaxExponent))
            return Add(terms, context);

        var argument = Multiply(joined.Select(term => Pow(ArgumentOf(term), term.Coefficient / scale, context)), context);
        var logarithm = With((Call)joined[0].WithoutCoefficient, RationalSimplifier.Simplify(argument, context));

        // 7 ln 7 + 2 ln 3 says more than ln 7411887.
        return logarithm is Call && argument is Number { Value.BitLength: > MaxNumberBits }
            && joined.Exists(term => !(term.Coefficient / scale).Abs().IsOne)
                ? Add(terms, context)
                : Add([scale * logarithm, .. terms.Except(joined)], context);

        static Expr ArgumentOf(Expr term) => term.WithoutCoefficient.Operands[0];
    }
}
