using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Calculus;

/// <summary>Signs for the methods that cannot go on without one.</summary>
internal static class ProvenSigns
{
    extension(Expr expr)
    {
        /// <summary>-1, 0 or 1. It abandons the method at hand where the sign is not certain.</summary>
        public int ProvenSign(AlgebraContext context) => Signs.SignOf(expr) switch
        {
            Sign.Positive => 1,
            Sign.Negative => -1,
            _ => SignTest.IsZero(expr, context) == true ? 0 : throw CalculusErrors.Undecided(),
        };
    }
}
