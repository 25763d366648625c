using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Simplifying;

/// <summary>
/// Takes the steps that hold only where an even root is real, under that condition: √x·∛x is x^(5/6), and √(x³) is x√x with no
/// bars. Canonical form cannot, since for a negative x the even root is complex and the odd one real.
/// </summary>
internal sealed class RealRadicands(AlgebraContext context)
{
    private readonly List<Expr> _bases = [];

    /// <summary>A result in a simpler form, and the relations under which that keeps its value.</summary>
    public static (Expr Simpler, List<Relation> Conditions) Use(Expr simplified, Expr prepared, AlgebraContext context)
    {
        if (context.Settings.UsesPrincipalRoots
            || !simplified.Any(static node => node.HasSymbols && (node.IsEvenRoot || IsBars(node)))
            || new Sum(simplified, prepared).Any(static node =>
                node is Binder or Piecewise or SetBuilder or Call { Function.MayJump: true }))
        {
            return (simplified, []);
        }

        var roots = new RealRadicands(context);
        var unbarred = prepared.Any(IsBars)
            ? simplified
            : simplified.RewriteCanonical(part => roots.DropBars(part, prepared), context);
        var merged = unbarred.RewriteCanonical(roots.MergeFactors, context);
        return roots._bases.Count == 0
            ? (simplified, [])
            : (Simplifier.Simplify(merged, context), [.. roots._bases.Distinct().Select(NotNegative)]);
    }

    private static Relation NotNegative(Expr @base) => (Relation)ConstraintStatements.ToStatement(
        @base.LooksNegative ? new Constraint(Add(-@base), Sign.NonPositive) : Constraint.NonNegative(@base));

    /// <summary>The innermost base of a tower of rational powers, and their exponents from the inside out.</summary>
    private static (Expr Base, ImmutableArray<Rational> Exponents) Peel(Expr factor) =>
        factor is Power { Exponent: Number exponent } power && Peel(power.Base) is var (@base, inner)
            ? (@base, inner.Add(exponent.Value))
            : (factor, []);

    /// <summary>Whether the tower is not real for a negative base, so that the condition takes no real value away.</summary>
    private static bool NeedsSign(ImmutableArray<Rational> exponents) =>
        exponents.TakeWhile(exponent => !exponent.Numerator.IsEven).Any(exponent => exponent.Denominator.IsEven);

    private static bool IsBars(Expr node) => node is Call call && call.Is(Functions.Abs);

    private Expr? DropBars(Expr node, Expr prepared)
    {
        if (!IsBars(node) || node.Operands[0] is not { HasSymbols: true, IsReal: true } inside)
            return null;

        var signed = prepared.DescendantsAndSelf().Select(RadicandOf).OfType<Expr>()
            .SelectMany(radicand => new[] { inside, Add(-inside) }.Where(side => HasSignOf(side, radicand)))
            .FirstOrDefault();
        if (signed is not null)
            _bases.Add(signed);
        return signed;
    }

    private Expr? RadicandOf(Expr written) =>
        written is Root or Power && written.Operands[0].HasSymbols
        && context.TryEvaluate(written.WithOperands(written.Operands.SetItem(0, context.FreshSymbol())))
            is { IsEvenRoot: true }
            ? context.TryEvaluate(written.Operands[0])
            : null;

    /// <summary>Whether the radicand is an odd power of the value, times what is never negative.</summary>
    private bool HasSignOf(Expr value, Expr radicand) =>
        radicand.IsScalar && ExpansionSize.IsAffordable(radicand) && Factorizer.Factor(radicand / value, context).IsNonNegative;

    private Expr? MergeFactors(Expr node)
    {
        if (node is not (Product or Power))
            return null;

        foreach (var towers in node.Factors.GroupBy(factor => Peel(factor).Base))
        {
            var exponents = towers.Select(factor => Peel(factor).Exponents).ToList();
            if (towers.Key is not { HasSymbols: true, IsReal: true, IsNonNegative: false } || !exponents.Exists(NeedsSign)
                || (exponents is [var only] && !NeedsSign(only.RemoveAt(only.Length - 1))))
            {
                continue;
            }

            _bases.Add(towers.Key);
            var total = Add(exponents.Select(tower => Multiply(tower.Select(Num))));
            var @base = towers.Key is Symbol letter && !total.IsInteger ? letter.Assuming(Assumption.Positive) : towers.Key;
            var merged = Multiply([.. node.Factors.Except(towers), Pow(@base, total, context)], context);
            return MergeFactors(merged) ?? merged;
        }

        return null;
    }
}
