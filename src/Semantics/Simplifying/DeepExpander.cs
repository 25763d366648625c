using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Simplifying;

/// <summary>What a user means by expanding.</summary>
internal static class DeepExpander
{
    /// <summary>Expands at every depth, and splits the logarithms of products and the sines of sums.</summary>
    public static Expr ExpandAll(Expr expr, AlgebraContext context) => expr.MapScalars(scalar =>
    {
        return Expander.Expand(scalar.MapKernels(ExpandKernel, context), context);

        Expr ExpandKernel(Expr kernel) =>
            Logarithms.Expand(
            kernel.MapCanonical(inner => ExpandAll(inner, context), context)
                .MapKernels(part => Trigonometry.ExpandSumOfAngles(part, context), context),
            context);
    });
}
