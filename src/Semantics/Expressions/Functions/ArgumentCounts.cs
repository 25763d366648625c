using Algebra.Semantics.Diagnostics;

namespace Algebra.Semantics.Expressions;

/// <summary>Holds calls to the number of arguments that their function declares.</summary>
internal static class ArgumentCounts
{
    public static void Check(FunctionDefinition function, Call call)
    {
        var (least, most, given) = (function.MinArguments, function.MaxArguments, call.Operands.Length);
        if (function.Accepts(given))
            return;

        var wanted = least == most ? $"{least}" : most == int.MaxValue ? $"at least {least}" : $"{least} to {most}";
        var noun = (most == int.MaxValue ? least : most) == 1 ? "argument" : "arguments";
        throw new LatexAlgebraException(
            AlgebraErrors.ArgumentCountCode, $"{function.Name} takes {wanted} {noun}, but has {given} here.", call.Span);
    }
}
