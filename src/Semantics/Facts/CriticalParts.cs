using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Facts;

/// <summary>The former name of <see cref="Domain.BreaksOf(Expr, Symbol, AlgebraContext)"/>.</summary>
internal static class CriticalParts
{
    public static List<Break> Of(Expr expr, Symbol variable) => Domain.BreaksOf(expr, variable);
}
