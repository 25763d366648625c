using System.Numerics;

namespace Algebra.Semantics;

/// <summary>
/// Turns a canonical result into the tree that a person would write, with minus signs, fractions and radicals. This is
/// decided here once, so that every format shows the same thing. Products and powers that are left unmerged on purpose, as
/// factoring leaves them, stay so.
/// </summary>
internal sealed class Presenter(PresentationStyle style)
{
    public static Presenter Default { get; } = new(PresentationStyle.Default);

    /// <summary>A rational as a tree: a sign, and an integer or a fraction.</summary>
    public static Expr Present(Rational value) => Default.Present(Canonical.Num(value));

    public Expr Present(Expr canonical)
    {
        StackGuard.Check();
        return canonical switch
        {
            Symbol symbol => symbol.Assuming(Assumption.Real).At(default),
            Sum => new Sum([.. DisplayOrder.Terms(canonical.Operands).Select(Present)]),
            Number or Product or Power => PresentTerm(canonical),
            Approximation approximation => PresentApproximation(approximation.Value),
            Call { Operands: [var argument, Number { Value: var @base }] } call when call.Is(Functions.LogBase) && @base == 10 =>
                new Call(Functions.Log, Present(argument)),
            Binder binder => binder.Rebuild((Symbol?)binder.Variable?.Assuming(Assumption.Real).At(default), [.. binder.Operands.Select(Present)], default),
            _ => canonical.Rebuild([.. canonical.Operands.Select(Present)], default),
        };
    }

    private static Expr PresentApproximation(double value)
    {
        if (value < 0)
            return new Negation(PresentApproximation(-value));
        if (value is 0 or (>= 1e-5 and < 1e11))
            return new Approximation(value);

        var exponent = (int)Math.Floor(Math.Log10(value));
        var mantissa = (Decimals.FromDouble(value) / Decimals.PowerOfTen(exponent)).ToDouble();
        return new Product(new Approximation(mantissa), new Power(Canonical.Num(10), Present(exponent)));
    }

    private Expr PresentTerm(Expr term)
    {
        var coefficient = term.Coefficient.Abs();
        var isNegative = term.Coefficient.Sign < 0;
        List<Expr> above = [], below = [];
        foreach (var factor in term.Factors.AsSpan()[(term.Factors[0] is Number ? 1 : 0)..])
        {
            if (factor is Approximation { Value: < 0 } negative)
            {
                isNegative = !isNegative;
                above.Add(new Approximation(-negative.Value));
            }
            else if (factor is Power { Exponent: Number { Value.Sign: < 0 } exponent } power)
            {
                below.Add(exponent.Value == -1 ? power.Base : new Power(power.Base, Canonical.Num(-exponent.Value)));
            }
            else
            {
                above.Add(factor);
            }
        }

        var isDecimal = style.UsesDecimals && !coefficient.IsInteger && Decimals.Places(coefficient) is not null;
        var numerator = PresentFactors(isDecimal ? new Number(coefficient) { DecimalPlaces = 0 } : Canonical.Num(coefficient.Numerator), above);
        var denominator = PresentFactors(Canonical.Num(isDecimal ? BigInteger.One : coefficient.Denominator), below);
        var magnitude = denominator.IsOne ? numerator : new Quotient(numerator, denominator);
        return isNegative ? new Negation(magnitude) : magnitude;
    }

    private Expr PresentFactors(Number coefficient, List<Expr> factors)
    {
        if (factors.Count == 0)
            return coefficient;

        var radicals = RadicalGrouping.TakeRadicals(factors, style.UsesRadicals);
        var ranked = factors.Select(factor => (Rank: DisplayOrder.Rank(factor), Tree: PresentFactor(factor)))
            .Concat(radicals.Select(radical => (Rank: DisplayOrder.RadicalRank, Tree: PresentRadical(radical.Radicand, radical.Index))));
        var trees = ranked.OrderBy(item => item.Rank).Select(item => item.Tree);
        ImmutableArray<Expr> all = coefficient.IsOne ? [.. trees] : [coefficient, .. trees];
        return all.Length == 1 ? all[0] : new Product(all);
    }

    private Expr PresentFactor(Expr factor) =>
        factor is Power power ? new Power(Present(power.Base), (power.Exponent is Number ? Default : this).Present(power.Exponent)) : Present(factor);

    private Expr PresentRadical(Expr radicand, int index) => new Root(Present(radicand), index == 2 ? null : Canonical.Num(index));
}
