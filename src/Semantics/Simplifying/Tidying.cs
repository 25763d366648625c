using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Simplifying;

/// <summary>Simplifies the results of other operations.</summary>
internal static class Tidying
{
    // Simplifying costs more than linear time, and a result this long is not read by a person anyway.
    private const int MaxTidySize = 400;

    extension(Expr expr)
    {
        /// <summary>The simplified form, where that is shorter and cheap to find.</summary>
        public Expr Tidy(AlgebraContext context) => expr.MapScalars(scalar =>
            scalar.Size <= MaxTidySize && ExpansionSize.IsAffordable(scalar)
                ? Complexity.Shorter(scalar, Simplifier.Simplify(scalar, context))
                : scalar);
    }
}
