using System.Runtime.CompilerServices;

namespace Algebra.Semantics.Diagnostics;

/// <summary>Turns what would be a stack overflow, which no caller can catch, into an error.</summary>
internal static class StackGuard
{
    public static void Check(SourceSpan span = default)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw AlgebraErrors.TooDeep(span);
    }
}
