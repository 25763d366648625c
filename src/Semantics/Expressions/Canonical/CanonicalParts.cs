namespace Algebra.Semantics.Expressions;

/// <summary>Takes canonical expressions apart, so that a lone term or factor needs no case of its own.</summary>
internal static class CanonicalParts
{
    extension(Expr expr)
    {
        public bool IsZero => expr is Number { Value.IsZero: true };

        public bool IsOne => expr is Number { Value.IsOne: true };

        /// <summary>Whether it is ∞ or has ∞ as a factor.</summary>
        public bool IsInfinite =>
            expr is Constant { Kind: ConstantKind.Infinity } || (expr is Product && expr.Operands.Contains(Canonical.Infinity));

        /// <summary>The operands of a sum, or else the expression itself.</summary>
        public ImmutableArray<Expr> Terms => expr is Sum ? expr.Operands : [expr];

        /// <summary>The operands of a product, or else the expression itself.</summary>
        public ImmutableArray<Expr> Factors => expr is Product ? expr.Operands : [expr];

        /// <summary>The rational factor, which is 1 where none is written.</summary>
        public Rational Coefficient => expr switch
        {
            Number number => number.Value,
            Product { Operands: [Number number, ..] } => number.Value,
            _ => Rational.One,
        };

        /// <summary>The term without its rational factor, which is 1 for a number.</summary>
        public Expr WithoutCoefficient => expr switch
        {
            Number => Canonical.One,
            Product { Operands: [Number, var only] } => only,
            Product { Operands: [Number, ..] } => new Product(expr.Operands[1..]),
            _ => expr,
        };

        /// <summary>Base and exponent, which is 1 for anything but a power.</summary>
        public (Expr Base, Expr Exponent) AsPower => expr is Power power ? (power.Base, power.Exponent) : (expr, Canonical.One);

        /// <summary>
        /// True for exactly one of an expression and its negative (zero aside), which lets rules pick one of the two.
        /// </summary>
        public bool LooksNegative => expr is Sum ? expr.Operands[Lead(expr)].Coefficient.Sign < 0 : expr.Coefficient.Sign < 0;

        /// <summary>The factors that do not depend on the variable, and those that do.</summary>
        public (Expr Constant, Expr Dependent) SplitFactors(Symbol variable) => (
            Canonical.Multiply(expr.Factors.Where(factor => !factor.DependsOn(variable))),
            Canonical.Multiply(expr.Factors.Where(factor => factor.DependsOn(variable))));
    }

    // The first term with a variable, so that x-y and x-1 count as positive.
    private static int Lead(Expr sum)
    {
        for (var i = 0; i < sum.Operands.Length; i++)
        {
            if (sum.Operands[i].HasSymbols)
                return i;
        }

        return sum.Operands.Length - 1;
    }
}
