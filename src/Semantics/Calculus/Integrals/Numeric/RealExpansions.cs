using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Calculus;

/// <summary>Writes calls in simpler functions without leaving the real numbers.</summary>
internal static class RealExpansions
{
    extension(Call call)
    {
        /// <summary>The call's expansion, or null if it has none or that holds i.</summary>
        public Expr? RealExpansion
        {
            get
            {
                var expansion = call.Primes == 0 ? call.Function.Expansion?.Invoke(call.Operands) : null;
                return expansion is { MentionsComplex: false } && expansion != call ? expansion : null;
            }
        }
    }
}
