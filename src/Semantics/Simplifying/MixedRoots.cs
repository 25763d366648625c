using static Algebra.Semantics.Canonical;

namespace Algebra.Semantics;

/// <summary>
/// Adds and multiplies the exponents of roots of one base, as in √x·∛x = x^(5/6). That fails for a negative base, where the even
/// root is complex and the odd one real, so canonical form leaves them apart. Here they merge under a condition.
/// </summary>
internal sealed class MixedRoots(AlgebraContext context)
{
    private readonly List<Expr> _bases = [];

    /// <summary>The simplified expression with such roots merged, and the relations under which it keeps its value.</summary>
    public static (Expr Merged, List<Relation> Conditions) Merge(Expr simplified, AlgebraContext context)
    {
        if (context.Settings.UsesPrincipalRoots || !simplified.Any(static node => node.IsEvenRoot && node.SymbolMask != 0)
            || simplified.Any(static node => node is Binder or Piecewise or SetBuilder))
        {
            return (simplified, []);
        }

        var roots = new MixedRoots(context);
        var merged = simplified.RewriteCanonical(roots.MergeFactors, context);
        return roots._bases.Count == 0
            ? (simplified, [])
            : (Simplifier.Simplify(merged, context), [.. roots._bases.Distinct().Select(NotNegative)]);
    }

    private static Relation NotNegative(Expr @base) => (Relation)ParameterConditions.ToStatement(
        @base.LooksNegative ? new Constraint(Add(-@base), Sign.NonPositive) : Constraint.NonNegative(@base));

    /// <summary>The innermost base of a tower of rational powers, and their exponents from the inside out.</summary>
    private static (Expr Base, ImmutableArray<Rational> Exponents) Peel(Expr factor) =>
        factor is Power { Exponent: Number exponent } power && Peel(power.Base) is var (@base, inner)
            ? (@base, inner.Add(exponent.Value))
            : (factor, []);

    /// <summary>Whether the tower is not real for a negative base, so that the condition takes no real value away.</summary>
    private static bool NeedsSign(ImmutableArray<Rational> exponents) =>
        exponents.TakeWhile(exponent => !exponent.Numerator.IsEven).Any(exponent => exponent.Denominator.IsEven);

    private Expr? MergeFactors(Expr node)
    {
        if (node is not (Product or Power))
            return null;

        foreach (var towers in node.Factors.GroupBy(factor => Peel(factor).Base))
        {
            var exponents = towers.Select(factor => Peel(factor).Exponents).ToList();
            if (towers.Key is not { SymbolMask: not 0, IsReal: true, IsNonNegative: false } || !exponents.Exists(NeedsSign)
                || (exponents is [var only] && !NeedsSign(only.RemoveAt(only.Length - 1))))
            {
                continue;
            }

            _bases.Add(towers.Key);
            var total = Add(exponents.Select(tower => Multiply(tower.Select(Num))));
            var merged = Multiply([.. node.Factors.Except(towers), Pow(towers.Key, total, context)], context);
            return MergeFactors(merged) ?? merged;
        }

        return null;
    }
}
