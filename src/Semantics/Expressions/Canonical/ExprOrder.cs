namespace Algebra.Semantics.Expressions;

/// <summary>A total order on trees that depends on their shape alone, so that results are the same in every run.</summary>
internal static class ExprOrder
{
    public static int Compare(Expr left, Expr right)
    {
        if (ReferenceEquals(left, right))
            return 0;
        if (left.GetType() != right.GetType())
            return Rank(left) != Rank(right)
                ? Rank(left) - Rank(right)
                : string.CompareOrdinal(left.GetType().Name, right.GetType().Name);
        return left.CompareLabels(right) is not 0 and var order
            ? order
            : Compare(left.Operands.AsSpan(), right.Operands.AsSpan());
    }

    public static int Compare(ReadOnlySpan<Expr> left, ReadOnlySpan<Expr> right)
    {
        for (var i = 0; i < left.Length && i < right.Length; i++)
        {
            if (Compare(left[i], right[i]) is not 0 and var order)
                return order;
        }

        return left.Length - right.Length;
    }

    private static int Rank(Expr expr) => expr switch
    {
        Number => 0,
        Approximation => 1,
        Constant => 2,
        Symbol => 3,
        Power => 4,
        Product => 5,
        Sum => 6,
        Call => 7,
        _ => 8,
    };
}
