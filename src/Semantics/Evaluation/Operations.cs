namespace Algebra.Semantics;

/// <summary>Arithmetic on evaluated operands of any kind: it sends scalars, quantities and matrices each their own way.</summary>
internal static class Operations
{
    extension(Expr expr)
    {
        /// <summary>Whether it stands for one number, so that <see cref="Canonical"/> may take it.</summary>
        public bool IsScalar => expr switch
        {
            Constant constant => constant.Kind <= ConstantKind.Infinity,
            Quantity or Matrix or Collection or Interval or SetBuilder or SetOperation or Relation or Logic or Text
                or PlusMinus => false,
            BigOperator { Kind: BigOperatorKind.Union or BigOperatorKind.Intersection } => false,
            _ => true,
        };
    }

    public static Expr Add(ImmutableArray<Expr> terms, AlgebraContext context) =>
        terms.All(IsScalarOperand) ? SumBuilder.Add(terms.AsSpan(), context)
        : terms.Any(term => term is Quantity) ? Quantities.Add(terms, context)
        : MatrixArithmetic.Add(terms, context);

    public static Expr Multiply(ImmutableArray<Expr> factors, AlgebraContext context) =>
        factors.All(IsScalarOperand) ? MultiplyOutSurds(ProductBuilder.Multiply(factors.AsSpan(), context), context)
        : factors.Any(factor => factor is Quantity) ? Quantities.Multiply(factors, context)
        : MatrixArithmetic.Multiply(factors, context);

    public static Expr Divide(Expr numerator, Expr denominator, AlgebraContext context) =>
        numerator == denominator && denominator is Sum && denominator.IsNonZero ? Canonical.One
        : Multiply([numerator, Raise(denominator, Canonical.MinusOne, context)], context);

    public static Expr Raise(Expr @base, Expr exponent, AlgebraContext context)
    {
        if (@base is Quantity quantity)
            return Quantities.Raise(quantity, exponent, context);
        if (!@base.IsScalar || !exponent.IsScalar)
            return MatrixArithmetic.Raise(@base, exponent, context);
        if (@base.IsZero && exponent.IsZero && !context.IsInsideSeries)
            throw AlgebraErrors.Undefined("0 to the power 0 has no agreed value.");
        return MultiplyOutSurds(Canonical.Pow(@base, exponent, context), context);
    }

    /// <summary>The error for an operand that arithmetic does not take, at that operand if it has a place.</summary>
    public static LatexAlgebraException NotArithmetic(Expr operand) => AlgebraErrors.Mismatch(
        operand switch
        {
            Constant { Kind: ConstantKind.Ellipsis } =>
                "The dots do not say which terms are left out. Write them all, or use \\sum or \\prod.",
            Text text => $"The words \"{text.Content}\" have no value.",
            Relation or Logic or Constant { Kind: ConstantKind.True or ConstantKind.False } =>
                "A statement stands where a number is needed.",
            Quantity quantity => $"A value in {quantity.Unit} stands where a plain number is needed.",
            Matrix => "A matrix stands where a number is needed.",
            Collection { Kind: not CollectionKind.Set } => "Several items stand where one number is needed.",
            _ => "A set stands where a number is needed.",
        },
        operand.Span);

    private static bool IsScalarOperand(Expr operand) => operand.IsScalar;

    /// <summary>(1+i)(2-i) and 1/(1+√2) are numbers, and are brought to the form a+bi or a+b√2.</summary>
    private static Expr MultiplyOutSurds(Expr product, AlgebraContext context)
    {
        if (product is not (Product or Power) || product.SymbolMask != 0
            || !product.Factors.Any(factor => factor.AsPower.Base is Sum))
            return product;

        Expr result = Canonical.One;
        foreach (var factor in product.Factors)
        {
            var expanded = Surds.IsSurd(factor) ? factor
                : factor is Power { Base: Sum sum, Exponent: Number exponent } && Surds.IsSurd(sum)
                    && exponent.Value.TryGetInt32(out var count)
                    ? Surds.TryRaise(sum, count, context)
                    : null;
            if (expanded is null || Surds.TryMultiply(result, expanded, context) is not { } next)
                return product;
            result = next;
        }

        return result;
    }
}
