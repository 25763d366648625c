using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Expressions;

/// <summary>
/// Computes a canonical scalar in some arithmetic that carries its error. A subclass gives the arithmetic, and the kernels of
/// functions come from their declarations. It never throws for a missing value.
/// </summary>
/// <typeparam name="T">A value with bounds.</typeparam>
internal abstract class TreeWalk<T>
    where T : struct
{
    /// <summary>The result where there is no value, or no bound on it.</summary>
    protected abstract T Unknown { get; }

    public virtual T Of(Expr expr)
    {
        StackGuard.Check();
        return expr switch
        {
            Number number => OfNumber(number.Value),
            Approximation approximation => OfApproximation(approximation),
            Constant constant => OfConstant(constant.Kind),
            Symbol symbol => OfSymbol(symbol),
            Sum or Product => Fold(expr),
            Power power => OfPower(power),
            Call { Primes: 0 } call when call.Function.Accepts(call.Operands.Length) => OfCall(call),
            Piecewise piecewise => OfCases(piecewise),
            _ => Unknown,
        };
    }

    /// <summary>Whether a comparison, or logic on comparisons, holds; null where the bounds leave that open.</summary>
    public bool? Holds(Expr condition) => ThreeValuedLogic.Decide(condition, SignOfDifference);

    protected abstract T OfNumber(Rational value);

    protected abstract T OfApproximation(Approximation approximation);

    protected abstract T OfConstant(ConstantKind kind);

    protected abstract T OfSymbol(Symbol symbol);

    protected abstract T Add(T left, T right);

    protected abstract T Multiply(T left, T right);

    /// <summary>It gets the node, since the exact exponent decides between the real and the principal root.</summary>
    protected abstract T OfPower(Power power);

    /// <summary>The value by the function's kernel in this arithmetic, or null to go through its expansion.</summary>
    protected abstract T? ByKernel(Call call, T[] arguments);

    /// <summary>The value of a function that has neither a kernel in this arithmetic nor an expansion.</summary>
    protected virtual T WithoutKernel(FunctionDefinition function, T[] arguments) => Unknown;

    protected abstract Sign SignOfDifference(Expr left, Expr right);

    /// <summary>What is known of a value that is one of the two.</summary>
    protected virtual T Either(T first, T second) => Unknown;

    private T Fold(Expr node)
    {
        var total = Of(node.Operands[0]);
        foreach (var operand in node.Operands.AsSpan()[1..])
            total = node is Sum ? Add(total, Of(operand)) : Multiply(total, Of(operand));
        return total;
    }

    private T OfCall(Call call)
    {
        T[] arguments = [.. call.Operands.Select(Of)];
        if (ByKernel(call, arguments) is { } value)
            return value;

        return ExpansionOf(call) is { } expansion ? Of(expansion) : WithoutKernel(call.Function, arguments);
    }

    private static Expr? ExpansionOf(Call call)
    {
        try
        {
            var expansion = call.Function.Expansion?.Invoke(call.Operands);
            return expansion == call ? null : expansion;
        }
        catch (LatexAlgebraException exception) when (exception.IsUndefinedValue())
        {
            return null;
        }
    }

    private T OfCases(Piecewise piecewise)
    {
        T? possible = null;
        foreach (var (value, condition) in piecewise.Cases)
        {
            var applies = Holds(condition);
            if (applies == true)
                return Including(value);
            if (applies is null)
                possible = Including(value);
        }

        return piecewise.Otherwise is { } otherwise ? Including(otherwise) : OnlyIfItApplies(possible);

        T Including(Expr value) => possible is { } earlier ? Either(earlier, Of(value)) : Of(value);

        T OnlyIfItApplies(T? value) => value is { } known ? Either(known, known) : Unknown;
    }
}
