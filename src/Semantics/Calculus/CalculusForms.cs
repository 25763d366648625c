using static Algebra.Semantics.Canonical;

namespace Algebra.Semantics;

/// <summary>Questions about a canonical expression, and rewritings of it, that all of calculus needs.</summary>
internal static class CalculusForms
{
    // Simplifying costs more than linear time, and a result this long is not read by a person anyway.
    private const int MaxTidySize = 400;

    extension(Expr expr)
    {
        /// <summary>Whether nothing in it is complex by declaration. Calculus works where such a formula is real.</summary>
        public bool LooksReal => !expr.Any(static node => node == I || node is Symbol { Assumption: Assumption.Complex });

        /// <summary>Whether it is a square root, a fourth root and so on, or an odd power of one.</summary>
        public bool IsEvenRoot => expr is Power { Exponent: Number { Value.Denominator.IsEven: true } };

        /// <summary>Whether it holds a sum, an integral, a limit or a derivative that could not be carried out.</summary>
        public bool HasBinder => expr.Any(static node => node is Binder);

        /// <summary>Whether it is built from the variable by arithmetic and integer powers alone.</summary>
        public bool IsRationalIn(Symbol variable) =>
            expr.Kernels().TrueForAll(kernel => kernel == variable || !kernel.DependsOn(variable));

        /// <summary>Each distinct part that depends on the variable, parents first.</summary>
        public IEnumerable<Expr> PartsWith(Symbol variable) =>
            expr.DescendantsAndSelf().Where(part => part.DependsOn(variable)).Distinct();

        /// <summary>The value with the variable replaced. It throws where that is undefined.</summary>
        public Expr With(Symbol variable, Expr value, AlgebraContext context) =>
            Evaluator.EvaluateAt(expr, variable, value, context);

        /// <summary>The value with the variable replaced, or null where that is undefined.</summary>
        public Expr? TryWith(Symbol variable, Expr value, AlgebraContext context) =>
            Evaluator.TryEvaluate(context.CheckSize(Substitution.Replace(expr, variable, value)), context);

        /// <summary>The simplified form, where that is shorter and cheap to find.</summary>
        public Expr Tidy(AlgebraContext context) => expr.MapScalars(scalar =>
            scalar.Size <= MaxTidySize && ExpansionSize.IsAffordable(scalar)
                ? Complexity.Shorter(scalar, Simplifier.Simplify(scalar, context))
                : scalar);

        /// <summary>-1, 0 or 1. It abandons the method at hand where the sign is not certain.</summary>
        public int ProvenSign(AlgebraContext context) => Signs.Of(expr) switch
        {
            Sign.Positive => 1,
            Sign.Negative => -1,
            _ => ZeroTest.IsZero(expr, context) == true ? 0 : throw CalculusErrors.Undecided(),
        };

        /// <summary>The slope and the constant term, if it is of the first degree in the variable.</summary>
        public (Expr Slope, Expr Offset)? AsLinear(Symbol variable, AlgebraContext context) =>
            expr.AsPolynomial(variable, 1, context) is [var offset, var slope] ? (slope, offset) : null;

        /// <summary>
        /// The coefficients from the constant one up, if it is a polynomial whose written degree is at most the given one.
        /// </summary>
        public Expr[]? AsPolynomial(Symbol variable, int maxDegree, AlgebraContext context) =>
            Coefficients.IsPolynomial(expr, variable) && DegreeBound(expr, variable) <= maxDegree
                ? Coefficients.Of(expr, variable, context)
                : null;
    }

    /// <summary>
    /// Applies a linear operation to each entry of a matrix or list, each side of an equation, or the value of a quantity.
    /// </summary>
    public static Expr MapLinear(this Expr expr, Func<Expr, Expr> operation) => expr switch
    {
        { IsScalar: true } => operation(expr),
        Matrix or Quantity or Collection { Kind: not CollectionKind.Ratio } or Relation { Kinds: [RelationKind.Equal] } =>
            expr.Map(operand => operand.MapLinear(operation)),
        _ => throw Operations.NotArithmetic(expr),
    };

    private static double DegreeBound(Expr polynomial, Symbol variable) => polynomial switch
    {
        _ when !polynomial.DependsOn(variable) => 0,
        Sum => polynomial.Operands.Max(term => DegreeBound(term, variable)),
        Product => polynomial.Operands.Sum(factor => DegreeBound(factor, variable)),
        Power power => DegreeBound(power.Base, variable) * power.Exponent.Coefficient.ToDouble(),
        _ => 1,
    };
}
